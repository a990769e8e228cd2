// Builds calls, and computes at once those of the commonest primitives on constants.
import { car, cdr, cons } from '../../lisp/lists.js';
import { add, compareNumbers, fix, multiply, negate, reciprocal } from '../../lisp/numbers.js';
import { bool, Cons, equal, isNumber, isRational, type LispObject } from '../../lisp/objects.js';
import { NIL, Sym, sym } from '../../lisp/symbols.js';
import * as names from '../../logic/names.js';
import { app, type Const, constant, FALSE, type Lambda, type Term } from '../../logic/term.js';

const FOLDERS = new Map<Sym | Lambda, (x: LispObject, y: LispObject) => LispObject>([
  [names.CAR, car],
  [names.CDR, cdr],
  [names.CONS, cons],
  [names.CONSP, (x) => bool(x instanceof Cons)],
  [names.EQUAL, (x, y) => bool(equal(x, y))],
  [names.NOT, (x) => bool(x === NIL)],
  [names.PLUS, (x, y) => add(fix(x), fix(y))],
  [names.TIMES, (x, y) => multiply(fix(x), fix(y))],
  [names.MINUS, (x) => negate(fix(x))],
  [names.RECIPROCAL, (x) => reciprocal(fix(x))],
  [names.LESS, (x, y) => bool(compareNumbers(fix(x), fix(y)) < 0)],
  [names.INTEGERP, (x) => bool(typeof x === 'bigint')],
  [names.RATIONALP, (x) => bool(isRational(x))],
  [sym('acl2-numberp'), (x) => bool(isNumber(x))],
  [sym('symbolp'), (x) => bool(x instanceof Sym)],
  [sym('stringp'), (x) => bool(typeof x === 'string')],
]);

export function allConstants(terms: readonly Term[]): terms is readonly Const[] {
  for (const term of terms) {
    if (term.kind !== 'const') return false;
  }
  return true;
}

export function foldCall(fn: Sym | Lambda, args: readonly Term[]): Term {
  if (args[0]?.kind !== 'const') return app(fn, args);
  if (fn === names.IF) return args[0] === FALSE ? args[2] : args[1];
  const folder = FOLDERS.get(fn);
  return folder && allConstants(args) ? constant(folder(args[0].value, args[1]?.value)) : app(fn, args);
}
