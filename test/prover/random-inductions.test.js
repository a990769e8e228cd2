// Random conjectures about recursive functions. Whatever is proved must be true on every small input.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LISTS, world } from './support.js';

const FUNCTIONS = `${LISTS}
  (defun onto (x a) (if (consp x) (onto (cdr x) (cons (car x) a)) a))
  (defun drop (n x) (if (zp n) x (drop (- n 1) (cdr x))))
  (defun zip2 (x y) (if (or (atom x) (atom y)) nil (cons (car x) (zip2 (cdr x) (cdr y)))))
  (defun flat (x a) (if (atom x) (cons x a) (flat (car x) (flat (cdr x) a))))
  (defun odds2 (x) (if (consp x) (cons (car x) (odds2 (cddr x))) nil))
  (defun upto (i n) (declare (xargs :measure (nfix (- n i)))) (if (zp (- n i)) nil (cons i (upto (+ 1 i) n))))`;

const VALUES = "'(nil 0 1 2 (0) (1 2) (1 . 2) ((0) 1) (2 1 0))";
const UNARY = ['rv', 'len', 'odds2', 'car', 'cdr'];
const BINARY = ['app', 'onto', 'drop', 'zip2', 'flat', 'upto', 'cons'];

const leaf = fc.constantFrom('x', 'y', 'x', 'y', 'nil');
const callOf = (inner) =>
  fc.oneof(
    fc.tuple(fc.constantFrom(...UNARY), inner).map((parts) => `(${parts.join(' ')})`),
    fc.tuple(fc.constantFrom(...BINARY), inner, inner).map((parts) => `(${parts.join(' ')})`),
  );
const term = callOf(fc.oneof(leaf, callOf(leaf)));
const claim = fc.oneof(
  fc.tuple(term, term).map(([a, b]) => `(equal (len ${a}) (len ${b}))`),
  fc.tuple(term, term).map(([a, b]) => `(<= (len ${a}) (len ${b}))`),
  fc.tuple(fc.constantFrom('consp', 'true-listp', 'atom'), term).map(([test, a]) => `(${test} ${a})`),
);
const conjecture = fc.oneof(
  claim,
  fc.tuple(claim, claim).map(([a, b]) => `(implies ${a} ${b})`),
);

function holdsOnSmallValues(run, formula) {
  const check = `(progn
    (defun check-y (x ys) (declare (ignorable x))
      (or (endp ys) (let ((y (car ys))) (declare (ignorable y)) (and ${formula} (check-y x (cdr ys))))))
    (defun check-x (xs) (or (endp xs) (and (check-y (car xs) ${VALUES}) (check-x (cdr xs)))))
    (assert-event (check-x ${VALUES})))`;
  const { status } = run(check);
  if (status === 'admitted') run(':u');
  return status === 'admitted';
}

it('proves no conjecture that evaluation refutes', () => {
  const run = world(`${FUNCTIONS} (set-irrelevant-formals-ok t) (set-induction-depth-limit 2)`, {
    timeoutSeconds: 2,
  });
  run('(set-guard-checking :none)');
  const formulas = fc.sample(conjecture, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 60),
  });
  const proved = formulas.filter((formula) => run(`(thm ${formula})`).status === 'proved');
  expect(proved.length).toBeGreaterThan(formulas.length / 10);
  expect(proved.filter((formula) => !holdsOnSmallValues(run, formula))).toEqual([]);
});
