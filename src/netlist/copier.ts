import { AND, INPUT, MUX, NODE_CELLS } from '../boolean/graph.js';
import { bits, FALSE, type Lit, TRUE } from '../boolean/index.js';
import type { Builder, Network } from './network.js';

const MISSING = -1;
const DONT_CARE = -2;

/** Builds the logic of a network again, on other inputs. What constant inputs switch off is never built. */
export class Copier {
  private readonly images: Int32Array;
  private readonly pending: number[] = [];

  constructor(
    private readonly source: Network,
    private readonly target: Builder,
  ) {
    this.images = new Int32Array(source.aig.size).fill(MISSING);
    this.images[0] = FALSE;
  }

  bind(inputs: readonly Lit[], images: readonly Lit[]): void {
    for (let i = 0; i < inputs.length; i++) this.images[inputs[i] >> 1] = images[i];
  }

  /** For an input on which nothing that will be copied depends. It becomes whatever saves a gate. */
  release(input: Lit): void {
    this.images[input >> 1] = DONT_CARE;
  }

  copy(lits: readonly Lit[]): Lit[] {
    const { images, pending } = this;
    return lits.map((lit) => {
      this.isReady(lit);
      while (pending.length > 0) {
        const node = pending[pending.length - 1];
        if (images[node] === MISSING) this.advance(node);
        else pending.pop();
      }
      return this.imageOf(lit);
    });
  }

  /** If it is not, it is put next in line. */
  private isReady(lit: Lit): boolean {
    if (this.images[lit >> 1] !== MISSING) return true;
    this.pending.push(lit >> 1);
    return false;
  }

  private imageOf(lit: Lit, ifFree = FALSE): Lit {
    if (this.images[lit >> 1] === DONT_CARE) this.images[lit >> 1] = ifFree ^ (lit & 1);
    return this.images[lit >> 1] ^ (lit & 1);
  }

  /** Gives the node its image, or asks for an operand that it still needs. */
  private advance(node: number): void {
    const { nodes } = this.source.aig;
    const at = node * NODE_CELLS;
    if (nodes[at] === INPUT) this.copyProduct(node);
    else if (this.isReady(nodes[at + 1])) {
      this.images[node] = this.copyGate(nodes[at], this.imageOf(nodes[at + 1]), nodes[at + 2], nodes[at + 3]);
    }
  }

  private copyGate(kind: number, first: Lit, b: Lit, c: Lit): Lit {
    if (kind === AND && first === FALSE) return FALSE;
    if (kind === MUX && first <= TRUE) {
      const chosen = first === TRUE ? b : c;
      return this.isReady(chosen) ? this.imageOf(chosen) : MISSING;
    }
    if (!this.isReady(b) || !this.isReady(c)) return MISSING;
    // A multiplexer goes away if its free branch is made the same as the other.
    if (kind === MUX && this.images[b >> 1] === DONT_CARE) this.imageOf(b, this.imageOf(c));
    const second = this.imageOf(b);
    return this.target.aig.gate(kind, first, second, this.imageOf(c, kind === MUX ? second : FALSE));
  }

  private copyProduct(node: number): void {
    const product = this.source.products.get(node);
    if (!product) throw new Error('an input of a circuit was given no value');
    const waiting = product.x.concat(product.y).filter((lit) => !this.isReady(lit));
    if (waiting.length > 0) return;
    const [x, y] = [product.x, product.y].map((word) => bits.trim(word.map((lit) => this.imageOf(lit))));
    this.bind(product.bits, this.target.multiply(x, y, product.bits.length));
  }
}
