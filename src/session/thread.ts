// Starts the kernel's bundle from the bytecode that the build saved, which is faster than compiling it.
// V8 ignores bytecode from another version of itself.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { parentPort, workerData } from 'node:worker_threads';
import { assetPath } from '../runtime/assets.js';

const filename = assetPath('dist', 'kernel.cjs');
const cache = assetPath('dist', 'kernel.bytecode');

const script = new Script(
  `(function (require, __dirname, __filename) {${readFileSync(filename, 'latin1')}\n})`,
  {
    filename,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  },
);
script.runInThisContext()(require, assetPath('dist'), filename);

// The build runs some books first, so that the functions that they use are compiled by now.
if (workerData === 'save-bytecode') {
  parentPort?.once('close', () => writeFileSync(cache, script.createCachedData()));
}
