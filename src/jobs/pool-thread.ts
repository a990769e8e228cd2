// A pool needs an event loop, and the prover's thread never returns to its own. So the pool lives on this thread.
import { parentPort, workerData } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { type Request, reply, THREAD_LIMITS } from '../boolean/threads.js';
import { assetPath } from '../runtime/assets.js';
import type { Task } from './task.js';

const threads: number = workerData;
const pool = new Piscina({
  filename: assetPath('dist', 'case-thread.cjs'),
  name: 'solveTask',
  minThreads: threads,
  maxThreads: threads,
  resourceLimits: THREAD_LIMITS,
  recordTiming: false,
});

parentPort?.on('message', async (request: Request<Task>) => {
  const { task, flags } = request;
  reply(request, await pool.run({ task, flags }).catch((error) => ({ fault: String(error) })));
});
