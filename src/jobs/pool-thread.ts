// A pool needs an event loop, and the prover's thread never returns to its own. So the pool lives on this thread.
import { createRequire } from 'node:module';
import { parentPort, workerData } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import { type Request, reply, THREAD_LIMITS } from '../boolean/threads.js';
import { assetPath } from '../runtime/assets.js';
import type { Task } from './task.js';

let pool: Piscina | undefined;

/** The prover cannot hear of this thread's death, so even a failure to load the pool has to become a reply. */
function startPool(threads: number): Piscina {
  const piscina: typeof import('piscina') = createRequire(assetPath('package.json'))('piscina');
  return new piscina.Piscina({
    filename: assetPath('dist', 'case-thread.cjs'),
    name: 'solveTask',
    minThreads: threads,
    maxThreads: threads,
    resourceLimits: THREAD_LIMITS,
    recordTiming: false,
  });
}

parentPort?.on('message', async (request: Request<Task>) => {
  try {
    pool ??= startPool(workerData);
    reply(request, await pool.run({ task: request.task, flags: request.flags }));
  } catch (error) {
    reply(request, { fault: String(error) });
  }
});
