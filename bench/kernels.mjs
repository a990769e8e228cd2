// Micro-benchmarks of the Boolean kernels. After a build: node bench/kernels.mjs [WORD], for those with WORD in their names.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import Benchmark from 'benchmark';
import { build } from 'esbuild';

// The kernels are not part of the library's interface, so they are bundled for this run.
const BUNDLE = new URL('../dist/kernel-benchmarks.mjs', import.meta.url);
await build({
  entryPoints: [`${import.meta.dirname}/kernel-cases.js`],
  outfile: fileURLToPath(BUNDLE),
  bundle: true,
  platform: 'node',
  format: 'esm',
});
const { CASES } = await import(BUNDLE);
rmSync(BUNDLE);

const suite = new Benchmark.Suite();
for (const [name, prepare] of Object.entries(CASES)) {
  if (name.includes(process.argv[2] ?? '')) suite.add(name, prepare(), { maxTime: 1 });
}
suite.on('cycle', ({ target: { name, stats, error } }) => {
  if (error) throw error;
  console.log(
    `${name.padEnd(52)}${(stats.mean * 1000).toFixed(2).padStart(9)} ms  ±${stats.rme.toFixed(0)}%`,
  );
});
suite.run();
