import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { expectProved, LISTS, world } from './support.js';

describe('a failed proof', () => {
  it('gives a counterexample to the formula as it was written', () => {
    const run = world(LISTS);
    const report = run('(thm (equal (app x y) (app y x)))');
    expect(report.status).toBe('disproved');
    const [{ X, Y }] = report.counterexamples;
    expect(run(`(equal (app '${X} '${Y}) (app '${Y} '${X}))`).value).toBe('NIL');
  });

  it('finds one at a boundary that the formula names', () => {
    const report = world()('(thm (implies (and (natp n) (<= n 1000)) (< n 1000)))');
    expect(report.counterexamples).toEqual([{ N: '1000' }]);
  });

  it('does not call a theorem disproved because a generalization of it is false', () => {
    const run = world(`${LISTS} (defun onto (x a) (if (consp x) (onto (cdr x) (cons (car x) a)) a))`);
    const report = run('(thm (equal (onto x nil) (rv x)))');
    expect(report.status).toBe('unproved');
    expect(report.detail).toMatch(/under induction:\nSubgoal \*1\/1'\n.*\(ONTO \(CDR X\) NIL\)/);
  });

  it('ends although the test values make a function run for ever', () => {
    const run = world('(defund spin (n) (if (zp n) 1 (+ (spin (- n 1)) (spin (- n 1)))))');
    expect(run('(thm (evenp (spin (+ 200 (nfix n)))) :hints (("Goal" :in-theory nil)))').status).toBe(
      'unproved',
    );
  });

  it('is shown whole by :pso, although its event has left no trace', () => {
    const run = world(LISTS);
    run('(defun f (x) (if (p x) (f (cdr x)) 0))');
    expect(run(':pso').output).toMatch(/^Goal\n.*ACL2-COUNT.*The proof failed/ms);
  });

  it('names the guard that is broken', () => {
    const report = world()('(defun f (x y) (declare (xargs :guard (rationalp x))) (list (/ x) (car y)))');
    expect(report.message).toMatch(/guards of F/);
    expect(report.detail).toMatch(/The part that is false/);
  });
});

describe(':assumptions', () => {
  const BASE = `${LISTS} (defaxiom p-holds (p x)) (skip-proofs (defthm q-holds (q x)))`;

  it('lists only what the proof used', () => {
    const { output } = world(`${BASE} (defthm a (p (list x)))`)(':assumptions a');
    expect(output).toContain('the axiom P-HOLDS');
    expect(output).not.toContain('Q-HOLDS');
  });

  it('sees through local lemmas', () => {
    const run = world(`${BASE} (in-theory (disable q-holds))
      (encapsulate ()
        (local (defthm lemma (q (cons x y)) :hints (("Goal" :in-theory (enable q-holds)))))
        (defthm a (q (list x))))`);
    expect(run(':assumptions a').output).toContain('the skipped proof of Q-HOLDS');
  });

  it('sees a termination proof that was skipped, through the callers of the function', () => {
    const run = world(`${LISTS}
      (skip-proofs (defun f (x) (declare (xargs :measure (len x))) (if (p x) (f (q x)) x)))
      (defund g (x) (list (f x)))
      (defthm a (consp (g x)))`);
    expect(run(':assumptions a').output).toContain('the skipped proof of F');
  });

  it('sees trust tags', () => {
    const run = world(`${LISTS} (defun accept (cl) (declare (ignore cl)) nil)
      (define-trusted-clause-processor accept nil :ttag :lax)
      (defthm a (p x) :hints (("Goal" :clause-processor accept)))`);
    expect(run(':assumptions a').output).toContain('the trust tag :LAX');
  });

  it('survives the second pass of a book', () => {
    const folder = mkdtempSync(join(tmpdir(), 'glaive-'));
    const book = '(in-package "ACL2") (local (skip-proofs (defthm hidden (p x)))) (defthm a (p (list x)))';
    writeFileSync(join(folder, 'book.lisp'), book);
    const run = world(`${LISTS} (include-book "${join(folder, 'book')}")`);
    rmSync(folder, { recursive: true });
    expect(run(':assumptions a').output).toContain('the skipped proof of HIDDEN');
  });

  it('is empty for an ordinary theorem', () => {
    const run = world(BASE);
    expectProved(run('(defthm a (equal (app nil x) x))'));
    expect(run(':assumptions a').output).toContain('axioms of the logic alone');
  });
});
