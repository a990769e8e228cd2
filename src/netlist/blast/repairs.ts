// Two places where the netlist of Yosys gives an index out of range another meaning than Verilog does.
import type { Bit, Cell, Module } from '../verilog/rtlil.js';
import { inputsOf, placeOf } from './nets.js';

/** A cell of ours. Its output is the low bits of `A`, and is unknown if they are not all of it. */
export const INDEX = 'index';

function byFirstOutput({ cells }: Module, test: (cell: Cell) => boolean): Map<Bit, Cell> {
  return new Map(cells.filter(test).map((cell) => [cell.ports.Y[0], cell]));
}

function bitsThatAreRead({ bitCount, cells, connections }: Module): Uint8Array {
  const isRead = new Uint8Array(bitCount);
  for (const signal of cells.flatMap(inputsOf).concat(connections.map(({ source }) => source))) {
    for (const bit of signal) isRead[bit] = 1;
  }
  return isRead;
}

/** Finds the marks that `verilog/indices.ts` has left. */
function restoreIndices(module: Module): void {
  const pluses = byFirstOutput(module, ({ type }) => type === '$pos');
  let isRead: Uint8Array | undefined;
  for (const [position, cell] of module.cells.entries()) {
    if (cell.type !== '$pos' || !pluses.has(cell.ports.A[0])) continue;
    isRead ??= bitsThatAreRead(module);
    const { A, Y } = cell.ports;
    const width = Y.findLastIndex((bit) => isRead?.[bit] === 1) + 1;
    module.cells[position] = { ...cell, type: INDEX, ports: { A, Y: Y.slice(0, width) } };
  }
}

/**
 * For `y[i -: 3] = v`, Yosys subtracts to find the lowest bit, and reads a negative result as a huge one. It then
 * loses the part of the write that is in range. Its subtraction gets one more bit here, which is the sign.
 */
function restorePartialWrites(module: Module): void {
  const isOfYosys = ({ name, source }: Cell) => /:0\$\d+$/.test(name) && placeOf(source) === '';
  const differences = byFirstOutput(module, (cell) => cell.type === '$sub' && isOfYosys(cell));
  const widths = new Map([...differences.values()].map((cell) => [cell, cell.ports.Y.length]));
  for (const { ports } of module.cells.filter((cell) => cell.type === '$neg' && isOfYosys(cell))) {
    const difference = differences.get(ports.A[0]);
    const width = ports.A.length - 1;
    if (!difference || widths.get(difference) !== width || ports.A[width] !== 0) continue;
    if (difference.ports.Y.length === width) difference.ports.Y = [...difference.ports.Y, newBit(module)];
    ports.A = difference.ports.Y;
  }
}

function newBit(module: Module): Bit {
  const firstBit = module.bitCount++;
  module.wires.push({
    name: '$sign',
    isUsers: false,
    firstBit,
    width: 1,
    offset: 0,
    isAscending: false,
    isSigned: false,
  });
  return firstBit;
}

export function repair(module: Module): void {
  restoreIndices(module);
  restorePartialWrites(module);
}
