import { expect, test } from 'vitest';
import { worldWith } from './expectations.js';

const RULES = `
  (defaxiom narrow (implies (and (consp x) (< (width (car x)) 8)) (short x)))
  (defaxiom bounded (< (width x) 100) :rule-classes :linear)`;

test(':pl and :pr show rules, with what is left of their hypotheses', () => {
  const { output } = worldWith('width short', RULES);
  expect(output(':pl width')).toContain('(:LINEAR BOUNDED)');
  expect(output(':pl (short (list a))')).toMatch(/Hypotheses: +\(< \(WIDTH \(CAR \(LIST A\)\)\) 8\)/);
  expect(output(':pr narrow')).toMatch(/Left: +\(SHORT X\)/);
});

test('a monitor names the substitution and the hypothesis that failed', () => {
  const { attempt, run } = worldWith('width short', RULES);
  run(':monitor narrow t');
  expect(attempt('(short (cons a b))').output).not.toContain('substitution');
  run(':brr t');
  const { output } = attempt('(short (cons a b))');
  expect(output).toContain('substitution: ((X (CONS A B)))');
  expect(output).toContain('hypothesis 2 rewrote to (< (WIDTH A) 8)');
  run(":monitor narrow (equal (brr@ :target) '(short c))");
  expect(attempt('(short (cons a b))').output).not.toContain('substitution');
  expect(attempt('(short c)').output).toContain('hypothesis 1');
});

test('accumulated persistence charges a rule with the work inside it', () => {
  const { attempt, output, run } = worldWith('width short', RULES);
  run('(accumulated-persistence t)');
  attempt('(short (cons a b))');
  const [, first, ...others] = output('(show-accumulated-persistence :frames-f)').split('\n');
  const [frames, useful, , tries] = first.trim().split(/ +/).map(Number);
  expect([first.includes('NARROW'), useful, frames > tries]).toEqual([true, 0, true]);
  expect(others.join()).not.toContain('CAR-CONS');
});

test('what a rule was made with is among the assumptions of its uses', () => {
  const { output } = worldWith(
    'f',
    `
    (defaxiom f-is-a-pair (consp (f x)) :rule-classes :type-prescription)
    (defun g (x) (if (consp (f x)) 'a 'b))
    (defthm g-value (equal (g x) 'a))`,
  );
  expect(output(':assumptions g-value')).toContain('F-IS-A-PAIR');
});
