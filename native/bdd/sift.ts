// Rudell's sifting: each variable in turn moves through the order by swaps of neighbours, and stays where the
// BDDs were smallest. A swap rewrites nodes in place, so every edge keeps its meaning.
//
// While it runs, a node holds its variable (its level at the start) and a link to the next node of that
// variable. Reference counts take the place of the unique table.

import { hash } from '../hash';
import { shouldStop } from '../host';
import { reach } from '../memory';
import {
  capacity,
  clearCache,
  clearMarks,
  FALSE,
  highOf,
  isMarked,
  levelOf,
  lowOf,
  NODE_BYTES,
  table,
  used,
} from './store';

let variables: u32 = 0;
let live: u32 = 0;
let freeList: u32 = 0;
// Arrays of words: three by variable, one by level, and a hash table for one swap.
let heads: u32 = 0;
let sizes: u32 = 0;
let sifted: u32 = 0;
let variableAt: u32 = 0;
let slots: u32 = 0;
let slotMask: u32 = 0;

// @inline
function get(array: u32, index: u32): u32 {
  return load<u32>(array + (index << 2));
}

// @inline
function set(array: u32, index: u32, value: u32): void {
  store<u32>(array + (index << 2), value);
}

// @inline
function addReferences(edge: u32, change: i32): void {
  set(table, edge >> 4, get(table, edge >> 4) + change);
}

// @inline
function link(node: u32, variable: u32): void {
  store<u32>(node, variable);
  store<u32>(node, get(heads, variable), 12);
  set(heads, variable, node);
  set(sizes, variable, get(sizes, variable) + 1);
}

// @inline
function takeList(variable: u32): u32 {
  const first = get(heads, variable);
  set(heads, variable, 0);
  set(sizes, variable, 0);
  return first;
}

// @inline
function release(node: u32): void {
  store<u32>(node, freeList, 12);
  freeList = node;
}

/** Follows the marking of the roots. Then each root is passed to `protect`. False if memory is short. */
export function beginSifting(variableCount: u32): bool {
  variables = variableCount;
  heads = table + capacity * 4;
  sizes = heads + variables * 4;
  sifted = sizes + variables * 4;
  variableAt = sifted + variables * 4;
  slots = variableAt + variables * 4;
  if (!reach(<u64>slots + <u64>capacity * 8 + 64)) return false;
  memory.fill(table, 0, slots - table);
  for (let level: u32 = 0; level < variables; level++) set(variableAt, level, level);
  live = used;
  freeList = 0;
  for (let node = (capacity - 1) * NODE_BYTES; node !== FALSE; node -= NODE_BYTES) {
    if (isMarked(node)) {
      link(node, levelOf(node));
      addReferences(lowOf(node), 1);
      addReferences(highOf(node), 1);
    } else release(node);
  }
  return true;
}

export function protect(root: u32): void {
  addReferences(root, 1);
}

/** The slot that holds the node with these edges, or the empty one where it belongs. */
function findSlot(low: u32, high: u32): u32 {
  let slot = <u32>(hash(low, high, 0) >> 32) & slotMask;
  for (let node = get(slots, slot); node !== 0; node = get(slots, slot)) {
    if (lowOf(node) === low && highOf(node) === high) break;
    slot = (slot + 1) & slotMask;
  }
  return slot;
}

/** A new reference to the node of `variable` with these edges. */
function referTo(variable: u32, low: u32, high: u32): u32 {
  if (low === high) {
    addReferences(low, 1);
    return low;
  }
  const sign = low & 1;
  const slot = findSlot(low ^ sign, high ^ sign);
  let node = get(slots, slot);
  if (node === 0) {
    node = freeList;
    freeList = load<u32>(node, 12);
    live++;
    store<u32>(node, low ^ sign, 4);
    store<u32>(node, high ^ sign, 8);
    addReferences(low, 1);
    addReferences(high, 1);
    link(node, variable);
    set(slots, slot, node);
  }
  addReferences(node, 1);
  return node | sign;
}

