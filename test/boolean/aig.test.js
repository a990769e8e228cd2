import { expect, test } from 'vitest';
import { Aig, evaluate, not } from '../../src/boolean/index.js';
import { randomLogic } from './support.js';

test('simplification keeps the function of every gate', () => {
  const faults = [];
  for (let seed = 0; seed < 1500; seed++) {
    const { aig, signals, rows, holdsAt } = randomLogic(seed, 3 + (seed % 2), 60);
    for (let row = 0; row < rows; row++) {
      const model = Uint8Array.from(aig.inputs, (_, i) => (row >> i) & 1);
      const holds = evaluate(aig, model);
      if (signals.some(({ lit, table }) => holds(lit) !== holdsAt(table, model))) faults.push(seed);
    }
  }
  expect(faults).toEqual([]);
});

test('the spellings of a carry and of a multiplexer are one gate, in every polarity and order', () => {
  for (let signs = 0; signs < 8; signs++) {
    for (const order of ['012', '021', '102', '120', '201', '210']) {
      const g = new Aig();
      const inputs = [0, 1, 2].map((i) => g.input(i) ^ ((signs >> i) & 1));
      const [a, b, c] = [...order].map((i) => inputs[i]);
      const carries = [
        g.or(g.and(a, b), g.and(g.xor(a, b), c)),
        g.or(g.and(g.or(b, c), a), g.and(b, c)),
        g.or(g.and(a, b), g.or(g.and(a, c), g.and(b, c))),
        g.ite(g.xor(a, b), c, a),
        g.ite(g.iff(a, b), b, c),
      ];
      expect(new Set(carries)).toEqual(new Set([g.majority(a, b, c)]));
      const selections = [g.or(g.and(a, b), g.and(not(a), c)), g.xor(c, g.and(a, g.xor(b, c)))];
      expect(new Set(selections)).toEqual(new Set([g.ite(a, b, c)]));
    }
  }
});
