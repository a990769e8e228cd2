// A cycle has a meaning only if one edge of one input port clocks everything, and that port does nothing else.
import type { Lit } from '../../boolean/index.js';
import { refuse } from '../../runtime/failure.js';
import type { Clocking, Port } from '../circuit.js';
import { Cone } from '../cone.js';
import { type Cell, Z_BIT } from '../verilog/rtlil.js';
import type { Blaster } from './blaster.js';
import { placeOf } from './nets.js';
import { type Storage, whenActive } from './storage.js';

export interface Clock {
  readonly port: Port;
  readonly edge: Clocking['edge'];
}

function refuseDerived(blaster: Blaster, cell: Cell, register: string, sources: readonly Port[]): never {
  const { nets } = blaster;
  const [bit] = cell.ports.CLK;
  const named = bit > Z_BIT && nets.wireOf(bit).isUsers ? bit : nets.usersBit(bit);
  const cone = new Cone(blaster.network);
  cone.add(blaster.input(cell, 'CLK'));
  const origins = sources.filter(({ bits }) => bits.some((lit) => cone.has(lit))).map(({ name }) => name);
  const problem =
    origins.length > 0 ? `is gated or derived from ${origins.slice(0, 4).join(', ')}` : 'never ticks';
  const clock = named === undefined ? 'the clock' : `the clock ${nets.nameOf(named)}`;
  return refuse(`${placeOf(cell.source)}${clock} of ${register} ${problem}; a clock must be an input port`, {
    detail: 'Clock the register by the port itself, and test an enable in its block.',
  });
}

/** `states` has the current values of the registers, for messages. */
export function findClock(
  blaster: Blaster,
  storage: readonly Storage[],
  inputs: readonly Port[],
  states: readonly Port[],
): Clock | undefined {
  const portOf = new Map(inputs.flatMap((port) => port.bits.map((lit): [Lit, Port] => [lit, port])));
  let first: (Clock & { register: string }) | undefined;
  for (const { name: register, cells } of storage) {
    for (const cell of cells) {
      const tick = whenActive(cell, 'CLK', blaster.input(cell, 'CLK')[0]);
      const port = portOf.get(tick & ~1) ?? refuseDerived(blaster, cell, register, inputs.concat(states));
      const edge = tick & 1 ? 'falling' : 'rising';
      const fail = (cause: string) => refuse(placeOf(cell.source) + cause);
      first ??= { port, edge, register };
      if (port.bits.length > 1)
        fail(`the clock of ${register} is a bit of ${port.name}; give it a port of its own`);
      if (port !== first.port) {
        fail(
          `there is a second clock: ${port.name} clocks ${register}, and ${first.port.name} clocks ${first.register}`,
        );
      }
      if (edge !== first.edge) {
        fail(
          `both edges of ${port.name} are used: ${edge} by ${register}, and ${first.edge} by ${first.register}`,
        );
      }
    }
  }
  return first;
}

export function refuseClockAsData(blaster: Blaster, { port }: Clock, sinks: readonly Port[]): void {
  const cone = new Cone(blaster.network);
  for (const { name, bits } of sinks) {
    cone.add(bits);
    if (cone.has(port.bits[0])) refuse(`the clock ${port.name} is used as data: ${name} depends on it`);
  }
}
