// Linear inequalities over arbitrary terms. A term stands for its value as a number, which is 0 for a non-number.
// Complex rationals are ordered by their parts, which makes them an ordered vector space over the rationals, so
// every step here holds for them too.
import {
  abs,
  add,
  compareNumbers,
  denominator,
  floor,
  gcd,
  multiply,
  negate,
  numerator,
  ratio,
} from '../../lisp/numbers.js';
import type { Rational } from '../../lisp/objects.js';
import type { Term } from '../../logic/term.js';
import { compareTerms } from '../../logic/term-order.js';
import { join, type Support } from '../types/support.js';

/** A sum of multiples of unknowns, and a constant. */
export interface Sum {
  readonly addends: Map<Term, Rational>;
  constant: Rational;
}

/** Says that `constant + coefficients . unknowns` is positive, or not negative. */
export interface Polynomial {
  /** Largest first, in the term order. */
  readonly unknowns: readonly Term[];
  /** None is zero, and they have no common factor. */
  readonly coefficients: readonly bigint[];
  readonly constant: Rational;
  readonly strict: boolean;
  readonly support: Support;
  /** What it descends from, where that makes an equality that is derived from it useless. */
  readonly origin?: 'equality' | 'unrewritten';
}

function reduced(
  unknowns: Term[],
  coefficients: bigint[],
  constant: Rational,
  strict: boolean,
  support: Support,
): Polynomial {
  let divisor = 0n;
  for (let i = 0; i < coefficients.length && divisor !== 1n; i++) divisor = gcd(divisor, coefficients[i]);
  if (divisor <= 1n) return { unknowns, coefficients, constant, strict, support };
  const divided = coefficients.map((coefficient) => coefficient / divisor);
  return {
    unknowns,
    coefficients: divided,
    constant: multiply(constant, ratio(1n, divisor)),
    strict,
    support,
  };
}

export function polynomial({ addends, constant }: Sum, strict: boolean, support: Support): Polynomial {
  const present = [...addends].filter(([, factor]) => factor !== 0n).sort(([a], [b]) => compareTerms(b, a));
  let scale = 1n;
  for (const [, factor] of present) scale *= denominator(multiply(factor, scale));
  const coefficients = present.map(([, factor]) => numerator(multiply(factor, scale)));
  return reduced(
    present.map(([unknown]) => unknown),
    coefficients,
    multiply(constant, scale),
    strict,
    support,
  );
}

export function isContradiction({ unknowns, constant, strict }: Polynomial): boolean {
  return unknowns.length === 0 && compareNumbers(constant, 0n) < Number(strict);
}

/** Whether rounding would change it, supposing that the unknowns are integers. */
export function isLoose({ constant, strict }: Polynomial): boolean {
  return strict || typeof constant !== 'bigint';
}

/** The stronger inequality that holds when all of the unknowns are integers. */
export function tightened(original: Polynomial, support: Support): Polynomial {
  const { constant, strict } = original;
  const rounded = strict && typeof constant === 'bigint' ? constant - 1n : floor(constant);
  return { ...original, constant: rounded, strict: false, support: join(original.support, support) };
}

/** The combination in which the largest unknown cancels. The two have it with opposite signs. */
export function cancel(a: Polynomial, b: Polynomial): Polynomial {
  const [scaleA, scaleB] = [abs(b.coefficients[0]), abs(a.coefficients[0])];
  const unknowns: Term[] = [];
  const coefficients: bigint[] = [];
  let [i, j] = [1, 1];
  while (i < a.unknowns.length || j < b.unknowns.length) {
    let order = Number(j === b.unknowns.length) - Number(i === a.unknowns.length);
    order ||= compareTerms(a.unknowns[i], b.unknowns[j]);
    const unknown = order >= 0 ? a.unknowns[i] : b.unknowns[j];
    let coefficient = 0n;
    if (order >= 0) coefficient += scaleA * a.coefficients[i++];
    if (order <= 0) coefficient += scaleB * b.coefficients[j++];
    if (coefficient === 0n) continue;
    unknowns.push(unknown);
    coefficients.push(coefficient);
  }
  const constant = add(multiply(a.constant, scaleA), multiply(b.constant, scaleB));
  const result = reduced(unknowns, coefficients, constant, a.strict || b.strict, join(a.support, b.support));
  const origin = a.origin === 'unrewritten' ? a.origin : (b.origin ?? a.origin);
  return origin ? { ...result, origin } : result;
}

function isParallel(a: Polynomial, b: Polynomial, sign: bigint): boolean {
  if (a.unknowns.length !== b.unknowns.length) return false;
  for (let i = 0; i < a.unknowns.length; i++) {
    if (a.unknowns[i] !== b.unknowns[i]) return false;
  }
  return a.coefficients.every((coefficient, i) => coefficient === sign * b.coefficients[i]);
}

export function implies(a: Polynomial, b: Polynomial): boolean {
  return isParallel(a, b, 1n) && compareNumbers(a.constant, b.constant) < Number(a.strict || !b.strict);
}

/** Whether the two together say that their sum is exactly zero. */
export function areOpposite(a: Polynomial, b: Polynomial): boolean {
  return (
    !a.strict && !b.strict && isParallel(a, b, -1n) && compareNumbers(a.constant, negate(b.constant)) === 0
  );
}
