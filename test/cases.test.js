// Runs the books under cases/. Comments above a top-level form say what is expected of it:
//   ;; expect: a|b     its status, where `fail` is any failing one; without this line the form has to succeed
//   ;; output: TEXT    what it prints contains TEXT, ignoring letter case and the amount of white space
//   ;; acl2: WHY       a note on why ACL2 8.5 cannot judge the form
// The choice among failing statuses is model-labelled, as is every form with an `acl2:` note.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { prove } from '../src/index.js';

const CASES = join(import.meta.dirname, 'cases');
const SUCCESS = ['proved', 'admitted', 'redundant', 'assumed', 'evaluated'];
const FAILURE = ['disproved', 'uncovered', 'vacuous', 'unproved', 'timeout', 'error'];

const squeeze = (text) => text.toUpperCase().replace(/\s+/g, ' ');

function expectationsOf(path) {
  const forms = [];
  let pending = { statuses: SUCCESS, outputs: [] };
  for (const [index, text] of readFileSync(path, 'utf8').split('\n').entries()) {
    const [, note, value] = /^;; (expect|output): *(.*?)\s*$/.exec(text) ?? [];
    if (note === 'expect') pending.statuses = value === 'fail' ? FAILURE : value.split('|');
    if (note === 'output') pending.outputs.push(value);
    if (!/^[(:]/.test(text)) continue;
    forms.push({ ...pending, line: index + 1 });
    pending = { statuses: SUCCESS, outputs: [] };
  }
  return forms;
}

const books = readdirSync(CASES, { recursive: true }).filter((name) =>
  /^[^/\\]+[/\\][^/\\]+\.lisp$/.test(name),
);
const runs = books.flatMap((book) =>
  (book.startsWith('gl') ? ['auto', 'bdd', 'sat'] : [undefined]).map((engine) => [book, engine]),
);

test.each(runs)('%s, engine %s', async (book, engine) => {
  const path = join(CASES, book);
  const { events } = await prove([path], { engine, keepGoing: true, timeoutSeconds: 60 });
  const forms = expectationsOf(path);
  expect(events.map(({ line }) => line)).toEqual(forms.map(({ line }) => line));
  for (const [i, { line, statuses, outputs }] of forms.entries()) {
    const where = `${book}:${line}\n${events[i].output}`;
    expect.soft(statuses, where).toContain(events[i].status);
    for (const text of outputs) expect.soft(squeeze(events[i].output), where).toContain(squeeze(text));
  }
});
