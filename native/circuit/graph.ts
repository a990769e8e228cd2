// Graphs have the layout of src/boolean/graph.ts: four words for each node, its kind and three operands.
import { allocate } from './arena';

export const FALSE: u32 = 0;
export const TRUE: u32 = 1;

export const INPUT: u32 = 1;
export const AND: u32 = 2;
export const XOR: u32 = 3;
export const MUX: u32 = 4;
export const MAJ: u32 = 5;

export const UNKNOWN: u32 = 0;
export const SATISFIABLE: u32 = 1;
export const UNSATISFIABLE: u32 = 2;

// The problem. Nodes 1 to `inputCount` are the inputs, and the cone of the hypothesis comes next.
export let source: u32 = 0;
export let size: u32 = 0;
export let inputCount: u32 = 0;
export let hypothesis: u32 = 0;
export let goal: u32 = 0;

/** Returns the address to which the host copies the nodes. */
export function loadProblem(nodes: u32, inputs: u32, hypothesisLit: u32, goalLit: u32): u32 {
  size = nodes;
  inputCount = inputs;
  hypothesis = hypothesisLit;
  goal = goalLit;
  source = allocate(nodes, 16);
  return source;
}

/** The first node after the inputs and the cone of the hypothesis. */
export function hypothesisEnd(): u32 {
  return max(inputCount, hypothesis >> 1) + 1;
}

// @inline
export function kindOf(graph: u32, node: u32): u32 {
  return load<u32>(graph + (node << 4));
}

// @inline
export function operandOf(graph: u32, node: u32, pin: u32): u32 {
  return load<u32>(graph + (node << 4) + (pin << 2), 4);
}
