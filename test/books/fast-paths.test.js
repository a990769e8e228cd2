import fc from 'fast-check';
import { expect, test } from 'vitest';
import { show } from '../../src/lisp/printer.js';
import { homeSymbol, sym } from '../../src/lisp/symbols.js';
import { functionOf } from '../../src/logic/definitions.js';
import { tryEvaluate } from '../../src/logic/eval/index.js';
import { FAST_PATHS } from '../../src/logic/natives/fast-paths.js';
import { load, statuses } from '../support.js';
import { argumentTuples } from './objects.js';

const { world } = load('(include-book "ihs/basic-definitions" :dir :system)');

/** The formals that are sizes, exponents or counts, and so cannot be huge. */
const SMALL = {
  ash: [1],
  expt: [1],
  logbitp: [0],
  logapp: [0],
  'make-list-ac': [0],
  take: [0],
  'update-nth': [0],
};
for (const name of ['loghead', 'logtail', 'logext', 'logbit', 'signed-byte-p', 'unsigned-byte-p'])
  SMALL[name] = [0];

function symbolOf(key) {
  const [name, packageName] = key.toUpperCase().split('::').reverse();
  return packageName ? homeSymbol(packageName, name) : sym(name);
}

// The body calls other fast paths, and its own on smaller arguments, so agreement follows by induction.
test.each(Object.entries(FAST_PATHS))('%s satisfies its definition', (name, native) => {
  const { formals, body } = functionOf(symbolOf(name), world);
  const tuples = argumentTuples(formals.length, (position) => !SMALL[name]?.includes(position));
  const agrees = (args) => {
    const bindings = new Map(formals.map((formal, position) => [formal, args[position]]));
    expect(show(native(...args))).toBe(show(tryEvaluate(body, bindings, world)));
  };
  fc.assert(fc.property(tuples, agrees), { seed: 1, numRuns: 400 });
});

test('a fast alist gives the right answers when older versions of it are searched too', () => {
  const results = statuses(`
    (defun squares (n alist) (declare (xargs :mode :program))
      (if (zp n) alist (squares (- n 1) (hons-acons n (* n n) alist))))
    (defconst *old* (squares 100 nil))
    (defconst *new* (squares 50 (hons-acons 99 'changed *old*)))
    (assert-event (equal (list (hons-get 99 *old*) (hons-get 99 *new*) (hons-get 99 *old*) (hons-get 0 *new*))
                         '((99 . 9801) (99 . changed) (99 . 9801) nil)))`);
  expect(results).toEqual(['admitted', 'admitted', 'admitted', 'admitted']);
});
