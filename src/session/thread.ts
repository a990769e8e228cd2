// The thread of a session. It has a stack large enough for the recursion of real books.
import { parentPort } from 'node:worker_threads';
import { loadKernel } from './load-kernel.js';
import type { Request } from './protocol.js';

const { kernel, saveBytecode } = loadKernel();

parentPort?.on('message', (request: Request | 'save-bytecode') => {
  if (request !== 'save-bytecode') return kernel.serve(request, (reply) => parentPort?.postMessage(reply));
  // The build has run some books, so the functions that they use are compiled by now.
  saveBytecode();
  parentPort?.close();
});
