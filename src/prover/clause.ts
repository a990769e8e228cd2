// A clause is a list of literals, and stands for their disjunction.

import { sym } from '../lisp/symbols.js';
import { conjoin, conjuncts, implication, negation } from '../logic/connectives.js';
import { EQUAL, IF, IFF, INTEGERP, NOT, RATIONALP } from '../logic/names.js';
import { type App, argumentsOf, FALSE, type Term, TRUE } from '../logic/term.js';
import { poll } from '../runtime/limits.js';
import { ifCount } from './rewrite/complexity.js';
import { foldCall } from './rewrite/fold.js';
import { type Bindings, matchTerm, NO_BINDINGS } from './rewrite/match.js';
import { tidy, withoutNeedlessTests } from './simplify/tidy.js';

export type Clause = readonly Term[];

/** Each of these recognizers implies the next. */
const NUMBER_TOWER: readonly App['fn'][] = [INTEGERP, RATIONALP, sym('acl2-numberp')];
/** Tidying a set of clauses takes quadratic time, so larger sets are left as they are. */
const MOST_CLAUSES_TO_TIDY = 500;
const SUBSUMPTION_STEPS = 20_000;

export function isNegative(literal: Term): boolean {
  return literal.kind === 'app' && literal.fn === NOT && !isNegative(literal.args[0]);
}

/** The literal without the negations around it. */
export function atomOf(literal: Term): Term {
  return literal.kind === 'app' && literal.fn === NOT ? atomOf(literal.args[0]) : literal;
}

function isSameAtom(a: Term, b: Term): boolean {
  if (a === b) return true;
  if (a.kind !== 'app' || b.kind !== 'app' || a.fn !== b.fn || (a.fn !== EQUAL && a.fn !== IFF)) return false;
  return a.args[0] === b.args[1] && a.args[1] === b.args[0];
}

export function areComplementary(a: Term, b: Term): boolean {
  return isSameAtom(atomOf(a), atomOf(b)) && isNegative(a) !== isNegative(b);
}

export function hasLiteral(clause: Clause, literal: Term): boolean {
  const atom = atomOf(literal);
  return clause.some((other) => isSameAtom(atomOf(other), atom) && isNegative(other) === isNegative(literal));
}

export function addLiteral(clause: Clause, literal: Term): Clause {
  return literal === FALSE || hasLiteral(clause, literal) ? clause : [...clause, literal];
}

export function isTautology(clause: Clause): boolean {
  return clause.some((literal, position) => {
    if (literal.kind === 'const') return literal !== FALSE;
    return clause.some((other, later) => later > position && areComplementary(literal, other));
  });
}

export function clauseToTerm(clause: Clause): Term {
  if (clause.length === 0) return FALSE;
  return implication(conjoin(clause.slice(0, -1).map(negation)), clause[clause.length - 1]);
}

/** The term and the constant of an equality between the two. */
export function asValueTest(atom: Term): readonly Term[] | undefined {
  const args = argumentsOf(atom, EQUAL);
  if (args?.[0].kind === 'const') return args.toReversed();
  return args?.[1].kind === 'const' ? args : undefined;
}

/** What the truth of one atom says about another, as far as it is plain to see. */
function consequence(fact: Term, truth: boolean, atom: Term): boolean | undefined {
  if (isSameAtom(fact, atom)) return truth;
  const known = truth ? asValueTest(fact) : undefined;
  if (known) {
    if (known[0] === atom) return known[1] !== FALSE;
    const asked = asValueTest(atom);
    return asked?.[0] === known[0] ? asked[1] === known[1] : undefined;
  }
  if (fact.kind !== 'app' || atom.kind !== 'app' || fact.args[0] !== atom.args[0]) return undefined;
  const [from, to] = [NUMBER_TOWER.indexOf(fact.fn), NUMBER_TOWER.indexOf(atom.fn)];
  return from >= 0 && to >= 0 && from < to === truth ? truth : undefined;
}

