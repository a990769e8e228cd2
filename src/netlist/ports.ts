import type { Port } from './circuit.js';

const INDEXED = /^(.+)\[(\d{1,9})\]$/;

/**
 * Joins the single bits `a[0]`, `a[1]`, ... into the port `a`, which stands where the first of them stood.
 * They stay apart if their indices have a gap, or if there is a port `a` already.
 */
export function joinIndexedBits(ports: readonly Port[]): Port[] {
  const families = new Map<string, { index: number; port: Port }[]>();
  for (const port of ports) {
    const [, name, index] = INDEXED.exec(port.name) ?? [];
    if (name === undefined || port.bits.length !== 1) continue;
    const members = families.get(name) ?? [];
    members.push({ index: Number(index), port });
    families.set(name, members);
  }
  const names = new Set(ports.map((port) => port.name));
  const joined = new Map<Port, Port>();
  for (const [name, members] of families) {
    members.sort((a, b) => a.index - b.index);
    if (names.has(name) || members.some(({ index }, i) => index !== members[0].index + i)) continue;
    const word = { name, bits: members.map(({ port }) => port.bits[0]) };
    for (const { port } of members) joined.set(port, word);
  }
  return [...new Set(ports.map((port) => joined.get(port) ?? port))];
}
