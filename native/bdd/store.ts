// The nodes of the BDDs, their unique table and the computed cache, in one linear memory:
//
//   nodes (16 bytes each) | marks (a bit each) | unique table | computed cache
//
// An edge is the address of a node, plus one if it is complemented. Address 0 is the constant false.
// A low edge is never complemented. Nodes never move; the other regions move when the nodes outgrow theirs.

import { hash } from '../hash';
import { full } from '../host';
import { forgetGrant, reach } from '../memory';

export const FALSE: u32 = 0;
export const TRUE: u32 = 1;
export const TERMINAL_LEVEL: u32 = 0x7fffffff;
export const NODE_BYTES: u32 = 16;
const MAX_NODES: u32 = 1 << 26;
const ENTRY_BYTES: u32 = 16;
const MAX_CACHE_ENTRIES: u32 = 1 << 22;

export let capacity: u32 = 0;
/** Nodes that were live at the last collection, or were made since. */
export let used: u32 = 0;
export let marks: u32 = 0;
export let table: u32 = 0;
let tableMask: u32 = 0;
/** A slot of the unique table holds an address, and bits of its hash wherever an address has none. */
let addressMask: u32 = 0;
let cache: u32 = 0;
let cacheMask: u32 = 0;
/** New nodes take the unmarked places in order: `freeBits` are those left in the word before `cursor`. */
let cursor: u32 = 0;
let freeBits: u32 = 0;

// @inline
export function levelOf(edge: u32): u32 {
  return load<u32>(edge & ~1);
}

// @inline
export function lowOf(edge: u32): u32 {
  return load<u32>(edge & ~1, 4) ^ (edge & 1);
}

// @inline
export function highOf(edge: u32): u32 {
  return load<u32>(edge & ~1, 8) ^ (edge & 1);
}

// @inline
export function cacheEntry(key: u64): u32 {
  return cache + (<u32>(key >> 32) & cacheMask);
}

// @inline
export function isMarked(edge: u32): bool {
  return ((load<u32>(marks + ((edge >> 9) << 2)) >> (edge >> 4)) & 1) !== 0;
}

// @inline
export function setMark(edge: u32): void {
  const word = marks + ((edge >> 9) << 2);
  store<u32>(word, load<u32>(word) | (1 << (edge >> 4)));
}

function cacheBytes(nodes: u32): u32 {
  return min(nodes >> 1, MAX_CACHE_ENTRIES) * ENTRY_BYTES;
}

function layOut(nodes: u32): bool {
  if (!reach(<u64>nodes * 24 + (nodes >> 3) + cacheBytes(nodes))) return false;
  capacity = nodes;
  marks = nodes * NODE_BYTES;
  table = marks + (nodes >> 3);
  tableMask = nodes * 8 - 4;
  addressMask = marks - NODE_BYTES;
  cache = table + nodes * 8;
  cacheMask = cacheBytes(nodes) - ENTRY_BYTES;
  return true;
}

/** Empties the store. Its capacity is a power of two. */
export function reset(initialNodes: u32): void {
  forgetGrant();
  if (!layOut(initialNodes)) full();
  store<u32>(0, TERMINAL_LEVEL);
  store<u64>(4, 0);
  clearCache();
  clearMarks();
  keepMarked();
}

export function clearCache(): void {
  memory.fill(cache, 0, cacheMask + ENTRY_BYTES);
}

export function clearMarks(): void {
  memory.fill(marks, 0, capacity >> 3);
  setMark(FALSE);
  used = 1;
}

export function mark(root: u32): void {
  for (let edge = root; !isMarked(edge); edge = highOf(edge)) {
    setMark(edge);
    used++;
    mark(lowOf(edge));
  }
}

/** Frees every unmarked node, by building the unique table anew from the marked ones. */
export function keepMarked(): void {
  memory.fill(table, 0, tableMask + 4);
  for (let word: u32 = 0; word < capacity >> 5; word++) {
    for (let bits = load<u32>(marks + (word << 2)); bits !== 0; bits &= bits - 1) {
      const node = (word << 9) + (ctz(bits) << 4);
      if (node === FALSE) continue;
      const key = hash(load<u32>(node, 4), load<u32>(node, 8), load<u32>(node));
      let slot = <u32>(key >> 32) & tableMask;
      while (load<u32>(table + slot) !== 0) slot = (slot + 4) & tableMask;
      store<u32>(table + slot, node | tagOf(key));
    }
  }
  cursor = 0;
  freeBits = 0;
}

/** Forgets the cached results that mention an unmarked node. */
export function purgeCache(): void {
  for (let entry = cache; entry <= cache + cacheMask; entry += ENTRY_BYTES) {
    const live =
      <u32>isMarked(load<u32>(entry)) &
      <u32>isMarked(load<u32>(entry, 4)) &
      <u32>isMarked(load<u32>(entry, 8)) &
      <u32>isMarked(load<u32>(entry, 12));
    store<u32>(entry, load<u32>(entry) & (0 - live));
  }
}

/** Doubles the store, with its marks and its cache. `keepMarked` must follow. */
export function grow(): bool {
  const oldMarks = marks;
  const oldCache = cache;
  const oldEnd = cache + cacheMask;
  if (capacity === MAX_NODES || !layOut(capacity << 1)) return false;
  // The new cache lies beyond all the old regions, so it is filled first.
  clearCache();
  for (let entry = oldCache; entry <= oldEnd; entry += ENTRY_BYTES) {
    if (load<u32>(entry) === 0) continue;
    const key = hash(load<u32>(entry), load<u32>(entry, 4), load<u32>(entry, 8));
    v128.store(cacheEntry(key), v128.load(entry));
  }
  memory.copy(marks, oldMarks, capacity >> 4);
  memory.fill(marks + (capacity >> 4), 0, capacity >> 4);
  return true;
}

// @inline
function tagOf(key: u64): u32 {
  return <u32>key & ~addressMask;
}

/** In the middle of an operation nothing is known to be garbage, so a full store can only grow. */
function growWhenFull(): void {
  memory.fill(marks, 0xff, capacity >> 3);
  if (!grow()) full();
  keepMarked();
}

/** The edge for "if the variable at this level then `high` else `low`". Both lie below the level. */
export function makeNode(level: u32, lowEdge: u32, highEdge: u32): u32 {
  if (lowEdge === highEdge) return lowEdge;
  if (used === capacity) growWhenFull();
  const sign = lowEdge & 1;
  const low = lowEdge ^ sign;
  const high = highEdge ^ sign;
  const key = hash(low, high, level);
  const tag = tagOf(key);
  let slot = <u32>(key >> 32) & tableMask;
  for (let held = load<u32>(table + slot); held !== 0; held = load<u32>(table + slot)) {
    if ((held & ~addressMask) === tag) {
      const found = held & addressMask;
      if (load<u32>(found, 4) === low && load<u32>(found, 8) === high && load<u32>(found) === level) {
        return found | sign;
      }
    }
    slot = (slot + 4) & tableMask;
  }
  while (freeBits === 0) {
    freeBits = ~load<u32>(marks + cursor);
    cursor += 4;
  }
  const node = ((cursor - 4) << 7) + (ctz(freeBits) << 4);
  freeBits &= freeBits - 1;
  used++;
  store<u32>(node, level);
  store<u32>(node, low, 4);
  store<u32>(node, high, 8);
  store<u32>(table + slot, node | tag);
  return node | sign;
}