/** Unlinks the nodes of `upper` that have a child of `lower`, and returns them as a list. */
function takeDependent(upper: u32, lower: u32): u32 {
  let dependent: u32 = 0;
  for (let node = takeList(upper), next: u32 = 0; node !== 0; node = next) {
    next = load<u32>(node, 12);
    if (levelOf(lowOf(node)) === lower || levelOf(highOf(node)) === lower) {
      store<u32>(node, dependent, 12);
      dependent = node;
    } else link(node, upper);
  }
  return dependent;
}

/** Their children stay alive, under the nodes that the swap has made. */
function dropUnreferenced(variable: u32): void {
  for (let node = takeList(variable), next: u32 = 0; node !== 0; node = next) {
    next = load<u32>(node, 12);
    if (get(table, node >> 4) === 0) {
      addReferences(lowOf(node), -1);
      addReferences(highOf(node), -1);
      release(node);
      live--;
    } else link(node, variable);
  }
}

/** Exchanges the variables at `level` and the next. False if the free nodes might not suffice. */
function swap(level: u32): bool {
  const upper = get(variableAt, level);
  const lower = get(variableAt, level + 1);
  const count = get(sizes, upper);
  if (live + 2 * count >= capacity) return false;
  set(variableAt, level, lower);
  set(variableAt, level + 1, upper);
  const dependent = takeDependent(upper, lower);
  if (dependent === 0) return true;
  slotMask = <u32>0xffffffff >> clz(3 * count);
  memory.fill(slots, 0, (slotMask + 1) << 2);
  for (let node = get(heads, upper); node !== 0; node = load<u32>(node, 12)) {
    set(slots, findSlot(lowOf(node), highOf(node)), node);
  }
  for (let node = dependent, next: u32 = 0; node !== 0; node = next) {
    next = load<u32>(node, 12);
    const low = lowOf(node);
    const high = highOf(node);
    const lowSplits = levelOf(low) === lower;
    const highSplits = levelOf(high) === lower;
    store<u32>(node, referTo(upper, lowSplits ? lowOf(low) : low, highSplits ? lowOf(high) : high), 4);
    store<u32>(node, referTo(upper, lowSplits ? highOf(low) : low, highSplits ? highOf(high) : high), 8);
    addReferences(low, -1);
    addReferences(high, -1);
    link(node, lower);
  }
  dropUnreferenced(lower);
  return true;
}

let position: u32 = 0;
let bestPosition: u32 = 0;
let bestSize: u32 = 0;

/** Moves the variable at `position` toward `target`. While exploring, it turns back once the BDDs grow by a fifth. */
function moveToward(target: u32, exploring: bool): void {
  const bound = live + live / 5;
  while (position !== target && !(exploring && live > bound)) {
    const next = position < target ? position + 1 : position - 1;
    if (!swap(min(position, next))) return;
    position = next;
    if (live >= bestSize) continue;
    bestSize = live;
    bestPosition = position;
  }
}

/** The level of the variable with the most nodes that has not moved yet, or -1. */
function nextToSift(): i32 {
  let best = -1;
  let most: u32 = 1;
  for (let level: u32 = 0; level < variables; level++) {
    const variable = get(variableAt, level);
    if (get(sifted, variable) !== 0 || get(sizes, variable) <= most) continue;
    most = get(sizes, variable);
    best = level;
  }
  return best;
}

/** Afterwards the roots must be marked again, and `keepMarked` called. */
export function sift(): void {
  for (let start = nextToSift(); start >= 0 && !shouldStop(); start = nextToSift()) {
    set(sifted, get(variableAt, start), 1);
    position = start;
    bestPosition = start;
    bestSize = live;
    const nearEnd = position * 2 < variables ? 0 : variables - 1;
    moveToward(nearEnd, true);
    moveToward(start, false);
    moveToward(variables - 1 - nearEnd, true);
    moveToward(bestPosition, false);
  }
  for (let level: u32 = 0; level < variables; level++) {
    for (let node = get(heads, get(variableAt, level)); node !== 0; node = load<u32>(node, 12)) {
      store<u32>(node, level);
    }
  }
}

/** The level before sifting of the variable that is now at this level. Valid until `endSifting`. */
export function formerLevel(level: u32): u32 {
  return get(variableAt, level);
}

export function endSifting(): void {
  clearCache();
  clearMarks();
}
