// Gates propagate by table, and have no clauses. Pins 0 to 2 are a gate's operands, and pin 3 is its output.
// A gate reason is odd: the gate's node times 32, plus twice the mask of the pins whose values are to blame, plus 1.
import { allocate, get, set } from '../arena';
import { AND, INPUT, kindOf, MAJ, MUX, operandOf, XOR } from '../graph';
import { assign, firstGate, gates, query, touch, truthOf, UNASSIGNED, variableOf } from './state';

const OUTPUT_PIN: u32 = 3;
// A rule holds a mask of pins, and either this flag or a pin and the value that it must not have.
const CONFLICT: u32 = 0x80;
const PIN_SHIFT: u32 = 4;
const VALUE_SHIFT: u32 = 6;

/** A byte for each kind and each state of the pins, at two bits a pin. 0 if nothing follows. */
let rules: u32 = 0;
/** For each gate and pin, the next attached reader of the same node. */
let nextReaders: u32 = 0;

function isConsistent(kind: u32, row: u32): bool {
  const a = row & 1;
  const b = (row >> 1) & 1;
  const c = (row >> 2) & 1;
  if (kind === AND) return row >> 3 === (a & b);
  if (kind === XOR) return row >> 3 === (a ^ b);
  return row >> 3 === (kind === MUX ? (a ? b : c) : (a + b + c) >> 1);
}

function isImpossible(kind: u32, mask: u32, values: u32): bool {
  for (let row: u32 = 0; row < 16; row++)
    if (((row ^ values) & mask) === 0 && isConsistent(kind, row)) return false;
  return true;
}

function isLeastImpossible(kind: u32, mask: u32, values: u32): bool {
  if ((values & ~mask) !== 0 || !isImpossible(kind, mask, values)) return false;
  for (let pin: u32 = 0; pin < 4; pin++) {
    if ((mask >> pin) & 1 && isImpossible(kind, mask ^ (1 << pin), values)) return false;
  }
  return true;
}

/** Enters the rules that follow from the fact that these pins cannot have these values. */
function addRules(kind: u32, mask: u32, values: u32): void {
  for (let state: u32 = 0; state < 256; state++) {
    let open: u32 = 0;
    let matches = true;
    for (let pin: u32 = 0; pin < 4; pin++) {
      const truth = (state >> (pin << 1)) & 3;
      if (((mask >> pin) & 1) === 0) continue;
      if (truth >= UNASSIGNED) open |= 1 << pin;
      else if (truth !== ((values >> pin) & 1)) matches = false;
    }
    const entry = rules + (kind << 8) + state;
    if (!matches || popcnt(open) > 1 || load<u8>(entry) & CONFLICT) continue;
    const implication = (ctz(open) << PIN_SHIFT) | (((values >> ctz(open)) & 1) << VALUE_SHIFT);
    store<u8>(entry, (mask ^ open) | (open === 0 ? CONFLICT : implication));
  }
}

export function allocateGates(capacity: u32): void {
  nextReaders = allocate(capacity, 16);
  rules = allocate(MAJ + 1, 256);
  for (let kind = AND; kind <= MAJ; kind++) {
    for (let pins: u32 = 0; pins < 256; pins++) {
      if (isLeastImpossible(kind, pins >> 4, pins & 15)) addRules(kind, pins >> 4, pins & 15);
    }
  }
}

// @inline
export function literalAt(gate: u32, pin: u32): u32 {
  return pin === OUTPUT_PIN ? gate << 1 : operandOf(gates, gate, pin);
}

/** Makes at most one implication: the gate is looked at again when that is propagated. Returns a conflict or 0. */
// @inline
function propagateGate(gate: u32): u32 {
  const state =
    truthOf(operandOf(gates, gate, 0)) |
    (truthOf(operandOf(gates, gate, 1)) << 2) |
    (truthOf(operandOf(gates, gate, 2)) << 4) |
    (truthOf(gate << 1) << 6);
  const rule = <u32>load<u8>(rules + (kindOf(gates, gate) << 8) + state);
  if (rule === 0) return 0;
  const reason = (gate << 5) | ((rule & 15) << 1) | 1;
  if (rule & CONFLICT) return reason;
  assign(literalAt(gate, (rule >> PIN_SHIFT) & 3) ^ (rule >> VALUE_SHIFT), reason);
  return 0;
}

/** A gate joins the query when it first has a value. */
function attach(gate: u32): void {
  variableOf(gate).attachedIn = query;
  for (let pin: u32 = 0; pin < 3; pin++) {
    const node = operandOf(gates, gate, pin) >> 1;
    if (node === 0) continue;
    touch(node);
    set(nextReaders, (gate << 2) | pin, variableOf(node).firstReader);
    variableOf(node).firstReader = (gate << 2) | pin;
  }
}

/** Looks at the gate of a node that has just got a value, and at its readers. Returns a conflict or 0. */
// @inline
export function propagateGatesAt(node: u32): u32 {
  let conflict: u32 = 0;
  if (node >= firstGate && kindOf(gates, node) !== INPUT) {
    if (variableOf(node).attachedIn !== query) attach(node);
    conflict = propagateGate(node);
  }
  for (
    let reader = variableOf(node).firstReader;
    reader !== 0 && conflict === 0;
    reader = get(nextReaders, reader)
  ) {
    conflict = propagateGate(reader >> 2);
  }
  return conflict;
}
