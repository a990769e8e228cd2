import { describe, expect, test } from 'vitest';
import { Aig, bits, FALSE, not, Oracle, TRUE } from '../../src/boolean/index.js';
import { randomLogic, word } from './support.js';

describe.each(['bdd', 'sat', 'auto'])('the oracle on %s', (engine) => {
  test('agrees with truth tables while the graph and the hypothesis grow', () => {
    for (let seed = 0; seed < 60; seed++) {
      const { aig, signals, full, random, operand, addGate, holdsAt } = randomLogic(seed, 10, 40);
      const oracle = new Oracle(aig, { engine });
      let care = full;
      for (let step = 0; step < 60; step++) {
        addGate();
        if (step % 20 === 5) {
          const { lit, table } = operand();
          care &= table;
          const { satisfiable, forced } = oracle.assume(lit);
          expect(satisfiable).toBe(care !== 0n);
          for (const [input, value] of satisfiable ? forced : []) {
            expect(care & signals.find((signal) => signal.lit === input).table).toBe(value ? care : 0n);
          }
        }
        const path = Array.from({ length: 1 + random.below(7) }, operand);
        const table = path.reduce((all, signal) => all & signal.table, care);
        const answer = oracle.satisfy(path.map((signal) => signal.lit));
        expect(table === 0n ? answer === 'unsatisfiable' : holdsAt(table, answer)).toBe(true);
        if (step % 25 !== 24) continue;
        const proved = oracle.solve(path[0].lit).status === 'unsatisfiable';
        expect(proved).toBe((care & ~path[0].table) === 0n);
      }
      oracle.dispose();
    }
  });

  test('finds forced inputs, bounds and widths', () => {
    const aig = new Aig();
    const x = word(aig, 40, 100);
    const oracle = new Oracle(aig, { engine });
    const { forced } = oracle.assume(bits.less(aig, bits.add(aig, x, x), bits.constant(275)));
    expect([...forced.keys()].sort((a, b) => a - b)).toEqual(x.slice(8, 40));
    expect(oracle.upperBound(x)).toBe(137);
    expect(oracle.upperBound(x, [not(x[7])])).toBe(127);
    expect(oracle.narrow(x)).toEqual([...x.slice(0, 8), FALSE]);
    expect(oracle.simplify(not(x[6]), [x[7]])).toBe(TRUE);
    const late = word(aig, 40, 0);
    expect(oracle.canHold([bits.equal(aig, late, x), late[20]], 'full')).toBe(false);
  });
});
