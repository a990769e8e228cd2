// The ways in which designs spell a multiplexer or a carry. As one gate, it is one BDD operation and few clauses,
// and it hashes to the same node as every other spelling. Each function returns `NO_MATCH` if it does not apply.
import type { Aig } from './aig.js';
import { AND, type Lit, NODE_CELLS, XOR } from './graph.js';

export const NO_MATCH = -1;

const kindOf = ({ nodes }: Aig, lit: Lit) => nodes[(lit >> 1) * NODE_CELLS];
const first = ({ nodes }: Aig, lit: Lit) => nodes[(lit >> 1) * NODE_CELLS + 1];
const second = ({ nodes }: Aig, lit: Lit) => nodes[(lit >> 1) * NODE_CELLS + 2];

/** If `lit` is `x ^ y`, then `y`. */
function xorPartner(aig: Aig, lit: Lit, x: Lit): Lit {
  if (kindOf(aig, lit) !== XOR) return NO_MATCH;
  const sign = (lit ^ x) & 1;
  if (first(aig, lit) === (x & ~1)) return second(aig, lit) ^ sign;
  return second(aig, lit) === (x & ~1) ? first(aig, lit) ^ sign : NO_MATCH;
}

/** If `lit` is `~(x & y)`, then `y`. */
function nandPartner(aig: Aig, lit: Lit, x: Lit): Lit {
  if ((lit & 1) === 0 || kindOf(aig, lit) !== AND) return NO_MATCH;
  if (first(aig, lit) === x) return second(aig, lit);
  return second(aig, lit) === x ? first(aig, lit) : NO_MATCH;
}

/** Whether `lit` is `x ^ y` or `x | y`. */
function propagates(aig: Aig, lit: Lit, x: Lit, y: Lit): boolean {
  return xorPartner(aig, lit, x) === y || nandPartner(aig, lit, x ^ 1) === (y ^ 1);
}

/** `(x & y) | (p & q)`. */
function sumOfProducts(aig: Aig, x: Lit, y: Lit, p: Lit, q: Lit): Lit {
  if (p === (x ^ 1)) return aig.ite(p, q, y);
  if (p === (y ^ 1)) return aig.ite(p, q, x);
  if (q === (x ^ 1)) return aig.ite(q, p, y);
  if (q === (y ^ 1)) return aig.ite(q, p, x);
  if (propagates(aig, p, x, y)) return aig.majority(x, y, q);
  if (propagates(aig, q, x, y)) return aig.majority(x, y, p);
  if (propagates(aig, x, p, q)) return aig.majority(p, q, y);
  return propagates(aig, y, p, q) ? aig.majority(p, q, x) : NO_MATCH;
}

/** `(x & y) | ~u | ~v`, where the last two are `x & z` and `y & z`. */
function sumOfThreeProducts(aig: Aig, x: Lit, y: Lit, u: Lit, v: Lit): Lit {
  const z = nandPartner(aig, u, x);
  if (z !== NO_MATCH && z === nandPartner(aig, v, y)) return aig.majority(x, y, z);
  const other = nandPartner(aig, u, y);
  return other !== NO_MATCH && other === nandPartner(aig, v, x) ? aig.majority(x, y, other) : NO_MATCH;
}

/** `a & b`, where both nodes are AND gates. */
export function andIdiom(aig: Aig, a: Lit, b: Lit): Lit {
  if ((a & 1) === 0) return b & 1 ? andIdiom(aig, b, a) : NO_MATCH;
  const match = b & 1 ? sumOfProducts : sumOfThreeProducts;
  const sum = match(aig, first(aig, a), second(aig, a), first(aig, b), second(aig, b));
  return sum === NO_MATCH ? sum : sum ^ 1;
}

/** `x ^ (select & (x ^ y))` selects `y` or `x`. `product` is a positive AND gate. */
export function xorIdiom(aig: Aig, x: Lit, product: Lit): Lit {
  const p = first(aig, product);
  const q = second(aig, product);
  const y = xorPartner(aig, p, x);
  if (y !== NO_MATCH) return aig.ite(q, y, x);
  const other = xorPartner(aig, q, x);
  return other === NO_MATCH ? NO_MATCH : aig.ite(p, other, x);
}

/** A multiplexer that passes on one of two signals where they agree, or where they differ, is a majority. */
export function muxIdiom(aig: Aig, test: Lit, yes: Lit, no: Lit): Lit {
  const agreeing = xorPartner(aig, test, no);
  if (agreeing !== NO_MATCH) return aig.majority(no, agreeing, yes);
  const differing = xorPartner(aig, test, yes);
  return differing === NO_MATCH ? NO_MATCH : aig.majority(yes, differing ^ 1, no);
}
