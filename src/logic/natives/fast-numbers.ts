// Fast paths for the arithmetic of core/numbers.lisp, division.lisp and bits.lisp.
import {
  add,
  denominator,
  fix,
  floor,
  floorDivide,
  ifix,
  integerLength,
  multiply,
  negate,
  nfix,
  numerator,
  power,
  reciprocal,
  shift,
} from '../../lisp/numbers.js';
import { bool, isRational, type LispObject, type Rational } from '../../lisp/objects.js';
import type { NativeTable } from './registry.js';

/** A quotient that is not rational rounds to zero. */
function quotient(x: LispObject, y: LispObject): Rational {
  const exact = multiply(fix(x), reciprocal(fix(y)));
  return isRational(exact) ? exact : 0n;
}

function floorOf(x: LispObject, y: LispObject): bigint {
  if (typeof x === 'bigint' && typeof y === 'bigint' && y !== 0n) return floorDivide(x, y);
  return floor(quotient(x, y));
}

function truncateOf(x: LispObject, y: LispObject): bigint {
  if (typeof x === 'bigint' && typeof y === 'bigint' && y !== 0n) return x / y;
  const exact = quotient(x, y);
  return numerator(exact) / denominator(exact);
}

function remainder(x: LispObject, y: LispObject, rounded: bigint): LispObject {
  if (typeof x === 'bigint' && typeof y === 'bigint') return x - rounded * y;
  return add(fix(x), negate(multiply(rounded, fix(y))));
}

function countOnes(n: bigint): bigint {
  let count = 0;
  for (const digit of n.toString(2)) if (digit === '1') count++;
  return BigInt(count);
}

export function bitAt(index: LispObject, x: LispObject): bigint {
  return (ifix(x) >> nfix(index)) & 1n;
}

/** Whether only copies of the sign are left above the low `width` bits. */
function fitsIn(width: bigint, x: bigint): boolean {
  return x >> width === (x < 0n ? -1n : 0n);
}

export const FAST_NUMBERS: NativeTable = {
  expt: (base, exponent) =>
    base === 2n && typeof exponent === 'bigint' && exponent >= 0n
      ? shift(1n, exponent)
      : power(fix(base), ifix(exponent)),
  'unsigned-byte-p': (bits, x) =>
    bool(typeof bits === 'bigint' && typeof x === 'bigint' && bits >= 0n && x >= 0n && fitsIn(bits, x)),
  'signed-byte-p': (bits, x) =>
    bool(typeof bits === 'bigint' && typeof x === 'bigint' && bits > 0n && fitsIn(bits - 1n, x)),
  'nonnegative-integer-quotient': (i, j) => (nfix(j) === 0n ? 0n : nfix(i) / nfix(j)),
  floor: floorOf,
  ceiling: (x, y) => -floor(negate(quotient(x, y))),
  truncate: truncateOf,
  mod: (x, y) => remainder(x, y, floorOf(x, y)),
  rem: (x, y) => remainder(x, y, truncateOf(x, y)),
  evenp: (x) => bool(typeof x === 'bigint' ? (x & 1n) === 0n : fix(x) === 0n),
  oddp: (x) => bool(typeof x === 'bigint' ? (x & 1n) === 1n : fix(x) !== 0n),
  ash: (i, count) => shift(ifix(i), ifix(count)),
  lognot: (i) => ~ifix(i),
  'binary-logand': (i, j) => ifix(i) & ifix(j),
  'binary-logior': (i, j) => ifix(i) | ifix(j),
  'binary-logxor': (i, j) => ifix(i) ^ ifix(j),
  'binary-logeqv': (i, j) => ~(ifix(i) ^ ifix(j)),
  logbitp: (index, x) => bool(bitAt(index, x) === 1n),
  'integer-length': (i) => BigInt(integerLength(ifix(i))),
  logcount: (x) => countOnes(ifix(x) < 0n ? ~ifix(x) : ifix(x)),
};
