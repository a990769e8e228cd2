// Random and corner-case assignments. The bits of a word are neighbours among the inputs, so runs of
// inputs that are constant, or that copy an earlier word, give the extremes, equal operands and long carries.
import { inputCount, size } from './graph';
import { findCounterexample, simulate, stride, valuesOf } from './simulate';

let stateA: v128 = i64x2.splat(0);
let stateB: v128 = i64x2.splat(0);
let drawn: u32 = 0;

export function seedPatterns(): void {
  stateA = i32x4(0x243f6a88, 0x13198a2e, 0x03707344, 0x299f31d0);
  stateB = i32x4(0x082efa98, 0x452821e6, 0x38d01377, 0x34e90c6c);
  drawn = 0;
}

/** xorshift128+, in both halves. */
// @inline
export function randomVector(): v128 {
  const x = v128.xor(stateA, i64x2.shl(stateA, 23));
  const y = stateB;
  stateA = y;
  stateB = v128.xor(v128.xor(x, y), v128.xor(i64x2.shr_u(x, 17), i64x2.shr_u(y, 26)));
  return i64x2.add(stateB, y);
}

/** Each lane is set with probability 2^-rarity. */
export function rareVector(rarity: u32): v128 {
  let lanes = randomVector();
  for (let i: u32 = 1; i < rarity; i++) lanes = v128.and(lanes, randomVector());
  return lanes;
}

/** A guess at the width of a word. */
function wordDistance(choice: u32): u32 {
  return max<u32>(1, choice < 4 ? inputCount / (2 + choice) : 8 << (choice - 4));
}

function drawRuns(offset: u32, rarity: u32, distance: u32): void {
  let value = randomVector();
  let noisy = rareVector(2);
  let copying = distance === 0 ? i64x2.splat(0) : v128.not(rareVector(2));
  for (let node: u32 = 1; node <= inputCount; node++) {
    const ending = rareVector(rarity);
    value = v128.bitselect(randomVector(), value, ending);
    noisy = v128.bitselect(rareVector(2), noisy, ending);
    let bits = value;
    if (distance !== 0 && node > distance) {
      copying = v128.bitselect(v128.not(rareVector(2)), copying, ending);
      bits = v128.xor(bits, v128.and(copying, v128.load(valuesOf(node - distance) + offset)));
    } else if (distance !== 0) bits = randomVector();
    v128.store(valuesOf(node) + offset, v128.bitselect(randomVector(), bits, noisy));
  }
}

/** Each input is 1 with probability 2^-rarity, or in the upper half of the lanes 0. */
function drawBiased(offset: u32, rarity: u32): void {
  for (let node: u32 = 1; node <= inputCount; node++) {
    v128.store(valuesOf(node) + offset, v128.xor(rareVector(rarity), i64x2(0, -1)));
  }
}

/** Gives the inputs new values. The styles take turns, and so do their parameters. */
export function drawPatterns(): void {
  const scales = max<u32>(3, 31 - clz(inputCount | 1));
  for (let offset: u32 = 0; offset < stride; offset += 16) {
    const turn = drawn >> 2;
    const style = drawn++ & 3;
    if (style === 0) drawBiased(offset, 1);
    else if (style === 1) drawRuns(offset, 2 + ((turn + 2) % scales), 0);
    else if (style === 2)
      drawRuns(offset, 3 + ((turn >> 1) % scales), wordDistance(turn & 1 ? (turn >> 1) % 8 : 0));
    else drawBiased(offset, 2 + (turn % scales));
  }
}

/** One round of simulation. True if it found a counterexample. */
export function simulateRandom(): bool {
  drawPatterns();
  simulate(size);
  return findCounterexample();
}
