import type { MemoryBudget } from '../boolean/memory.js';
import type { Problem, SolveOptions } from '../boolean/problem.js';

/** One problem for a thread of the pool. */
export interface Task {
  readonly problem: Problem;
  readonly options: SolveOptions;
  readonly memory: MemoryBudget;
}
