import type { Aig } from '../aig.js';
import { FALSE, type Lit, TRUE } from '../graph.js';
import { rangeOf, within } from './range.js';
import { type Bits, bitAt, sign, trim } from './vector.js';

export function lognot(x: Bits): Bits {
  return x.map((lit) => lit ^ 1);
}

export function logand(aig: Aig, x: Bits, y: Bits): Bits {
  const width = Math.max(x.length, y.length);
  const lits: Lit[] = [];
  for (let i = 0; i < width; i++) lits.push(aig.and(bitAt(x, i), bitAt(y, i)));
  return trim(lits);
}

export function logior(aig: Aig, x: Bits, y: Bits): Bits {
  const width = Math.max(x.length, y.length);
  const lits: Lit[] = [];
  for (let i = 0; i < width; i++) lits.push(aig.or(bitAt(x, i), bitAt(y, i)));
  return trim(lits);
}

export function logxor(aig: Aig, x: Bits, y: Bits): Bits {
  const width = Math.max(x.length, y.length);
  const lits: Lit[] = [];
  for (let i = 0; i < width; i++) lits.push(aig.xor(bitAt(x, i), bitAt(y, i)));
  return trim(lits);
}

export function ite(aig: Aig, test: Lit, yes: Bits, no: Bits): Bits {
  if (test === TRUE || yes === no) return yes;
  if (test === FALSE) return no;
  const width = Math.max(yes.length, no.length);
  const lits: Lit[] = [];
  for (let i = 0; i < width; i++) lits.push(aig.ite(test, bitAt(yes, i), bitAt(no, i)));
  if (width <= 2) return trim(lits);
  const a = rangeOf(yes);
  const b = rangeOf(no);
  return within(lits, { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) });
}

export function equal(aig: Aig, x: Bits, y: Bits): Lit {
  const width = Math.max(x.length, y.length);
  for (let i = width - 1; i >= 0; i--) if (bitAt(x, i) === (bitAt(y, i) ^ 1)) return FALSE;
  let same = TRUE;
  for (let i = 0; i < width; i++) same = aig.and(same, aig.iff(bitAt(x, i), bitAt(y, i)));
  return same;
}

export function isZero(aig: Aig, x: Bits): Lit {
  return aig.any(x) ^ 1;
}

/** `x < y`, signed. Its gates are the carries of `x - y`, so a subtraction nearby shares them. */
export function less(aig: Aig, x: Bits, y: Bits): Lit {
  const a = rangeOf(x);
  const b = rangeOf(y);
  if (a.max < b.min) return TRUE;
  if (a.min >= b.max) return FALSE;
  const width = Math.max(x.length, y.length);
  let borrow = FALSE;
  for (let i = 0; i < width - 1; i++) borrow = aig.majority(bitAt(x, i) ^ 1, bitAt(y, i), borrow);
  return aig.majority(sign(x), sign(y) ^ 1, borrow);
}
