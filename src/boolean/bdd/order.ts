import type { Graph } from '../graph.js';

/** The positions of the inputs, sorted by their order indices. */
export function givenOrder({ order }: Graph): number[] {
  return order.map((_, input) => input).sort((a, b) => order[a] - order[b] || a - b);
}
