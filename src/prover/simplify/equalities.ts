// Equalities that are used up by substitution, and those that linear arithmetic finds.

import { multiply, ratio } from '../../lisp/numbers.js';
import { type Sym, sym } from '../../lisp/symbols.js';
import { EQUAL, HIDE, MINUS, PLUS, TIMES } from '../../logic/names.js';
import { call, constant, FALSE, isCall, sameTerms, type Term, TRUE, type Var } from '../../logic/term.js';
import { compareTerms } from '../../logic/term-order.js';
import { forEachSubterm } from '../../logic/traverse.js';
import { addLiteral, asValueTest, atomOf, type Clause, isNegative } from '../clause.js';
import type { Polynomial } from '../linear/polynomial.js';
import { occurs } from '../rewrite/complexity.js';
import { evaluateCall } from '../rewrite/evaluate.js';
import { foldCall } from '../rewrite/fold.js';
import {
  argumentGeneqvs,
  EQUAL_ONLY,
  type Geneqv,
  IFF_GENEQV,
  isEquivalence,
  refines,
} from '../rewrite/geneqv.js';
import { NO_BINDINGS } from '../rewrite/match.js';
import { rewrite } from '../rewrite/rewrite.js';
import type { Rewriter } from '../rewrite/rewriter.js';
import { knownEquivalent } from '../types/equivalence-classes.js';
import type { Context } from './context.js';

const NUMBERP = sym('acl2-numberp');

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

function isHidden(variable: Var, clause: Clause): boolean {
  let found = false;
  forEachSubterm(clause, (term) => {
    found ||= term.kind === 'app' && term.fn === HIDE && occurs(variable, term);
  });
  return found;
}

function isReplaceable(elimination: Elimination, term: Term, geneqv: Geneqv, context: Context): boolean {
  if (elimination.relation === EQUAL) return true;
  if (term === elimination.variable) return refines(elimination.relation, geneqv, context);
  if (term.kind !== 'app' || !occurs(elimination.variable, term)) return true;
  const geneqvs = argumentGeneqvs(term.fn, geneqv, context);
  return term.args.every((arg, i) => isReplaceable(elimination, arg, geneqvs?.[i] ?? EQUAL_ONLY, context));
}

/** Substitutes away each variable that a hypothesis equates with a term, wherever congruences allow all of it. */
export function removeTrivialEquivalences(clause: Clause, context: Context): Clause {
  for (const [position, literal] of clause.entries()) {
    const elimination = eliminationBy(literal, context);
    if (!elimination || isHidden(elimination.variable, clause)) continue;
    const others = clause.toSpliced(position, 1);
    const before = context.support;
    if (others.every((other) => isReplaceable(elimination, other, IFF_GENEQV, context))) {
      return removeTrivialEquivalences(
        others.map(replacer(elimination.variable, elimination.value, context)),
        context,
      );
    }
    context.support = before;
  }
  return clause;
}

/** Replaces a term outside `hide`, and computes the calls that this leaves with constant arguments. */
function replacer(old: Term, value: Term, context: Context): (term: Term) => Term {
  const done = new Map<Term, Term>([[old, value]]);
  const replace = (term: Term): Term => {
    let result = done.get(term);
    if (result || term.kind !== 'app' || term.fn === HIDE || term.callCount <= old.callCount)
      return result ?? term;
    const args = term.args.map(replace);
    if (sameTerms(args, term.args)) result = term;
    else result = (isCall(term) && evaluateCall(context, term.fn, args)) || foldCall(term.fn, args);
    done.set(term, result);
    return result;
  };
  return replace;
}

/** Puts constants in place of the terms that hypotheses equate with them. Those hypotheses stay. */
export function propagateConstants(original: Clause, context: Context): Clause {
  let clause = original;
  for (const position of original.keys()) {
    const atom = atomOf(clause[position]);
    const sides = isNegative(clause[position]) ? asValueTest(atom) : atom.kind === 'var' && [atom, FALSE];
    if (!sides || sides[0].kind === 'const') continue;
    const replace = replacer(sides[0], sides[1], context);
    clause = clause.map((literal, other) => (other === position ? literal : replace(literal)));
  }
  return clause === original ? clause : clause.reduce(addLiteral, [] as Clause);
}

function isNumeric(rw: Rewriter, term: Term): boolean {
  const claim = call(NUMBERP, term);
  return rw.withoutForcing(() => rewrite(rw, claim, NO_BINDINGS, true, IFF_GENEQV)) === TRUE;
}

/** The equality that a polynomial states when it is zero, solved for its largest unknown. */
function equalityOf(
  rw: Rewriter,
  { unknowns, coefficients, constant: offset }: Polynomial,
): Term | undefined {
  const [subject, ...others] = unknowns;
  const scale = ratio(-1n, coefficients[0]);
  const addends = others.map((unknown, i) => {
    const factor = multiply(coefficients[i + 1], scale);
    if (factor === 1n) return unknown;
    return factor === -1n ? call(MINUS, unknown) : call(TIMES, constant(factor), unknown);
  });
  if (offset !== 0n || addends.length === 0) addends.unshift(constant(multiply(offset, scale)));
  const value = addends.reduceRight((rest, addend) => call(PLUS, addend, rest));
  // Only a number has a value other than 0 in arithmetic.
  const holds = (value.kind === 'const' && offset !== 0n) || (isNumeric(rw, subject) && isNumeric(rw, value));
  return holds ? call(EQUAL, subject, value) : undefined;
}

/** The equalities that the inequalities imply and that are not assumed yet. */
export function derivedEqualities(rw: Rewriter): Term[] {
  const { context } = rw;
  const found = new Set<Term>();
  for (const [lower, upper] of [...rw.inequalities.equations()]) {
    const before = context.support;
    context.rely(lower.support);
    context.rely(upper.support);
    const equality = equalityOf(rw, lower);
    const isNew =
      equality?.kind === 'app' &&
      !knownEquivalent(EQUAL, equality.args[0], equality.args[1], rw.typeAlist, context);
    if (isNew && !context.support?.assumes) found.add(equality);
    else context.support = before;
  }
  return [...found];
}
