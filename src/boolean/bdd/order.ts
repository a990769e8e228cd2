// Variable orders: lists of positions in `Graph.inputs`, from the root of the BDDs down.
import { controlInputs } from '../controls.js';
import { conjunctsByDepth, type Graph, INPUT, NODE_CELLS } from '../graph.js';
import type { Problem } from '../problem.js';

/** The order that the user asked for. */
export function givenOrder({ order }: Graph): number[] {
  return order.map((_, input) => input).sort((a, b) => order[a] - order[b] || a - b);
}

/** The inputs as a depth-first walk from the goal meets them, so that operands interleave where they meet. */
function walkOrder({ graph, hypothesis, goal }: Problem): number[] {
  const { nodes } = graph;
  const visited = new Uint8Array(graph.size);
  const order: number[] = [];
  visited[0] = 1;
  const roots = [...conjunctsByDepth(graph, goal), hypothesis, ...graph.inputs];
  const stack = roots.reverse().map((lit) => lit >> 1);
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (visited[node] === 1) continue;
    visited[node] = 1;
    const at = node * NODE_CELLS;
    if (nodes[at] === INPUT) order.push(nodes[at + 1]);
    else stack.push(nodes[at + 3] >> 1, nodes[at + 2] >> 1, nodes[at + 1] >> 1);
  }
  return order;
}

/** For each input, the length of its longest path to an output. */
function inputHeights({ nodes, size, inputs }: Graph): number[] {
  const heights = new Int32Array(size);
  for (let node = size - 1; node > 0; node--) {
    const at = node * NODE_CELLS;
    for (let cell = at + 1; nodes[at] !== INPUT && cell < at + NODE_CELLS; cell++) {
      heights[nodes[cell] >> 1] = Math.max(heights[nodes[cell] >> 1], heights[node] + 1);
    }
  }
  return inputs.map((lit) => heights[lit >> 1]);
}

/**
 * Control before data. The data runs in the direction that puts the start of long chains at the bottom, so that each
 * step of a carry chain adds a few nodes on top of the BDD before it, and does not copy it.
 */
export function structuralOrder(problem: Problem): number[] {
  const data = walkOrder(problem);
  const heights = inputHeights(problem.graph);
  const middle = (data.length - 1) / 2;
  const trend = data.reduce((sum, input, level) => sum + heights[input] * (level - middle), 0);
  return [...new Set([...controlInputs(problem.graph), ...(trend > 0 ? data : data.reverse())])];
}
