// Without bounds, a counter would gain a bit with every addition, and an engine would have to prove them zero.
import { FALSE, type Lit, TRUE } from '../graph.js';
import { type Bits, sign, trim } from './vector.js';

/** Bounds that hold for all values of the inputs. */
export interface Range {
  readonly min: number;
  readonly max: number;
}

/** Sums of two bounds of this width are still exact as doubles. */
const MAX_TRACKED_WIDTH = 48;
const UNBOUNDED: Range = { min: Number.NEGATIVE_INFINITY, max: Number.POSITIVE_INFINITY };

const recorded = new WeakMap<Bits, Range>();

/** Bounds from the constant bits of `x` and from the arithmetic that made it. Infinite for a wide vector. */
export function rangeOf(x: Bits): Range {
  if (x.length > MAX_TRACKED_WIDTH) return UNBOUNDED;
  return recorded.get(x) ?? rangeOfLiterals(x);
}

function rangeOfLiterals(x: Bits): Range {
  let min = 0;
  let max = 0;
  let weight = 1;
  for (let i = 0; i < x.length - 1; i++, weight *= 2) {
    if (x[i] === TRUE) min += weight;
    if (x[i] !== FALSE) max += weight;
  }
  return { min: sign(x) === FALSE ? min : min - weight, max: sign(x) === TRUE ? max - weight : max };
}

/** The number of bits, sign included, that the range needs. */
export function widthOf({ min, max }: Range): number {
  const magnitude = Math.max(max, -min - 1);
  if (!Number.isFinite(magnitude)) return Number.POSITIVE_INFINITY;
  let width = 1;
  for (let limit = 1; limit <= magnitude; limit *= 2) width++;
  return width;
}

/** Takes over the literals of a value that always lies in the range, and drops the bits it cannot need. */
export function within(lits: Lit[], range: Range): Bits {
  const width = widthOf(range);
  if (width > MAX_TRACKED_WIDTH) return trim(lits);
  if (lits.length > width) lits.length = width;
  if (range.min >= 0) lits[lits.length - 1] = FALSE;
  if (range.max < 0) lits[lits.length - 1] = TRUE;
  const x = trim(lits);
  recorded.set(x, range);
  return x;
}
