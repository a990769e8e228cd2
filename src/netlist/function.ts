import { gateValue, INPUT, NODE_CELLS } from '../boolean/graph.js';
import { type Aig, type Bits, bits, type Lit } from '../boolean/index.js';
import { poll } from '../runtime/limits.js';
import type { Port } from './circuit.js';
import { Cone } from './cone.js';
import { Copier } from './copier.js';
import { gateBuilder, type Network } from './network.js';

type Word = readonly Lit[];

const NODES_PER_POLL = 64;

function store(values: Uint8Array, word: Word, value: bigint): void {
  const digits = BigInt.asUintN(word.length, value).toString(2);
  const count = Math.min(digits.length, word.length);
  for (let i = 0; i < count; i++) values[word[i] >> 1] = digits.charCodeAt(digits.length - 1 - i) & 1;
}

function load(values: Uint8Array, word: Word): bigint {
  let digits = '0b0';
  for (let i = word.length - 1; i >= 0; i--) digits += values[word[i] >> 1] ^ (word[i] & 1) ? '1' : '0';
  return BigInt(digits);
}

/** Some words of a network as a function of its inputs, on numbers or on literals. Arguments are cut to width. */
export class NetworkFunction {
  private schedule: Int32Array | undefined;
  private readonly parameters: readonly Word[];
  private readonly results: readonly Word[];

  constructor(
    private readonly network: Network,
    parameters: readonly Pick<Port, 'bits'>[],
    results: readonly Pick<Port, 'bits'>[],
  ) {
    this.parameters = parameters.map((port) => port.bits);
    this.results = results.map((port) => port.bits);
  }

  evaluate(args: readonly bigint[]): bigint[] {
    const { nodes } = this.network.aig;
    const schedule = this.scheduled();
    const values = new Uint8Array(this.network.aig.size);
    for (const [i, word] of this.parameters.entries()) store(values, word, args[i]);
    for (let step = 0; step < schedule.length; step++) {
      if (step % NODES_PER_POLL === 0) poll();
      const node = schedule[step];
      const at = node * NODE_CELLS;
      if (nodes[at] === INPUT) this.multiply(values, node);
      else {
        const a = values[nodes[at + 1] >> 1] ^ (nodes[at + 1] & 1);
        const b = values[nodes[at + 2] >> 1] ^ (nodes[at + 2] & 1);
        const c = values[nodes[at + 3] >> 1] ^ (nodes[at + 3] & 1);
        values[node] = gateValue(nodes[at], a, b, c);
      }
    }
    return this.results.map((word) => load(values, word));
  }

  build(aig: Aig, args: readonly Bits[]): Bits[] {
    const copier = new Copier(this.network, gateBuilder(aig));
    for (const [i, word] of this.parameters.entries()) copier.bind(word, bits.lowBits(word.length, args[i]));
    return this.results.map((word) => bits.unsigned(copier.copy(word)));
  }

  /** The gates that the results need, and the first bit of each product. */
  private scheduled(): Int32Array {
    if (this.schedule) return this.schedule;
    const { aig, products } = this.network;
    const cone = new Cone(this.network);
    cone.add(this.results.flat());
    for (const product of new Set(products.values())) {
      if (product.bits.some((lit) => cone.has(lit))) cone.add([product.bits[0]]);
    }
    const isStep = (node: number) =>
      aig.nodes[node * NODE_CELLS] !== INPUT || products.get(node)?.bits[0] === node << 1;
    this.schedule = cone.nodes().filter(isStep);
    return this.schedule;
  }

  private multiply(values: Uint8Array, node: number): void {
    const product = this.network.products.get(node);
    const signed = (word: Bits) => BigInt.asIntN(word.length, load(values, word));
    if (product) store(values, product.bits, signed(product.x) * signed(product.y));
  }
}
