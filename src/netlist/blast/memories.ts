// A memory that is written is part of the state, word by word. One that is not is a table of constants.
import { bits, FALSE, type Lit, TRUE } from '../../boolean/index.js';
import { refuse } from '../../runtime/failure.js';
import { type Cell, constantSignal, type Memory, numberParameter, type Signal } from '../verilog/rtlil.js';
import type { Blaster } from './blaster.js';
import { inputsOf, placeOf } from './nets.js';
import type { Storage } from './storage.js';

const MAX_BITS = 2 ** 20;
/** No memory has an address of more bits. */
const ADDRESS_BITS = 32;

interface WritePort {
  readonly cell: Cell;
  readonly address: bits.Bits;
  readonly data: readonly Lit[];
  readonly enable: readonly Lit[];
  /** The earlier ports, by position, that it may meet at one address with neither winning. */
  readonly rivals: readonly number[];
}

export class MemoryModel {
  readonly initializers: Cell[] = [];
  readonly writers: Cell[] = [];
  private initial: (Lit | undefined)[] | undefined;
  private stored: Lit[] | undefined;

  constructor(
    private readonly blaster: Blaster,
    private readonly memory: Memory,
  ) {
    const { name, width, size, offset, source } = memory;
    if (width * size > MAX_BITS) {
      refuse(`${placeOf(source)}the memory ${name} has ${width * size} bits, and the limit is ${MAX_BITS}`);
    }
    if (offset < 0)
      refuse(`${placeOf(source)}the memory ${name} has negative addresses, which are not supported`);
  }

  dependenciesOf(reader: Cell): Signal[] {
    return [reader.ports.ADDR, ...this.initializers.flatMap(inputsOf)];
  }

  read(cell: Cell): Lit[] {
    const { blaster } = this;
    const { width, size, offset } = this.memory;
    const contents = this.writers.length > 0 ? this.storedBits() : this.initialBits();
    const address = blaster.input(cell, 'ADDR');
    const unknownWord = (kind: 'address' | 'blank') => cell.ports.DATA.map(() => blaster.unknown(kind, cell));
    const [outside, blank] = [unknownWord('address'), unknownWord('blank')];
    const choose = (select: Lit, yes: () => Lit[], no: () => Lit[]) => {
      if (select <= TRUE) return select === TRUE ? yes() : no();
      const [high, low] = [yes(), no()];
      return low.map((lit, i) => blaster.aig.ite(select, high[i], lit));
    };
    const among = (first: number, levels: number): Lit[] => {
      if (first >= offset + size || first + 2 ** levels <= offset) return outside;
      if (levels === 0) return blank.map((lit, i) => contents[(first - offset) * width + i] ?? lit);
      const upper = () => among(first + 2 ** (levels - 1), levels - 1);
      return choose(address[levels - 1], upper, () => among(first, levels - 1));
    };
    const inside = () => among(0, Math.min(address.length, ADDRESS_BITS));
    return choose(blaster.aig.any(address.slice(ADDRESS_BITS)), () => outside, inside);
  }

  /** Call it once every cell has its outputs. */
  storage(): Storage {
    const { name, width, size, offset } = this.memory;
    const ports = this.writePorts();
    const stored = this.storedBits();
    const initial = this.initialBits();
    const next = Array.from({ length: size }, (_, word) =>
      this.nextWord(offset + word, stored.slice(word * width, (word + 1) * width), ports),
    ).flat();
    const state = stored.map((current, i) => ({ current, next: next[i], initial: initial[i] }));
    return { name, bits: state, cells: this.writers, isScratch: false, words: { width, offset } };
  }

  private writePorts(): WritePort[] {
    const { blaster } = this;
    const idOf = (cell: Cell) => numberParameter(cell, 'PORTID');
    const cells = this.writers.toSorted((a, b) => idOf(a) - idOf(b));
    return cells.map((cell, position) => {
      const wins = constantSignal(cell.parameters.PRIORITY_MASK);
      return {
        cell,
        address: bits.unsigned(blaster.input(cell, 'ADDR')),
        data: blaster.input(cell, 'DATA'),
        enable: blaster.input(cell, 'EN'),
        rivals: cells
          .slice(0, position)
          .flatMap((other, earlier) => (wins[idOf(other)] === 1 ? [] : earlier)),
      };
    });
  }

  private nextWord(address: number, word: readonly Lit[], ports: readonly WritePort[]): Lit[] {
    const { blaster } = this;
    const { aig } = blaster;
    const hits = ports.map((port) => bits.equal(aig, port.address, bits.constant(address)));
    return word.map((old, i) => {
      const writes = ports.map((port, p) => aig.and(port.enable[i], hits[p]));
      return ports.reduce((value, { cell, data, rivals }, p) => {
        const disputes = rivals.map((r) => aig.and(writes[r], aig.xor(ports[r].data[i], data[i])));
        return aig.ite(writes[p], blaster.unknownIf(aig.any(disputes), data[i], 'collision', cell), value);
      }, old);
    });
  }

  private storedBits(): Lit[] {
    const { width, size } = this.memory;
    this.stored ??= Array.from({ length: width * size }, () => this.blaster.aig.freshInput());
    return this.stored;
  }

  private initialBits(): (Lit | undefined)[] {
    if (this.initial) return this.initial;
    const { width, size } = this.memory;
    const priority = (cell: Cell) => numberParameter(cell, 'PRIORITY');
    this.initial = new Array(width * size).fill(undefined);
    for (const cell of this.initializers.toSorted((a, b) => priority(a) - priority(b))) {
      this.initialize(this.initial, cell);
    }
    return this.initial;
  }

  private initialize(contents: (Lit | undefined)[], cell: Cell): void {
    const { blaster } = this;
    const { name, width, offset } = this.memory;
    const [address, data, enable] = ['ADDR', 'DATA', 'EN'].map((port) => blaster.input(cell, port));
    const isConstant = (lit: Lit) => lit <= TRUE || blaster.causes.get(lit)?.kind === 'x';
    const first = bits.constantValue(bits.unsigned(address));
    if (first === undefined || !bits.isConstant(enable) || !data.every(isConstant)) {
      refuse(`${placeOf(cell.source)}the initial value of the memory ${name} is not a constant`);
    }
    for (const [i, lit] of data.entries()) {
      const position = (Number(first) - offset) * width + i;
      if (enable[i % width] === FALSE || position < 0 || position >= contents.length) continue;
      contents[position] = lit <= TRUE ? lit : undefined;
    }
  }
}
