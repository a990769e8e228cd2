import { now } from '../../runtime/limits.js';
import type { Answer, Attempt } from '../attempt.js';
import { conjunctsByDepth, type Lit, not, TRUE } from '../graph.js';
import type { Problem } from '../problem.js';
import type { BddBuilder } from './builder.js';
import { PAUSED } from './manager.js';

/** Builds the goal's conjuncts one by one, and never their conjunction. */
export class BddAttempt implements Attempt {
  readonly engine = 'bdd';
  private readonly targets: Lit[];
  private proved = 0;
  private started = false;

  constructor(
    private readonly problem: Problem,
    readonly builder: BddBuilder,
  ) {
    this.targets = conjunctsByDepth(problem.graph, problem.goal);
  }

  advance(milliseconds: number): Answer {
    const { manager } = this.builder;
    manager.tickLimit = Number.POSITIVE_INFINITY;
    manager.timeLimit = now() + milliseconds;
    try {
      return this.search();
    } catch (error) {
      if (error === PAUSED) return 'unknown';
      throw error;
    } finally {
      manager.recordPeak();
    }
  }

  dispose(): void {
    this.builder.manager.dispose();
  }

  private search(): Answer {
    const { builder, targets } = this;
    if (!this.started) {
      if (!builder.assume(this.problem.hypothesis)) return 'unsatisfiable';
      builder.focus(targets);
      this.started = true;
    }
    for (; this.proved < targets.length; this.proved++) {
      const edge = builder.build(targets[this.proved]);
      if (edge !== TRUE) return builder.model(not(edge));
    }
    return 'unsatisfiable';
  }
}
