// The report as one HTML page that needs no other file.
import type { Engine } from '../options.js';
import type { Measurement } from './measure.js';
import { escapeHtml, plot } from './plot.js';
import { columnsFor, groupBy } from './table.js';

const COLOURS: Readonly<Record<Engine, string>> = { auto: '#009e73', bdd: '#0072b2', sat: '#d55e00' };

const QUANTITIES = [
  ['seconds', 'Seconds'],
  ['bddNodes', 'BDD nodes'],
  ['aigGates', 'AIG gates'],
] as const;

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #222; max-width: 1060px; margin: 2rem auto; padding: 0 1rem; }
h2 { margin: 2.5rem 0 0; font-size: 1.15rem; }
h2 small { color: #666; font-weight: normal; }
table { border-collapse: collapse; margin-top: 0.5rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.15rem 0.8rem; text-align: left; border-bottom: 1px solid #e4e4e4; }
.number { text-align: right; }
svg text { font-size: 12px; fill: #555; }
svg .title { font-size: 13px; font-weight: 600; fill: #222; }
svg line { stroke: #e4e4e4; }
svg polyline { fill: none; stroke-width: 2; }`;

function htmlTable(measurements: readonly Measurement[], swept: string | undefined): string {
  const columns = columnsFor(swept).slice(1);
  const row = (tag: string, cells: string[]) => {
    const open = (i: number) => (columns[i].isNumeric ? `<${tag} class="number">` : `<${tag}>`);
    return `<tr>${cells.map((cell, i) => `${open(i)}${escapeHtml(cell)}</${tag}>`).join('')}</tr>`;
  };
  const head = row(
    'th',
    columns.map(({ title }) => title),
  );
  const body = measurements.map((measurement) =>
    row(
      'td',
      columns.map(({ cell }) => cell(measurement)),
    ),
  );
  return `<table>${[head, ...body].join('\n')}</table>`;
}

function plots(measurements: readonly Measurement[], swept: string): string {
  const settled = measurements.filter(({ status }) => status === 'proved' || status === 'disproved');
  const runs = [...groupBy(settled, ({ engine }) => engine).values()];
  const legend = runs.map(
    ([{ engine }]) => `<span style="color: ${COLOURS[engine]}">&#9679;</span> ${engine}`,
  );
  const drawings = QUANTITIES.map(([key, title]) => {
    const series = runs.map((run) => ({
      label: run[0].engine,
      colour: COLOURS[run[0].engine],
      points: run.map((measurement) => ({ x: Number(measurement.value), y: measurement[key] ?? 0 })),
    }));
    return plot(title, swept, series);
  });
  return `<p>${legend.join(' &ensp; ')}</p>\n${drawings.join('\n')}`;
}

export function htmlPage(measurements: readonly Measurement[], swept: string | undefined): string {
  const theorems = groupBy(measurements, ({ file, theorem }) => `${file} ${theorem}`);
  const sections = [...theorems.values()].map((group) => {
    const heading = `<h2>${escapeHtml(group[0].theorem)} <small>${escapeHtml(group[0].file)}</small></h2>`;
    return [heading, swept ? plots(group, swept) : '', htmlTable(group, swept)].join('\n');
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>glaive bench</title>
<style>${STYLE}</style>
<h1>glaive bench</h1>
<p>Each theorem under each engine.${swept ? ' The axes are logarithmic, and only runs that reached a verdict are plotted.' : ''}</p>
${sections.join('\n')}
</html>
`;
}
