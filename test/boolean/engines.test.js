import { afterEach, describe, expect, test } from 'vitest';
import { newResources } from '../../src/boolean/attempt.js';
import { BddAttempt } from '../../src/boolean/bdd/attempt.js';
import { BoundedAttempt } from '../../src/boolean/bdd/bounded.js';
import { BddBuilder } from '../../src/boolean/bdd/builder.js';
import { bddTuning } from '../../src/boolean/bdd/manager.js';
import { givenOrder, structuralOrder } from '../../src/boolean/bdd/order.js';
import { ExhaustiveAttempt } from '../../src/boolean/circuit/simulation.js';
import { CircuitSolver } from '../../src/boolean/circuit/solver.js';
import { not, solve, TRUE } from '../../src/boolean/index.js';
import { SplittingAttempt } from '../../src/boolean/portfolio/splitting.js';
import { SweepingAttempt } from '../../src/boolean/portfolio/sweeping.js';
import { simplify } from '../../src/boolean/rewrite/parity.js';
import { SolverAttempt } from '../../src/boolean/sat/attempt.js';
import { randomLogic } from './support.js';

/** Random signals against their Shannon expansions, half the time with one row of one table changed. */
function randomClaim(seed, inputCount) {
  const { aig, full, rows, random, operand, signals, expand, holdsAt } = randomLogic(seed, inputCount, 90);
  const hypothesis = seed % 3 === 0 ? { lit: TRUE, table: full } : operand();
  const fault = seed % 2 === 0 ? 0n : 1n << BigInt(random.below(rows));
  const noise = operand().table & ~hypothesis.table;
  const sides = signals
    .slice(-4)
    .map(({ lit, table }, i) => aig.iff(lit, expand(table ^ noise ^ (i === 3 ? fault : 0n))));
  const failing = fault & hypothesis.table;
  return {
    problem: { graph: aig, hypothesis: hypothesis.lit, goal: aig.all(sides) },
    judge: (answer) =>
      failing === 0n ? answer === 'unsatisfiable' : answer.buffer && holdsAt(failing, answer),
  };
}

function bdds(order, sifts) {
  return (problem, resources) => {
    const builder = new BddBuilder(problem.graph, order(problem), resources);
    builder.sifts = sifts;
    return new BddAttempt(problem, builder);
  };
}

const ATTEMPTS = {
  'BDDs in the given order': bdds(({ graph }) => givenOrder(graph), false),
  'BDDs with sifting': bdds(structuralOrder, true),
  'bounded BDDs': (problem, resources) => new BoundedAttempt(problem, resources),
  'exhaustive simulation': (problem, resources) => new ExhaustiveAttempt(problem, resources),
  sweeping: (problem, resources) => new SweepingAttempt(problem, resources),
  'CaDiCaL on the cut CNF': (problem, resources) => new SolverAttempt(problem, resources),
  'the circuit solver': ({ graph, hypothesis, goal }, resources) => {
    const solver = new CircuitSolver(graph, resources);
    return { advance: () => solver.satisfy([hypothesis, not(goal)], 1000), dispose: () => solver.dispose() };
  },
  splitting: (problem, resources) =>
    new SplittingAttempt(problem, (part) => new ExhaustiveAttempt(part, resources)),
};

const defaults = { ...bddTuning };
afterEach(() => Object.assign(bddTuning, defaults));

describe('against truth tables', () => {
  test.each(Object.keys(ATTEMPTS))('%s, paused often and in a tiny store', (name) => {
    Object.assign(bddTuning, { initialNodes: 64, roomyNodes: 64, firstSiftNodes: 8 });
    for (let seed = 0; seed < 100; seed++) {
      const claim = randomClaim(seed, seed % 10 === 9 ? 14 : 3 + (seed % 9));
      const { problem, lift } = simplify(claim.problem);
      const resources = newResources();
      const attempt = ATTEMPTS[name](problem, resources);
      let answer = 'unknown';
      for (let turn = 0; answer === 'unknown'; turn++) answer = attempt.advance(turn / 10);
      attempt.dispose();
      expect(claim.judge(answer.buffer ? lift(answer) : answer), `seed ${seed}`).toBe(true);
      expect(resources.memory.pages[0]).toBe(0);
    }
  });

  test.each(['auto', 'bdd', 'sat', 'fraig', 'simplify', 'bddify'])('the engine %s', (engine) => {
    for (let seed = 100; seed < 150; seed++) {
      const { problem, judge } = randomClaim(seed, 4 + (seed % 9));
      const { status, models } = solve(problem, { engine });
      expect(judge(models[0] ?? status), `seed ${seed}`).toBe(true);
    }
  });
});
