// Memory is handed out from the bottom up, and taken back all at once.
import { full } from '../host';

export let top: u32 = 0;
let limit: u64 = 0;

export function resetArena(megabytes: u32): void {
  top = 64;
  limit = (<u64>min<u32>(megabytes, 2047)) << 20;
}

/** Makes the memory reach this far. */
export function reserve(end: u64): void {
  if (end > limit) full();
  const missing = <i32>((end + 0xffff) >> 16) - memory.size();
  if (missing > 0 && memory.grow(missing + 16) < 0) full();
}

/** The address of `count` zeroed items. */
export function allocate(count: u32, itemBytes: u32): u32 {
  const start = top;
  const end = (<u64>start + <u64>count * itemBytes + 63) & ~63;
  reserve(end);
  top = <u32>end;
  memory.fill(start, 0, top - start);
  return start;
}

// @inline
export function get(words: u32, index: u32): u32 {
  return load<u32>(words + (index << 2));
}

// @inline
export function set(words: u32, index: u32, value: u32): void {
  store<u32>(words + (index << 2), value);
}

/** The mask of a hash table that this many keys leave at least half empty. */
export function tableMaskFor(keys: u32): u32 {
  return <u32>0xffffffff >> clz(2 * keys);
}
