import { compareNumbers } from './numbers.js';
import { Char, Complex, Cons, isNumber, isRational, type LispObject } from './objects.js';
import { Sym } from './symbols.js';

function rank(x: LispObject): number {
  if (isRational(x)) return 0;
  if (x instanceof Complex) return 1;
  if (x instanceof Char) return 2;
  if (typeof x === 'string') return 3;
  if (x instanceof Sym) return 4;
  return x instanceof Cons ? 6 : 5;
}

function compareStrings(x: string, y: string): number {
  return Number(x > y) - Number(x < y);
}

export function compareSymbols(x: Sym, y: Sym): number {
  return compareStrings(x.name, y.name) || compareStrings(x.packageName, y.packageName);
}

function compareAtoms(x: LispObject, y: LispObject): number {
  if (rank(x) !== rank(y)) return rank(x) - rank(y);
  if (isNumber(x) && isNumber(y)) return compareNumbers(x, y);
  if (x instanceof Char && y instanceof Char) return x.code - y.code;
  if (typeof x === 'string' && typeof y === 'string') return compareStrings(x, y);
  return x instanceof Sym && y instanceof Sym ? compareSymbols(x, y) : 0;
}

/** The total order of `lexorder`: negative, zero or positive. */
export function compareObjects(left: LispObject, right: LispObject): number {
  let x = left;
  let y = right;
  while (x !== y && x instanceof Cons && y instanceof Cons) {
    const order = compareObjects(x.car, y.car);
    if (order !== 0) return order;
    x = x.cdr;
    y = y.cdr;
  }
  return x === y ? 0 : compareAtoms(x, y);
}
