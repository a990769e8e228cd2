import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { blast } from '../../src/netlist/blast/index.js';
import { argumentsOf, NetworkFunction, nextStateOf } from '../../src/netlist/index.js';
import { jobFor, ROOT } from '../../src/netlist/verilog/job.js';
import { readRtlil } from '../../src/netlist/verilog/rtlil.js';
import { Sources } from '../../src/netlist/verilog/sources.js';
import { runYosys } from '../../src/netlist/verilog/yosys.js';

/** A folder that lasts as long as the test file. The result writes a file there, and returns its path. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'glaive-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (content !== undefined) writeFileSync(path, content);
    return path;
  };
}

/** Runs Yosys once for all the modules of a file. The result makes a circuit of one of them. */
export function modulesOf(file) {
  const sources = new Sources([]);
  const job = jobFor({ files: [file], top: 'unused' }, sources);
  const passes = [`delete ${ROOT}`, 'hierarchy -check', ...job.passes.filter((pass) => !pass.includes(ROOT))];
  const text = runYosys({ ...job, passes }, sources).toString();
  return (name, allowsUnknowns = false) => {
    const start = text.indexOf(`\nmodule \\${name}\n`);
    if (start < 0) throw new Error(`${file} has no module ${name}`);
    return blast(readRtlil(`attribute \\top 1${text.slice(start)}`), allowsUnknowns);
  };
}

/** The outputs by name, and the next state as `next`. An argument that is left out is 0. */
export function simulate(circuit, values) {
  const parameters = argumentsOf(circuit);
  const next = circuit.clocking ? [{ name: 'next', bits: nextStateOf(circuit.clocking) }] : [];
  const results = [...circuit.outputs.ports, ...next];
  const args = parameters.map(({ name }) => BigInt(values[name] ?? 0));
  const outputs = new NetworkFunction(circuit.network, parameters, results).evaluate(args);
  return Object.fromEntries(results.map(({ name }, i) => [name, Number(outputs[i])]));
}

/** Numbers below a limit, from a seed. */
export function randomNumbers(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}
