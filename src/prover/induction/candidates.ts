// The inductions that the calls in a goal suggest.

import { conjuncts, negation } from '../../logic/connectives.js';
import { functionOf } from '../../logic/definitions.js';
import { HIDE, SYNP } from '../../logic/names.js';
import { INDUCTION, type Rune, rune } from '../../logic/rune.js';
import { argumentsOf, type Call, isCall, type Term, type Var } from '../../logic/term.js';
import {
  bindVariables,
  expandLambdas,
  freeVariables,
  type Substitution,
  substitute,
} from '../../logic/traverse.js';
import { RECURSION, type Recursion } from '../admission/recursion.js';
import type { Clause } from '../clause.js';
import { matchTerm } from '../formula.js';
import type { Context } from '../simplify/context.js';
import { isTrivialClause } from '../simplify/index.js';
import { INDUCTION_RULES } from './rules.js';

/** Under the tests, the goal may be assumed for each of the substitutions. */
export interface InductionCase {
  readonly tests: readonly Term[];
  readonly substitutions: readonly Substitution[];
}

/**
 * Invariant: the cases are exhaustive, and a measure goes down under each substitution of each case. The measure
 * depends only on `changing` variables, which every substitution binds, and `unchanging` ones, which none does.
 */
export interface Candidate {
  readonly cases: readonly InductionCase[];
  readonly changing: readonly Var[];
  readonly unchanging: readonly Var[];
  /** The variables in measured positions. */
  readonly controllers: readonly Var[];
  /** The calls that it accounts for. The first suggested it. */
  readonly terms: readonly Call[];
  readonly runes: readonly Rune[];
  readonly score: number;
}

type Role = 'changing' | 'unchanging' | 'ignored';

/** What each argument does in the induction. Nothing, if the measured ones do not allow an induction. */
function argumentRoles(
  term: Call,
  formals: readonly Var[],
  { measured, cases }: Recursion,
): Role[] | undefined {
  const calls = cases.flatMap((one) => one.calls);
  const changes = formals.map((formal, i) => calls.some((call) => call.args[i] !== formal));
  const isMeasured = formals.map((formal) => measured.includes(formal));
  const changing = term.args.filter((_, i) => isMeasured[i] && changes[i]);
  const fixed: Term[] = freeVariables(...term.args.filter((_, i) => isMeasured[i] && !changes[i]));
  const isOwnVariable = (arg: Term, i: number) => arg.kind === 'var' && changing.indexOf(arg) === i;
  if (changing.length === 0 || !changing.every((arg, i) => isOwnVariable(arg, i) && !fixed.includes(arg))) {
    return undefined;
  }
  return term.args.map((arg, i) => {
    if (isMeasured[i]) return changes[i] ? 'changing' : 'unchanging';
    if (arg.kind !== 'var' || changing.includes(arg) || (changes[i] && fixed.includes(arg))) return 'ignored';
    (changes[i] ? changing : fixed).push(arg);
    return changes[i] ? 'changing' : 'unchanging';
  });
}

function candidateOf(term: Call, context: Context): Candidate | undefined {
  const recursion = context.world.get(RECURSION, term.fn);
  if (!recursion) return undefined;
  const { formals } = functionOf(term.fn, context.world);
  const roles = argumentRoles(term, formals, recursion);
  if (!roles) return undefined;
  const actuals = bindVariables(formals, term.args);
  const inRole = <T>(role: Role, items: readonly T[]) => items.filter((_, i) => roles[i] === role);
  const changing = freeVariables(...inRole('changing', term.args));
  const substitutionOf = ({ args }: Call) =>
    bindVariables(
      changing,
      inRole('changing', args).map((arg) => substitute(arg, actuals)),
    );
  return {
    cases: recursion.cases.map(({ tests, calls }) => ({
      tests: tests.map((test) => substitute(test, actuals)),
      substitutions: calls.map(substitutionOf),
    })),
    changing,
    unchanging: freeVariables(...inRole('unchanging', term.args)),
    controllers: freeVariables(...term.args.filter((_, i) => recursion.measured.includes(formals[i]))),
    terms: [term],
    runes: [rune(INDUCTION, term.fn)],
    score: roles.filter((role) => role !== 'ignored').length / roles.length,
  };
}

function holdsIn(clause: Clause, condition: Term, context: Context): boolean {
  const tests = conjuncts(condition).filter((test) => !argumentsOf(test, SYNP));
  return tests.every(
    (test) => clause.includes(negation(test)) || isTrivialClause([...clause, test], context),
  );
}

function suggestedBy(term: Call, clause: Clause, context: Context, applied: readonly Rune[]): Candidate[] {
  const candidates: Candidate[] = [];
  for (const rule of context.world.list(INDUCTION_RULES, term.fn)) {
    const bindings = new Map<Var, Term>();
    if (applied.includes(rule.rune) || !context.theory.isEnabled(rule.rune)) continue;
    if (!matchTerm(rule.pattern, term, bindings)) continue;
    const scheme = substitute(rule.scheme, bindings);
    if (!isCall(scheme) || !holdsIn(clause, substitute(rule.condition, bindings), context)) continue;
    for (const found of suggestedBy(scheme, clause, context, [...applied, rule.rune])) {
      candidates.push({ ...found, terms: [term, ...found.terms], runes: [rule.rune, ...found.runes] });
    }
  }
  const isWanted = applied.length > 0 || context.theory.isEnabled(rune(INDUCTION, term.fn));
  const own = isWanted ? candidateOf(term, context) : undefined;
  return own ? [...candidates, own] : candidates;
}

/** The candidates of all calls in `source`, for a proof of the clause. */
export function candidatesIn(source: Term, clause: Clause, context: Context): Candidate[] {
  const seen = new Set<Term>();
  const walk = (term: Term): Candidate[] => {
    if (!isCall(term) || term.fn === HIDE || term.variableCount === 0 || seen.has(term)) return [];
    seen.add(term);
    return [...term.args.flatMap(walk), ...suggestedBy(term, clause, context, [])];
  };
  return walk(expandLambdas(source));
}

/** A hint may name a function whose induction is disabled. */
export function candidatesOfHint(scheme: Term, clause: Clause, context: Context): Candidate[] {
  const candidates = candidatesIn(scheme, clause, context);
  const own = candidates.length === 0 && isCall(scheme) ? candidateOf(scheme, context) : undefined;
  return own ? [own] : candidates;
}
