import { describe, expect, it } from 'vitest';
import { expectNotProved, expectProved, LISTS, world } from './support.js';

const RULE = `${LISTS} (defaxiom p-of-pair (implies (q a) (equal (p (cons a b)) b))) (in-theory (disable p-of-pair))`;

describe('the proof builder', () => {
  it.each([
    ['(equal (app (cons a b) c) (cons a (app b c)))', '((dv 1) expand top s)'],
    ['(implies (q x) (equal (p (cons x y)) y))', '(promote (dive 1) (rewrite p-of-pair) top s)'],
    ['(implies (and (equal x y) (p y)) (p x))', '(pro 1 = top s)'],
    ['(implies (not (p x)) (not (and (q x) (p x))))', '(promote contrapose s)'],
    ['(equal (len (app x y)) (+ (len x) (len y)))', '((then (induct (len x)) prove))'],
    ['(equal (len (app (rv x) nil)) (len (rv x)))', '((generalize ((rv x) z)) induct prove prove)'],
    ['(implies (q x) (equal (p (list x)) nil))', '((use (:instance p-of-pair (a x) (b nil))) split)'],
    ['(implies (natp n) (< n (+ n 1)))', '(promote (claim (integerp n)) (drop 1) bash)'],
    ['(list 1 (+ a (car (list b)) c))', '((dv 2 2) (= b) top s)'],
  ])('proves %s', (formula, instructions) => {
    expectProved(world(RULE)(`(thm ${formula} :instructions ${instructions})`));
  });

  it('leaves the hypotheses of a rule as goals', () => {
    const report = world(RULE)('(thm (equal (p (cons x y)) y) :instructions ((dive 1) rewrite top s))');
    expectNotProved(report);
    expect(report.detail).toContain('(Q X)');
  });

  it('says which instruction failed', () => {
    expect(world(RULE)('(thm (p x) :instructions ((dive 1) promote))').message).toMatch(/instruction 2/);
  });

  it('hands what is left of a hint to the waterfall', () => {
    const hints = '(("Goal" :instructions (promote (dive 1) (rewrite p-of-pair))))';
    expectProved(world(RULE)(`(thm (implies (q x) (equal (p (cons x y)) (car (list y)))) :hints ${hints})`));
  });

  it('runs a session, and proves its theorem again on exit', () => {
    const run = world(LISTS);
    run('(verify (equal (app nil x) x)) (dive 1)');
    expect(run('p').output).toBe('(APP NIL X)\n');
    expect(run('(exit app-nil)').status).toBe('error');
    expect(run('x undo p').output).toBe('(APP NIL X)\n');
    expectProved(run('top s (exit app-nil)'));
    expect(run('(defthm app-nil (equal (app nil x) x))').status).toBe('redundant');
  });
});
