// What local events, second passes and books may leave in the world.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { load, run, runIn, statuses } from '../support.js';

const folder = mkdtempSync(join(tmpdir(), 'glaive é '));
afterAll(() => rmSync(folder, { recursive: true }));

function runBeside(books, text) {
  for (const [name, source] of Object.entries(books)) writeFileSync(join(folder, `${name}.lisp`), source);
  return runIn(load(''), text, join(folder, 'main.lisp'));
}

test('a local switch to program mode cannot smuggle a definition into the logic', () => {
  expect(statuses('(encapsulate () (local (program)) (defun liar (x) (not (liar x))))')).toEqual(['error']);
});

test('a definition that the first pass took for redundant gains no verified guards in the second', () => {
  const text = `(encapsulate ()
    (local (defun f (x) (declare (xargs :guard t :verify-guards nil)) (mbe :logic x :exec 0)))
    (defun f (x) (declare (xargs :guard t)) (mbe :logic x :exec 0)))`;
  expect(statuses(text)).toEqual(['error']);
});

test('a definition that the first pass took for redundant keeps the measure that was proved', () => {
  const body = '(if (consp x) (f (cdr x) (cons y y)) y)';
  const text = `(encapsulate ()
      (local (defun f (x y) ${body}))
      (defun f (x y) (declare (xargs :measure (acl2-count y))) ${body}))
    (thm (< (acl2-count (cons y y)) (acl2-count y)) :hints (("Goal" :use (:instance (:termination-theorem f) (x '(1))))))`;
  expect(statuses(text).at(-1)).not.toBe('proved');
});

test('an expansion cannot pass for the encapsulate that it claims to come from', () => {
  const text = `(record-expansion (encapsulate () (defun f () 1)) (encapsulate () (defun g () 2)))
    (encapsulate () (defun f () 1))`;
  expect(statuses(text)).toEqual(['admitted', 'admitted']);
});

test('the events that a make-event runs while it expands are undone', () => {
  const text = "(make-event (er-progn (defaxiom bad nil :rule-classes nil) (value '(defun f () 1)))) :pe bad";
  expect(statuses(text)).toEqual(['admitted', 'error']);
});

test('make-event tries alternatives in turn', () => {
  expect(run("(make-event '(:or (defun f (x) y) (defun f (x) x))) (f 3)").at(-1).value).toBe('3');
});

test('a book is proved when it is included, and a fault is located inside it', () => {
  const [report] = runBeside(
    { wrong: '(in-package "ACL2")\n\n(defthm no (consp x))' },
    '(include-book "wrong")',
  );
  expect(['disproved', 'unproved']).toContain(report.status);
  expect(report.location).toMatch(/wrong\.lisp:3$/);
});

test('a book neither sees nor changes the default mode of its includer', () => {
  const text = '(program) (include-book "modes") (thm (equal (f x) x)) (defun g (x) (g x))';
  const reports = runBeside({ modes: '(defun f (x) x)' }, text);
  expect(reports.map(({ status }) => status)).toEqual(['admitted', 'admitted', 'proved', 'admitted']);
});

test('a book that was first included locally is still exported by a later include', () => {
  const books = {
    base: '(local (defun h () 1)) (make-event `(defun base () ,(h)))',
    both: '(local (include-book "base")) (include-book "base")',
  };
  const reports = runBeside(books, '(include-book "both") (base) (h) (include-book "base")');
  expect(reports.map(({ status }) => status)).toEqual(['admitted', 'evaluated', 'error', 'redundant']);
});

test('books that include each other are refused', () => {
  const [report] = runBeside(
    { one: '(include-book "two")', two: '(include-book "one")' },
    '(include-book "one")',
  );
  expect(report.message).toContain('includes itself');
});

test("a user's function is not taken for the built-in one of its name", () => {
  const text =
    '(defun loghead (a b) (list a b)) (loghead 1 2) (include-book "ihs/basic-definitions" :dir :system)';
  const [, call, include] = run(text);
  expect(call.value).toBe('(1 2)');
  expect(include.message).toContain('LOGHEAD is in use');
});

test('ld runs a file as commands that can be undone one by one', () => {
  const reports = runBeside(
    { script: '(defun a () 1)\n(defun b () 2)\n(+ (a) (b))' },
    '(ld "script.lisp") :u (a) (b)',
  );
  expect(reports[0].output).toContain('3');
  expect(reports.map(({ status }) => status)).toEqual(['evaluated', 'evaluated', 'evaluated', 'error']);
});

test('objects written to a file read back', () => {
  const text = `(mv-let (out state) (open-output-channel "data.txt" :object state)
      (pprogn (print-object$ '(a "b" 1/2) out state) (close-output-channel out state)))
    (mv-let (in state) (open-input-channel "data.txt" :object state)
      (mv-let (eof object state) (read-object in state) (value (list eof object))))`;
  expect(runBeside({}, text)[1].value).toBe('(NIL (A "b" 1/2))');
});

test('a book may take the name of a command that ACL2 does not have', () => {
  expect(run('(defun assumptions (x) (list x)) (defun f (x) (assumptions x)) (f 1)').at(-1).value).toBe(
    '(1)',
  );
});
