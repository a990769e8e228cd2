// The types of the primitive functions, given those of their arguments.
import { type Sym, sym } from '../../lisp/symbols.js';
import { CAR, CDR, CONS, MINUS, PLUS, RECIPROCAL, TIMES } from '../../logic/names.js';
import type { Term } from '../../logic/term.js';
import type { Recognizer } from '../rules/store.js';
import * as ts from './type-set.js';
import { asNumber, isSubset, type TypeSet } from './type-set.js';

function exactly(name: string, type: TypeSet): [Sym, Recognizer] {
  return [sym(name), { rune: undefined, whenTrue: type, whenFalse: ~type, range: ts.TS_BOOLEAN }];
}

export const BUILT_IN_RECOGNIZERS: ReadonlyMap<Sym, Recognizer> = new Map([
  exactly('consp', ts.TS_CONS),
  exactly('integerp', ts.TS_INTEGER),
  exactly('rationalp', ts.TS_RATIONAL),
  exactly('complex-rationalp', ts.TS_COMPLEX),
  exactly('acl2-numberp', ts.TS_NUMBER),
  exactly('symbolp', ts.TS_SYMBOL),
  exactly('stringp', ts.TS_STRING),
  exactly('characterp', ts.TS_CHARACTER),
  exactly('true-listp', ts.TS_TRUE_LIST),
  exactly('atom', ~ts.TS_CONS),
  exactly('listp', ts.TS_CONS | ts.TS_NIL),
  exactly('null', ts.TS_NIL),
]);

/** The union of `image` over the primitive types that a value has when it is read as a number. */
function overNumbers(type: TypeSet, image: (bit: TypeSet) => TypeSet): TypeSet {
  let result = ts.TS_EMPTY;
  for (let rest = asNumber(type); rest !== 0; rest &= rest - 1) result |= image(rest & -rest);
  return result;
}

function sumOfBits(a: TypeSet, b: TypeSet): TypeSet {
  const both = a | b;
  if (a === ts.TS_ZERO) return b;
  if (b === ts.TS_ZERO) return a;
  if (both & ts.TS_COMPLEX) return a === b ? ts.TS_NUMBER : ts.TS_COMPLEX;
  if (isSubset(both, ts.TS_POSITIVE_INTEGER)) return ts.TS_ABOVE_ONE;
  if (both === (ts.TS_ONE | ts.TS_NEGATIVE_INTEGER)) return ts.TS_ZERO | ts.TS_NEGATIVE_INTEGER;
  let kind = ts.TS_RATIONAL;
  if (both & ts.TS_INTEGER) kind = both & ts.TS_RATIO ? ts.TS_RATIO : ts.TS_INTEGER;
  if (isSubset(both, ts.TS_POSITIVE)) return kind & ts.TS_POSITIVE;
  return isSubset(both, ts.TS_NEGATIVE) ? kind & ts.TS_NEGATIVE : kind;
}

function productOfBits(a: TypeSet, b: TypeSet): TypeSet {
  const both = a | b;
  if (both & ts.TS_ZERO) return ts.TS_ZERO;
  if (a === ts.TS_ONE) return b;
  if (b === ts.TS_ONE) return a;
  if (both & ts.TS_COMPLEX) return a === b ? ts.TS_NUMBER & ~ts.TS_ZERO : ts.TS_COMPLEX;
  if (both === ts.TS_ABOVE_ONE) return ts.TS_ABOVE_ONE;
  const sameSign = isSubset(both, ts.TS_POSITIVE) || isSubset(both, ts.TS_NEGATIVE);
  const sign = sameSign ? ts.TS_POSITIVE : ts.TS_NEGATIVE;
  return both & ts.TS_RATIO ? sign : sign & ts.TS_INTEGER;
}

function predecessorOfBit(bit: TypeSet): TypeSet {
  if (bit === ts.TS_ONE) return ts.TS_ZERO;
  return bit === ts.TS_ABOVE_ONE ? ts.TS_POSITIVE_INTEGER : sumOfBits(ts.TS_NEGATIVE_INTEGER, bit);
}

function negationOfBit(bit: TypeSet): TypeSet {
  if (bit & ts.TS_POSITIVE_INTEGER) return ts.TS_NEGATIVE_INTEGER;
  if (bit === ts.TS_NEGATIVE_INTEGER) return ts.TS_POSITIVE_INTEGER;
  return bit & ts.TS_RATIO ? ts.TS_RATIO & ~bit : bit;
}

function reciprocalOfBit(bit: TypeSet): TypeSet {
  if (bit === ts.TS_ABOVE_ONE) return ts.TS_POSITIVE_RATIO;
  if (bit === ts.TS_POSITIVE_RATIO) return ts.TS_POSITIVE_RATIO | ts.TS_ABOVE_ONE;
  return bit & ts.TS_NEGATIVE ? ts.TS_NEGATIVE : bit;
}

function numeratorOfBit(bit: TypeSet): TypeSet {
  if (bit === ts.TS_POSITIVE_RATIO) return ts.TS_POSITIVE_INTEGER;
  if (bit === ts.TS_NEGATIVE_RATIO) return ts.TS_NEGATIVE_INTEGER;
  return bit === ts.TS_COMPLEX ? ts.TS_ZERO : bit;
}

