// Builds the swept graph, in the solver's memory, with the normal forms of src/boolean/aig.ts.
import { hash } from '../hash';
import { allocate, get, set, tableMaskFor } from './arena';
import { AND, FALSE, kindOf, MAJ, MUX, operandOf, TRUE, XOR } from './graph';
import { gates } from './sat/state';

export let sweptSize: u32 = 0;
let table: u32 = 0;
let mask: u32 = 0;

export function allocateStrash(capacity: u32): void {
  mask = tableMaskFor(capacity);
  table = allocate(mask + 1, 4);
  sweptSize = 1;
}

export function append(kind: u32, a: u32, b: u32, c: u32): u32 {
  const cells = gates + (sweptSize << 4);
  set(cells, 0, kind);
  set(cells, 1, a);
  set(cells, 2, b);
  set(cells, 3, c);
  return sweptSize++ << 1;
}

function intern(kind: u32, a: u32, b: u32, c: u32): u32 {
  let slot = <u32>(hash(a, b, c + kind) >> 32) & mask;
  for (let node = get(table, slot); node !== 0; node = get(table, slot)) {
    const sameOperands = operandOf(gates, node, 0) === a && operandOf(gates, node, 1) === b;
    if (sameOperands && operandOf(gates, node, 2) === c && kindOf(gates, node) === kind) return node << 1;
    slot = (slot + 1) & mask;
  }
  set(table, slot, sweptSize);
  return append(kind, a, b, c);
}

function and(a: u32, b: u32): u32 {
  if (a > b) return and(b, a);
  if (a <= TRUE) return a === TRUE ? b : FALSE;
  if (a >> 1 === b >> 1) return a === b ? a : FALSE;
  return intern(AND, a, b, FALSE);
}

function xor(a: u32, b: u32): u32 {
  if (a > b) return xor(b, a);
  if (a <= TRUE || a >> 1 === b >> 1) return a ^ b;
  return intern(XOR, a & ~1, b & ~1, FALSE) ^ ((a ^ b) & 1);
}

function mux(test: u32, whenTrue: u32, whenFalse: u32): u32 {
  if (test & 1) return mux(test ^ 1, whenFalse, whenTrue);
  if (test === FALSE) return whenFalse;
  const yes = (whenTrue ^ test) <= 1 ? whenTrue ^ test ^ 1 : whenTrue;
  const no = (whenFalse ^ test) <= 1 ? whenFalse ^ test : whenFalse;
  if (yes <= TRUE) return and(test ^ 1, no ^ yes) ^ yes;
  if (no <= TRUE) return and(test, yes ^ no) ^ no;
  if (yes >> 1 === no >> 1) return yes === no ? yes : xor(test, no);
  return intern(MUX, test, yes & ~1, no ^ (yes & 1)) ^ (yes & 1);
}

function majority(a: u32, b: u32, c: u32): u32 {
  if (a > b) return majority(b, a, c);
  if (b > c) return majority(a, c, b);
  if (a <= TRUE) return and(b ^ a, c ^ a) ^ a;
  if (a >> 1 === b >> 1) return a === b ? a : c;
  if (b >> 1 === c >> 1) return b === c ? b : a;
  const sign = a & 1;
  return intern(MAJ, a ^ sign, b ^ sign, c ^ sign) ^ sign;
}

/** It adds one node at most. */
export function makeGate(kind: u32, a: u32, b: u32, c: u32): u32 {
  if (kind === AND) return and(a, b);
  if (kind === XOR) return xor(a, b);
  return kind === MUX ? mux(a, b, c) : majority(a, b, c);
}
