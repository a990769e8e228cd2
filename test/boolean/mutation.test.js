import { expect, test } from 'vitest';
import { newResources } from '../../src/boolean/attempt.js';
import { ExhaustiveAttempt } from '../../src/boolean/circuit/simulation.js';
import { Sweeper } from '../../src/boolean/circuit/sweeper.js';
import { bits, evaluate, not } from '../../src/boolean/index.js';
import { reduce } from '../../src/boolean/rewrite/reduce.js';
import { mixingRounds } from './circuits.js';
import { randomSource } from './support.js';

const WIDTH = 10;
const ROUNDS = 24;

/** A circuit deep enough for sweeping to use windows. One sum is wrong at a few points, which the hypothesis may exclude. */
function mutant(seed) {
  const random = randomSource(seed);
  const faultyRound = random.below(ROUNDS);
  let earlier = [];
  const problem = mixingRounds(WIDTH, ROUNDS, (aig, sum, round) => {
    const signals = [...earlier, ...sum.slice(0, WIDTH)];
    earlier = sum.slice(0, WIDTH);
    if (round !== faultyRound) return sum;
    const bit = random.below(WIDTH);
    return sum.with(bit, aig.xor(sum[bit], aig.all(signals.map((lit) => lit ^ random.below(2)))));
  });
  const { graph } = problem;
  const [x, y] = [graph.inputs.slice(0, WIDTH), graph.inputs.slice(WIDTH)].map(bits.unsigned);
  const ordered = bits.less(graph, x, y);
  return reduce({ ...problem, hypothesis: random.pick([ordered, not(ordered)]) }).problem;
}

const finish = (attempt) => {
  const result = attempt.advance(Number.POSITIVE_INFINITY);
  attempt.dispose();
  return result;
};
const exhaust = (problem) => finish(new ExhaustiveAttempt(reduce(problem).problem, newResources()));

test('a pass of sweeping keeps the verdict of exhaustive simulation', () => {
  const verdicts = new Set();
  for (let seed = 0; seed < 12; seed++) {
    const problem = mutant(seed);
    const isTrue = exhaust(problem) === 'unsatisfiable';
    const result = finish(new Sweeper(problem, 100, newResources()));
    if (result instanceof Uint8Array) expect(evaluate(problem.graph, result)(problem.goal)).toBe(false);
    expect((result.graph ? exhaust(result) : result) === 'unsatisfiable', `seed ${seed}`).toBe(isTrue);
    verdicts.add(isTrue);
  }
  expect(verdicts.size).toBe(2);
});
