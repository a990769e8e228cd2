// Each case prepares its problem, and returns the work to be timed.
import { newResources } from '../src/boolean/attempt.js';
import { BddAttempt } from '../src/boolean/bdd/attempt.js';
import { BddBuilder } from '../src/boolean/bdd/builder.js';
import { givenOrder } from '../src/boolean/bdd/order.js';
import { ExhaustiveAttempt, simulateRandomly } from '../src/boolean/circuit/simulation.js';
import { SweepingAttempt } from '../src/boolean/portfolio/sweeping.js';
import { reduce } from '../src/boolean/rewrite/reduce.js';
import { SolverAttempt } from '../src/boolean/sat/attempt.js';
import { distributivity, mixingRounds, poorlyOrderedSum, smallSum } from '../test/boolean/circuits.js';

function proving(claim, start) {
  const { problem } = reduce(claim);
  return () => {
    const attempt = start(problem, newResources());
    if (attempt.advance(Number.POSITIVE_INFINITY) !== 'unsatisfiable')
      throw new Error('a true claim was not proved');
    attempt.dispose();
  };
}

function bdds(sifts) {
  return (problem, resources) => {
    const builder = new BddBuilder(problem.graph, givenOrder(problem.graph), resources);
    builder.sifts = sifts;
    return new BddAttempt(problem, builder);
  };
}

const attempting = (Attempt) => (problem, resources) => new Attempt(problem, resources);

export const CASES = {
  'AIG: build three 64-bit multipliers': () => () => distributivity(64),
  'BDD: an 8-bit adder, with start-up': () => proving(smallSum(), bdds(false)),
  'BDD: distributivity at 9 bits': () => proving(distributivity(9), bdds(false)),
  'BDD: sift a poorly ordered sum': () => proving(poorlyOrderedSum(16), bdds(true)),
  'simulation: 2^16 patterns on three multipliers': () => {
    const { problem } = reduce(distributivity(64));
    return () => simulateRandomly(problem, 128, newResources());
  },
  'simulation: all 2^24 patterns of distributivity': () =>
    proving(distributivity(8), attempting(ExhaustiveAttempt)),
  'SAT: an 8-bit adder, with start-up': () => proving(smallSum(), attempting(SolverAttempt)),
  'SAT: distributivity at 5 bits': () => proving(distributivity(5), attempting(SolverAttempt)),
  'sweeping: 10 rounds of 16-bit mixing': () => proving(mixingRounds(16, 10), attempting(SweepingAttempt)),
};
