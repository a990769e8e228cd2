import { INPUT, NODE_CELLS } from '../boolean/graph.js';
import type { Lit } from '../boolean/index.js';
import type { Network } from './network.js';

/** The nodes that some literals depend on, through gates and products. It grows as roots are added. */
export class Cone {
  private readonly marks: Uint8Array;

  constructor(private readonly network: Network) {
    this.marks = new Uint8Array(network.aig.size);
  }

  has(lit: Lit): boolean {
    return this.marks[lit >> 1] === 1;
  }

  /** Returns the inputs that have become part of the cone. */
  add(roots: readonly Lit[]): Lit[] {
    const { aig, products } = this.network;
    const inputs: Lit[] = [];
    const pending = [...roots];
    for (let lit = pending.pop(); lit !== undefined; lit = pending.pop()) {
      const node = lit >> 1;
      if (node === 0 || this.marks[node] === 1) continue;
      this.marks[node] = 1;
      const at = node * NODE_CELLS;
      if (aig.nodes[at] !== INPUT) {
        pending.push(aig.nodes[at + 1], aig.nodes[at + 2], aig.nodes[at + 3]);
        continue;
      }
      const product = products.get(node);
      if (!product) inputs.push(node << 1);
      else for (const operand of product.x.concat(product.y)) pending.push(operand);
    }
    return inputs;
  }

  /** Operands come before the gates that read them. */
  nodes(): Int32Array {
    const found: number[] = [];
    this.marks.forEach((mark, node) => {
      if (mark === 1) found.push(node);
    });
    return Int32Array.from(found);
  }
}
