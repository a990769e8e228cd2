import { FALSE, type Lit, not } from '../../boolean/index.js';
import type { StateBit } from '../circuit.js';
import { type Bit, type Cell, constantSignal, type Signal, type Wire, Z_BIT } from '../verilog/rtlil.js';
import type { Blaster } from './blaster.js';
import { isMultiplexer } from './feedback.js';
import { indexIn, isInteger } from './nets.js';
import { type Storage, whenActive } from './storage.js';

/** What a flip-flop shows and keeps, given what it would show or keep with no asynchronous control active. */
type Override = (lit: Lit, position: number) => Lit;

interface FlipFlop {
  readonly bit: Bit;
  readonly data: Bit;
  readonly cell: Cell;
  readonly state: StateBit;
}

export function isFlipFlop({ type }: Cell): boolean {
  return type === '$dff' || type === '$adff' || type === '$aldff' || type === '$dffsr';
}

export class FlipFlops {
  private readonly stored = new Map<Cell, Lit[]>();

  constructor(private readonly blaster: Blaster) {}

  /** What the output depends on within a cycle. */
  dependenciesOf({ ports }: Cell): Signal[] {
    return [ports.ARST, ports.ALOAD, ports.AD, ports.SET, ports.CLR].filter((signal) => signal !== undefined);
  }

  outputsOf(cell: Cell): Lit[] {
    const stored = cell.ports.Q.map(() => this.blaster.aig.freshInput());
    this.stored.set(cell, stored);
    return stored.map(this.overrideOf(cell, stored));
  }

  /** Call it once every cell has its outputs. */
  storage(): Storage[] {
    const { blaster } = this;
    const flipFlops = [...this.stored].flatMap(([cell, stored]) => {
      const next = blaster.input(cell, 'D').map(this.overrideOf(cell, stored));
      return cell.ports.Q.map((bit, i): FlipFlop => {
        const { initial, firstBit } = blaster.nets.wireOf(bit);
        const start = initial?.[bit - firstBit];
        const state = {
          current: stored[i],
          next: next[i],
          initial: start === 0 || start === 1 ? start : undefined,
        };
        return { bit, data: cell.ports.D[i], cell, state };
      });
    });
    const runs: FlipFlop[][] = [];
    for (const flipFlop of flipFlops.sort((a, b) => a.bit - b.bit)) {
      const run = runs.at(-1);
      const startsWire = blaster.nets.wireOf(flipFlop.bit).firstBit === flipFlop.bit;
      if (run && !startsWire && run[run.length - 1].bit === flipFlop.bit - 1) run.push(flipFlop);
      else runs.push([flipFlop]);
    }
    return runs.map((run) => this.storageOf(run));
  }

  private storageOf(run: readonly FlipFlop[]): Storage {
    const wire = this.blaster.nets.wireOf(run[0].bit);
    const isLoopIndex = isInteger(wire) && run.every((flipFlop) => this.takesOnlyConstants(flipFlop));
    return {
      name: wire.name + rangeIn(wire, run[0].bit - wire.firstBit, run.length),
      bits: run.map(({ state }) => state),
      cells: [...new Set(run.map(({ cell }) => cell))],
      isScratch: !wire.isUsers || isLoopIndex,
    };
  }

  private takesOnlyConstants({ bit, data }: FlipFlop): boolean {
    const { nets } = this.blaster;
    const reached = new Set([nets.root(data)]);
    for (const root of reached) {
      if (root <= Z_BIT || root === bit) continue;
      const cell: Cell | undefined = nets.module.cells[nets.driverOf(root)];
      if (!cell || !isMultiplexer(cell)) return false;
      const { A, B, Y } = cell.ports;
      const choices = A.concat(B);
      for (let at = Y.indexOf(root); at < choices.length; at += Y.length) reached.add(nets.root(choices[at]));
    }
    return true;
  }

  private overrideOf(cell: Cell, stored: readonly Lit[]): Override {
    const { blaster } = this;
    const { aig, nets } = blaster;
    const active = (port: string) => blaster.input(cell, port).map((lit) => whenActive(cell, port, lit));
    if (cell.type === '$dff') return (lit) => lit;
    if (cell.type === '$dffsr') {
      const [set, clear] = [active('SET'), active('CLR')];
      return (lit, i) => aig.and(not(clear[i]), aig.or(set[i], lit));
    }
    const [load = FALSE] = active(cell.type === '$adff' ? 'ARST' : 'ALOAD');
    const loaded = cell.ports.AD ?? constantSignal(cell.parameters.ARST_VALUE);
    // A bit that the reset branch does not assign is loaded with itself.
    const values = loaded.map((bit, i) =>
      nets.root(bit) === cell.ports.Q[i] ? stored[i] : blaster.read([bit], cell)[0],
    );
    return (lit, i) => aig.ite(load, values[i], lit);
  }
}

function rangeIn(wire: Wire, position: number, count: number): string {
  if (count === wire.width) return '';
  const [high, low] = [indexIn(wire, position + count - 1), indexIn(wire, position)];
  return count === 1 ? `[${low}]` : `[${high}:${low}]`;
}
