// Forms whose arguments are not simply interpreted first.
import { NIL, Sym, sym } from '../../lisp/symbols.js';
import { FUNCTION } from '../../logic/definitions.js';
import { PROGN, RETURN_LAST } from '../../logic/names.js';
import { type App, constant } from '../../logic/term.js';
import { calledFunctions } from '../../logic/traverse.js';
import { glSymbol } from '../names.js';
import type { Code, Scope } from './compile.js';
import type { Program } from './program.js';

const ASIDE = sym('gl-aside');
const IGNORE = sym('gl-ignore');
const EFFECTS = [ASIDE, glSymbol('gl-assert-fn'), glSymbol('gl-error')];

/** Whether this is a `prog2$` whose first form speaks to GL. Any other first form is passed over. */
export function hasEffect({ fn, args }: App): boolean {
  if (fn !== RETURN_LAST || args[0] !== constant(PROGN)) return false;
  const called = calledFunctions(args[1]);
  return EFFECTS.some((effect) => called.has(effect));
}

export function compileSpecial({ fn, args }: App, scope: Scope, program: Program): Code | undefined {
  if (!(fn instanceof Sym) || (fn !== ASIDE && fn !== IGNORE) || !program.world.get(FUNCTION, fn)?.builtIn)
    return undefined;
  if (fn === IGNORE) return () => NIL;
  return (frame) => {
    program.inspect(args[0], new Map([...scope].map(([variable, slot]) => [variable, frame[slot]])));
    return NIL;
  };
}
