import { describe, expect, test } from 'vitest';
import { load, run, runIn, statuses } from '../support.js';

/** Each case is a form and the value that it has. */
function checkValues(preamble, cases) {
  let state;
  test.each(cases)('%s is %s', (form, value) => {
    state ??= load(preamble);
    const [report] = runIn(state, `(assert-event (equal ${form} '${value}))`);
    expect(report.message).toBeUndefined();
  });
}

describe('the initial world', () => {
  checkValues(
    `(defrec point (x y . z) nil)
     (defconst *a* (compress1 'a '((:header :dimensions (3) :maximum-length 5 :default none) (1 . one))))`,
    [
      ['(let* ((a 1) (b (+ a 1)) (c 0)) (declare (type integer a b) (ignore c)) b)', '2'],
      ["(case (car '(nil)) (nil 'empty) ((nil) 'listed) (t 'other))", 'listed'],
      [
        "(let ((x '(f 1 1)) (one 1)) (case-match x (('f a 2) a) (('f !one *t*) 0) ((g a a) (list g a))))",
        '(f 1)',
      ],
      ['(access point (change point (make point :x 1 :y 2 :z 3) :y 5) :y)', '5'],
      ['(make point :x 1 :z 3)', '(point 1 nil . 3)'],
      [
        '(list (search "ab" "abab" :from-end t) (search "AB" "cab" :test \'char-equal) (search "x" "ab"))',
        '(2 1 nil)',
      ],
      ['(list (count #\\a "banana" :start 2) (remove-duplicates "banana"))', '(2 "bna")'],
      ["(packn (list 'bit- -1/2 #\\X))", 'bit--1/2x'],
      ["(list (aref1 'a *a* 0) (aref1 'a (aset1 'a *a* 0 'zero) 0) (aref1 'a *a* 1))", '(none zero one)'],
      ["(fast-alist-clean '((a . 1) (b . 2) (a . 3) . name))", '((b . 2) (a . 1) . name)'],
      ['(merge-sort-lexorder \'(b "s" (1) 2 #\\c a))', '(2 #\\c "s" a b (1))'],
      ["(mv-list 2 (one-way-unify '(f x x) '(f (g y) (g y))))", '(t ((x g y)))'],
      ['(len (append (make-list 1000000) (make-list 1000000)))', '2000000'],
    ],
  );

  test('a failed assertion and a malformed case are errors', () => {
    expect(statuses("(assert$ (< 2 1) 'x) (case 1 (t 1) (2 2)) (mbe :logic 1)")).toEqual([
      'error',
      'error',
      'error',
    ]);
  });

  test('the helpers of built-in books leave their names to the user', () => {
    expect(statuses('(defun match-pattern (x) x) (defun starp (x) x)')).toEqual(['admitted', 'admitted']);
  });
});

describe('b*', () => {
  checkValues(
    `(include-book "std/util/bstar" :dir :system)
     (def-b*-binder twice :body \`(b* ((,(car args) (* 2 ,(car forms)))) ,rest-expr))`,
    [
      ["(b* ((x '(1 . 2)) ((cons x y) x)) (list x y))", '(1 2)'],
      ["(b* (((mv (cons a &) (list & (cons b ?!c))) (mv '(1) '(0 (2))))) (list a b))", '(1 2)'],
      ["(b* (((nths* a rest) '(1 2 3))) (list a rest))", '(1 (2 3))'],
      ["(b* (((fun (double n)) (* 2 n)) ((unless (double 0)) 'never)) (double 4))", '8'],
      ["(b* (((list (twice a)) '(4))) a)", '8'],
      ["(b* ((& (car 5))) 'skipped)", 'skipped'],
    ],
  );
});

describe('must-fail', () => {
  test('catches any kind of failure, and fails on success', () => {
    const reports = run(`(include-book "std/testing/top" :dir :system)
      (must-fail (defun f (x) (undefined x)))
      (must-fail (cond malformed))
      (must-succeed (defun f (x) x))
      (must-fail (defun f (x y) (cons x y)))`);
    expect(reports.map((report) => report.status)).toEqual([
      'admitted',
      'admitted',
      'admitted',
      'admitted',
      'error',
    ]);
    expect(reports[4].message).toMatch(/expected to fail/);
  });
});
