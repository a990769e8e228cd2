import { Aig, type Bits, bits, FALSE, type Lit } from '../boolean/index.js';

/** Somewhere to build logic. */
export interface Builder {
  readonly aig: Aig;
  /** The low `size` bits of `x * y`. */
  multiply(x: Bits, y: Bits, size: number): readonly Lit[];
}

/** A builder that makes gates of everything. */
export function gateBuilder(aig: Aig): Builder {
  return { aig, multiply: (x, y, size) => bits.lowBits(size, bits.multiply(aig, x, y, size)) };
}

/** A multiplication that has no gates yet. Its bits are inputs of the graph, and come after its operands. */
export interface Product {
  readonly x: Bits;
  readonly y: Bits;
  readonly bits: readonly Lit[];
}

/**
 * Gates, and products that are kept as words. Evaluation multiplies those as numbers, and a proof builds them
 * as it builds the `*` of a specification, so that the two are the same gates.
 */
export class Network implements Builder {
  /** By the node of each of their bits. */
  readonly products = new Map<number, Product>();

  constructor(readonly aig = new Aig()) {}

  multiply(x: Bits, y: Bits, size: number): readonly Lit[] {
    if (bits.isConstant(x) || bits.isConstant(y)) return gateBuilder(this.aig).multiply(x, y, size);
    const isNatural = bits.sign(x) === FALSE && bits.sign(y) === FALSE;
    const width = Math.min(size, x.length + y.length - (isNatural ? 2 : 0));
    const product = { x, y, bits: Array.from({ length: width }, () => this.aig.freshInput()) };
    for (const lit of product.bits) this.products.set(lit >> 1, product);
    return bits.lowBits(size, isNatural ? bits.unsigned(product.bits) : product.bits);
  }
}
