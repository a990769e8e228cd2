// Classes of nodes that no simulated point of the hypothesis has told apart, up to negation.
// A class is known by its signature, a hash of its values, and its leaders are the swept members that were not merged.
import { scramble } from '../hash';
import { allocate, get, set, tableMaskFor } from './arena';
import { hypothesis, size } from './graph';
import { valuesOf, vectorOf } from './simulate';

export const NO_LEADER: u32 = 0xffffffff;
const LEADS: u8 = 2;
const SHARED: u8 = 4;

let signatures: u32 = 0;
/** For each node, its value at one point of the hypothesis, and whether it leads or shares a class. */
let flags: u32 = 0;
/** The nodes that may still share a class with a node that has not been swept. */
let candidates: u32 = 0;
let candidateCount: u32 = 0;
/** For each leader, the one before it in its class. */
let earlierLeaders: u32 = 0;
/** The newest leaders by signature, each plus one. */
let table: u32 = 0;
let mask: u32 = 0;

export function allocateClasses(): void {
  signatures = allocate(size, 8);
  flags = allocate(size, 1);
  candidates = allocate(size, 4);
  earlierLeaders = allocate(size, 4);
  mask = tableMaskFor(size);
  table = allocate(mask + 1, 4);
  candidateCount = size;
  for (let node: u32 = 0; node < size; node++) set(candidates, node, node);
}

/** Lane 0 has just been simulated, at a point of the hypothesis. */
export function takePhases(): void {
  for (let node: u32 = 0; node < size; node++) store<u8>(flags + node, load<u8>(valuesOf(node)) & 1);
}

// @inline
export function phaseOf(node: u32): u32 {
  return load<u8>(flags + node) & 1;
}

// @inline
function signatureOf(node: u32): u64 {
  return load<u64>(signatures + (node << 3));
}

/** Adds the vector just simulated to the signatures. `indexLeaders` must follow before any look-up. */
export function refine(): void {
  const care = vectorOf(hypothesis, 0);
  for (let i: u32 = 0; i < candidateCount; i++) {
    const node = get(candidates, i);
    const lanes = v128.and(vectorOf((node << 1) | phaseOf(node), 0), care);
    const half = scramble(signatureOf(node) + i64x2.extract_lane(lanes, 0));
    store<u64>(signatures + (node << 3), scramble(scramble(half) + i64x2.extract_lane(lanes, 1)));
  }
}

// @inline
function slotOf(node: u32): u32 {
  const signature = signatureOf(node);
  let slot = <u32>(signature >> 32) & mask;
  while (get(table, slot) !== 0 && signatureOf(get(table, slot) - 1) !== signature) slot = (slot + 1) & mask;
  return slot;
}

// @inline
function leads(node: u32): bool {
  return (load<u8>(flags + node) & LEADS) !== 0;
}

export function indexLeaders(): void {
  memory.fill(table, 0, (mask + 1) << 2);
  for (let i: u32 = 0; i < candidateCount; i++) {
    const node = get(candidates, i);
    if (leads(node)) makeLeader(node);
  }
}

/** Stops following the nodes that are alone in their classes. Those before `next` have been swept. */
export function dropSingletons(next: u32): void {
  memory.fill(table, 0, (mask + 1) << 2);
  for (let i: u32 = 0; i < candidateCount; i++) {
    const node = get(candidates, i);
    store<u8>(flags + node, load<u8>(flags + node) & ~SHARED);
    if (node < next && !leads(node)) continue;
    const slot = slotOf(node);
    if (get(table, slot) === 0) set(table, slot, node + 1);
    else {
      const first = get(table, slot) - 1;
      store<u8>(flags + first, load<u8>(flags + first) | SHARED);
      store<u8>(flags + node, load<u8>(flags + node) | SHARED);
    }
  }
  const count = candidateCount;
  candidateCount = 0;
  for (let i: u32 = 0; i < count; i++) {
    if (isCandidate(get(candidates, i))) set(candidates, candidateCount++, get(candidates, i));
  }
  mask = tableMaskFor(candidateCount + 1) & mask;
  indexLeaders();
}

// @inline
export function isCandidate(node: u32): bool {
  return (load<u8>(flags + node) & SHARED) !== 0;
}

export function newestLeader(node: u32): u32 {
  return get(table, slotOf(node)) - 1;
}

export function leaderBefore(leader: u32): u32 {
  return get(earlierLeaders, leader);
}

export function looksConstant(node: u32): bool {
  return signatureOf(node) === signatureOf(0);
}

export function makeLeader(node: u32): void {
  const slot = slotOf(node);
  store<u8>(flags + node, load<u8>(flags + node) | LEADS);
  set(earlierLeaders, node, get(table, slot) - 1);
  set(table, slot, node + 1);
}
