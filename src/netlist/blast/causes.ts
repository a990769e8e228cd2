import type { Bit, Cell } from '../verilog/rtlil.js';

/** How a bit can come to have no value, as a message says it. */
export const UNKNOWNS = {
  x: 'an x',
  z: 'a z',
  select: 'a select that can be out of range',
  address: 'a memory read that can be out of range',
  index: 'an array index that can be out of range',
  blank: 'a word of a read-only memory that has no initial value',
  division: 'a divisor that can be zero',
  overlap: 'the items of a parallel case, which can overlap',
  collision: 'two writes that can meet at one address',
} as const;

/** Faults of a net, as a message says them after its name. */
export const FAULTS = {
  undriven: 'is read, but nothing drives it',
  contested: 'has more than one driver',
  circular: 'is a latch or a combinational loop: it is assigned only itself',
  latch: 'is a latch: some path through its block leaves it unassigned',
} as const;

/** What an input of the network that is no port and no register stands for. */
export interface Cause {
  readonly kind: keyof typeof UNKNOWNS | keyof typeof FAULTS;
  /** The cell that reads or makes it. */
  readonly cell: Cell | undefined;
  /** The bit that was read, if it was read. */
  readonly bit: Bit | undefined;
}
