// From terms to inequalities.
import { add, fix, multiply, negate } from '../../lisp/numbers.js';
import { Complex, isRational, type Rational } from '../../lisp/objects.js';
import { sym } from '../../lisp/symbols.js';
import { EQUAL, IF, LESS, MINUS, PLUS, TIMES } from '../../logic/names.js';
import { argumentsOf, call, FALSE, type Term, TRUE } from '../../logic/term.js';
import { atomOf, isNegative } from '../clause.js';
import type { Rewriter } from '../rewrite/rewriter.js';
import { forceHypothesis } from '../simplify/forcing.js';
import type { Support } from '../types/support.js';
import * as ts from '../types/type-set.js';
import { asNumber, isSubset } from '../types/type-set.js';
import { type Polynomial, polynomial, type Sum } from './polynomial.js';

const NUMBERP = sym('acl2-numberp');

/** One list of inequalities that all hold, or two of which one does. */
export type Alternatives = readonly (readonly Polynomial[])[];

export function addTo(sum: Sum, term: Term, factor: Rational): void {
  if (term.kind === 'const' && !(term.value instanceof Complex)) {
    sum.constant = add(sum.constant, multiply(factor, fix(term.value) as Rational));
    return;
  }
  if (term.kind === 'app') {
    const [first, second] = term.args;
    if (term.fn === PLUS || term.fn === MINUS) {
      for (const arg of term.args) addTo(sum, arg, term.fn === PLUS ? factor : negate(factor));
      return;
    }
    const [scale, scaled] = second?.kind === 'const' ? [second, first] : [first, second];
    if (term.fn === TIMES && scale.kind === 'const' && isRational(scale.value)) {
      addTo(sum, scaled, multiply(factor, scale.value));
      return;
    }
  }
  sum.addends.set(term, add(sum.addends.get(term) ?? 0n, factor));
}

/** Says that `smaller` is below `larger`, or not above it, for the reasons in the context's support. */
function inequality(rw: Rewriter, smaller: Term, larger: Term, strict: boolean): Polynomial {
  const { context, typeAlist, types } = rw;
  const reason = context.support;
  const sum: Sum = { addends: new Map(), constant: 0n };
  addTo(sum, larger, 1n);
  addTo(sum, smaller, -1n);
  const isWhole =
    strict && types.isIn(smaller, ts.TS_WHOLE, typeAlist) && types.isIn(larger, ts.TS_WHOLE, typeAlist);
  if (isWhole) sum.constant = add(sum.constant, -1n);
  const support = context.detach(reason);
  return polynomial(sum, strict && !isWhole, isWhole ? support : reason);
}

/** Unequal objects differ as numbers only if both are numbers. Where one is, the other may be split on. */
function areNumbers(rw: Rewriter, sides: readonly Term[]): boolean {
  const { context, typeAlist } = rw;
  const [first, second] = sides.map((side) => rw.types.cautious.typeOf(side, typeAlist));
  if (!isSubset(first, ts.TS_NUMBER) && !isSubset(second, ts.TS_NUMBER)) return false;
  const [doubtful, type, otherType] = isSubset(first, ts.TS_NUMBER)
    ? [sides[1], second, first]
    : [sides[0], first, second];
  // A non-number counts as 0, which differs from a number that is not 0.
  if (isSubset(type, ts.TS_NUMBER) || (otherType & ts.TS_ZERO) === 0) return true;
  if (!rw.types.forces || (type & ts.TS_NUMBER) === 0) return false;
  forceHypothesis(
    context,
    { term: call(NUMBERP, doubtful), typeAlist, rule: undefined, rewritten: false },
    'case-split',
  );
  return true;
}

function linearizeAtom(rw: Rewriter, atom: Term, truth: boolean): Alternatives | undefined {
  if (atom.kind !== 'app') return undefined;
  const [left, right] = atom.args;
  if (atom.fn === LESS)
    return [[truth ? inequality(rw, left, right, true) : inequality(rw, right, left, false)]];
  const negated = argumentsOf(atom, IF);
  if (negated?.[1] === FALSE && negated[2] === TRUE) return linearizeAtom(rw, negated[0], !truth);
  if (atom.fn !== EQUAL) return undefined;
  if (!truth) {
    return areNumbers(rw, atom.args)
      ? [[inequality(rw, left, right, true)], [inequality(rw, right, left, true)]]
      : undefined;
  }
  const reason = rw.context.support;
  if (!atom.args.some((side) => rw.types.cautious.isIn(side, ts.TS_NUMBER, rw.typeAlist))) return undefined;
  rw.context.support = reason;
  const bounds = [inequality(rw, left, right, false), inequality(rw, right, left, false)];
  return [bounds.map((bound) => ({ ...bound, origin: 'equality' as const }))];
}

/** What it says about numbers that the term has the given truth. */
export function linearize(
  rw: Rewriter,
  term: Term,
  truth: boolean,
  reason: Support,
): Alternatives | undefined {
  const outer = rw.context.support;
  rw.context.support = reason;
  const alternatives = linearizeAtom(rw, atomOf(term), truth !== isNegative(term));
  rw.context.support = outer;
  return alternatives;
}

/** The bounds that the type of an unknown puts on it. */
export function typeBounds(rw: Rewriter, unknown: Term): Polynomial[] {
  const { context } = rw;
  const outer = context.support;
  context.support = undefined;
  const type = asNumber(rw.types.typeOf(unknown, rw.typeAlist));
  const support = context.detach(outer);
  const bound = (sign: bigint, constant: bigint, strict: boolean): Polynomial[] => [
    { unknowns: [unknown], coefficients: [sign], constant, strict, support },
  ];
  const lower = (): Polynomial[] => {
    if (isSubset(type, ts.TS_ABOVE_ONE)) return bound(1n, -2n, false);
    if (isSubset(type, ts.TS_POSITIVE_INTEGER)) return bound(1n, -1n, false);
    return isSubset(type, ts.TS_POSITIVE | ts.TS_ZERO) ? bound(1n, 0n, (type & ts.TS_ZERO) === 0) : [];
  };
  const upper = (): Polynomial[] => {
    if (isSubset(type, ts.TS_NEGATIVE_INTEGER)) return bound(-1n, -1n, false);
    if (isSubset(type, ts.TS_NEGATIVE | ts.TS_ZERO)) return bound(-1n, 0n, (type & ts.TS_ZERO) === 0);
    return isSubset(type, ts.TS_NEGATIVE | ts.TS_BIT) ? bound(-1n, 1n, false) : [];
  };
  return [...lower(), ...upper()];
}
