// Bundles the entry points of the engines' threads.
import { build } from 'esbuild';

const THREADS = {
  'sweep-thread': 'src/boolean/portfolio/sweep-thread.ts',
  'pool-thread': 'src/jobs/pool-thread.ts',
  'case-thread': 'src/jobs/case-thread.ts',
};

export async function buildThreads() {
  await build({
    entryPoints: THREADS,
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    packages: 'external',
    define: { 'import.meta.dirname': '__dirname' },
  });
}
