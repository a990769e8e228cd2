import { currentTheory, type Theory } from '../../logic/rune.js';
import { State } from '../../logic/state.js';
import type { World } from '../../logic/world.js';
import { Context } from '../simplify/context.js';
import { TypeReasoner } from '../types/reasoner.js';

/** Type reasoning for the making of a rule. What it uses has to be recorded as that rule's basis. */
export function scratchReasoner(world: World, theory: Theory = currentTheory(world)): TypeReasoner {
  return new TypeReasoner(new Context(new State(world), theory));
}
