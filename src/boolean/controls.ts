import { AND, type Graph, INPUT, MUX, NODE_CELLS } from './graph.js';

/** A signal that steers this many gates is a select line. */
const SELECT_FANOUT = 6;
/** A control input steers this many times more than the median input. */
const CONTROL_FACTOR = 4;
/** A support is a word, with a bit for each of the leading control inputs and one for all other inputs. */
const MAX_LEADING = 30;
const OTHER_INPUTS = 1 << MAX_LEADING;

/** For each select line, how many gates it steers. 0 for other nodes. */
function selectLines({ nodes, size }: Graph): Int32Array {
  const steered = new Int32Array(size);
  for (let node = size - 1; node > 0; node--) {
    const at = node * NODE_CELLS;
    if (steered[node] < SELECT_FANOUT) steered[node] = 0;
    if (nodes[at] === MUX || nodes[at] === AND) steered[nodes[at + 1] >> 1]++;
    if (nodes[at] === AND) steered[nodes[at + 2] >> 1]++;
  }
  return steered;
}

/** For each input, its part in the steering. A select line shares its count among the inputs behind it. */
function steering(graph: Graph, steered: Int32Array): number[] {
  const { nodes, size, inputs } = graph;
  const weights = Float64Array.from(steered);
  for (let node = size - 1; node > 0; node--) {
    const at = node * NODE_CELLS;
    if (weights[node] === 0 || nodes[at] === INPUT) continue;
    const share = weights[node] / (nodes[at + 3] === 0 ? 2 : 3);
    weights[nodes[at + 1] >> 1] += share;
    weights[nodes[at + 2] >> 1] += share;
    weights[nodes[at + 3] >> 1] += share;
  }
  return inputs.map((lit) => weights[lit >> 1]);
}

/** For each candidate, the gates steered by select lines that depend on it, and on candidates alone. */
function reach({ nodes, size, inputs }: Graph, steered: Int32Array, candidates: readonly number[]): number[] {
  const supports = new Int32Array(size);
  for (const lit of inputs) supports[lit >> 1] = OTHER_INPUTS;
  candidates.forEach((input, rank) => {
    supports[inputs[input] >> 1] = 1 << rank;
  });
  const totals = candidates.map(() => 0);
  for (let node = 1; node < size; node++) {
    const at = node * NODE_CELLS;
    if (nodes[at] !== INPUT) {
      supports[node] =
        supports[nodes[at + 1] >> 1] | supports[nodes[at + 2] >> 1] | supports[nodes[at + 3] >> 1];
    }
    if (steered[node] === 0 || supports[node] & OTHER_INPUTS) continue;
    for (let rank = 0; rank < totals.length; rank++)
      totals[rank] += steered[node] * ((supports[node] >> rank) & 1);
  }
  return totals;
}

/** The inputs that act as opcodes, addresses or shift distances, the most influential first. */
export function controlInputs(graph: Graph): number[] {
  const steered = selectLines(graph);
  const weights = steering(graph, steered);
  const ranked = weights.map((_, input) => input).sort((a, b) => weights[b] - weights[a]);
  const threshold = Math.max(SELECT_FANOUT, CONTROL_FACTOR * weights[ranked[ranked.length >> 1]]);
  const controls = ranked.filter((input) => weights[input] >= threshold);
  // An opcode comes before the addresses whose meaning it decides.
  const leading = controls.splice(0, MAX_LEADING);
  const reaches = reach(graph, steered, leading);
  const ranks = leading.map((_, rank) => rank).sort((a, b) => reaches[b] - reaches[a]);
  return [...ranks.map((rank) => leading[rank]), ...controls];
}
