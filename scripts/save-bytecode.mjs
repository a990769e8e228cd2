// Runs a few books in the kernel's thread, which then saves the bytecode of all that they needed.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

const BOOKS = ['circuits/alu.lisp', 'circuits/saturating-bug.lisp', 'circuits/ripple-any-width.lisp'];
const ENGINES = ['auto', 'sat'];

export async function saveBytecode() {
  const worker = new Worker('./dist/thread.cjs', {
    resourceLimits: { stackSizeMb: 64 },
  });
  for (const engine of ENGINES) {
    const options = { engine, jobs: 1, timeoutSeconds: 5, constants: { '*width*': '4' } };
    worker.postMessage({ type: 'start', options, stopFlag: new Int32Array(1) });
    for (const path of BOOKS)
      worker.postMessage({ type: 'run', source: { path }, keepGoing: true, live: true });
  }
  worker.postMessage('save-bytecode');
  await once(worker, 'exit');
}
