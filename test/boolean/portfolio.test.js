import { afterEach, describe, expect, test } from 'vitest';
import { newResources } from '../../src/boolean/attempt.js';
import { BddAttempt } from '../../src/boolean/bdd/attempt.js';
import { BddBuilder } from '../../src/boolean/bdd/builder.js';
import { givenOrder } from '../../src/boolean/bdd/order.js';
import { Aig, bits, evaluate, not, solve, TRUE } from '../../src/boolean/index.js';
import { autoTuning } from '../../src/boolean/portfolio/auto.js';
import { Interruption, withLimits } from '../../src/runtime/limits.js';
import { distributivity, mixingRounds, poorlyOrderedSum, smallSum } from './circuits.js';
import { word } from './support.js';

const ENGINES = ['auto', 'bdd', 'sat', 'fraig', 'simplify', 'bddify'];
const { helperDelay } = autoTuning;
afterEach(() => Object.assign(autoTuning, { helperDelay }));

describe.each(ENGINES)('%s', (engine) => {
  test('stops at the time limit, and works afterwards', () => {
    const run = () => withLimits({ seconds: 0.2 }, () => solve(distributivity(32), { engine }));
    expect(run).toThrow(Interruption);
    expect(solve(smallSum(), { engine }).status).toBe('unsatisfiable');
  });

  test('names the memory limit, and works afterwards', () => {
    expect(() => solve(distributivity(96), { engine, megabytes: 2 })).toThrow(/memory limit of 2 MB/);
    expect(solve(smallSum(), { engine }).status).toBe('unsatisfiable');
  });
});

test('the stop flag ends a search', () => {
  const stopFlag = Int32Array.of(1);
  expect(() => withLimits({ stopFlag }, () => solve(distributivity(32), { engine: 'bdd' }))).toThrow(
    'interrupted',
  );
});

test('bdd finds an order of its own, and uses no SAT', () => {
  const { status, statistics } = solve(poorlyOrderedSum(48), { engine: 'bdd' });
  expect([status, statistics.engine, statistics.satConflicts]).toEqual(['unsatisfiable', 'bdd', 0]);
});

test('sifting repairs a poor order', () => {
  const problem = poorlyOrderedSum(16);
  const resources = newResources();
  const builder = new BddBuilder(problem.graph, givenOrder(problem.graph), resources);
  builder.sifts = true;
  expect(new BddAttempt(problem, builder).advance(Number.POSITIVE_INFINITY)).toBe('unsatisfiable');
  expect(resources.counters.peakBddNodes).toBeLessThan(500_000);
});

test('sat sweeps a deep circuit, and uses no BDDs', () => {
  const { status, statistics } = solve(mixingRounds(24, 16), { engine: 'sat' });
  expect([status, statistics.engine, statistics.peakBddNodes]).toEqual(['unsatisfiable', 'sat', 0]);
});

test('sweeping does not merge nodes that differ at one point in 2^24', () => {
  const spoil = (aig, sum, round) => {
    const isRare = bits.equal(aig, sum, bits.constant(0xa5c396));
    return round === 1 ? sum.with(5, aig.xor(sum[5], isRare)) : sum;
  };
  expect(solve(mixingRounds(24, 12, spoil), { engine: 'fraig' }).status).toBe('satisfiable');
});

test.each([1, 2])('auto goes on with %i threads when its BDDs drop out', (jobs) => {
  autoTuning.helperDelay = 0;
  const { status, statistics } = solve(mixingRounds(16, 10), { engine: 'auto', jobs, megabytes: 200 });
  expect([status, statistics.engine]).toEqual(['unsatisfiable', 'sat']);
});

test('corner-case patterns find what random ones would not', () => {
  const aig = new Aig();
  const [x, y] = [word(aig, 64, 0), word(aig, 64, 64)];
  const corners = [bits.equal(aig, x, y), bits.isZero(aig, x), aig.all(bits.add(aig, x, y).slice(0, 48))];
  for (const corner of corners) {
    const goal = not(aig.and(corner, aig.xor(y[50], y[51])));
    expect(solve({ graph: aig, hypothesis: TRUE, goal }, { engine: 'bdd' }).statistics.engine).toBe(
      'simulation',
    );
  }
});

test.each(['bdd', 'sat', 'auto'])(
  '%s goes on simulating, and finds a rare fault in a hard design',
  (engine) => {
    const { graph, goal } = distributivity(16);
    const [x, y] = [word(graph, 16, 0, 3), word(graph, 16, 1, 3)];
    const fault = bits.equal(graph, bits.logtail(10, bits.multiply(graph, x, y, 28)), bits.constant(0x2b6c9));
    const hidden = graph.xor(goal, fault);
    expect(solve({ graph, hypothesis: TRUE, goal: hidden }, { engine }).status).toBe('satisfiable');
  },
);

test('parity networks cancel without a solver', () => {
  const aig = new Aig();
  const inputs = word(aig, 301, 0).slice(0, -1);
  const parity = (lits) => lits.reduce((a, b) => aig.xor(a, b));
  const goal = aig.iff(parity(inputs), parity(inputs.map((_, i) => inputs[(i * 100) % 301])));
  expect(solve({ graph: aig, hypothesis: TRUE, goal }, { engine: 'sat' }).statistics.engine).toBe(
    'structure',
  );
});

test('counterexamples differ, and the first is small', () => {
  const aig = new Aig();
  const x = word(aig, 32, 0);
  const problem = { graph: aig, hypothesis: x[0], goal: bits.less(aig, x, bits.constant(1000)) };
  const { models } = solve(problem, { engine: 'auto', models: 3 });
  const values = models.map((model) => bits.valueUnder(x, evaluate(aig, model)));
  expect(new Set(values).size).toBe(3);
  expect(values.every((value) => value >= 1000n && value % 2n === 1n)).toBe(true);
  expect(values[0]).toBeLessThan(2n ** 16n);
});

test('bddify skips a product that cannot affect the goal', () => {
  const aig = new Aig();
  const [x, y] = [word(aig, 32, 0), word(aig, 32, 32)];
  const middle = bits.multiply(aig, x, y)[31];
  const small = bits.less(aig, x, bits.constant(100));
  const goal = not(aig.and(aig.and(middle, small), aig.and(x[20], y[3])));
  expect(solve({ graph: aig, hypothesis: TRUE, goal }, { engine: 'bddify' }).status).toBe('unsatisfiable');
});
