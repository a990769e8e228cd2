// The solver's variables are the nodes of a graph. A query sees only the nodes that its search has touched,
// so a proof near the top of a deep circuit costs nothing for the logic below.
import { allocate, get, set } from '../arena';

export const UNASSIGNED: u32 = 2;

export let gates: u32 = 0;
export let trail: u32 = 0;
export let trailSize: u32 = 0;
/** How much of the trail has been propagated. */
export let propagated: u32 = 0;
export let decisionLevel: u32 = 0;
export let query: u32 = 0;
/** The query treats the gates before this node as inputs, which can only add models. */
export let firstGate: u32 = 0;
let variables: u32 = 0;
let values: u32 = 0;
let levelStarts: u32 = 0;
let heap: u32 = 0;
let heapSize: u32 = 0;
let touchedCount: u32 = 0;
let increment: f32 = 1;

// @unmanaged
export class Variable {
  level: u32;
  /** The address of a clause, a gate reason (see `gates.ts`), or 0 for a decision. */
  reason: u32;
  /** The last query that touched it, and the last that attached its gate. */
  touchedIn: u32;
  attachedIn: u32;
  /** The first of the attached gates that read it, times four, plus the pin. */
  firstReader: u32;
  activity: f32;
  /** 0 if it is not in the heap. */
  heapIndex: u32;
  phase: u8;
  seen: u8;
}

// @inline
export function variableOf(node: u32): Variable {
  return changetype<Variable>(variables + (node << 5));
}

export function allocateState(capacity: u32): void {
  gates = allocate(capacity, 16);
  variables = allocate(capacity, 32);
  values = allocate(capacity, 1);
  trail = allocate(capacity, 4);
  levelStarts = allocate(capacity + 1, 4);
  heap = allocate(capacity + 1, 4);
  memory.fill(values + 1, <u8>UNASSIGNED, capacity - 1);
  trailSize = propagated = decisionLevel = heapSize = query = 0;
}

/** 0, 1, or at least `UNASSIGNED`. */
// @inline
export function truthOf(lit: u32): u32 {
  return <u32>load<u8>(values + (lit >> 1)) ^ (lit & 1);
}

// @inline
export function assign(lit: u32, reason: u32): void {
  const variable = variableOf(lit >> 1);
  store<u8>(values + (lit >> 1), (lit & 1) ^ 1);
  variable.level = decisionLevel;
  variable.reason = reason;
  set(trail, trailSize++, lit);
}

// @inline
export function nextToPropagate(): u32 {
  return get(trail, propagated++);
}

export function decide(lit: u32): void {
  set(levelStarts, decisionLevel++, trailSize);
  assign(lit, 0);
}

export function backtrack(level: u32): void {
  if (decisionLevel <= level) return;
  for (const start = get(levelStarts, level); trailSize > start; ) {
    const lit = get(trail, --trailSize);
    const variable = variableOf(lit >> 1);
    store<u8>(values + (lit >> 1), UNASSIGNED);
    variable.phase = <u8>((lit & 1) ^ 1);
    if (variable.heapIndex === 0) siftUp(lit >> 1, ++heapSize);
  }
  propagated = trailSize;
  decisionLevel = level;
}

/** Forgets which nodes were touched. Learned clauses and saved phases stay. */
export function beginQuery(windowStart: u32): void {
  backtrack(0);
  firstGate = windowStart;
  for (; heapSize > 0; heapSize--) variableOf(get(heap, heapSize)).heapIndex = 0;
  query++;
  touchedCount = 0;
  increment = 1;
}

/** Until conflicts say otherwise, nodes are decided in the order in which they were touched. */
// @inline
export function touch(node: u32): void {
  const variable = variableOf(node);
  if (variable.touchedIn === query) return;
  variable.touchedIn = query;
  variable.firstReader = 0;
  variable.activity = 1 / <f32>(++touchedCount + 1);
  siftUp(node, ++heapSize);
}

// @inline
function place(node: u32, index: u32): void {
  set(heap, index, node);
  variableOf(node).heapIndex = index;
}

function siftUp(node: u32, start: u32): void {
  const activity = variableOf(node).activity;
  let index = start;
  for (; index > 1 && variableOf(get(heap, index >> 1)).activity < activity; index >>= 1) {
    place(get(heap, index >> 1), index);
  }
  place(node, index);
}

function popMostActive(): u32 {
  const first = get(heap, 1);
  const last = get(heap, heapSize--);
  const activity = variableOf(last).activity;
  let index: u32 = 1;
  for (let child: u32 = 2; child <= heapSize; child = index << 1) {
    if (child < heapSize && variableOf(get(heap, child + 1)).activity > variableOf(get(heap, child)).activity)
      child++;
    if (variableOf(get(heap, child)).activity <= activity) break;
    place(get(heap, child), index);
    index = child;
  }
  place(last, index);
  variableOf(first).heapIndex = 0;
  return first;
}

/** The literal to decide next, or 0 if every touched node has a value. */
export function pickBranch(): u32 {
  while (heapSize > 0) {
    const node = popMostActive();
    if (truthOf(node << 1) >= UNASSIGNED) return (node << 1) | (variableOf(node).phase ^ 1);
  }
  return 0;
}

// @inline
export function bump(node: u32): void {
  const variable = variableOf(node);
  variable.activity += increment;
  if (variable.heapIndex !== 0) siftUp(node, variable.heapIndex);
}

const RESCALE: f32 = 1e-30;

export function decayActivities(): void {
  increment *= 1.07;
  if (increment * RESCALE < 1) return;
  increment *= RESCALE;
  // A touched node is in the heap or on the trail.
  for (let index: u32 = 1; index <= heapSize; index++) variableOf(get(heap, index)).activity *= RESCALE;
  for (let index = get(levelStarts, 0); index < trailSize; index++) {
    const variable = variableOf(get(trail, index) >> 1);
    if (variable.heapIndex === 0) variable.activity *= RESCALE;
  }
}
