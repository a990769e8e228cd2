// Turns every cell into gates, each after those that it reads.
import { bits, type Lit } from '../../boolean/index.js';
import { refuse } from '../../runtime/failure.js';
import { type Cell, numberParameter, type Signal } from '../verilog/rtlil.js';
import type { Blaster } from './blaster.js';
import { combinationalRules } from './cells.js';
import { forEachComponent } from './components.js';
import { Feedback } from './feedback.js';
import { FlipFlops, isFlipFlop } from './flip-flops.js';
import { MemoryModel } from './memories.js';
import { inputsOf, outputOf, placeOf } from './nets.js';
import type { Storage } from './storage.js';

/** Assertions, `$display` and timing checks drive nothing. */
const OBSERVERS = /^\$(check|print|assert|assume|cover|live|fair|specify[23]|specrule|scopeinfo)$/;

function refuseCell({ type, name, source }: Cell): never {
  const what =
    type[0] === '$' && !type.startsWith('$paramod') ? type : `the black box ${type.replace(/^\\/, '')}`;
  return refuse(
    `${placeOf(source)}${name[0] === '$' ? 'the design' : name} uses ${what}, which is not supported`,
  );
}

/** Returns the registers and memories, with their next values. */
export function buildLogic(blaster: Blaster): Storage[] {
  const { nets } = blaster;
  const { cells } = nets.module;
  const rules = combinationalRules();
  const flipFlops = new FlipFlops(blaster);
  const memories = new Map(
    [...nets.module.memories].map(([id, memory]) => [id, new MemoryModel(blaster, memory)]),
  );
  const memoryOf = (cell: Cell) => memories.get(cell.parameters.MEMID) ?? refuseCell(cell);
  const isClocked = (cell: Cell) => numberParameter(cell, 'CLK_ENABLE') === 1;
  const isRead = (cell: Cell) => cell.type === '$memrd' && !isClocked(cell);

  for (const cell of cells) {
    if (rules.has(cell.type) || isFlipFlop(cell) || isRead(cell) || OBSERVERS.test(cell.type)) continue;
    if (cell.type === '$meminit_v2') memoryOf(cell).initializers.push(cell);
    else if (cell.type === '$memwr_v2' && isClocked(cell)) memoryOf(cell).writers.push(cell);
    else refuseCell(cell);
  }

  function signalsReadBy(cell: Cell): Signal[] {
    if (rules.has(cell.type)) return inputsOf(cell);
    if (isFlipFlop(cell)) return flipFlops.dependenciesOf(cell);
    return isRead(cell) ? memoryOf(cell).dependenciesOf(cell) : [];
  }

  function dependenciesOf(index: number): number[] {
    const drivers: number[] = [];
    for (const signal of signalsReadBy(cells[index])) {
      for (const bit of signal) {
        const driver = nets.driverOf(bit);
        if (driver >= 0 && driver !== drivers.at(-1)) drivers.push(driver);
      }
    }
    return drivers;
  }

  function outputsOf(cell: Cell): readonly Lit[] {
    const rule = rules.get(cell.type);
    const width = outputOf(cell).length;
    if (width === 0) return [];
    if (rule) return bits.lowBits(width, rule(blaster, cell));
    return isFlipFlop(cell) ? flipFlops.outputsOf(cell) : memoryOf(cell).read(cell);
  }

  forEachComponent(cells.length, dependenciesOf, (component, isCyclic) => {
    if (isCyclic) new Feedback(blaster, component).build(outputsOf);
    else blaster.setOutput(cells[component[0]], outputsOf(cells[component[0]]));
  });
  const written = [...memories.values()].filter((memory) => memory.writers.length > 0);
  return flipFlops.storage().concat(written.map((memory) => memory.storage()));
}
