import { type Answer, newResources, type Resources } from './attempt.js';
import { BddAttempt } from './bdd/attempt.js';
import { BddBuilder } from './bdd/builder.js';
import { givenOrder } from './bdd/order.js';
import { SatDecider } from './deciders.js';
import { not } from './graph.js';
import { variedModels } from './models.js';
import type { Problem, Solution, SolveOptions } from './problem.js';

/** What an oracle has built for the same graph and hypothesis. */
export interface WarmStart {
  readonly resources: Resources;
  readonly builder?: BddBuilder | undefined;
}

/** Proves or refutes a problem. It throws a `timeout` failure at a limit of time or memory. */
export function solve(problem: Problem, options: SolveOptions): Solution {
  return solveWith(problem, options, { resources: newResources(options.megabytes) });
}

export function solveWith(problem: Problem, options: SolveOptions, start: WarmStart): Solution {
  const { graph } = problem;
  const { resources } = start;
  const engine = ['auto', 'bdd', 'bddify'].includes(options.engine) ? 'bdd' : 'sat';
  let answer: Answer;
  if (engine === 'bdd') {
    const attempt = new BddAttempt(
      problem,
      start.builder ?? new BddBuilder(graph, givenOrder(graph), resources),
    );
    answer = attempt.advance(Number.POSITIVE_INFINITY);
    attempt.dispose();
  } else {
    answer = new SatDecider(graph, resources).satisfy(
      problem.hypothesis,
      [not(problem.goal)],
      Number.POSITIVE_INFINITY,
    );
  }
  const statistics = {
    engine,
    aigGates: graph.size - 1 - graph.inputs.length,
    ...resources.counters,
  } as const;
  if (answer === 'unknown') throw new Error('an engine gave up without a limit');
  if (answer === 'unsatisfiable') return { status: answer, models: [], statistics };
  return { status: 'satisfiable', models: variedModels(problem, answer, options.models ?? 1), statistics };
}
