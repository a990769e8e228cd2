import type { Aig } from '../aig.js';
import { FALSE, type Lit } from '../graph.js';
import { add } from './arithmetic.js';
import { within } from './range.js';
import { type Bits, sign, unsigned, ZERO } from './vector.js';

/** Whether each bit differs from the sign. */
const significantBits = (aig: Aig, x: Bits) => x.slice(0, -1).map((lit) => aig.xor(lit, sign(x)));

interface Highest {
  readonly found: Lit;
  /** Zero if no bit is set. */
  readonly position: readonly Lit[];
}

/** A priority encoder, as a tree, over the 2^levels literals from `start`. */
function highestSet(aig: Aig, lits: readonly Lit[], start: number, levels: number): Highest {
  if (start >= lits.length) return { found: FALSE, position: new Array(levels).fill(FALSE) };
  if (levels === 0) return { found: lits[start], position: [] };
  const low = highestSet(aig, lits, start, levels - 1);
  const high = highestSet(aig, lits, start + 2 ** (levels - 1), levels - 1);
  const position = low.position.map((lit, i) => aig.ite(high.found, high.position[i], lit));
  position.push(high.found);
  return { found: aig.or(low.found, high.found), position };
}

export function integerLength(aig: Aig, x: Bits): Bits {
  const lits = [FALSE, ...significantBits(aig, x)];
  const { position } = highestSet(aig, lits, 0, 32 - Math.clz32(lits.length - 1));
  return within([...position, FALSE], { min: 0, max: x.length - 1 });
}

function countSet(aig: Aig, lits: readonly Lit[]): Bits {
  if (lits.length <= 1) return lits.length === 0 ? ZERO : unsigned(lits);
  const half = 2 ** (31 - Math.clz32(lits.length - 1));
  return add(aig, countSet(aig, lits.slice(0, half)), countSet(aig, lits.slice(half)));
}

/** The number of ones in a natural, or of zeros in a negative number. */
export function logcount(aig: Aig, x: Bits): Bits {
  return countSet(aig, significantBits(aig, x));
}