function asRational(type: TypeSet): TypeSet {
  return overNumbers(type, (bit) => (bit === ts.TS_COMPLEX ? ts.TS_ZERO : bit));
}

/** `typeOf` is called only for the arguments that matter. */
type PrimitiveType = (args: readonly Term[], typeOf: (arg: Term) => TypeSet) => TypeSet;

function unary(image: (bit: TypeSet) => TypeSet): PrimitiveType {
  return (args, typeOf) => overNumbers(typeOf(args[0]), image);
}

const sumType: PrimitiveType = ([left, right], typeOf) => {
  const rightType = typeOf(right);
  if (left.kind === 'const' && left.value === -1n) return overNumbers(rightType, predecessorOfBit);
  return overNumbers(typeOf(left), (a) => overNumbers(rightType, (b) => sumOfBits(a, b)));
};

const productType: PrimitiveType = ([left, right], typeOf) => {
  const rightType = typeOf(right);
  if (left === right) return overNumbers(rightType, (bit) => productOfBits(bit, bit));
  return overNumbers(typeOf(left), (a) => overNumbers(rightType, (b) => productOfBits(a, b)));
};

/** The type of a cons whose cdr has the given type. */
export function consType(cdrType: TypeSet): TypeSet {
  const proper = cdrType & ts.TS_TRUE_LIST ? ts.TS_PROPER_CONS : ts.TS_EMPTY;
  return proper | (cdrType & ~ts.TS_TRUE_LIST ? ts.TS_IMPROPER_CONS : ts.TS_EMPTY);
}

export function cdrType(type: TypeSet): TypeSet {
  const ofAtom = type & ~ts.TS_CONS ? ts.TS_NIL : ts.TS_EMPTY;
  const ofProper = type & ts.TS_PROPER_CONS ? ts.TS_TRUE_LIST : ts.TS_EMPTY;
  return ofAtom | ofProper | (type & ts.TS_IMPROPER_CONS ? ~ts.TS_TRUE_LIST : ts.TS_EMPTY);
}

const complexType: PrimitiveType = ([real, imaginary], typeOf) => {
  const imaginaryType = asRational(typeOf(imaginary));
  const ofReal = imaginaryType & ts.TS_ZERO ? asRational(typeOf(real)) : ts.TS_EMPTY;
  return ofReal | (imaginaryType & ~ts.TS_ZERO ? ts.TS_COMPLEX : ts.TS_EMPTY);
};

const coerceType: PrimitiveType = ([from, to], typeOf) => {
  if (to.kind !== 'const') return ts.TS_STRING | ts.TS_TRUE_LIST;
  if (to.value !== sym('list')) return ts.TS_STRING;
  return typeOf(from) & ts.TS_STRING ? ts.TS_TRUE_LIST : ts.TS_NIL;
};

const internType: PrimitiveType = ([name, witness], typeOf) =>
  typeOf(name) & ts.TS_STRING && typeOf(witness) & ts.TS_SYMBOL ? ts.TS_SYMBOL : ts.TS_NIL;

export const PRIMITIVE_TYPES: ReadonlyMap<Sym, PrimitiveType> = new Map<Sym, PrimitiveType>([
  [CONS, (args, typeOf) => consType(typeOf(args[1]))],
  [CAR, (args, typeOf) => (typeOf(args[0]) & ts.TS_CONS ? ts.TS_UNKNOWN : ts.TS_NIL)],
  [CDR, (args, typeOf) => cdrType(typeOf(args[0]))],
  [PLUS, sumType],
  [TIMES, productType],
  [MINUS, unary(negationOfBit)],
  [RECIPROCAL, unary(reciprocalOfBit)],
  [sym('numerator'), unary(numeratorOfBit)],
  [sym('denominator'), unary((bit) => (bit & ts.TS_RATIO ? ts.TS_ABOVE_ONE : ts.TS_ONE))],
  [sym('realpart'), unary((bit) => (bit === ts.TS_COMPLEX ? ts.TS_RATIONAL : bit))],
  [sym('imagpart'), unary((bit) => (bit === ts.TS_COMPLEX ? ts.TS_RATIONAL & ~ts.TS_ZERO : ts.TS_ZERO))],
  [sym('complex'), complexType],
  [sym('coerce'), coerceType],
  [sym('intern-in-package-of-symbol'), internType],
  [sym('char-code'), (args, typeOf) => (typeOf(args[0]) & ts.TS_CHARACTER ? ts.TS_NATURAL : ts.TS_ZERO)],
  [sym('code-char'), () => ts.TS_CHARACTER],
  [sym('symbol-name'), () => ts.TS_STRING],
  [sym('symbol-package-name'), () => ts.TS_STRING],
  [sym('pkg-witness'), () => ts.TS_SYMBOL],
  [sym('pkg-imports'), () => ts.TS_TRUE_LIST],
  [sym('bad-atom<='), () => ts.TS_BOOLEAN],
]);
