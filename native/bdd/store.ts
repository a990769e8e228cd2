// The nodes of the BDDs, their unique table and the computed cache, in one linear memory:
//
//   nodes (16 bytes each) | marks (a bit each) | unique table | computed cache
//
// An edge is the address of a node, plus one if it is complemented. Address 0 is the constant false.
// A low edge is never complemented. Nodes never move; the other regions move when the nodes outgrow theirs.
//
// A miss in the processor's caches costs more than all the rest of a step, so a node is entered where memory is
// likely to be warm: in the spare word of a child, or else in a window of the table that follows its children.
import { hash } from '../hash';
import { full } from '../host';
import { forgetGrant, reach } from '../memory';

export const FALSE: u32 = 0;
export const TRUE: u32 = 1;
export const TERMINAL_LEVEL: u32 = 0x7fffffff;
export const NODE_BYTES: u32 = 16;
const MAX_NODES: u32 = 1 << 26;
/** The offset of a node's spare word, after its level and its two edges. */
const PARENT: u32 = 12;
const WINDOW_MASK: u32 = 0x3ff;
/** A node that finds this many places of its window taken goes anywhere in the table. */
const WINDOW_PROBES: u32 = 4;
const ENTRY_BYTES: u32 = 16;
/** A cache of this size stays warm. It grows beyond that only for a large store, or on request. */
const WARM_CACHE_BYTES: u32 = 1 << 20;
const MAX_CACHE_BYTES: u32 = 1 << 27;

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

function cacheBytes(): u32 {
  return cacheMask + ENTRY_BYTES;
}

function layOut(nodes: u32): bool {
  if (!reach(<u64>nodes * 24 + (nodes >> 3) + cacheBytes())) return false;
  capacity = nodes;
  marks = nodes * NODE_BYTES;
  table = marks + (nodes >> 3);
  tableMask = nodes * 8 - 4;
  addressMask = marks - NODE_BYTES;
  cache = table + nodes * 8;
  return true;
}

/** Empties the store. Its capacity is a power of two. */
export function reset(initialNodes: u32): void {
  forgetGrant();
  cacheMask = initialNodes * 8 - ENTRY_BYTES;
  if (!layOut(initialNodes)) full();
  store<u32>(0, TERMINAL_LEVEL);
  store<u64>(4, 0);
  clearCache();
  clearMarks();
  keepMarked();
}

export function clearCache(): void {
  memory.fill(cache, 0, cacheBytes());
}

export function clearMarks(): void {
  memory.fill(marks, 0, capacity >> 3);
  setMark(FALSE);
  store<u32>(FALSE, 0, PARENT);
  used = 1;
}

export function mark(root: u32): void {
  for (let edge = root; !isMarked(edge); edge = highOf(edge)) {
    setMark(edge);
    used++;
    store<u32>(edge & ~1, 0, PARENT);
    mark(lowOf(edge));
  }
}

/** Whether the search for a node ends at this place: it is empty, or holds the node. */
// @inline
function endsSearch(place: u32, tag: u32, level: u32, low: u32, high: u32): bool {
  const held = load<u32>(place);
  const node = held & addressMask;
  return (
    held === 0 ||
    ((held ^ node) === tag &&
      load<u32>(node, 4) === low &&
      load<u32>(node, 8) === high &&
      load<u32>(node) === level)
  );
}

/** The address of the word that holds this node, or of the empty one where it belongs. */
// @inline
function findPlace(key: u64, level: u32, low: u32, high: u32): u32 {
  const tag = tagOf(key);
  if (endsSearch(low + PARENT, tag, level, low, high)) return low + PARENT;
  if (endsSearch((high & ~1) + PARENT, tag, level, low, high)) return (high & ~1) + PARENT;
  let slot = ((max(low, high) >> 1) + (<u32>(key >> 32) & WINDOW_MASK)) & tableMask;
  for (let probe: u32 = 1; !endsSearch(table + slot, tag, level, low, high); probe++) {
    slot = (probe === WINDOW_PROBES ? <u32>(key >> 32) : slot + 4) & tableMask;
  }
  return table + slot;
}

// @inline
function enter(node: u32): void {
  const level = load<u32>(node);
  const low = load<u32>(node, 4);
  const high = load<u32>(node, 8);
  const key = hash(low, high, level);
  store<u32>(findPlace(key, level, low, high), node | tagOf(key));
}

/** Frees every unmarked node, by entering the marked ones anew. */
export function keepMarked(): void {
  memory.fill(table, 0, tableMask + 4);
  for (let word: u32 = 0; word < capacity >> 5; word++) {
    for (let bits = load<u32>(marks + (word << 2)); bits !== 0; bits &= bits - 1) {
      const node = (word << 9) + (ctz(bits) << 4);
      if (node !== FALSE) enter(node);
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

/** Doubles the cache. Each entry goes into both halves, as it may belong in either. */
export function growCache(): bool {
  const bytes = cacheBytes();
  if (bytes === MAX_CACHE_BYTES || !reach(<u64>cache + 2 * bytes)) return false;
  memory.copy(cache + bytes, cache, bytes);
  cacheMask += bytes;
  return true;
}

/** Doubles the store, and keeps its marks and its cache. `keepMarked` must follow. */
export function grow(): bool {
  const oldMarks = marks;
  const oldCache = cache;
  if (capacity === MAX_NODES || !layOut(capacity << 1)) return false;
  memory.copy(cache, oldCache, cacheBytes());
  memory.copy(marks, oldMarks, capacity >> 4);
  memory.fill(marks + (capacity >> 4), 0, capacity >> 4);
  if (cacheBytes() < max(min(capacity * 8, WARM_CACHE_BYTES), capacity * 2)) growCache();
  return true;
}

export function cacheEntries(): u32 {
  return cacheBytes() / ENTRY_BYTES;
}

// @inline
function tagOf(key: u64): u32 {
  return <u32>key & ~addressMask;
}

/** In the middle of an operation nothing is known to be garbage, so a full store can only grow. */
function growWhenFull(): void {
  memory.fill(marks, 0xff, capacity >> 3);
  if (!grow()) full();
  for (let node: u32 = 0; node < used * NODE_BYTES; node += NODE_BYTES) store<u32>(node, 0, PARENT);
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
  const place = findPlace(key, level, low, high);
  if (load<u32>(place) !== 0) return (load<u32>(place) & addressMask) | sign;
  while (freeBits === 0) {
    freeBits = ~load<u32>(marks + cursor);
    cursor += 4;
  }
  const node = ((cursor - 4) << 7) + (ctz(freeBits) << 4);
  freeBits &= freeBits - 1;
  used++;
  store<u32>(node, level);
  store<u32>(node, low, 4);
  store<u64>(node, high, 8);
  store<u32>(place, node | tagOf(key));
  return node | sign;
}
