import { Failure } from '../../runtime/failure.js';
import { FALSE, type Lit, TRUE } from '../graph.js';

/**
 * An integer in two's complement: the least significant bit first, and the sign last, which repeats for ever.
 * It is never empty and never changed. Operations return it trimmed: its last two literals differ.
 */
export type Bits = readonly Lit[];

export const ZERO: Bits = [FALSE];
export const ONE: Bits = [TRUE, FALSE];
export const MINUS_ONE: Bits = [TRUE];

const MAX_WIDTH = 2 ** 22;

export function checkWidth(width: number): void {
  if (width <= MAX_WIDTH) return;
  throw new Failure('timeout', `the limit of ${MAX_WIDTH} bits in a symbolic integer was reached`);
}

export const sign = (x: Bits): Lit => x[x.length - 1];

export const bitAt = (x: Bits, position: number): Lit => x[position < x.length ? position : x.length - 1];

/** Takes over an array whose last literal is the sign, and drops repeated signs. */
export function trim(lits: Lit[]): Bits {
  let length = lits.length;
  while (length > 1 && lits[length - 1] === lits[length - 2]) length--;
  if (length < lits.length) lits.length = length;
  return lits;
}

/** The low `size` bits of `x`, as a new array. */
export function lowBits(size: number, x: Bits): Lit[] {
  checkWidth(size);
  const lits = x.slice(0, size);
  while (lits.length < size) lits.push(sign(x));
  return lits;
}

/** The natural number with these bits. */
export function unsigned(lits: readonly Lit[]): Bits {
  return trim([...lits, FALSE]);
}

export function constant(value: bigint | number): Bits {
  const lits: Lit[] = [];
  if (value >= -0x80000000 && value <= 0x7fffffff) {
    let rest = Number(value);
    for (; rest !== 0 && rest !== -1; rest >>= 1) lits.push(rest & 1);
    lits.push(rest & 1);
    return lits;
  }
  const negative = value < 0 ? TRUE : FALSE;
  const digits = (negative ? ~BigInt(value) : BigInt(value)).toString(2);
  checkWidth(digits.length);
  for (let i = digits.length - 1; i >= 0; i--) lits.push((digits.charCodeAt(i) & 1) ^ negative);
  lits.push(negative);
  return lits;
}

/** The value of `x`, given the value of each literal. */
export function valueUnder(x: Bits, holds: (lit: Lit) => boolean): bigint {
  let digits = '0b';
  for (let i = x.length - 1; i >= 0; i--) digits += holds(x[i]) ? '1' : '0';
  return BigInt.asIntN(x.length, BigInt(digits));
}

export function isConstant(x: Bits): boolean {
  for (let i = 0; i < x.length; i++) if (x[i] > TRUE) return false;
  return true;
}

/** The value of `x`, if all its literals are constants. */
export function constantValue(x: Bits): bigint | undefined {
  return isConstant(x) ? valueUnder(x, (lit) => lit === TRUE) : undefined;
}

/** Whether the two have the same literals. */
export function identical(x: Bits, y: Bits): boolean {
  if (x.length !== y.length) return false;
  for (let i = 0; i < x.length; i++) if (x[i] !== y[i]) return false;
  return true;
}
