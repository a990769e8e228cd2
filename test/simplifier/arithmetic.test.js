import { expect, test } from 'vitest';
import { worldWith } from './expectations.js';

const INTEGERS = '(integerp a) (integerp b)';
const RATIONALS = '(rationalp a) (rationalp b) (rationalp c)';

test('bounds on integers are rounded, and bounds on rationals are not', () => {
  const { proves, leaves } = worldWith('p');
  proves(`(implies (and ${INTEGERS} (< (* 2 a) (+ 1 (* 2 b)))) (<= a b))`);
  proves(`(implies (and ${INTEGERS} (< a ${2n ** 200n})) (<= a ${2n ** 200n - 1n}))`);
  leaves(`(implies (and ${RATIONALS} (< (* 2 a) (+ 1 (* 2 b)))) (<= a b))`);
});

test('two bounds make an equality only between numbers', () => {
  const { proves, leaves } = worldWith('p');
  proves(`(implies (and ${INTEGERS} (<= a b) (< b (+ a 1)) (p a)) (p b))`);
  leaves('(implies (and (<= a b) (<= b a) (p a)) (p b))');
  leaves('(implies (and (<= a 0) (<= 0 a) (p a)) (p 0))');
});

test('a linear rule brings in the trigger of the next', () => {
  const { proves, leaves } = worldWith(
    'p f g',
    `
    (defaxiom f-below (implies (p x) (< (f x) (g (g x)))) :rule-classes ((:linear :trigger-terms ((f x)))))
    (defaxiom g-below (<= (g x) 9) :rule-classes :linear)`,
  );
  proves('(implies (p a) (< (f a) 9))');
  leaves('(< (f a) 9)');
});

test.each([
  '(implies (and (< a b) (< 0 c)) (< (* a c) (* b c)))',
  '(implies (and (< 1 a) (< 1 b)) (< (+ a b) (+ 1 (* a b))))',
  '(<= (* 2 a b) (+ (* a a) (* b b)))',
  '(implies (and (< 0 a) (< a b)) (< (/ b) (/ a)))',
  '(implies (and (< 0 c) (< (* a c) (* b c))) (< a b))',
])('non-linear arithmetic proves %s of rationals', (claim) => {
  worldWith('p').proves(`(implies (and ${RATIONALS}) ${claim})`, ':nonlinearp t');
});

test('signs of complex numbers do not multiply', () => {
  worldWith('p').leaves('(implies (and (< 0 a) (< 0 b)) (< 0 (* a b)))', ':nonlinearp t');
});

test('deep in a nest of tests, a branch that the tests exclude is not a case', () => {
  const { output, attempt } = worldWith('p', '(include-book "misc/bash" :dir :system)');
  const chain = ['a b', 'b c', 'c d', 'd e', 'e f'];
  const nest = (inner) => chain.reduceRight((rest, pair) => `(if (< ${pair}) ${rest} t)`, inner);
  expect(output(`(bash (p ${nest('(if (< a f) 1 2)')}))`)).not.toContain('(< A F)');
  expect(attempt(nest('(if (< (+ a 1) f) t nil)')).status).not.toBe('proved');
});

test('being an integer passes through a whole shift and a unit fraction', () => {
  const { proves, leaves } = worldWith('p');
  proves('(implies (integerp (+ 1/2 a)) (integerp (+ -3/2 a)))');
  proves('(implies (and (rationalp a) (integerp (* 1/2 a))) (integerp a))');
  proves('(implies (integerp (* 2 a)) (integerp (* 6 a)))');
  proves('(implies (integerp (+ 1/2 a)) (not (integerp a)))');
  leaves('(implies (integerp (* 2 a)) (integerp (* 3 a)))');
  leaves('(implies (integerp (* 1/2 a)) (integerp a))');
  leaves('(implies (and (rationalp a) (integerp (* 2/3 a))) (integerp a))');
});
