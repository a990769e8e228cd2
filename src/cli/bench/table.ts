import type { Measurement } from './measure.js';

interface Column {
  readonly title: string;
  readonly isNumeric?: boolean;
  cell(measurement: Measurement): string;
}

function count(value: number | undefined): string {
  return value ? value.toLocaleString('en-US') : '-';
}

/** `swept` is the name of the constant that was given several values. */
export function columnsFor(swept: string | undefined): Column[] {
  const sweep: Column[] = swept ? [{ title: swept, isNumeric: true, cell: ({ value }) => value ?? '' }] : [];
  return [
    { title: 'theorem', cell: ({ theorem }) => theorem },
    ...sweep,
    { title: 'engine', cell: ({ engine }) => engine },
    { title: 'status', cell: ({ status }) => status },
    { title: 'seconds', isNumeric: true, cell: ({ seconds }) => seconds.toFixed(3) },
    { title: 'BDD nodes', isNumeric: true, cell: ({ bddNodes }) => count(bddNodes) },
    { title: 'AIG gates', isNumeric: true, cell: ({ aigGates }) => count(aigGates) },
    { title: 'SAT conflicts', isNumeric: true, cell: ({ satConflicts }) => count(satConflicts) },
    { title: 'peak MB', isNumeric: true, cell: ({ peakMegabytes }) => count(peakMegabytes) },
  ];
}

/** In order of first appearance. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

export function textTable(measurements: readonly Measurement[], swept: string | undefined): string {
  const columns = columnsFor(swept);
  const ordered = [...groupBy(measurements, ({ theorem }) => theorem).values()].flat();
  const rows = [
    columns.map(({ title }) => title),
    ...ordered.map((row) => columns.map(({ cell }) => cell(row))),
  ];
  const widths = columns.map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const pad = (cell: string, i: number) =>
    columns[i].isNumeric ? cell.padStart(widths[i]) : cell.padEnd(widths[i]);
  return rows.map((row) => row.map(pad).join('  ')).join('\n');
}
