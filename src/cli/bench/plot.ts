// Line plots as SVG, with both axes logarithmic: a polynomial cost is then a straight line.

export interface Series {
  readonly label: string;
  readonly colour: string;
  readonly points: readonly { readonly x: number; readonly y: number }[];
}

const WIDTH = 340;
const HEIGHT = 240;
const MARGIN = { left: 56, right: 16, top: 28, bottom: 42 };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function logScale(low: number, high: number, from: number, to: number): (value: number) => number {
  if (low === high) return () => (from + to) / 2;
  return (value) => Math.round(from + ((to - from) * Math.log(value / low)) / Math.log(high / low));
}

/** The powers of ten that enclose the values. */
function decades(values: readonly number[]): number[] {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(low + 1, Math.ceil(Math.log10(Math.max(...values))));
  return Array.from({ length: high - low + 1 }, (_, i) => Number(`1e${low + i}`));
}

function tickLabel(value: number): string {
  return value < 1 ? String(value) : value.toLocaleString('en-US', { notation: 'compact' });
}

/** Points that a logarithmic axis cannot show are left out. With none left there is no plot. */
export function plot(title: string, xTitle: string, allSeries: readonly Series[]): string {
  const series = allSeries.map((line) => ({
    ...line,
    points: line.points.filter(({ x, y }) => x > 0 && y > 0),
  }));
  const points = series.flatMap((line) => line.points);
  if (points.length === 0) return '';
  const xTicks = [...new Set(points.map(({ x }) => x))].sort((a, b) => a - b);
  const yTicks = decades(points.map(({ y }) => y));
  const [left, right, bottom] = [MARGIN.left, WIDTH - MARGIN.right, HEIGHT - MARGIN.bottom];
  const toX = logScale(xTicks[0], xTicks[xTicks.length - 1], left + 10, right - 10);
  const toY = logScale(yTicks[0], yTicks[yTicks.length - 1], bottom, MARGIN.top);

  const grid = yTicks.map(
    (y) =>
      `<line x1="${left}" x2="${right}" y1="${toY(y)}" y2="${toY(y)}"/>` +
      `<text x="${left - 6}" y="${toY(y) + 4}" text-anchor="end">${tickLabel(y)}</text>`,
  );
  const xLabels = xTicks.map(
    (x) => `<text x="${toX(x)}" y="${bottom + 16}" text-anchor="middle">${x}</text>`,
  );
  const lines = series.map(({ label, colour, points: own }) => {
    const path = own.map(({ x, y }) => `${toX(x)},${toY(y)}`).join(' ');
    const dots = own.map(
      ({ x, y }) => `<circle cx="${toX(x)}" cy="${toY(y)}" r="3.5"><title>${label}: ${y}</title></circle>`,
    );
    return `<g fill="${colour}"><polyline points="${path}" stroke="${colour}"/>${dots.join('')}</g>`;
  });
  return [
    `<svg width="${WIDTH}" height="${HEIGHT}" role="img" aria-label="${escapeHtml(`${title} against ${xTitle}`)}">`,
    `<text class="title" x="${left}" y="14">${escapeHtml(title)}</text>`,
    `<text x="${(left + right) / 2}" y="${HEIGHT - 6}" text-anchor="middle">${escapeHtml(xTitle)}</text>`,
    ...grid,
    ...xLabels,
    ...lines,
    '</svg>',
  ].join('\n');
}
