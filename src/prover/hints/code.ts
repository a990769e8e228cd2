// Runs the ACL2 code in hints.
import { formatObject } from '../../lisp/format.js';
import { car, nth, toList } from '../../lisp/lists.js';
import { Cons, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL, sym, T } from '../../lisp/symbols.js';
import { evaluate } from '../../logic/eval/index.js';
import { STATE } from '../../logic/names.js';
import type { State } from '../../logic/state.js';
import type { Var } from '../../logic/term.js';
import { termToObject } from '../../logic/term-objects.js';
import { translateCode } from '../../logic/translate/index.js';
import { freeVariables } from '../../logic/traverse.js';
import { refuse } from '../../runtime/failure.js';
import type { Clause } from '../clause.js';
import type { HintCode } from './advice.js';

/** By the lower-case name of the variable. A value is only computed for code that mentions it. */
export type HintBindings = Readonly<Record<string, () => LispObject>>;

export function clauseToObject(clause: Clause): LispObject {
  return toList(clause.map(termToObject));
}

export function translateHintCode(form: LispObject, variables: readonly string[], state: State): HintCode {
  const { term, stobjsOut } = translateCode(form, state.world, { variables: [...variables.map(sym), STATE] });
  return { term, resultCount: stobjsOut.length };
}

export function errorFlagText(flag: LispObject): string {
  const isMessage = typeof flag === 'string' || (flag instanceof Cons && typeof flag.car === 'string');
  if (isMessage) return formatObject(flag).replace(/\s+/g, ' ').trim();
  return flag === T ? 'it gave no reason' : show(flag);
}

/** The value of the code. `owner` names it, should it return an error flag. */
export function runHintCode(code: HintCode, values: HintBindings, state: State, owner: string): LispObject {
  const bindings = new Map<Var, LispObject>();
  for (const variable of freeVariables(code.term)) {
    const name = variable.name.name.toLowerCase();
    if (Object.hasOwn(values, name)) bindings.set(variable, values[name]());
  }
  const result = evaluate(code.term, bindings, state);
  if (code.resultCount === 1) return result;
  if (car(result) !== NIL) refuse(`${owner} reported an error: ${errorFlagText(car(result))}`);
  return nth(1, result);
}
