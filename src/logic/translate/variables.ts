import { isTrueList, toArray } from '../../lisp/lists.js';
import { isKeyword, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL, Sym, T } from '../../lisp/symbols.js';
import { refuse } from '../../runtime/failure.js';
import { type Var, variable } from '../term.js';

export function isConstantName(symbol: Sym): boolean {
  return symbol.name.startsWith('*') && symbol.name.endsWith('*');
}

export function isLegalVariable(x: LispObject): x is Sym {
  return x instanceof Sym && x !== T && x !== NIL && x.name[0] !== '&' && !isConstantName(x) && !isKeyword(x);
}

/** The elements of a form that has to be a true list. */
export function elementsOf(form: LispObject, what: string): LispObject[] {
  if (!isTrueList(form)) refuse(`${what} must be a list, but it is ${show(form)}`, { culprit: form });
  return toArray(form);
}

/** Checks names that are about to be bound together. */
export function distinctVariables(names: readonly LispObject[], binder: string): Var[] {
  return names.map((name, i) => {
    if (!isLegalVariable(name)) refuse(`${binder} cannot bind ${show(name)}, which is not a variable name`);
    if (names.indexOf(name) !== i) refuse(`${binder} binds ${show(name)} twice`);
    return variable(name);
  });
}
