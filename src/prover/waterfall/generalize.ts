// Generalization: a term that occurs on both sides of a relation, or in two literals, becomes a variable.
import { Sym } from '../../lisp/symbols.js';
import { conjuncts, negation } from '../../logic/connectives.js';
import { CONS, HIDE, LESS, NOT } from '../../logic/names.js';
import type { Rune } from '../../logic/rune.js';
import { argumentsOf, isCall, type Term, type Var } from '../../logic/term.js';
import { forEachSubterm, freeVariables, removeGuardHolders, substitute } from '../../logic/traverse.js';
import { ListProperty } from '../../logic/world.js';
import type { Clause } from '../clause.js';
import { matchTerm } from '../formula.js';
import { isEquivalence } from '../rewrite/geneqv.js';
import type { RuleKind } from '../rules/rule-class.js';
import { assumeFacts, factsOf } from '../simplify/assumptions.js';
import type { Context } from '../simplify/context.js';
import { TypeReasoner } from '../types/reasoner.js';
import { TS_BOOLEAN, TS_CONS, TS_NIL, TS_NON_NIL, TS_UNKNOWN } from '../types/type-set.js';
import { typeToTerm } from '../types/type-term.js';
import { elimRulesFor } from './elim-rules.js';
import { FreshVariables } from './fresh-variables.js';
import { type Goal, isUnderInduction, type Step } from './goal.js';
import { occursIn, replaceTerms } from './replace.js';

const GENERALIZE_RULES = new ListProperty<{ readonly rune: Rune; readonly formula: Term }>(
  'generalize-rules',
);

export const GENERALIZE_KIND: RuleKind = {
  fields: [],
  add: (world, { rune, corollary }) =>
    world.addGlobal(GENERALIZE_RULES, { rune, formula: removeGuardHolders(corollary) }),
};

/** These types say too little to be worth a hypothesis. */
const UNSTATED_TYPES = [TS_UNKNOWN, TS_NON_NIL, TS_NIL, TS_BOOLEAN, TS_CONS | TS_NIL];

/** The instances of `:generalize` rules that speak of the term. */
function knownFacts(term: Term, context: Context): Term[] {
  const facts: Term[] = [];
  for (const { rune, formula } of context.world.list(GENERALIZE_RULES)) {
    if (!context.theory.isEnabled(rune)) continue;
    const variables = freeVariables(formula);
    forEachSubterm([formula], (pattern) => {
      const bindings = new Map<Var, Term>();
      if (pattern.kind !== 'app' || !matchTerm(pattern, term, bindings) || bindings.size < variables.length)
        return;
      facts.push(substitute(formula, bindings));
      context.use(rune);
    });
  }
  return facts;
}

export interface Generalization {
  readonly clause: Clause;
  readonly variables: ReadonlyMap<Term, Var>;
}

/** A clause of which the given one is an instance, once the facts that are known of the terms are added. */
export function generalizeTerms(
  clause: Clause,
  terms: readonly Term[],
  fresh: FreshVariables,
  context: Context,
): Generalization {
  const types = new TypeReasoner(context);
  const alist = assumeFacts(types, factsOf(clause));
  const isStated = (fact: Term) => conjuncts(fact).every((part) => clause.includes(negation(part)));
  const variables = new Map<Term, Var>();
  const facts: Term[] = [];
  for (const term of terms) {
    const type = alist ? types.typeOf(term, alist) : TS_UNKNOWN;
    variables.set(term, fresh.standingFor(term, type));
    if (!UNSTATED_TYPES.includes(type) && !isStated(typeToTerm(type, term)))
      facts.push(typeToTerm(type, term));
    facts.push(...knownFacts(term, context));
  }
  const literals = [...facts.map(negation), ...clause].map((literal) => replaceTerms(literal, variables));
  return { clause: [...new Set(literals)], variables };
}

function candidatesIn(root: Term, context: Context): Set<Term> {
  const found = new Set<Term>();
  const seen = new Set<Term>();
  const walk = (term: Term): void => {
    if (term.kind !== 'app' || term.fn === HIDE || seen.has(term)) return;
    seen.add(term);
    const { fn } = term;
    if (!(fn instanceof Sym) || (fn !== CONS && elimRulesFor(fn, context).length === 0)) found.add(term);
    term.args.forEach(walk);
  };
  walk(root);
  return found;
}

function commonSubterms(clause: Clause, context: Context): Term[] {
  const atoms = clause.map((literal) => argumentsOf(literal, NOT)?.[0] ?? literal);
  const common = new Set<Term>();
  const addShared = (parts: readonly Term[]) => {
    const earlier = new Set<Term>();
    for (const part of parts) {
      for (const term of candidatesIn(part, context)) (earlier.has(term) ? common : earlier).add(term);
    }
  };
  for (const atom of atoms) {
    if (isCall(atom) && (atom.fn === LESS || isEquivalence(atom.fn, context.world))) addShared(atom.args);
  }
  addShared(atoms);
  const terms = [...common];
  return terms.filter((term) => !terms.some((other) => other !== term && occursIn(other, term))).reverse();
}

export function generalize(goal: Goal, context: Context): Step | undefined {
  const terms = isUnderInduction(goal) ? commonSubterms(goal.clause, context) : [];
  if (terms.length === 0) return undefined;
  const { clause } = generalizeTerms(goal.clause, terms, new FreshVariables(goal.clause), context);
  return { by: 'generalize', clauses: [clause], history: { beyondSimplification: true } };
}
