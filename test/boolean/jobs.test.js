import { afterEach, describe, expect, test } from 'vitest';
import { evaluate } from '../../src/boolean/index.js';
import { jobsTuning, solveInOrder } from '../../src/jobs/index.js';
import { Interruption, withLimits } from '../../src/runtime/limits.js';
import { distributivity, poorlyOrderedSum, smallSum } from './circuits.js';

const { poolCost } = jobsTuning;
afterEach(() => Object.assign(jobsTuning, { poolCost }));

describe.each([1, 2])('with %i threads', (jobs) => {
  const options = { engine: 'auto', jobs };
  const run = (cases, more) => {
    jobsTuning.poolCost = 0;
    return solveInOrder(cases, { ...options, ...more });
  };

  test('solutions come in case order, though the first case is the slowest', () => {
    const problems = [poorlyOrderedSum(64), ...Array.from({ length: 20 }, (_, i) => smallSum(i % 2))];
    const results = [...run(problems.map((problem, index) => ({ problem, index })))];
    expect(results.map(([{ index }]) => index)).toEqual([...problems.keys()]);
    for (const [{ problem, index }, { models }] of results) {
      const isFalse = index > 0 && index % 2 === 0;
      expect(models.map((model) => evaluate(problem.graph, model)(problem.goal))).toEqual(
        isFalse ? [false] : [],
      );
    }
  });

  test('a failure to make a case waits for the cases before it', () => {
    function* cases() {
      yield { problem: poorlyOrderedSum(32) };
      throw new Error('no second case');
    }
    const results = run(cases());
    expect(results.next().value[1].status).toBe('unsatisfiable');
    expect(() => results.next()).toThrow('no second case');
  });

  test('limits end the series, and cancelled cases free their threads', () => {
    const hard = [1, 2, 3].map(() => ({ problem: distributivity(96) }));
    expect(() => withLimits({ seconds: 0.3 }, () => [...run(hard)])).toThrow(Interruption);
    expect(() => [...run(hard, { megabytes: 2 })]).toThrow(/memory limit of 2 MB/);
    const [[, first]] = run([{ problem: smallSum(1) }, ...hard]);
    expect(first.status).toBe('satisfiable');
    expect([...run([{ problem: smallSum() }])]).toHaveLength(1);
  });
});
