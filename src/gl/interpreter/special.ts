// Forms whose arguments are not simply interpreted first.
import { NIL, sym } from '../../lisp/symbols.js';
import { FUNCTION } from '../../logic/definitions.js';
import { tryEvaluate } from '../../logic/eval/index.js';
import { PROGN, RETURN_LAST } from '../../logic/names.js';
import { type App, constant, type Term } from '../../logic/term.js';
import { calledFunctions, freeVariables } from '../../logic/traverse.js';
import type { World } from '../../logic/world.js';
import { glSymbol } from '../names.js';
import { taggedObject } from '../values/objects.js';
import type { Code, Scope } from './compile.js';

const ASIDE = sym('gl-aside');
const IGNORE = sym('gl-ignore');
const EFFECTS = [ASIDE, glSymbol('gl-assert-fn'), glSymbol('gl-error')];

/** Whether this is a `prog2$` whose first form speaks to GL. Any other first form is passed over. */
export function hasEffect({ fn, args }: App): boolean {
  if (fn !== RETURN_LAST || args[0] !== constant(PROGN)) return false;
  const called = calledFunctions(args[1]);
  return EFFECTS.some((effect) => called.has(effect));
}

/** Code that runs a term concretely, with each variable bound to the tagged form of its symbolic object. */
export function compileInspection(term: Term, scope: Scope, world: World): Code {
  const slots = freeVariables(term).map((variable) => ({ variable, slot: scope.get(variable) }));
  return (frame) => {
    const objects = slots.map(
      ({ variable, slot }) => [variable, slot === undefined ? NIL : taggedObject(frame[slot])] as const,
    );
    return tryEvaluate(term, new Map(objects), world) ?? NIL;
  };
}

export function compileSpecial({ fn, args }: App, scope: Scope, world: World): Code | undefined {
  if ((fn !== ASIDE && fn !== IGNORE) || !world.get(FUNCTION, fn === ASIDE ? ASIDE : IGNORE)?.builtIn)
    return undefined;
  if (fn === IGNORE) return () => NIL;
  const inspect = compileInspection(args[0], scope, world);
  return (frame, run) => {
    inspect(frame, run);
    return NIL;
  };
}
