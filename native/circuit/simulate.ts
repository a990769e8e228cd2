// Simulates 128 assignments in each SIMD vector, and several vectors for each gate that is decoded.
import { allocate } from './arena';
import { AND, goal, hypothesis, inputCount, kindOf, MUX, operandOf, size, source, XOR } from './graph';

/** Bytes of values for each node: a multiple of 16. */
export let stride: u32 = 0;
/** A byte for each input: the counterexample last found. */
export let model: u32 = 0;
let values: u32 = 0;

export function allocateValues(vectors: u32): void {
  stride = vectors << 4;
  values = allocate(size, stride);
  model = allocate(inputCount, 1);
}

// @inline
export function valuesOf(node: u32): u32 {
  return values + node * stride;
}

// @inline
function signOf(lit: u32): v128 {
  return i32x4.splat(0 - (lit & 1));
}

// @inline
export function vectorOf(lit: u32, offset: u32): v128 {
  return v128.xor(v128.load(valuesOf(lit >> 1) + offset), signOf(lit));
}

// @inline
export function simulateGate(node: u32): void {
  const kind = kindOf(source, node);
  const bytes = stride;
  const out = valuesOf(node);
  const a = valuesOf(operandOf(source, node, 0) >> 1);
  const b = valuesOf(operandOf(source, node, 1) >> 1);
  const c = valuesOf(operandOf(source, node, 2) >> 1);
  const signA = signOf(operandOf(source, node, 0));
  const signB = signOf(operandOf(source, node, 1));
  const signC = signOf(operandOf(source, node, 2));
  // Only an AND gate may have a negated first operand, and neither operand of an XOR gate is negated.
  if (kind === AND) {
    for (let at: u32 = 0; at < bytes; at += 16) {
      v128.store(out + at, v128.and(v128.xor(v128.load(a + at), signA), v128.xor(v128.load(b + at), signB)));
    }
  } else if (kind === XOR) {
    for (let at: u32 = 0; at < bytes; at += 16)
      v128.store(out + at, v128.xor(v128.load(a + at), v128.load(b + at)));
  } else if (kind === MUX) {
    for (let at: u32 = 0; at < bytes; at += 16) {
      const yes = v128.xor(v128.load(b + at), signB);
      v128.store(out + at, v128.bitselect(yes, v128.xor(v128.load(c + at), signC), v128.load(a + at)));
    }
  } else {
    for (let at: u32 = 0; at < bytes; at += 16) {
      const y = v128.xor(v128.load(b + at), signB);
      const z = v128.xor(v128.load(c + at), signC);
      v128.store(out + at, v128.or(v128.and(y, z), v128.and(v128.load(a + at), v128.or(y, z))));
    }
  }
}

/** Simulates the gates before `end`. */
export function simulate(end: u32): void {
  for (let node = inputCount + 1; node < end; node++) simulateGate(node);
}

/** Copies the assignment in the lowest of these lanes to `model`. */
export function takeModel(lanes: v128, offset: u32): void {
  const low = i64x2.extract_lane(lanes, 0);
  const lane = <u32>(low !== 0 ? ctz(low) : 64 + ctz(i64x2.extract_lane(lanes, 1)));
  for (let input: u32 = 0; input < inputCount; input++) {
    store<u8>(model + input, (load<u8>(valuesOf(input + 1) + offset + (lane >> 3)) >> <u8>(lane & 7)) & 1);
  }
}

/** Whether some simulated assignment refutes the claim. It is then in `model`. */
export function findCounterexample(): bool {
  for (let offset: u32 = 0; offset < stride; offset += 16) {
    const lanes = v128.andnot(vectorOf(hypothesis, offset), vectorOf(goal, offset));
    if (!v128.any_true(lanes)) continue;
    takeModel(lanes, offset);
    return true;
  }
  return false;
}
