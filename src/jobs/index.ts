import type { Worker } from 'node:worker_threads';
import { newResources } from '../boolean/attempt.js';
import { type MemoryBudget, MemoryFull, newBudget } from '../boolean/memory.js';
import {
  type Problem,
  type Solution,
  type SolveOptions,
  type Statistics,
  threadCount,
} from '../boolean/problem.js';
import { solve, solveWithin } from '../boolean/solve.js';
import { Pending, portable, startThread } from '../boolean/threads.js';
import { Interruption, now } from '../runtime/limits.js';
import type { Task } from './task.js';

/** In milliseconds: about what it costs to start a pool and warm it up. */
export const jobsTuning = { poolCost: 400 };

export interface SeriesOptions extends SolveOptions {
  /** The number of cases, if it is known. It tells whether a pool will pay. */
  readonly count?: number;
}

/** So many cases for each thread are made ahead, so that a slow one does not leave the other threads idle. */
const CASES_AHEAD = 4;

let pool: { readonly threads: number; readonly thread: Worker } | undefined;

function poolThread(threads: number): Worker {
  if (pool?.threads !== threads) {
    pool?.thread.terminate();
    pool = { threads, thread: startThread('pool-thread.cjs', threads) };
  }
  return pool.thread;
}

interface Started<Case> {
  readonly item: Case;
  readonly work: Solution | Pending<Task, Solution>;
}

/** The cases that have been started and not yet reported, in order. */
class Queue<Case extends { readonly problem: Problem }> {
  private readonly started: Started<Case>[] = [];
  private readonly memory: MemoryBudget;
  private readonly threads: number;
  private precedent: Statistics | undefined;
  private solvedInPlace = 0;
  private timeInPlace = 0;
  private usesPool = false;

  constructor(private readonly options: SeriesOptions) {
    this.memory = newBudget(options.megabytes);
    this.threads = threadCount(options);
  }

  get isEmpty(): boolean {
    return this.started.length === 0;
  }

  /** Whether to start another case before reporting the first. */
  get hasRoom(): boolean {
    if (this.isEmpty) return true;
    const { work } = this.started[0];
    return work instanceof Pending && !work.isDone && this.started.length < this.threads * CASES_AHEAD;
  }

  start(item: Case): void {
    const task = { options: { ...this.options, jobs: 1, precedent: this.precedent }, memory: this.memory };
    const solution = this.prefersPool() ? undefined : this.solveInPlace({ ...task, problem: item.problem });
    this.usesPool = solution === undefined;
    const work =
      solution ??
      new Pending<Task, Solution>(poolThread(this.threads), { ...task, problem: portable(item.problem) });
    this.started.push({ item, work });
  }

  /** Waits for the first case. */
  finish(): [Case, Solution] {
    const { item, work } = this.started[0];
    const solution = work instanceof Pending ? this.collect(item.problem, work) : work;
    this.started.shift();
    const { engine } = solution.statistics;
    if (engine === 'bdd' || engine === 'sat') this.precedent = solution.statistics;
    return [item, solution];
  }

  /** Once the cases so far have cost as much as a pool, and those to come look likely to cost twice that. */
  private prefersPool(): boolean {
    if (this.threads === 1 || this.usesPool) return this.usesPool;
    const casesLeft = (this.options.count ?? Number.MAX_SAFE_INTEGER) - this.solvedInPlace;
    const timeLeft = (this.timeInPlace / Math.max(this.solvedInPlace, 1)) * casesLeft;
    return this.timeInPlace >= jobsTuning.poolCost && timeLeft >= 2 * jobsTuning.poolCost;
  }

  private solveInPlace({ problem, options, memory }: Task): Solution | undefined {
    const start = now();
    const patience = this.threads === 1 ? Number.POSITIVE_INFINITY : jobsTuning.poolCost;
    const solution = solveWithin(problem, options, { resources: newResources(memory) }, patience);
    this.timeInPlace += now() - start;
    this.solvedInPlace++;
    return solution;
  }

  /** A case that ran out of memory beside others gets a second try alone, so that no verdict depends on the schedule. */
  private collect(problem: Problem, pending: Pending<Task, Solution>): Solution {
    pending.wait(Number.POSITIVE_INFINITY);
    try {
      return pending.take();
    } catch (error) {
      if (!(error instanceof MemoryFull)) throw error;
      for (const { work } of this.started) if (work instanceof Pending) work.wait(Number.POSITIVE_INFINITY);
      return solve(problem, { ...this.options, jobs: 1 });
    }
  }

  cancel(): void {
    for (const { work } of this.started) if (work instanceof Pending) work.cancel();
  }
}

/** Starts one case for each step. A failure is yielded, so that it can wait for its turn. */
function* startEach<Case extends { readonly problem: Problem }>(
  cases: Iterable<Case>,
  queue: Queue<Case>,
): Generator<{ failed: boolean; error?: unknown }> {
  try {
    for (const item of cases) {
      queue.start(item);
      yield { failed: false };
    }
  } catch (error) {
    if (error instanceof Interruption) throw error;
    yield { failed: true, error };
  }
}

/**
 * Solves the problem of each case, on up to `options.jobs` threads, and yields the cases with their solutions in order.
 * `cases` is read a little ahead, so it can be a generator that builds each problem. What it throws is thrown in its
 * turn, after the cases before it. Leaving the loop cancels the cases that are still running.
 */
export function* solveInOrder<Case extends { readonly problem: Problem }>(
  cases: Iterable<Case>,
  options: SeriesOptions,
): Generator<[Case, Solution]> {
  const queue = new Queue<Case>(options);
  try {
    for (const next of startEach(cases, queue)) {
      while (!queue.isEmpty && (next.failed || !queue.hasRoom)) yield queue.finish();
      if (next.failed) throw next.error;
    }
    while (!queue.isEmpty) yield queue.finish();
  } finally {
    queue.cancel();
  }
}
