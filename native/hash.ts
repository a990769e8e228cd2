// biome-ignore-all lint/correctness/noPrecisionLoss: these literals are 64-bit integers

// @inline
export function scramble(word: u64): u64 {
  return (word ^ (word >> 32)) * 0xd6e8feb86659fd93;
}

/** The upper half of the result is the better mixed. */
// @inline
export function hash(a: u32, b: u32, c: u32): u64 {
  return scramble((((<u64>a) << 32) | b) * 0x9e3779b97f4a7c15 + <u64>c * 0xc2b2ae3d27d4eb4f);
}
