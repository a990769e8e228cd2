// Reads the top module of a flattened design in RTLIL, the text form of Yosys's word-level netlists.
import { refuse } from '../../runtime/failure.js';
import { poll } from '../../runtime/limits.js';
import { sourceModuleName } from './diagnostics.js';

/** 0 and 1 are the constants, as they are among literals. The bits of wires are numbered after `Z_BIT`. */
export type Bit = number;
export type Signal = readonly Bit[];

export const X_BIT: Bit = 2;
export const Z_BIT: Bit = 3;
const MAX_BITS = 2 ** 26;

export interface Wire {
  /** As the user wrote it, after the names of the instances above it. */
  readonly name: string;
  /** False for what Yosys has made up, and for the variables of function calls. */
  readonly isUsers: boolean;
  readonly firstBit: Bit;
  readonly width: number;
  /** The lowest index of its range. */
  readonly offset: number;
  readonly isAscending: boolean;
  readonly isSigned: boolean;
  readonly port?: { readonly direction: string; readonly position: number } | undefined;
  readonly initial?: Signal | undefined;
  readonly source?: string | undefined;
}

export interface Memory {
  readonly name: string;
  readonly width: number;
  readonly size: number;
  readonly offset: number;
  readonly source: string | undefined;
}

export interface Cell {
  readonly type: string;
  readonly name: string;
  /** As RTLIL spells them. */
  readonly parameters: Record<string, string>;
  readonly ports: Record<string, Signal>;
  readonly source: string | undefined;
}

export interface Module {
  name: string;
  bitCount: number;
  /** In the order of their bits. */
  readonly wires: Wire[];
  /** By the `MEMID` parameter of their cells. */
  readonly memories: Map<string, Memory>;
  readonly cells: Cell[];
  readonly connections: { readonly target: Signal; readonly source: Signal }[];
}

const DIGITS: Readonly<Record<string, Bit>> = { 0: 0, 1: 1, z: Z_BIT };

/** `5` has 32 bits, and in `4'x` the one digit stands for all four. */
export function constantSignal(text: string): Bit[] {
  const [, width, digits] = /^(\d+)'s?(.*)$/.exec(text) ?? [];
  if (digits === undefined) return Array.from({ length: 32 }, (_, i) => (Number(text) >> i) & 1);
  const padding = /^[01]/.test(digits) ? '0' : digits[0];
  return Array.from({ length: Number(width) }, (_, i) => DIGITS[digits.at(-1 - i) ?? padding] ?? X_BIT);
}

function bitsFrom(first: Bit, count: number): Bit[] {
  const bits: Bit[] = new Array(count);
  for (let i = 0; i < count; i++) bits[i] = first + i;
  return bits;
}

export function bitsOfWire({ firstBit, width }: Wire): Bit[] {
  return bitsFrom(firstBit, width);
}

export function numberParameter({ parameters }: Cell, name: string): number {
  const text = parameters[name] ?? '0';
  return text.includes("'")
    ? constantSignal(text).reduceRight((value, bit) => 2 * value + bit, 0)
    : Number(text);
}

function numberAfter(words: readonly string[], keyword: string, fallback: number): number {
  const at = words.indexOf(keyword);
  return at < 0 ? fallback : Number(words[at + 1]);
}

const plainName = (name: string) => (name[0] === '\\' ? name.slice(1) : name);

class Reader {
  readonly module: Module = {
    name: '',
    bitCount: Z_BIT + 1,
    wires: [],
    memories: new Map(),
    cells: [],
    connections: [],
  };
  private readonly wires = new Map<string, Wire>();
  private attributes: { src?: string; init?: string; nosync?: string } = {};
  private cell: Cell | undefined;
  private words: string[] = [];
  private position = 0;

