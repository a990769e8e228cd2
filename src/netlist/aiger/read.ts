import { Aig, FALSE, type Lit } from '../../boolean/index.js';
import { refuse } from '../../runtime/failure.js';
import { type Circuit, type Clocking, type Port, type Register, type StateBit, sideOf } from '../circuit.js';
import { Network } from '../network.js';
import { joinIndexedBits } from '../ports.js';
import { type AigerFile, parseAiger } from './parse.js';

const UNDEFINED = -1;
const WAITING = -2;
const OPEN = -3;

/** Builds the gates, which an ASCII file may list in any order. Returns the image of each of its literals. */
function buildGates(source: AigerFile, aig: Aig, file: string): (literal: number) => Lit {
  const { gates } = source;
  const images = new Int32Array(source.maxVariable + 1).fill(UNDEFINED);
  const gateAt = new Int32Array(images.length);
  const define = (literal: number, image: number) => {
    if (literal < 2 || literal & 1)
      refuse(`${file}: the literal ${literal} is constant or negated, but is defined`);
    if (images[literal >> 1] !== UNDEFINED) refuse(`${file}: the literal ${literal} is defined twice`);
    images[literal >> 1] = image;
  };
  const imageOf = (literal: number) => {
    const image = images[literal >> 1];
    if (image === UNDEFINED) refuse(`${file}: the literal ${literal} is used, but nothing defines it`);
    if (image === OPEN) refuse(`${file}: the AND gate ${literal & ~1} is part of a combinational loop`);
    return image === WAITING ? WAITING : image ^ (literal & 1);
  };
  images[0] = FALSE;
  for (const literal of source.inputs) define(literal, aig.freshInput());
  for (const { current } of source.latches) define(current, aig.freshInput());
  for (let at = 0; at < gates.length; at += 3) {
    define(gates[at], WAITING);
    gateAt[gates[at] >> 1] = at;
  }
  const path: number[] = [];
  for (let first = 0; first < gates.length; first += 3) {
    if (images[gates[first] >> 1] === WAITING) path.push(first);
    while (path.length > 0) {
      const at = path[path.length - 1];
      images[gates[at] >> 1] = OPEN;
      const left = imageOf(gates[at + 1]);
      const right = imageOf(gates[at + 2]);
      if (left === WAITING || right === WAITING)
        path.push(gateAt[gates[at + (left === WAITING ? 1 : 2)] >> 1]);
      else {
        images[gates[at] >> 1] = aig.and(left, right);
        path.pop();
      }
    }
  }
  return imageOf;
}

/** The literals of one kind. Those that have no symbol form one port, which gets the fallback name. */
type Section = readonly [literals: readonly number[], kind: string, fallback: string];

function layoutOf(sections: readonly Section[], symbols: AigerFile['symbols'], file: string): Port[] {
  let place = 0;
  const singles = sections.flatMap(([literals, kind, fallback]) => {
    const unnamed = { name: fallback, bits: [] as number[] };
    return literals.map((_, position): Port => {
      const name = symbols.get(`${kind}${position}`);
      if (name !== undefined) return { name, bits: [place++] };
      unnamed.bits.push(place++);
      return unnamed;
    });
  });
  const layout = joinIndexedBits([...new Set(singles)]);
  const names = new Set<string>();
  for (const { name } of layout) {
    if (names.has(name)) refuse(`${file}: the name ${name} is given to two signals`);
    names.add(name);
  }
  return layout;
}

function clockingOf(latches: readonly StateBit[], words: readonly Port[]): Clocking {
  const byLiteral = new Map(latches.map((latch) => [latch.current, latch]));
  const state: StateBit[] = [];
  const registers: Register[] = [];
  for (const { name, bits } of words) {
    registers.push({ name, offset: state.length, width: bits.length });
    for (const latch of bits.flatMap((lit) => byLiteral.get(lit) ?? [])) state.push(latch);
  }
  return { clock: 'clock', edge: 'rising', state, registers };
}

/** `file` names it in messages, and `name` in waveforms. */
export function readAiger(bytes: Buffer, file: string, name: string): Circuit {
  const source = parseAiger(bytes, file);
  const aig = new Aig(source.inputs.length + source.latches.length + source.gates.length / 3 + 1);
  const imageOf = buildGates(source, aig, file);
  const side = (...sections: Section[]) =>
    sideOf(
      sections.flatMap(([literals]) => literals.map(imageOf)),
      layoutOf(sections, source.symbols, file),
      sections.some(([literals, kind]) => literals.some((_, i) => source.symbols.has(`${kind}${i}`))),
    );
  const inputs = side([source.inputs, 'i', 'in']);
  const outputs = side([source.outputs, 'o', 'out'], [source.bad, 'b', 'bad']);
  const latches = source.latches.map(({ current, next, reset }) => ({
    current: imageOf(current),
    next: imageOf(next),
    initial: reset > 1 ? undefined : reset,
  }));
  const currents = source.latches.map(({ current }) => current);
  const words = side([currents, 'l', 'latches']).ports;
  const clocking = latches.length > 0 ? clockingOf(latches, words) : undefined;
  const clock = aig.freshInput();
  const signals = [...(clocking ? [{ name: clocking.clock, bits: [clock] }] : []), ...inputs.ports];
  const probes = { signals: signals.concat(outputs.ports, words), clock, unknown: aig.freshInput() };
  return { name, network: new Network(aig), inputs, outputs, clocking, probes: () => probes };
}
