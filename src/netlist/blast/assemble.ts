// Copies a checked design into a network of its own, without dead logic and without the unknowns that do not matter.
import type { Lit } from '../../boolean/index.js';
import { type Circuit, namedSide, type Port, type Probes, type Register } from '../circuit.js';
import { Copier } from '../copier.js';
import { Network } from '../network.js';
import type { Clock } from './clock.js';
import type { Storage } from './storage.js';

/** All its literals are those of `network`. */
export interface Draft {
  readonly name: string;
  readonly network: Network;
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
  readonly storage: readonly Storage[];
  readonly clock: Clock | undefined;
  readonly unknowns: readonly Lit[] | undefined;
  readonly signals: readonly Port[];
}

function wordsOf({ name, bits, words }: Storage): Register[] {
  if (!words) return [];
  const { width, offset } = words;
  return Array.from({ length: bits.length / width }, (_, i) => ({
    name: `${name}[${offset + i}]`,
    offset: i * width,
    width,
  }));
}

function layoutOf(storage: readonly Storage[]): Register[] {
  let end = 0;
  return storage.flatMap((part) => {
    const start = end;
    end += part.bits.length;
    const whole = { name: part.name, offset: 0, width: part.bits.length };
    return [whole, ...wordsOf(part)].map((register) => ({ ...register, offset: start + register.offset }));
  });
}

const copyPorts = (copier: Copier, ports: readonly Port[]) =>
  ports.map(({ name, bits }) => ({ name, bits: copier.copy(bits) }));

function probesOf(draft: Draft, network: Network, kept: readonly Lit[], images: readonly Lit[]): Probes {
  const [clock, unknown] = [network.aig.freshInput(), network.aig.freshInput()];
  const copier = new Copier(draft.network, network);
  for (const input of draft.network.aig.inputs) {
    if (!draft.network.products.has(input >> 1)) copier.bind([input], [unknown]);
  }
  copier.bind(kept, images);
  copier.bind(draft.clock?.port.bits ?? [], [clock]);
  const words = draft.storage.flatMap((part) =>
    wordsOf(part).map(({ name, offset, width }) => ({
      name,
      bits: part.bits.slice(offset, offset + width).map((bit) => bit.current),
    })),
  );
  return { signals: copyPorts(copier, draft.signals.concat(words)), clock, unknown };
}

/** No output or next state may depend on an input in `unvalued`, unless it is among the draft's unknowns. */
export function assemble(draft: Draft, unvalued: Iterable<Lit>): Circuit {
  const network = new Network();
  const copier = new Copier(draft.network, network);
  const stored = draft.storage.flatMap((part) => part.bits);
  const kept = [
    draft.inputs.flatMap((port) => port.bits),
    stored.map((bit) => bit.current),
    draft.unknowns ?? [],
  ].flat();
  const images = kept.map(() => network.aig.freshInput());
  for (const input of unvalued) copier.release(input);
  copier.bind(kept, images);
  const outputs = copyPorts(copier, draft.outputs);
  const state = stored.map((bit) => {
    const [current, next] = copier.copy([bit.current, bit.next]);
    return { current, next, initial: bit.initial };
  });
  const { clock } = draft;
  let probes: Probes | undefined;
  return {
    name: draft.name,
    network,
    inputs: namedSide(copyPorts(copier, draft.inputs)),
    outputs: namedSide(outputs),
    clocking: clock && {
      clock: clock.port.name,
      edge: clock.edge,
      state,
      registers: layoutOf(draft.storage),
    },
    unknowns: draft.unknowns && copier.copy(draft.unknowns),
    probes() {
      probes ??= probesOf(draft, network, kept, images);
      return probes;
    },
  };
}
