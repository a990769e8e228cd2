// Non-linear arithmetic, by multiplying inequalities with each other. A product is a new unknown, named by its
// factors in the term order. Signs multiply only if one of the two sides is known not to be complex.
import { add, multiply, negate } from '../../lisp/numbers.js';
import type { Rational } from '../../lisp/objects.js';
import { RECIPROCAL, TIMES } from '../../logic/names.js';
import { argumentsOf, call, type Term } from '../../logic/term.js';
import { compareTerms } from '../../logic/term-order.js';
import type { Rewriter } from '../rewrite/rewriter.js';
import { join, type Support } from '../types/support.js';
import { ONE, TS_COMPLEX, TS_NUMBER, TS_ZERO } from '../types/type-set.js';
import { addTo, typeBounds } from './linearize.js';
import { type Polynomial, polynomial, type Sum } from './polynomial.js';

const MOST_FACTORS = 60;
const MOST_PRODUCTS = 300;

function factorsOf(term: Term): Term[] {
  if (term === ONE) return [];
  return argumentsOf(term, TIMES)?.flatMap(factorsOf) ?? [term];
}

class Multiplier {
  constructor(private readonly rw: Rewriter) {}

  /** The term as a sum of monomials. What cancelling a reciprocal rests on joins the context's support. */
  expand(term: Term): Sum {
    const linear: Sum = { addends: new Map(), constant: 0n };
    addTo(linear, term, 1n);
    const result: Sum = { addends: new Map(), constant: linear.constant };
    for (const [unknown, factor] of linear.addends) {
      const sides = argumentsOf(unknown, TIMES);
      if (sides) this.addProduct(result, this.expand(sides[0]), this.expand(sides[1]), factor);
      else addTo(result, unknown, factor);
    }
    return result;
  }

  addProduct(result: Sum, a: Sum, b: Sum, scale: Rational): void {
    const parts = (sum: Sum): [Term, Rational][] => [...sum.addends, [ONE, sum.constant]];
    for (const [left, leftFactor] of parts(a)) {
      for (const [right, rightFactor] of parts(b)) {
        const factor = multiply(scale, multiply(leftFactor, rightFactor));
        if (factor !== 0n) addTo(result, this.monomial([...factorsOf(left), ...factorsOf(right)]), factor);
      }
    }
  }

  sumOf(known: Polynomial): Sum {
    const result: Sum = { addends: new Map(), constant: known.constant };
    const one: Sum = { addends: new Map(), constant: 1n };
    for (const [i, unknown] of known.unknowns.entries())
      this.addProduct(result, this.expand(unknown), one, known.coefficients[i]);
    return result;
  }

  private monomial(factors: Term[]): Term {
    for (const [position, factor] of factors.entries()) {
      const inverted = argumentsOf(factor, RECIPROCAL)?.[0];
      const partner = inverted ? factors.indexOf(inverted) : -1;
      if (
        partner >= 0 &&
        this.rw.types.cautious.isIn(factors[partner], TS_NUMBER & ~TS_ZERO, this.rw.typeAlist)
      ) {
        return this.monomial(factors.filter((_, i) => i !== position && i !== partner));
      }
    }
    return factors.length === 0
      ? ONE
      : factors.sort(compareTerms).reduceRight((rest, factor) => call(TIMES, factor, rest));
  }
}

/** Runs `work`, and returns its result with what it relied on, which is kept out of the context's support. */
function gathering<T>(rw: Rewriter, work: () => T): [T, Support] {
  const outer = rw.context.support;
  rw.context.support = undefined;
  const result = work();
  return [result, rw.context.detach(outer)];
}

/** Says that each product among the unknowns is equal to its expansion into monomials. */
function expansions(rw: Rewriter, unknowns: Iterable<Term>): Polynomial[] {
  return [...unknowns].flatMap((unknown) => {
    const [sum, support] = gathering(rw, () => new Multiplier(rw).expand(unknown));
    sum.addends.set(unknown, add(sum.addends.get(unknown) ?? 0n, -1n));
    const addends = new Map([...sum.addends].map(([term, factor]) => [term, negate(factor)]));
    return [sum, { addends, constant: negate(sum.constant) }].map((side) => ({
      ...polynomial(side, false, support),
      origin: 'equality' as const,
    }));
  });
}

function productOf(rw: Rewriter, a: Polynomial, b: Polynomial): Polynomial | undefined {
  const [sum, support] = gathering(rw, () => {
    const isReal = (unknown: Term) => rw.types.cautious.isIn(unknown, ~TS_COMPLEX, rw.typeAlist);
    if (!a.unknowns.every(isReal) && !b.unknowns.every(isReal)) return undefined;
    const multiplier = new Multiplier(rw);
    const result: Sum = { addends: new Map(), constant: 0n };
    multiplier.addProduct(result, multiplier.sumOf(a), multiplier.sumOf(b), 1n);
    return result;
  });
  return sum && polynomial(sum, a.strict && b.strict, join(support, join(a.support, b.support)));
}

/** Says that `(a - b)^2` and `(a + b)^2` are not negative, where the three monomials of these are wanted. */
function squares(rw: Rewriter, wanted: ReadonlySet<Term>): Polynomial[] {
  const roots = [...wanted]
    .map(factorsOf)
    .filter((factors) => factors.length === 2 && factors[0] === factors[1]);
  const sums = roots.flatMap(([a], i) => [
    new Map<Term, Rational>([[a, 1n]]),
    ...roots.slice(0, i).flatMap(([b]) =>
      [1n, -1n].map(
        (sign) =>
          new Map<Term, Rational>([
            [a, 1n],
            [b, sign],
          ]),
      ),
    ),
  ]);
  // A real number or its negation is not negative, and the two have the same square.
  const bases = sums.map((addends) => polynomial({ addends, constant: 0n }, false, undefined));
  return bases.flatMap((base) => productOf(rw, base, base) ?? []);
}

/**
 * New inequalities about the products that the known ones mention. Each may bring in one new monomial, as a
 * stepping stone between known ones. The first round only expands products.
 */
export function products(rw: Rewriter, round: number): Polynomial[] {
  const premises = rw.inequalities.premises.filter((known) => rw.inequalities.isUsable(known));
  const wanted = new Set(premises.flatMap((known) => known.unknowns));
  const compound = [...wanted].filter(
    (unknown) => argumentsOf(unknown, TIMES) || argumentsOf(unknown, RECIPROCAL),
  );
  if (compound.length === 0) return [];
  if (round === 0) return expansions(rw, compound);
  const parts = new Set(
    compound.flatMap(factorsOf).flatMap((factor) => [factor, ...(argumentsOf(factor, RECIPROCAL) ?? [])]),
  );
  const bounds = [...parts].flatMap((part) => typeBounds(rw, part));
  const factors = [...bounds, ...premises.filter(({ unknowns }) => unknowns.length <= 3)].slice(
    0,
    MOST_FACTORS,
  );
  const found = [...bounds, ...squares(rw, wanted)];
  const steppingStones: Polynomial[] = [];
  const highest = Math.max(2, ...compound.map((unknown) => factorsOf(unknown).length));
  for (const [i, a] of factors.entries()) {
    for (const b of factors.slice(0, i + 1)) {
      const product = productOf(rw, a, b);
      if (!product) continue;
      const strangers = product.unknowns.filter((unknown) => !wanted.has(unknown) && !parts.has(unknown));
      if (strangers.length === 0) found.push(product);
      else if (strangers.length === 1 && factorsOf(strangers[0]).length <= highest)
        steppingStones.push(product);
    }
  }
  return [...found, ...steppingStones].slice(0, MOST_PRODUCTS);
}
