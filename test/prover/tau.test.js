import { describe, it } from 'vitest';
import { expectNotProved, expectProved, world } from './support.js';

const PREDICATES = `
  (defund big (x) (and (integerp x) (< 3 x)))
  (defund token (x) (or (symbolp x) (big x)))
  (defund tokens (x) (if (consp x) (and (token (car x)) (tokens (cdr x))) (null x)))
  (defthmd tokens-of-cdr (implies (tokens x) (tokens (cdr x))) :hints (("Goal" :in-theory (enable tokens))))
  (defund sum (x y) (+ x y))
  (defthmd big-sum (implies (and (big x) (natp y)) (big (sum x y))) :hints (("Goal" :in-theory (enable sum big))))
  (defthmd big-sum-2 (implies (and (big x) (< x y) (integerp y)) (big (sum y x)))
    :hints (("Goal" :in-theory (enable sum big))))`;

describe('tau reasoning', () => {
  it.each([
    '(implies (big a) (rationalp a))',
    '(implies (and (integerp a) (< 7 a)) (big a))',
    '(implies (and (token a) (not (symbolp a))) (<= 3 a))',
    '(implies (tokens a) (tokens (cddr a)))',
    '(implies (and (big a) (posp b)) (token (sum a b)))',
    '(implies (and (big a) (< a b) (integerp b)) (big (sum b a)))',
  ])('proves %s from disabled rules, unless it is switched off', (formula) => {
    const run = world(PREDICATES);
    expectProved(run(`(thm ${formula})`));
    expectNotProved(
      run(`(thm ${formula} :hints (("Goal" :in-theory (disable (tau-system)) :do-not-induct t)))`),
    );
  });

  it.each([
    '(implies (and (integerp a) (<= 3 a)) (big a))',
    '(implies (big a) (< 4 a))',
    '(implies (< 7 a) (big a))',
    '(implies (token a) (big a))',
    '(implies (tokens (cdr a)) (tokens a))',
    '(implies (and (big a) (integerp b)) (big (sum a b)))',
    '(implies (and (big a) (< a c) (integerp b)) (big (sum b a)))',
    '(implies (equal a 3) (big a))',
  ])('does not prove %s', (formula) => {
    expectNotProved(world(PREDICATES)(`(thm ${formula} :hints (("Goal" :do-not-induct t)))`));
  });
});