/** The truth of an if-free term where all of the literals are false. */
function truthAgainst(literals: Clause, term: Term): boolean | undefined {
  const atom = atomOf(term);
  const sides = argumentsOf(atom, EQUAL);
  let truth = atom.kind === 'const' ? atom !== FALSE : undefined;
  if (sides && sides[0] === sides[1]) truth = true;
  for (let i = 0; truth === undefined && i < literals.length; i++) {
    truth = consequence(atomOf(literals[i]), isNegative(literals[i]), atom);
  }
  return truth === undefined ? undefined : truth !== isNegative(term);
}

function plainLiteral(term: Term): Term {
  return isNegative(term) ? negation(atomOf(term)) : atomOf(term);
}

type CaseVisitor = (value: Term, literals: Clause) => void;

/** Visits each if-free value of the term, with the literals that are false where it has that value. */
function forEachCase(term: Term, literals: Clause, visit: CaseVisitor): void {
  poll();
  if (term.kind !== 'app' || ifCount(term) === 0) {
    visit(term, literals);
  } else if (term.fn === IF) {
    const [test, left, right] = term.args;
    forEachCase(test, literals, (value, path) => {
      const truth = truthAgainst(path, value);
      if (truth !== false) forEachCase(left, truth ? path : [...path, negation(plainLiteral(value))], visit);
      if (truth !== true) forEachCase(right, truth === false ? path : [...path, plainLiteral(value)], visit);
    });
  } else {
    const next = (values: readonly Term[], path: Clause): void => {
      if (values.length === term.args.length) visit(foldCall(term.fn, values), path);
      else forEachCase(term.args[values.length], path, (value, longer) => next([...values, value], longer));
    };
    next([], literals);
  }
}

function casesOf(term: Term): Clause[] {
  const cases: Clause[] = [];
  forEachCase(term, [], (value, literals) => {
    const truth = truthAgainst(literals, value);
    if (truth !== true) cases.push(truth === false ? literals : [...literals, plainLiteral(value)]);
  });
  return cases.length < 2 || cases.length > MOST_CLAUSES_TO_TIDY ? cases : withoutNeedlessTests(cases);
}

/** Whether the term is true by its `if` structure alone. */
export function isIfTautology(term: Term): boolean {
  const holds = (rest: Term, literals: Clause): boolean => {
    poll();
    const args = argumentsOf(rest, IF);
    if (!args) return truthAgainst(literals, rest) === true;
    const [test, left, right] = args;
    const inner = argumentsOf(test, IF);
    if (inner) {
      const outcomes = [inner[1], inner[2]].map((value) => foldCall(IF, [value, left, right]));
      return holds(foldCall(IF, [inner[0], ...outcomes]), literals);
    }
    const truth = truthAgainst(literals, test);
    if (truth !== undefined) return holds(truth ? left : right, literals);
    return holds(right, [...literals, test]) && holds(left, [...literals, negation(test)]);
  };
  return term === TRUE || holds(term, []);
}

/** Clauses without `if`, whose conjunction is true exactly where the term is. */
export function clausify(term: Term): Clause[] {
  const clauses = conjuncts(term).flatMap(casesOf);
  return clauses.length < 2 || clauses.length > MOST_CLAUSES_TO_TIDY ? clauses : tidy(clauses);
}

/** Drops each clause that has all the literals of another. */
export function removeSubsumed(clauses: readonly Clause[]): Clause[] {
  if (clauses.length > MOST_CLAUSES_TO_TIDY) return [...clauses];
  const covers = (a: Clause, b: Clause) => a.length <= b.length && a.every((literal) => b.includes(literal));
  let kept: Clause[] = [];
  for (const clause of clauses) {
    poll();
    if (!kept.some((other) => covers(other, clause)))
      kept = [...kept.filter((other) => !covers(clause, other)), clause];
  }
  return kept;
}

/** Whether some instance of `general` has only literals of `specific`. A search that takes too long says no. */
export function subsumes(general: Clause, specific: Clause): boolean {
  // Large literals have few matches, and bind the most variables.
  const patterns = general.toSorted((a, b) => b.callCount - a.callCount);
  let steps = 0;
  const search = (position: number, bindings: Bindings): boolean =>
    position === patterns.length ||
    specific.some((literal) => {
      const extended = ++steps < SUBSUMPTION_STEPS && matchTerm(patterns[position], literal, bindings);
      return extended && search(position + 1, extended);
    });
  return search(0, NO_BINDINGS);
}
