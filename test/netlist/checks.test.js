// A fault that is given some fixed meaning would be a wrong `proved`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { argumentsOf } from '../../src/netlist/index.js';
import { modulesOf, simulate } from './support.js';

const FAULTS = join(import.meta.dirname, 'designs', 'faults.sv');
const faulty = modulesOf(FAULTS);
const harmless = modulesOf(join(import.meta.dirname, 'designs', 'harmless.sv'));
const faults = [...readFileSync(FAULTS, 'utf8').matchAll(/^\/\/ (.*)\nmodule (\w+)/gm)].map(
  ([, error, name]) => [name, error],
);

function* everyInput(ports) {
  const total = ports.reduce((sum, { bits }) => sum + bits.length, 0);
  for (let packed = 0; packed < 2 ** total; packed++) {
    let rest = packed;
    const entries = ports.map(({ name, bits }) => {
      const value = rest % 2 ** bits.length;
      rest >>= bits.length;
      return [name, value];
    });
    yield Object.fromEntries(entries);
  }
}

function register({ clocking }, name, state) {
  const { offset, width } = clocking.registers.find((found) => found.name === name);
  return Math.floor(state / 2 ** offset) % 2 ** width;
}

describe('a faulty design', () => {
  test.each(faults)('%s is refused', (name, error) => {
    expect(() => faulty(name)).toThrow(new RegExp(error));
  });

  test.each(faults)(
    '%s gets unknown bits if it lacks a value, and otherwise stays refused',
    (name, error) => {
      // One net has one value, so there it does cancel.
      if (name === 'undriven_cancels') expect(simulate(faulty(name, true), { unknowns: -1 }).y).toBe(0);
      else if (/can be unknown|nothing drives/.test(error))
        expect(faulty(name, true).unknowns).not.toEqual([]);
      else expect(() => faulty(name, true)).toThrow(new RegExp(error));
    },
  );
});

const signed = (value) => (value << 28) >> 28;
const bit = (value, position) => (value >> position) & 1;

test.each(
  Object.entries({
    guarded_division: ({ a, b }) => (b === 0 ? 15 : Math.floor(a / b)),
    masked_x: ({ a, s }) => a & s,
    guarded_select: ({ a, i }) => bit(a, i),
    guarded_index: ({ i, a }) => 2 * bit(a, i) + bit(a, bit(i, i >= 4 ? 0 : 1)),
    partial_write: ({ i }) => ((5 << i) >> 2) & 15,
    complete_without_else: ({ s, a, b }) => (s ? a : b),
    temporaries: ({ en, a }) => en * (bit(a, 0) + bit(a, 1) + bit(a, 2) + bit(a, 3)),
    carry_vector: ({ a, b }) => a + b,
    from_gray: ({ a }) => a ^ (a >> 1) ^ (a >> 2) ^ (a >> 3),
    true_parallel_case: ({ s, a, b }) => [0, b, a, a][s],
    table_of_squares: ({ a }) => a * a,
    wired_or: ({ a, b }) => a | b,
    ascending: ({ a, i }) => 2 * bit(a, 3 - i) + bit(a, 3),
    signed_product: ({ a, b }) => (signed(a) * signed(b)) & 255,
    keeps_hierarchy: ({ a }) => 1 - a,
  }),
)('%s is combinational, and has its meaning', (name, specification) => {
  const circuit = harmless(name);
  expect(circuit.clocking).toBeUndefined();
  expect(harmless(name, true).unknowns).toEqual([]);
  for (const inputs of everyInput(circuit.inputs.ports)) {
    expect(simulate(circuit, inputs).y, JSON.stringify(inputs)).toBe(specification(inputs));
  }
});

describe('the state', () => {
  const names = ({ clocking }) => clocking.registers.map(({ name }) => name).sort();

  test('has no loop index and no variable of a function', () => {
    expect(names(harmless('shared_index'))).toEqual(['p', 'q']);
  });

  test('has registers that are constant or unread, and a constant one may start as anything', () => {
    const circuit = harmless('quiet_registers');
    expect(names(circuit)).toEqual(['ghost', 'one', 'unread']);
    expect(circuit.clocking.edge).toBe('falling');
    expect(simulate(circuit, { st: 0 }).one).toBe(0);
    expect(circuit.clocking.state.filter(({ initial }) => initial === undefined)).toHaveLength(2);
  });

  test('shows and keeps the reset value while an asynchronous reset is active', () => {
    const circuit = harmless('asynchronous');
    const running = simulate(circuit, { st: 0xeee, rst_n: 1, d: 6 });
    expect(running).toEqual({ q: 14, part: 14, kept: 14, next: 0x666 });
    const { next, ...shown } = simulate(circuit, { st: 0xeee, rst_n: 0, d: 6 });
    expect(shown).toEqual({ q: 9, part: 13, kept: 14 });
    expect(['q', 'part', 'kept'].map((name) => register(circuit, name, next))).toEqual([9, 13, 14]);
  });

  test('gives two asynchronous controls the priority of their block', () => {
    const circuit = harmless('set_and_clear');
    for (const inputs of everyInput(argumentsOf(circuit))) {
      const { st, set, clear, d } = inputs;
      const { p, q, next } = simulate(circuit, inputs);
      const ofP = (otherwise) => (clear ? 0 : set | otherwise);
      const ofQ = (otherwise) => set | (clear ? 0 : otherwise);
      expect([p, q]).toEqual([ofP(register(circuit, 'p', st)), ofQ(register(circuit, 'q', st))]);
      expect([register(circuit, 'p', next), register(circuit, 'q', next)]).toEqual([ofP(d), ofQ(d)]);
    }
  });

  test('has the words of a memory, where a later write wins and one out of range is lost', () => {
    const circuit = harmless('byte_memory');
    expect(circuit.clocking.state.slice(4, 8).map(({ initial }) => initial)).toEqual([1, undefined, 0, 1]);
    for (const inputs of everyInput(circuit.inputs.ports)) {
      const { en, i, j, d } = inputs;
      const words = { 2: 1, 3: 2, 4: 7 };
      const { y, next } = simulate(circuit, { ...inputs, st: 0x721 });
      expect(y).toBe(words[i] ?? 0);
      if (en & 1) words[i] = d;
      if (en & 2) words[j] |= 12;
      expect([2, 3, 4].map((at) => register(circuit, `m[${at}]`, next))).toEqual([
        words[2],
        words[3],
        words[4],
      ]);
    }
  });
});

test('each x that matters is a bit of its own, and an undriven net is one bit', () => {
  const circuit = harmless('several_unknowns', true);
  expect(circuit.unknowns).toHaveLength(4);
  const outcomes = (s) =>
    new Set(Array.from({ length: 16 }, (_, unknowns) => JSON.stringify(simulate(circuit, { s, unknowns }))));
  expect([outcomes(0).size, outcomes(1).size]).toEqual([16, 2]);
});
