// Who drives each bit, and what the user calls it.
import { refuse } from '../../runtime/failure.js';
import {
  type Bit,
  bitsOfWire,
  type Cell,
  type Module,
  type Signal,
  type Wire,
  Z_BIT,
} from '../verilog/rtlil.js';

const UNDRIVEN = -1;
const INPUT_PORT = -2;
const CONNECTED = -3;
const CONTESTED = -4;
const CIRCULAR = -5;
const VISITING = -1;
const UNRESOLVED = -2;

export function outputOf({ type, ports }: Cell): Signal {
  return ports.Y ?? ports.Q ?? (type.startsWith('$memrd') ? ports.DATA : []);
}

export function inputsOf(cell: Cell): Signal[] {
  const output = outputOf(cell);
  return Object.values(cell.ports).filter((signal) => signal !== output);
}

/** Several blocks may share an `integer` as a loop index, and no hardware is meant by it. */
export function isInteger({ width, isSigned, port }: Wire): boolean {
  return width === 32 && isSigned && !port;
}

/** The index that the source uses for the bit at this position of the wire. */
export function indexIn({ offset, width, isAscending }: Wire, position: number): number {
  return offset + (isAscending ? width - 1 - position : position);
}

/** `file:line: `, for the start of a message, or nothing. */
export function placeOf(source: string | undefined): string {
  const [place] = /\/d\d+\/@\d+:[1-9]\d*/.exec(source ?? '') ?? [];
  return place ? `${place}: ` : '';
}

export class Nets {
  /** The number of the cell that drives the bit, or one of the codes above. */
  private readonly drivers: Int32Array;
  private readonly sources: Int32Array;
  private readonly roots: Int32Array;
  private usersBits: Map<Bit, Bit> | undefined;

  constructor(readonly module: Module) {
    this.drivers = new Int32Array(module.bitCount).fill(UNDRIVEN);
    this.sources = new Int32Array(module.bitCount);
    this.roots = new Int32Array(module.bitCount).fill(UNRESOLVED);
    for (const wire of module.wires)
      if (wire.port?.direction === 'input') this.drive(bitsOfWire(wire), INPUT_PORT);
    for (const [index, cell] of module.cells.entries()) this.drive(outputOf(cell), index);
    for (const { target, source } of module.connections) {
      this.drive(target, CONNECTED);
      for (let i = 0; i < target.length; i++) this.sources[target[i]] = source[i];
    }
  }

  /** The bit or constant at the far end of the plain connections into this one. */
  root(start: Bit): Bit {
    const { roots, drivers } = this;
    if (roots[start] >= 0) return roots[start];
    const path: Bit[] = [];
    let bit = start;
    for (; drivers[bit] === CONNECTED && roots[bit] === UNRESOLVED; bit = this.sources[bit]) {
      roots[bit] = VISITING;
      path.push(bit);
    }
    if (roots[bit] === VISITING) drivers[bit] = CIRCULAR;
    const root = roots[bit] >= 0 ? roots[bit] : bit;
    for (const passed of path) roots[passed] = root;
    return root;
  }

  /** The number of the cell that the bit comes from, or a negative number. */
  driverOf(bit: Bit): number {
    return this.drivers[this.root(bit)];
  }

  /** Why a root that is no port and no cell's output has no value. */
  faultOf(root: Bit): 'undriven' | 'contested' | 'circular' {
    if (this.drivers[root] === CONTESTED) return 'contested';
    return this.drivers[root] === CIRCULAR ? 'circular' : 'undriven';
  }

  wireOf(bit: Bit): Wire {
    const { wires } = this.module;
    let [low, high] = [0, wires.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (wires[middle].firstBit <= bit) low = middle;
      else high = middle - 1;
    }
    return wires[low];
  }

  /** The user's bit that is this one, or is connected to it. Of several, the nearest to the driver. */
  usersBit(start: Bit): Bit | undefined {
    let found: Bit | undefined;
    const root = this.root(start);
    for (let bit = start; bit > Z_BIT; bit = this.sources[bit]) {
      if (this.wireOf(bit).isUsers) found = bit;
      if (bit === root) break;
    }
    if (found !== undefined || root <= Z_BIT) return found;
    this.usersBits ??= new Map(
      this.module.wires
        .flatMap((wire) => (wire.isUsers ? bitsOfWire(wire) : []))
        .map((bit) => [this.root(bit), bit]),
    );
    return this.usersBits.get(root);
  }

  /** The first of the user's bits that the signal flows into. It is slow, and meant for messages. */
  usersBitAfter(signal: Signal): Bit | undefined {
    const readers = new Map<Bit, Cell[]>();
    for (const cell of this.module.cells) {
      for (const root of new Set(inputsOf(cell).flatMap((input) => input.map((bit) => this.root(bit))))) {
        readers
          .set(root, readers.get(root) ?? [])
          .get(root)
          ?.push(cell);
      }
    }
    const reached = new Set(signal);
    for (const bit of reached) {
      const found = this.usersBit(bit);
      if (found !== undefined) return found;
      for (const cell of readers.get(bit) ?? []) for (const next of outputOf(cell)) reached.add(next);
    }
    return undefined;
  }

  nameOf(bit: Bit): string {
    const wire = this.wireOf(bit);
    return wire.width === 1 ? wire.name : `${wire.name}[${indexIn(wire, bit - wire.firstBit)}]`;
  }

  private drive(signal: Signal, driver: number): void {
    for (const bit of signal) {
      if (bit <= Z_BIT) refuse('an output of an instance is connected to a constant');
      const isFirst = this.drivers[bit] === UNDRIVEN;
      this.drivers[bit] = isFirst ? driver : CONTESTED;
      if (isFirst || isInteger(this.wireOf(bit))) continue;
      refuse(`${placeOf(this.wireOf(bit).source)}${this.nameOf(bit)} has more than one driver`);
    }
  }
}
