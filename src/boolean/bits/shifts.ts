// Shifts and fields. A position is a natural number, or for the functions named `...By` a vector.
// A negative symbolic position counts as zero, as under `nfix`.
import type { Aig } from '../aig.js';
import { FALSE, type Lit, TRUE } from '../graph.js';
import { negate } from './arithmetic.js';
import { ite, logior } from './logic.js';
import { rangeOf } from './range.js';
import { type Bits, bitAt, checkWidth, lowBits, sign, trim, ZERO } from './vector.js';

export function loghead(size: number, x: Bits): Bits {
  if (size >= x.length - 1 && sign(x) === FALSE) return x;
  const lits = lowBits(size, x);
  lits.push(FALSE);
  return trim(lits);
}

export function logtail(position: number, x: Bits): Bits {
  return position === 0 ? x : x.slice(Math.min(position, x.length - 1));
}

/** The low `size` bits of `low`, with `high` above them. */
export function logapp(size: number, low: Bits, high: Bits): Bits {
  if (high.length === 1 && size >= low.length - 1 && high[0] === sign(low)) return low;
  return trim(lowBits(size, low).concat(high));
}

/** The low `size` bits of `x`, signed. A size of 0 acts as 1. */
export function logext(size: number, x: Bits): Bits {
  return size >= x.length ? x : trim(x.slice(0, Math.max(size, 1)));
}

/** Shifts left, or right if `amount` is negative. */
export function ash(x: Bits, amount: number): Bits {
  return amount <= 0 ? logtail(-amount || 0, x) : logapp(amount, ZERO, x);
}

/** `max(x, 0)`. */
export function nfix(aig: Aig, x: Bits): Bits {
  return ite(aig, sign(x), ZERO, x);
}

/** Shifts right by stages, the longest first, and builds only what the low `wanted` bits need. */
function shiftRight(aig: Aig, x: Bits, amount: Bits, wanted: number): Bits {
  const stages = Math.min(amount.length - 1, 32 - Math.clz32(x.length - 1));
  let lits = x;
  for (let stage = stages - 1; stage >= 0; stage--) {
    const distance = 2 ** stage;
    const width = Math.min(lits.length, wanted + distance - 1);
    const next: Lit[] = [];
    for (let i = 0; i < width; i++) next.push(aig.ite(amount[stage], bitAt(lits, i + distance), lits[i]));
    lits = next;
  }
  const tooFar = aig.any(amount.slice(stages));
  return trim(lits.slice(0, wanted).map((lit) => aig.ite(tooFar, sign(x), lit)));
}

export function logtailBy(aig: Aig, position: Bits, x: Bits): Bits {
  return shiftRight(aig, x, nfix(aig, position), x.length);
}

export function logbitpBy(aig: Aig, position: Bits, x: Bits): Lit {
  return shiftRight(aig, x, nfix(aig, position), 1)[0];
}

/** `x * 2^amount`. The result is right wherever `amount <= limit`; a tight limit keeps it narrow. */
export function shiftLeftBy(aig: Aig, x: Bits, amount: Bits, limit = rangeOf(amount).max): Bits {
  if (limit <= 0 || (x.length === 1 && x[0] === FALSE)) return x;
  const width = x.length + limit;
  checkWidth(width);
  const natural = nfix(aig, amount);
  let lits = x;
  for (let stage = 0, distance = 1; distance <= limit; stage++, distance *= 2) {
    const select = bitAt(natural, stage);
    if (select === FALSE) continue;
    const next: Lit[] = [];
    for (let i = 0; i < Math.min(width, lits.length + distance); i++) {
      next.push(aig.ite(select, i < distance ? FALSE : lits[i - distance], bitAt(lits, i)));
    }
    lits = next;
  }
  // A shift keeps the sign, which the multiplexers would hide.
  return trim([...lits.slice(0, -1), sign(x)]);
}

/** As `ash`. The result is right wherever `amount <= limit`. */
export function ashBy(aig: Aig, x: Bits, amount: Bits, limit = rangeOf(amount).max): Bits {
  if (sign(amount) === FALSE) return shiftLeftBy(aig, x, amount, limit);
  const right = logtailBy(aig, negate(aig, amount), x);
  return sign(amount) === TRUE ? right : ite(aig, sign(amount), right, shiftLeftBy(aig, x, amount, limit));
}

/** For each `i` below `width`, whether `i < size`: a thermometer code. */
function lowMask(aig: Aig, size: Bits, width: number): Lit[] {
  const natural = nfix(aig, size);
  let mask = [FALSE];
  let stage = 0;
  for (; mask.length < width; stage++) {
    const select = bitAt(natural, stage);
    const upper = mask.slice(0, width - mask.length).map((lit) => aig.and(select, lit));
    mask = mask.map((lit) => aig.or(select, lit)).concat(upper);
  }
  const beyond = aig.any(natural.slice(stage));
  return mask.slice(0, width).map((lit) => aig.or(beyond, lit));
}

/** The result is right wherever `size <= limit`. The limit matters only if `x` may be negative. */
export function logheadBy(aig: Aig, size: Bits, x: Bits, limit = rangeOf(size).max): Bits {
  const width = Math.max(0, sign(x) === FALSE ? Math.min(limit, x.length - 1) : limit);
  checkWidth(width);
  const lits = lowMask(aig, size, width).map((keep, i) => aig.and(keep, bitAt(x, i)));
  lits.push(FALSE);
  return trim(lits);
}

/** The result is right wherever `size <= limit`. */
export function logappBy(aig: Aig, size: Bits, low: Bits, high: Bits, limit = rangeOf(size).max): Bits {
  return logior(aig, logheadBy(aig, size, low, limit), shiftLeftBy(aig, high, size, limit));
}

/** As `logext`. */
export function logextBy(aig: Aig, size: Bits, x: Bits): Bits {
  const lits = [x[0]];
  const keep = lowMask(aig, size, x.length);
  for (let i = 1; i < x.length; i++) lits.push(aig.ite(keep[i], x[i], lits[i - 1]));
  return trim(lits);
}
