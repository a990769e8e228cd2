// Builds everything in dist. With --release, the type declarations too.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { buildNative } from './build-native.mjs';
import { saveBytecode } from './save-bytecode.mjs';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** CommonJS starts sooner than ES modules do, so only the library is one of those. */
const BUNDLES = [
  { entry: 'src/cli/main.ts', outfile: 'dist/glaive.cjs', banner: { js: '#!/usr/bin/env node' } },
  { entry: 'src/index.ts', outfile: 'dist/index.js', format: 'esm', define: {} },
  { entry: 'src/session/thread.ts', outfile: 'dist/thread.cjs' },
  { entry: 'src/session/kernel.ts', outfile: 'dist/kernel.cjs' },
  { entry: 'src/boolean/portfolio/sweep-thread.ts', outfile: 'dist/sweep-thread.cjs' },
  { entry: 'src/jobs/pool-thread.ts', outfile: 'dist/pool-thread.cjs' },
  { entry: 'src/jobs/case-thread.ts', outfile: 'dist/case-thread.cjs' },
  { entry: 'src/session/equiv.ts', outfile: 'dist/equiv.cjs' },
  { entry: 'src/netlist/verilog/yosys-process.ts', outfile: 'dist/yosys.cjs' },
  { entry: 'scripts/build-books.mjs', outfile: 'dist/build-books.cjs' },
];

function bundle({ entry, ...options }) {
  return build({
    entryPoints: [entry],
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    external: Object.keys(dependencies),
    define: { 'import.meta.dirname': '__dirname', 'import.meta.url': '__filename' },
    logLevel: 'warning',
    ...options,
  });
}

function node(...args) {
  try {
    execFileSync(process.execPath, args, { stdio: 'inherit' });
  } catch {
    process.exit(1);
  }
}

mkdirSync('dist', { recursive: true });
rmSync('dist/kernel.bytecode', { force: true });
await Promise.all([buildNative(), ...BUNDLES.map(bundle)]);
chmodSync('dist/glaive.cjs', 0o755);

rmSync('dist/books', { recursive: true, force: true });
node('--stack-size=4000', 'dist/build-books.cjs');
rmSync('dist/build-books.cjs');
await saveBytecode();

if (process.argv.includes('--release')) {
  node('node_modules/typescript/bin/tsc', '--declaration', '--emitDeclarationOnly', '--outDir', 'dist/types');
}
