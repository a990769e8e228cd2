// Memory is handed out from the bottom up, and taken back all at once.
import { full } from '../host';
import { forgetGrant, reach } from '../memory';

/** Addresses have to fit in a signed word. */
const MAX_BYTES: u64 = 0x7f000000;

export let top: u32 = 0;

export function resetArena(): void {
  forgetGrant();
  top = 64;
}

export function reserve(end: u64): void {
  if (end > MAX_BYTES || !reach(end)) full();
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
