// Exhaustive simulation. The first inputs vary within a block of lanes. The others count through the blocks in a
// Gray code, so that one input changes at a time, and only the gates that depend on it are simulated again.
import { allocate, get, set } from './arena';
import { inputCount, operandOf, SATISFIABLE, size, source, UNKNOWN, UNSATISFIABLE } from './graph';
import { findCounterexample, simulate, simulateGate, stride, valuesOf } from './simulate';

/** For each node, a bit for each input that it depends on. */
let supports: u32 = 0;
/** The inputs, from the one that changes most often. */
let schedule: u32 = 0;
let innerInputs: u32 = 0;
let block: u64 = 0;

// @inline
function supportOf(node: u32): u64 {
  return load<u64>(supports + (node << 3));
}

function computeSupports(): void {
  supports = allocate(size, 8);
  for (let node: u32 = 1; node < size; node++) {
    let inputs: u64 = node <= inputCount ? (<u64>1) << node : 0;
    for (let pin: u32 = 0; node > inputCount && pin < 3; pin++)
      inputs |= supportOf(operandOf(source, node, pin) >> 1);
    store<u64>(supports + (node << 3), inputs);
  }
}

/** The inputs with the largest cones go within the block, and of the rest those with the smallest change most. */
function scheduleInputs(): void {
  const cones = allocate(inputCount + 1, 4);
  schedule = allocate(inputCount, 4);
  for (let input: u32 = 1; input <= inputCount; input++) {
    let gates: u32 = 0;
    for (let node: u32 = 1; node < size; node++) gates += <u32>(supportOf(node) >> input) & 1;
    set(cones, input, gates);
    let place = input - 1;
    for (; place > 0 && get(cones, get(schedule, place - 1)) > gates; place--) {
      set(schedule, place, get(schedule, place - 1));
    }
    set(schedule, place, input);
  }
}

/** For at most 63 inputs. `stride` is a power of two. */
export function beginExhaustion(): void {
  computeSupports();
  scheduleInputs();
  innerInputs = min(inputCount, ctz(stride) + 3);
  block = 0;
  for (let digit: u32 = 0; digit < innerInputs; digit++) {
    const values = valuesOf(get(schedule, inputCount - 1 - digit));
    const withinByte: u32 = 0xf0ccaa >> (digit << 3);
    for (let byte: u32 = 0; byte < stride; byte++) {
      store<u8>(values + byte, digit < 3 ? withinByte : 0 - ((byte >> (digit - 3)) & 1));
    }
  }
}

function flipInput(input: u32): void {
  memory.fill(valuesOf(input), ~load<u8>(valuesOf(input)), stride);
  for (let node = inputCount + 1; node < size; node++) {
    if (((supportOf(node) >> input) & 1) !== 0) simulateGate(node);
  }
}

/** Simulates up to this many more blocks. */
export function exhaust(blocks: u32): u32 {
  for (let i: u32 = 0; i < blocks; i++) {
    if (block === 0) simulate(size);
    else flipInput(get(schedule, <u32>ctz(block)));
    if (findCounterexample()) return SATISFIABLE;
    if (++block >> (inputCount - innerInputs) !== 0) return UNSATISFIABLE;
  }
  return UNKNOWN;
}