  /** Returns whether the module goes on. */
  readLine(line: string): boolean {
    const words = line.split(' ');
    this.words = words;
    if (words[0] === 'attribute') {
      const name = words[1].slice(1);
      if (name === 'src' || name === 'init' || name === 'nosync') this.attributes[name] = words[2];
      return true;
    }
    if (words[0] === 'end' && !this.cell) return false;
    if (this.cell) this.readInCell(this.cell);
    else this.readInModule();
    this.attributes = {};
    return true;
  }

  private readInCell(cell: Cell): void {
    const { words } = this;
    if (words[0] === 'end') this.cell = undefined;
    else if (words[0] === 'connect') cell.ports[words[1].slice(1)] = this.signalAt(2);
    else cell.parameters[words[words.length - 2].slice(1)] = words[words.length - 1];
  }

  private readInModule(): void {
    const { words, module } = this;
    const [keyword] = words;
    const name = words[words.length - 1];
    const source = this.attributes.src;
    if (keyword === 'wire') this.addWire(name);
    else if (keyword === 'connect') {
      module.connections.push({ target: this.signalAt(1), source: this.signalAt(this.position) });
    } else if (keyword === 'cell') {
      this.cell = { type: words[1], name: plainName(name), parameters: {}, ports: {}, source };
      module.cells.push(this.cell);
    } else if (keyword === 'memory') {
      const [size, offset] = [numberAfter(words, 'size', 0), numberAfter(words, 'offset', 0)];
      const memory = { name: plainName(name), width: numberAfter(words, 'width', 1), size, offset, source };
      module.memories.set(`"${name.replace(/["\\]/g, '\\$&')}"`, memory);
    } else if (keyword === 'module') module.name = sourceModuleName(name);
    else if (keyword !== 'parameter') refuse(`Yosys has left a ${keyword} in the netlist: ${name}`);
  }

  private addWire(name: string): void {
    const { words, module } = this;
    const { src, init, nosync } = this.attributes;
    const direction = words.find((word) => word === 'input' || word === 'output' || word === 'inout');
    const wire = {
      name: plainName(name),
      isUsers: name[0] === '\\' && nosync === undefined && !name.includes('$func$'),
      firstBit: module.bitCount,
      width: numberAfter(words, 'width', 1),
      offset: numberAfter(words, 'offset', 0),
      isAscending: words.includes('upto'),
      isSigned: words.includes('signed'),
      port: direction && { direction, position: numberAfter(words, direction, 0) },
      initial: init === undefined ? undefined : constantSignal(init),
      source: src,
    };
    module.bitCount += wire.width;
    if (module.bitCount > MAX_BITS)
      refuse(`with ${wire.name}, the design passes the limit of ${MAX_BITS} wire bits`);
    module.wires.push(wire);
    this.wires.set(name, wire);
  }

  private signalAt(position: number): Bit[] {
    this.position = position + 1;
    const word = this.words[position];
    if (word === '{') {
      const parts: Bit[][] = [];
      while (this.words[this.position] !== '}') parts.push(this.signalAt(this.position));
      this.position++;
      return parts.reverse().flat();
    }
    const wire = this.wires.get(word);
    if (!wire) {
      if (!/^-?\d/.test(word)) refuse(`the netlist of Yosys has a signal that cannot be read: ${word}`);
      return constantSignal(word);
    }
    const range = this.words[this.position];
    if (range?.[0] !== '[') return bitsOfWire(wire);
    this.position++;
    const [high, low = high] = range.slice(1, -1).split(':').map(Number);
    return bitsFrom(wire.firstBit + low, high - low + 1);
  }
}

export function readRtlil(text: string): Module {
  const reader = new Reader();
  let start = text.search(/^attribute \\top 1$/m);
  if (start < 0) refuse('the top module has no body: it is a black box');
  for (let end = text.indexOf('\n', start); end >= 0; end = text.indexOf('\n', start)) {
    poll();
    const line = text.slice(start, end).trim();
    if (line !== '' && !reader.readLine(line)) return reader.module;
    start = end + 1;
  }
  return refuse('the netlist of Yosys is truncated');
}
