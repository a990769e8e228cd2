import { argumentsOf, type Circuit, type Port } from './circuit.js';
import { NetworkFunction } from './function.js';
import type { Trace } from './trace.js';

const MAX_COLUMNS = 8;
const MAX_ROWS_OF_A_KIND = 24;
const MAX_DECIMAL_WIDTH = 16;
const MAX_REGISTER_WIDTH = 128;

export function formatValue(value: bigint, width: number): string {
  if (width <= MAX_DECIMAL_WIDTH) return value.toString();
  return `0x${value.toString(16).padStart(Math.ceil(width / 4), '0')}`;
}

/** The first `labels` columns are aligned on the left, and the others on the right. */
export function formatTable(rows: readonly (readonly string[])[], labels: number): string {
  const widths = (rows[0] ?? []).map((_, i) =>
    rows.reduce((width, row) => Math.max(width, row[i]?.length ?? 0), 0),
  );
  const pad = (text: string, i: number) => (i < labels ? text.padEnd(widths[i]) : text.padStart(widths[i]));
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd()).join('\n');
}

/** Without those that an output shows already. A memory is shown by its words. */
function registersOf({ clocking, outputs }: Circuit): Port[] {
  const { registers = [], state = [] } = clocking ?? {};
  const shown = new Set(outputs.ports.map(({ name }) => name));
  return registers
    .filter(({ name, offset, width }, i) => {
      return width <= MAX_REGISTER_WIDTH && registers[i + 1]?.offset !== offset && !shown.has(name);
    })
    .map(({ name, offset, width }) => ({
      name,
      bits: state.slice(offset, offset + width).map((bit) => bit.current),
    }));
}

/** A row for each port and register, and a column for each of the last cycles. */
export function portTable({ circuit, cycles }: Trace): string {
  const parameters = argumentsOf(circuit);
  const first = Math.max(0, cycles.length - MAX_COLUMNS);
  const shown = cycles.slice(first);
  const kinds = {
    input: parameters.slice(circuit.clocking ? 1 : 0),
    register: registersOf(circuit),
    output: circuit.outputs.ports,
  };
  const rows = Object.entries(kinds).flatMap(([kind, all]) => {
    const ports = all.slice(0, MAX_ROWS_OF_A_KIND);
    const probe = new NetworkFunction(circuit.network, parameters, ports);
    const columns = shown.map((cycle) => probe.evaluate(cycle));
    const omitted = all.length > ports.length ? [[kind, `and ${all.length - ports.length} more`]] : [];
    return ports
      .map(({ name, bits }, row) => [
        kind,
        name,
        ...columns.map((values) => formatValue(values[row], bits.length)),
      ])
      .concat(omitted);
  });
  const header = ['', circuit.clocking ? 'cycle' : 'call', ...shown.map((_, i) => String(first + i))];
  return formatTable(circuit.clocking || cycles.length > 1 ? [header, ...rows] : rows, 2);
}
