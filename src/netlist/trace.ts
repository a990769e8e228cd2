// Puts the calls that a theorem makes of a circuit's functions back together as runs of the circuit.
import { argumentsOf, type Circuit } from './circuit.js';

/** The values of what `argumentsOf` lists. The state comes first, if there is one. */
export type Cycle = readonly bigint[];

/** Consecutive cycles. For a combinational circuit, they are just the inputs that it was given. */
export interface Trace {
  readonly name: string;
  readonly circuit: Circuit;
  readonly cycles: readonly Cycle[];
}

interface Run {
  readonly steps: Cycle[];
  /** The state after the steps. */
  end: bigint;
  /** The first inputs with which an output was read in that state. */
  last: Cycle | undefined;
}

const MAX_RUNS = 4;
const MAX_CYCLES = 100_000;

const sameCycle = (a: Cycle, b: Cycle) => a.every((value, i) => value === b[i]);

export class Recorder {
  /** The one that was last extended comes first. */
  private runs: Run[] = [];
  private readonly calls = new Map<string, Cycle>();
  private readonly widths: readonly number[];

  constructor(
    private readonly name: string,
    private readonly circuit: Circuit,
  ) {
    this.widths = argumentsOf(circuit).map((port) => port.bits.length);
  }

  /** An output was read. */
  observe(args: Cycle): void {
    const cycle = this.cut(args);
    if (!this.circuit.clocking) {
      if (this.calls.size < MAX_CYCLES) this.calls.set(cycle.join(), cycle);
      return;
    }
    const ending = this.runs.find((run) => run.end === cycle[0]);
    if (ending) ending.last ??= cycle;
    else if (!this.passing(cycle[0]) && this.runs.length < MAX_RUNS) {
      this.runs.push({ steps: [], end: cycle[0], last: cycle });
    }
  }

  /** The next state was computed. */
  step(args: Cycle, next: bigint): void {
    const cycle = this.cut(args);
    const run = this.runs.find(({ end }) => end === cycle[0]) ?? this.branch(cycle);
    if (!run || run.steps.length >= MAX_CYCLES) return;
    run.steps.push(cycle);
    run.end = next;
    run.last = undefined;
    this.runs = [run, ...this.runs.filter((other) => other !== run)];
  }

  /** Where no output was read after the last step, the inputs of the last cycle are 0. */
  traces(): Trace[] {
    const { name, circuit } = this;
    if (!circuit.clocking) return [{ name, circuit, cycles: [...this.calls.values()] }];
    return this.runs.map(({ steps, end, last }) => {
      const idle = this.widths.map((_, i) => (i === 0 ? end : 0n));
      return { name, circuit, cycles: [...steps, last ?? idle] };
    });
  }

  /** A new run for a step that continues none, unless a run has that very step already. */
  private branch(cycle: Cycle): Run | undefined {
    const isKnown = this.runs.some(({ steps }) => steps.some((step) => sameCycle(step, cycle)));
    if (isKnown || this.runs.length >= MAX_RUNS) return undefined;
    const trunk = this.passing(cycle[0])?.steps ?? [];
    const fork = trunk.findIndex(([state]) => state === cycle[0]);
    return { steps: trunk.slice(0, fork), end: cycle[0], last: undefined };
  }

  private passing(state: bigint): Run | undefined {
    return this.runs.find(({ steps }) => steps.some(([start]) => start === state));
  }

  private cut(args: Cycle): Cycle {
    return args.map((value, i) => BigInt.asUintN(this.widths[i], value));
  }
}
