// Yosys turns some arrays into single wires or registers, and then drops the high bits of an index into them: an
// index out of range picks a word. Such an index is written again as `+(+(index))`, which has the same value,
// and leaves all its bits in the netlist for `repairs.ts` to find.
import type { Job } from './job.js';

const SPLIT_ARRAY = /\$mem2reg_(?:rd|wr)\$\S*?([A-Za-z_]\w*)\$\/\S*_ADDR$/gm;

/** Where the bracket that opens before `start` closes, unless it holds a range or nothing. */
function endOfIndex(text: string, start: number): number | undefined {
  let depth = 0;
  let openConditions = 0;
  for (let at = start; at < text.length && text[at] !== ';'; at++) {
    const character = text[at];
    if (depth === 0 && character === ']') return /\w/.test(text.slice(start, at)) ? at : undefined;
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    else if (depth === 0 && character === '?') openConditions++;
    else if (text.startsWith('::', at)) at++;
    else if (depth === 0 && character === ':' && --openConditions < 0) break;
  }
  return undefined;
}

function markIn(text: string, arrays: ReadonlySet<string>): string {
  const insertions: [position: number, addition: string][] = [];
  for (const { 0: opening, 1: name, index } of text.matchAll(/(?<![\w$\\])([A-Za-z_][\w$]*)\s*\[/g)) {
    const end = arrays.has(name) ? endOfIndex(text, index + opening.length) : undefined;
    if (end !== undefined) insertions.push([index + opening.length, '+(+('], [end, '))']);
  }
  insertions.sort(([a], [b]) => a - b);
  const pieces = insertions.map(
    ([position, addition], i) => text.slice(insertions[i - 1]?.[0], position) + addition,
  );
  return pieces.join('') + text.slice(insertions.at(-1)?.[0]);
}

/** The job with those indices marked, if its netlist shows that it has any. */
export function markIndices(job: Job, netlist: Buffer): Job | undefined {
  if (!netlist.includes('$mem2reg_')) return undefined;
  const arrays = new Set([...netlist.toString('latin1').matchAll(SPLIT_ARRAY)].map(([, name]) => name));
  return arrays.size === 0
    ? undefined
    : { ...job, texts: job.texts.map(([path, text]) => [path, markIn(text, arrays)]) };
}
