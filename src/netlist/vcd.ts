// Waveforms in the value change dump format of IEEE 1364.
import { argumentsOf } from './circuit.js';
import { NetworkFunction } from './function.js';
import type { Cycle, Trace } from './trace.js';

/** A cycle starts with the active edge of the clock, and the other edge comes half way. */
const HALF_CYCLE = 5;
const FIRST_CODE = 33;
const CODES = 94;

interface Variable {
  readonly path: readonly string[];
  readonly width: number;
  readonly code: string;
}

function codeOf(index: number): string {
  const last = String.fromCharCode(FIRST_CODE + (index % CODES));
  return index < CODES ? last : codeOf(Math.floor(index / CODES) - 1) + last;
}

/** White space would end a name, and a reader takes a name that starts with `$` for a keyword. */
const printable = (name: string) => name.replace(/[^!-~]/g, '_').replace(/^(?=\$|$)/, '_');

/** The digits of each signal during half a cycle. A bit that changes with the design's unknowns is `x`. */
type Sampler = (cycle: Cycle, isFirstHalf: boolean) => string[];

function samplerOf({ circuit }: Trace): Sampler {
  const { signals, clock, unknown } = circuit.probes();
  const extras = [clock, unknown].map((lit) => ({ bits: [lit] }));
  const probe = new NetworkFunction(circuit.network, [...argumentsOf(circuit), ...extras], signals);
  return (cycle, isFirstHalf) => {
    const level = isFirstHalf === (circuit.clocking?.edge === 'rising') ? 1n : 0n;
    const [low, high] = [0n, 1n].map((fill) => probe.evaluate([...cycle, level, fill]));
    return signals.map(({ bits }, i) => {
      const [digits, others] = [low[i], high[i]].map((value) => value.toString(2).padStart(bits.length, '0'));
      return digits === others
        ? digits
        : [...digits].map((digit, at) => (digit === others[at] ? digit : 'x')).join('');
    });
  };
}

function declarations(variables: readonly Variable[]): string[] {
  // White space sorts first, so the signals of a scope stay together.
  const keyOf = ({ path }: Variable) => path.join(' ');
  const sorted = variables.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
  const lines: string[] = [];
  const open: string[] = [];
  const enter = (scope: readonly string[]) => {
    while (!open.every((name, depth) => name === scope[depth])) {
      open.pop();
      lines.push('$upscope $end');
    }
    for (const name of scope.slice(open.length)) {
      open.push(name);
      lines.push(`$scope module ${name} $end`);
    }
  };
  for (const { path, width, code } of sorted) {
    enter(path.slice(0, -1));
    lines.push(`$var wire ${width} ${code} ${path.at(-1)}${width > 1 ? ` [${width - 1}:0]` : ''} $end`);
  }
  enter([]);
  return lines;
}

/** Each trace is a scope, named after its top module, with the design's own hierarchy inside. */
export function formatVcd(traces: readonly Trace[]): string {
  const scopes = new Set<string>();
  let count = 0;
  const parts = traces.map((trace) => {
    let scope = trace.circuit.name;
    for (let copy = 2; scopes.has(scope); copy++) scope = `${trace.circuit.name}_${copy}`;
    scopes.add(scope);
    const variables = trace.circuit.probes().signals.map(({ name, bits }) => {
      return { path: [scope, ...name.split('.')].map(printable), width: bits.length, code: codeOf(count++) };
    });
    return { cycles: trace.cycles, variables, sample: samplerOf(trace), shown: [] as string[] };
  });
  const lines = ['$version glaive $end', '$timescale 1ns $end']
    .concat(declarations(parts.flatMap((part) => part.variables)))
    .concat('$enddefinitions $end');
  const halves = 2 * Math.max(...traces.map((trace) => trace.cycles.length));
  for (let half = 0; half < halves; half++) {
    lines.push(half === 0 ? '#0\n$dumpvars' : `#${half * HALF_CYCLE}`);
    for (const part of parts.filter(({ cycles }) => half >> 1 < cycles.length)) {
      const values = part.sample(part.cycles[half >> 1], half % 2 === 0);
      for (const [i, { width, code }] of part.variables.entries()) {
        if (values[i] !== part.shown[i]) lines.push(width === 1 ? values[i] + code : `b${values[i]} ${code}`);
      }
      part.shown = values;
    }
    if (half === 0) lines.push('$end');
  }
  return `${lines.join('\n')}\n#${halves * HALF_CYCLE}\n`;
}
