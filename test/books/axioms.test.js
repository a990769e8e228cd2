import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { initialState } from '../../src/events/index.js';
import { NIL, sym } from '../../src/lisp/symbols.js';
import { tryEvaluate } from '../../src/logic/eval/index.js';
import { freeVariables } from '../../src/logic/traverse.js';
import { theoremFormula } from '../../src/prover/theorem.js';
import { argumentTuples } from './objects.js';

const { world } = initialState();
const source = readFileSync('src/books/core/axioms.lisp', 'latin1');
const names = Array.from(source.matchAll(/^\(defaxiom (\S+)/gm), ([, name]) => name);

// No object that can be written down is a bad atom, so the order on them cannot be run.
test.each(names.filter((name) => !name.includes('bad-atom')))('%s holds of random objects', (name) => {
  const formula = theoremFormula(sym(name), world);
  const variables = freeVariables(formula);
  const values = fc
    .sample(argumentTuples(variables.length), { seed: 1, numRuns: 300 })
    .map((args) =>
      tryEvaluate(formula, new Map(variables.map((free, position) => [free, args[position]])), world),
    );
  expect(values).not.toContain(NIL);
  expect(values.filter((value) => value !== undefined).length).toBeGreaterThan(30);
});
