// The events that select and name sets of rules.
import { keywordArguments } from '../../lisp/keyword-arguments.js';
import { currentTheory } from '../../logic/rune.js';
import { THEORY } from '../../prover/theories/designators.js';
import { evaluateTheory } from '../../prover/theories/expression.js';
import { checkTheoryInvariants } from '../../prover/theories/invariants.js';
import { membersOf, withTheory } from '../../prover/theories/rune-set.js';
import { type EventHandler, expectArguments, introduce } from '../event.js';

export const inTheory: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'theory', 1);
  state.world = withTheory(state.world, evaluateTheory(args[0], state));
  checkTheoryInvariants(currentTheory(state.world), state);
  return { status: 'admitted' };
};

export const deftheory: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'name theory', 2, 4);
  keywordArguments(args.slice(2), ['doc'], 'DEFTHEORY');
  const runes = membersOf(evaluateTheory(args[1], state), state.world);
  const name = introduce(state, args[0], 'theory', form);
  state.world = state.world.put(THEORY, name, runes);
  return { status: 'admitted', name };
};
