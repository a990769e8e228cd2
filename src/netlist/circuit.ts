import type { Lit } from '../boolean/index.js';
import type { Network } from './network.js';

/** Here and below, bits come least significant first. */
export interface Port {
  readonly name: string;
  readonly bits: readonly Lit[];
}

/** The inputs, or the outputs, of a circuit. */
export interface Side {
  readonly ports: readonly Port[];
  /** Every bit, in the order of the file. */
  readonly positions: readonly Lit[];
  /** The ports again, with each bit given as its index in `positions`. */
  readonly layout: readonly Port[];
  /** Whether the file names any of them. */
  readonly isNamed: boolean;
}

/** A named run of bits of the state. A memory is one, and so is each of its words. */
export interface Register {
  readonly name: string;
  readonly offset: number;
  readonly width: number;
}

export interface StateBit {
  /** An input of the network. */
  readonly current: Lit;
  readonly next: Lit;
  /** `TRUE`, `FALSE`, or nothing if the bit may start with either value. */
  readonly initial: Lit | undefined;
}

export interface Clocking {
  readonly clock: string;
  readonly edge: 'rising' | 'falling';
  readonly state: readonly StateBit[];
  readonly registers: readonly Register[];
}

/** The signals of a design, for waveforms. Only they may depend on the two inputs here. */
export interface Probes {
  readonly signals: readonly Port[];
  readonly clock: Lit;
  /** Stands for every `x` that reaches no output and no register. */
  readonly unknown: Lit;
}

/** A design with a two-valued meaning. Outputs and next states depend only on what `argumentsOf` lists. */
export interface Circuit {
  readonly name: string;
  readonly network: Network;
  /** The clock is not among them. */
  readonly inputs: Side;
  readonly outputs: Side;
  readonly clocking?: Clocking | undefined;
  /** The inputs that supply `x`, `z` and undriven bits, if the design was allowed to have them. */
  readonly unknowns?: readonly Lit[] | undefined;
  /** Adds the logic of the inner signals to the network, the first time. */
  probes(): Probes;
}

export function sideOf(positions: readonly Lit[], layout: readonly Port[], isNamed: boolean): Side {
  const ports = layout.map(({ name, bits }) => ({ name, bits: bits.map((place) => positions[place]) }));
  return { ports, positions, layout, isNamed };
}

/** Named ports that follow each other in the file. */
export function namedSide(ports: readonly Port[]): Side {
  let place = 0;
  const layout = ports.map(({ name, bits }) => ({ name, bits: bits.map(() => place++) }));
  return sideOf(
    ports.flatMap((port) => port.bits),
    layout,
    true,
  );
}

/** What decides a cycle: the state if there is one, the inputs, and the unknown bits if they are allowed. */
export function argumentsOf({ clocking, inputs, unknowns }: Circuit): Port[] {
  return [
    ...(clocking ? [{ name: 'st', bits: clocking.state.map((bit) => bit.current) }] : []),
    ...inputs.ports,
    ...(unknowns ? [{ name: 'unknowns', bits: unknowns }] : []),
  ];
}

export function nextStateOf({ state }: Clocking): Lit[] {
  return state.map((bit) => bit.next);
}
