import { AND, type Graph, INPUT, MUX, NODE_CELLS } from './graph.js';

/** A signal that steers this many gates is a select line. */
const SELECT_FANOUT = 6;
/** A control input steers this many times more than the median input. */
const CONTROL_FACTOR = 4;

/** For each input, how many gates it steers. A select line shares its count among the inputs behind it. */
function steering({ nodes, size, inputs }: Graph): number[] {
  const steered = new Int32Array(size);
  const weights = new Float64Array(size);
  for (let node = size - 1; node > 0; node--) {
    const at = node * NODE_CELLS;
    const kind = nodes[at];
    if (steered[node] >= SELECT_FANOUT) weights[node] += steered[node];
    if (kind === INPUT) continue;
    if (kind === MUX || kind === AND) steered[nodes[at + 1] >> 1]++;
    if (kind === AND) steered[nodes[at + 2] >> 1]++;
    const share = weights[node] / (nodes[at + 3] === 0 ? 2 : 3);
    weights[nodes[at + 1] >> 1] += share;
    weights[nodes[at + 2] >> 1] += share;
    weights[nodes[at + 3] >> 1] += share;
  }
  return inputs.map((lit) => weights[lit >> 1]);
}

/** The inputs that act as opcodes, addresses or shift distances, the most influential first. */
export function controlInputs(graph: Graph): number[] {
  const weights = steering(graph);
  const ranked = weights.map((_, input) => input).sort((a, b) => weights[b] - weights[a]);
  const threshold = Math.max(SELECT_FANOUT, CONTROL_FACTOR * weights[ranked[ranked.length >> 1]]);
  return ranked.filter((input) => weights[input] >= threshold);
}
