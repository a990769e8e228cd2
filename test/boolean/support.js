import { Aig, FALSE, TRUE } from '../../src/boolean/index.js';
import { randomWords } from '../../src/boolean/random.js';

export function randomSource(seed) {
  const next = randomWords(seed);
  const below = (n) => (next() >>> 0) % n;
  return { below, pick: (items) => items[below(items.length)] };
}

/** Random logic, with the truth table of each signal computed apart from the AIG, as a bigint. */
export function randomLogic(seed, inputCount, gateCount) {
  const random = randomSource(seed);
  const aig = new Aig();
  const rows = 2 ** inputCount;
  const full = (1n << BigInt(rows)) - 1n;
  const signals = [{ lit: FALSE, table: 0n }];
  for (let i = 0; i < inputCount; i++) {
    const half = 1n << BigInt(2 ** i);
    signals.push({ lit: aig.freshInput(random.below(1000)), table: (full / (half + 1n)) * half });
  }
  const negated = ({ lit, table }) => ({ lit: lit ^ TRUE, table: full ^ table });
  const operand = () => {
    const signal = random.pick(random.below(2) ? signals : signals.slice(-6));
    return random.below(2) ? signal : negated(signal);
  };
  const and = (a, b) => ({ lit: aig.and(a.lit, b.lit), table: a.table & b.table });
  const xor = (a, b) => ({ lit: aig.xor(a.lit, b.lit), table: a.table ^ b.table });
  const ite = (a, b, c) => ({
    lit: aig.ite(a.lit, b.lit, c.lit),
    table: (a.table & b.table) | (~a.table & c.table),
  });
  const majority = (a, b, c) => ({
    lit: aig.majority(a.lit, b.lit, c.lit),
    table: (a.table & b.table) | (a.table & c.table) | (b.table & c.table),
  });
  const addGate = () =>
    signals.push(random.pick([and, and, xor, ite, majority])(operand(), operand(), operand()));
  for (let i = 0; i < gateCount; i++) addGate();

  /** The same function by Shannon expansion, which shares no structure with the signal. */
  const expand = (table, input = inputCount - 1) => {
    if (input < 0) return Number(table & 1n);
    const half = BigInt(2 ** input);
    const low = table & ((1n << half) - 1n);
    return aig.ite(aig.inputs[input], expand(table >> half, input - 1), expand(low, input - 1));
  };
  const holdsAt = (table, model) => {
    const row = aig.inputs.reduce((sum, _, i) => sum + (model[i] << i), 0);
    return ((table >> BigInt(row)) & 1n) === 1n;
  };
  return { aig, signals, full, rows, random, operand, addGate, expand, holdsAt };
}

/** A natural number on every `step`th order index from `start`. */
export function word(aig, width, start, step = 1) {
  return [...Array.from({ length: width }, (_, i) => aig.input(start + i * step)), FALSE];
}
