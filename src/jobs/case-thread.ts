// The module that each thread of the pool runs.
import { newResources } from '../boolean/attempt.js';
import { solveWith } from '../boolean/solve.js';
import { perform } from '../boolean/threads.js';
import type { Task } from './task.js';

export function solveTask({ task, flags }: { task: Task; flags: Int32Array }) {
  return perform(flags, () =>
    solveWith(task.problem, task.options, { resources: newResources(task.memory) }),
  );
}
