// Cells that feed each other. As words they form a cycle, but as bits they may not: a vector of carries is one.
import { INPUT, NODE_CELLS } from '../../boolean/graph.js';
import type { Lit } from '../../boolean/index.js';
import { refuse } from '../../runtime/failure.js';
import { poll } from '../../runtime/limits.js';
import { type Bit, type Cell, type Signal, Z_BIT } from '../verilog/rtlil.js';
import type { Blaster } from './blaster.js';
import { outputOf, placeOf } from './nets.js';

/** The wires in which Yosys keeps the intermediate values of a block or an expression. */
const TEMPORARY = /(^|\.)\$(\d+[\\$]|procmux\$|ternary\$)/;
const MAX_NAMES_SHOWN = 6;

export class Feedback {
  private readonly members: ReadonlySet<number>;
  /** The places where a multiplexer passes a variable's old value on to the variable itself. */
  private readonly holds = new Map<Signal, Set<number>>();
  /** An input for each reading of a member's output. Being distinct, two of them never cancel and hide a loop. */
  private readonly placeholders = new Map<number, Bit>();
  private readonly drafts = new Map<Bit, Lit>();
  private readonly resolved = new Map<number, Lit>();
  private readonly firstNode: number;
  private readonly cells: readonly Cell[];

  constructor(
    private readonly blaster: Blaster,
    component: readonly number[],
  ) {
    this.members = new Set(component);
    this.cells = component.map((index) => blaster.nets.module.cells[index]);
    this.firstNode = blaster.aig.size;
  }

  /** Gives the cells their outputs, or refuses a combinational loop. */
  build(outputsOf: (cell: Cell) => readonly Lit[]): void {
    const { blaster, cells, drafts } = this;
    for (const variable of this.variables()) this.findHolds(variable);
    blaster.interceptor = (signal, position, reader) => this.intercept(signal, position, reader);
    for (const cell of cells) {
      const lits = outputsOf(cell);
      for (const [i, bit] of outputOf(cell).entries()) drafts.set(bit, lits[i]);
    }
    blaster.interceptor = undefined;
    for (const cell of cells) {
      const lits = outputOf(cell).map((bit) => this.resolve(drafts.get(bit) ?? 0));
      blaster.setOutput(cell, lits);
    }
  }

  private isVariable(bit: Bit): boolean {
    const { nets } = this.blaster;
    return bit > Z_BIT && this.members.has(nets.driverOf(bit)) && !TEMPORARY.test(nets.wireOf(bit).name);
  }

  private variables(): Bit[] {
    const passed = this.cells.flatMap((cell) =>
      isMultiplexer(cell) ? cell.ports.A.concat(cell.ports.B) : [],
    );
    return [...new Set(passed)].filter((bit) => this.isVariable(bit));
  }

  private findHolds(variable: Bit): void {
    const { nets } = this.blaster;
    const reached = new Set([nets.root(variable)]);
    for (const root of reached) {
      poll();
      const cell = nets.module.cells[nets.driverOf(root)];
      if (!this.members.has(nets.driverOf(root)) || !isMultiplexer(cell)) continue;
      const { A, B, Y } = cell.ports;
      for (const signal of [A, B]) {
        for (let at = Y.indexOf(root); at < signal.length; at += Y.length) {
          if (signal[at] === variable)
            this.holds.set(signal, (this.holds.get(signal) ?? new Set<number>()).add(at));
          else if (!this.isVariable(signal[at])) reached.add(nets.root(signal[at]));
        }
      }
    }
  }

  private intercept(signal: Signal, position: number, reader: Cell | undefined): Lit | undefined {
    const { blaster } = this;
    const bit = signal[position];
    if (this.holds.get(signal)?.has(position)) return blaster.unknown('latch', reader, bit);
    if (!this.members.has(blaster.nets.driverOf(bit))) return undefined;
    const placeholder = blaster.aig.freshInput();
    this.placeholders.set(placeholder >> 1, bit);
    return placeholder;
  }

  private imageOf(lit: Lit): Lit | undefined {
    const image = lit >> 1 < this.firstNode ? lit & ~1 : this.resolved.get(lit >> 1);
    return image === undefined ? undefined : image ^ (lit & 1);
  }

  private operandsOf(node: number): Lit[] {
    const { aig, nets } = this.blaster;
    const at = node * NODE_CELLS;
    if (aig.nodes[at] !== INPUT) return [...aig.nodes.subarray(at + 1, at + NODE_CELLS)];
    const bit = this.placeholders.get(node);
    return bit === undefined ? [] : [this.drafts.get(nets.root(bit)) ?? 0];
  }

  /** The literal, built again with each placeholder replaced by what it stands for. */
  private resolve(root: Lit): Lit {
    const { aig } = this.blaster;
    const path = this.imageOf(root) === undefined ? [root >> 1] : [];
    const open = new Set(path);
    while (path.length > 0) {
      poll();
      const node = path[path.length - 1];
      const operands = this.operandsOf(node);
      const waiting = operands.find((lit) => this.imageOf(lit) === undefined);
      if (waiting !== undefined) {
        if (open.has(waiting >> 1)) this.refuseLoop(path.slice(path.indexOf(waiting >> 1)));
        open.add(waiting >> 1);
        path.push(waiting >> 1);
        continue;
      }
      const [a = node << 1, b, c] = operands.map((lit) => this.imageOf(lit) ?? 0);
      this.resolved.set(node, operands.length < 3 ? a : aig.gate(aig.nodes[node * NODE_CELLS], a, b, c));
      path.pop();
    }
    return this.imageOf(root) ?? 0;
  }

  private refuseLoop(cycle: readonly number[]): never {
    const { nets } = this.blaster;
    const passed = cycle.flatMap((node) => this.placeholders.get(node) ?? []).reverse();
    const named = passed.flatMap((bit) =>
      [nets.wireOf(bit).isUsers ? bit : [], nets.usersBit(bit) ?? []].flat(),
    );
    const shown = [...new Set(named.length > 0 ? named : passed)];
    const names = shown.slice(0, MAX_NAMES_SHOWN).map((bit) => nets.nameOf(bit));
    const place = placeOf(nets.module.cells[nets.driverOf(passed[0])].source);
    const rest = shown.length > names.length ? ` and ${shown.length - names.length} more` : '';
    return refuse(`${place}a combinational loop runs through ${names.join(', ')}${rest}`);
  }
}

export function isMultiplexer({ type }: Cell): boolean {
  return type === '$mux' || type === '$pmux';
}
