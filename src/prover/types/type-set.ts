// A type set is a union of disjoint primitive types, one bit each. The numbering is ACL2's, which `mfc-ts`
// shows to users. A negative set also holds the objects that are of no primitive type.
import { finalCdr } from '../../lisp/lists.js';
import { Char, Complex, Cons, type LispObject, Ratio } from '../../lisp/objects.js';
import { NIL, Sym, T } from '../../lisp/symbols.js';
import { type Const, constant, FALSE, TRUE } from '../../logic/term.js';

export type TypeSet = number;

export const TS_EMPTY = 0;
export const TS_UNKNOWN = -1;
export const TS_ZERO = 1;
export const TS_ONE = 2;
export const TS_ABOVE_ONE = 4;
export const TS_POSITIVE_RATIO = 8;
export const TS_NEGATIVE_INTEGER = 16;
export const TS_NEGATIVE_RATIO = 32;
export const TS_COMPLEX = 64;
export const TS_NIL = 128;
export const TS_T = 256;
export const TS_OTHER_SYMBOL = 512;
export const TS_PROPER_CONS = 1024;
export const TS_IMPROPER_CONS = 2048;
export const TS_STRING = 4096;
export const TS_CHARACTER = 8192;

export const TS_BIT = TS_ZERO | TS_ONE;
export const TS_POSITIVE_INTEGER = TS_ONE | TS_ABOVE_ONE;
export const TS_NATURAL = TS_ZERO | TS_POSITIVE_INTEGER;
export const TS_INTEGER = TS_NATURAL | TS_NEGATIVE_INTEGER;
export const TS_POSITIVE = TS_POSITIVE_INTEGER | TS_POSITIVE_RATIO;
export const TS_NEGATIVE = TS_NEGATIVE_INTEGER | TS_NEGATIVE_RATIO;
export const TS_RATIO = TS_POSITIVE_RATIO | TS_NEGATIVE_RATIO;
export const TS_RATIONAL = TS_INTEGER | TS_RATIO;
export const TS_NUMBER = TS_RATIONAL | TS_COMPLEX;
/** What counts as an integer in arithmetic. */
export const TS_WHOLE = TS_INTEGER | ~TS_NUMBER;
export const TS_BOOLEAN = TS_T | TS_NIL;
export const TS_SYMBOL = TS_BOOLEAN | TS_OTHER_SYMBOL;
export const TS_CONS = TS_PROPER_CONS | TS_IMPROPER_CONS;
export const TS_TRUE_LIST = TS_NIL | TS_PROPER_CONS;
export const TS_NON_NIL = ~TS_NIL;

export const ZERO = constant(0n);
export const ONE = constant(1n);

export function isSubset(a: TypeSet, b: TypeSet): boolean {
  return (a & ~b) === 0;
}

export function typeOfObject(x: LispObject): TypeSet {
  if (x instanceof Sym) {
    if (x === NIL) return TS_NIL;
    return x === T ? TS_T : TS_OTHER_SYMBOL;
  }
  if (typeof x === 'bigint') {
    if (x > 1n) return TS_ABOVE_ONE;
    if (x < 0n) return TS_NEGATIVE_INTEGER;
    return x === 0n ? TS_ZERO : TS_ONE;
  }
  if (x instanceof Cons) return finalCdr(x) === NIL ? TS_PROPER_CONS : TS_IMPROPER_CONS;
  if (typeof x === 'string') return TS_STRING;
  if (x instanceof Ratio) return x.numerator > 0n ? TS_POSITIVE_RATIO : TS_NEGATIVE_RATIO;
  if (x instanceof Char) return TS_CHARACTER;
  return x instanceof Complex ? TS_COMPLEX : TS_UNKNOWN;
}

/** The one member of the set, if it has just one. */
export function soleMember(type: TypeSet): Const | undefined {
  if (type === TS_NIL) return FALSE;
  if (type === TS_T) return TRUE;
  if (type === TS_ZERO) return ZERO;
  return type === TS_ONE ? ONE : undefined;
}

/** Whether the members are all true or all false, if they agree. */
export function truthOfType(type: TypeSet): boolean | undefined {
  if ((type & TS_NIL) === 0) return true;
  return type === TS_NIL ? false : undefined;
}

/** The type of a value once arithmetic has read it, where a non-number counts as 0. */
export function asNumber(type: TypeSet): TypeSet {
  return isSubset(type, TS_NUMBER) ? type : (type & TS_NUMBER) | TS_ZERO;
}
