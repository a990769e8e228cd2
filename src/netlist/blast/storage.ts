import type { Lit } from '../../boolean/index.js';
import type { StateBit } from '../circuit.js';
import { type Cell, numberParameter } from '../verilog/rtlil.js';

/** A run of flip-flops on one wire, or a memory that is written. */
export interface Storage {
  readonly name: string;
  readonly bits: readonly StateBit[];
  /** The flip-flops, or the write ports. */
  readonly cells: readonly Cell[];
  /** It is left out of the state unless something reads it: the user meant no register by it. */
  readonly isScratch: boolean;
  /** The words of a memory: their width, and the address of the first. */
  readonly words?: { readonly width: number; readonly offset: number };
}

/** Makes the literal of a control port true where the port is active. */
export function whenActive(cell: Cell, port: string, lit: Lit): Lit {
  return lit ^ 1 ^ numberParameter(cell, `${port}_POLARITY`);
}
