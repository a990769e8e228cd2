import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equal } from '../../src/lisp/objects.js';
import { readForm } from '../../src/lisp/reader.js';
import { sym } from '../../src/lisp/symbols.js';
import { tryEvaluate } from '../../src/logic/eval/index.js';
import { variable } from '../../src/logic/term.js';
import { objectToTerm, termToObject } from '../../src/logic/term-objects.js';
import { translateTerm } from '../../src/logic/translate/index.js';
import { expandLambdas, removeGuardHolders } from '../../src/logic/traverse.js';
import { untranslate } from '../../src/logic/untranslate.js';
import { load, run, statuses } from '../support.js';

const lastOf = (text, options) => run(text, options).at(-1);

// Each random expression is a piece of ACL2 text together with its meaning as a JavaScript function.
const name = fc.constantFrom('x', 'y', 'mv', 'var');
const { expression } = fc.letrec((tie) => {
  const e = tie('expression');
  const node = (parts, build) => fc.tuple(...parts).map((values) => build(...values));
  return {
    expression: fc.oneof(
      { maxDepth: 5 },
      name.map((v) => [v, (env) => env[v]]),
      fc.bigInt({ min: -3n, max: 3n }).map((n) => [String(n), () => n]),
      node([e, e], ([a, f], [b, g]) => [`(- ${a} ${b})`, (env) => f(env) - g(env)]),
      node([e, e, e], ([a, f], [b, g], [c, h]) => [
        `(if (<= ${a} 0) ${b} ${c})`,
        (env) => (f(env) <= 0n ? g(env) : h(env)),
      ]),
      node([e, e], ([a, f], [b, g]) => [`(prog2$ ${a} (the integer ${b}))`, (env) => [f(env), g(env)][1]]),
      node([name, e, e], (v, [a, f], [b, g]) => [
        `(let ((${v} ${a})) ${b})`,
        (env) => g({ ...env, [v]: f(env) }),
      ]),
      node([e, e, e], ([a, f], [b, g], [c, h]) => [
        `(mv-let (x y) (mv ${a} ${b}) ${c})`,
        (env) => h({ ...env, x: f(env), y: g(env) }),
      ]),
    ),
  };
});

test('translation, evaluation and the operations on terms keep the meaning of nested bindings', () => {
  const { world } = load('(set-ignore-ok t)');
  const env = { x: 2n, y: -5n, mv: 7n, var: 11n };
  const bindings = new Map(Object.entries(env).map(([key, value]) => [variable(sym(key)), value]));
  const check = ([text, meaning]) => {
    const term = translateTerm(readForm(text), world);
    const variants = [
      term,
      expandLambdas(term),
      removeGuardHolders(term),
      translateTerm(untranslate(term), world),
    ];
    return (
      objectToTerm(termToObject(term), world) === term &&
      variants.every((v) => equal(tryEvaluate(v, bindings, world), meaning(env)))
    );
  };
  fc.assert(fc.property(expression, check), { seed: 1, numRuns: 500 });
});

test('a tail call takes no stack, and sees the old values of all its arguments', () => {
  const text = `(defun swap-n (n a b) (declare (xargs :mode :program)) (if (zp n) (list a b) (swap-n (- n 1) b a)))
    (swap-n 2000001 'p 'q)`;
  expect(lastOf(text).value).toBe('(Q P)');
});

test('runaway recursion fails one form, and the next one runs', () => {
  const reports = run('(defun down (n) (declare (xargs :mode :program)) (+ 1 (down n))) (down 0) (+ 1 1)');
  expect(reports.map(({ status }) => status)).toEqual(['admitted', 'timeout', 'evaluated']);
  expect(reports[1].message).toContain('stack limit');
});

test('an endless loop is stopped by the time limit, which must-fail does not swallow', () => {
  const text = `(include-book "std/testing/must-fail" :dir :system)
    (defun spin (n) (declare (xargs :mode :program)) (spin n))
    (must-fail (defconst *never* (spin 0)))`;
  expect(lastOf(text, { timeoutSeconds: 0.3 }).message).toContain('time limit of 0.3 s');
});

test.each(['(expt 2 (expt 2 40))', '(ash 1 (expt 2 40))', '(expt 3/2 (expt 10 12))'])(
  '%s is refused at once',
  (form) => {
    expect(lastOf(form).message).toContain('bits in an integer');
  },
);

test('guards are checked at the top level until that is switched off', () => {
  expect(statuses('(car 5) (set-guard-checking :none) (car 5)')).toEqual(['error', 'evaluated', 'evaluated']);
});

test('compiled code does not outlive the definitions that it came from', () => {
  const text = `(defun inner () 1) (defun outer () (inner)) (outer)
    :ubt inner (defun inner () 2) (defun outer () (inner)) (outer)
    :redef (defun inner () 3) (outer)`;
  expect(
    run(text)
      .filter(({ kind }) => kind === 'outer')
      .map(({ value }) => value),
  ).toEqual(['1', '2', '3']);
});

test('a live object cannot get into a constant', () => {
  expect(lastOf("(make-event `(defconst *w* ',(w state)))").message).toContain('not an ACL2 object');
});
