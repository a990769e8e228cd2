// Equalities that are used up by substitution, and those that linear arithmetic finds.
import { multiply, negate } from '../../lisp/numbers.js';
import type { Sym } from '../../lisp/symbols.js';
import { EQUAL, HIDE } from '../../logic/names.js';
import { call, constant, FALSE, isCall, type Term, type Var } from '../../logic/term.js';
import { compareTerms } from '../../logic/term-order.js';
import { atomOf, type Clause, isNegative } from '../clause.js';
import type { Polynomial } from '../linear/polynomial.js';
import { occurs } from '../rewrite/complexity.js';
import {
  argumentGeneqvs,
  EQUAL_ONLY,
  type Geneqv,
  IFF_GENEQV,
  isEquivalence,
  refines,
} from '../rewrite/geneqv.js';
import { bind, instance, NO_BINDINGS } from '../rewrite/match.js';
import type { Rewriter } from '../rewrite/rewriter.js';
import { TS_NUMBER } from '../types/type-set.js';
import type { Context } from './context.js';

interface Elimination {
  readonly variable: Var;
  readonly value: Term;
  readonly relation: Sym;
}

/** The variable that the falsity of a literal fixes, with its value. */
function eliminationBy(literal: Term, context: Context): Elimination | undefined {
  const atom = atomOf(literal);
  if (!isNegative(literal))
    return atom.kind === 'var' ? { variable: atom, value: FALSE, relation: EQUAL } : undefined;
  if (!isCall(atom) || !isEquivalence(atom.fn, context.world)) return undefined;
  const [left, right] = atom.args;
  const prefersRight = left.kind !== 'var' || (right.kind === 'var' && compareTerms(left, right) < 0);
  const [variable, value] = prefersRight ? [right, left] : [left, right];
  return variable.kind === 'var' && !occurs(variable, value)
    ? { variable, value, relation: atom.fn }
    : undefined;
}

function isReplaceable(elimination: Elimination, term: Term, geneqv: Geneqv, context: Context): boolean {
  if (term === elimination.variable) return refines(elimination.relation, geneqv, context);
  if (term.kind !== 'app' || !occurs(elimination.variable, term)) return true;
  const geneqvs = argumentGeneqvs(term.fn, geneqv, context);
  return (
    term.fn !== HIDE &&
    term.args.every((arg, i) => isReplaceable(elimination, arg, geneqvs?.[i] ?? EQUAL_ONLY, context))
  );
}

/** Substitutes away each variable that a hypothesis equates with a term, wherever congruences allow all of it. */
export function removeTrivialEquivalences(clause: Clause, context: Context): Clause {
  for (const [position, literal] of clause.entries()) {
    const elimination = eliminationBy(literal, context);
    if (!elimination) continue;
    const others = clause.toSpliced(position, 1);
    const before = context.support;
    if (
      elimination.relation === EQUAL ||
      others.every((other) => isReplaceable(elimination, other, IFF_GENEQV, context))
    ) {
      const bindings = bind(elimination.variable, elimination.value, NO_BINDINGS);
      return removeTrivialEquivalences(
        others.map((other) => instance(other, bindings)),
        context,
      );
    }
    context.support = before;
  }
  return clause;
}

/** The equality that a polynomial states when it is zero, if that is between two terms or a term and a number. */
function equalityOf(
  rw: Rewriter,
  { unknowns, coefficients, constant: offset }: Polynomial,
): Term | undefined {
  const isNumber = (term: Term) => rw.types.cautious.isIn(term, TS_NUMBER, rw.typeAlist);
  if (unknowns.length === 1) {
    const value = multiply(negate(offset), coefficients[0]);
    return value !== 0n || isNumber(unknowns[0]) ? call(EQUAL, unknowns[0], constant(value)) : undefined;
  }
  const isDifference = offset === 0n && coefficients[0] === -coefficients[1];
  return isDifference && unknowns.every(isNumber) ? call(EQUAL, unknowns[0], unknowns[1]) : undefined;
}

/** The equalities that the inequalities imply and that type reasoning does not know yet. */
export function derivedEqualities(rw: Rewriter): Term[] {
  const { context } = rw;
  const found = new Set<Term>();
  for (const [lower, upper] of rw.inequalities.equations()) {
    const before = context.support;
    context.rely(lower.support);
    context.rely(upper.support);
    const equality = equalityOf(rw, lower);
    if (equality && !context.support?.assumes && !rw.types.cautious.truthOf(equality, rw.typeAlist))
      found.add(equality);
    else context.support = before;
  }
  return [...found];
}
