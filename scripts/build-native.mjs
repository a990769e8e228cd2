// Compiles the AssemblyScript kernels in native/ to dist/*.wasm.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const KERNELS = {
  bdd: 'native/bdd/index.ts',
  circuit: 'native/circuit/index.ts',
  callbacks: 'native/callbacks.ts',
};

// The kernels lay out their own memory from address 0, so they use no runtime and no static data.
const FLAGS = ['-O3', '--runtime', 'stub', '--noAssert', '--enable', 'simd', '--use', 'abort='];

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Decorators on functions are not TypeScript, so the sources keep theirs in comments, for Biome's sake. */
function readFile(path) {
  return existsSync(path) ? readFileSync(path, 'utf8').replace(/\/\/ (@inline|@unmanaged)/g, '$1') : null;
}

export async function buildNative() {
  mkdirSync('dist', { recursive: true });
  const sources = readdirSync('native', { recursive: true }).map((file) => join('native', file));
  const newest = Math.max(...[...sources, import.meta.filename].map(modified));
  for (const [name, entry] of Object.entries(KERNELS)) {
    const output = join('dist', `${name}.wasm`);
    if (modified(output) > newest) continue;
    const { main } = await import('assemblyscript/asc');
    const { error, stderr } = await main([entry, '--outFile', output, ...FLAGS], { readFile });
    if (error) throw new Error(`${entry} does not compile:\n${stderr}`);
  }
}
