// The use of an equality hypothesis. Under induction it is substituted into one side of the conclusion and dropped.
import { CONS, HIDE, NOT } from '../../logic/names.js';
import { app, argumentsOf, call, isCall, type Term } from '../../logic/term.js';
import type { Clause } from '../clause.js';
import { argumentGeneqvs, EQUAL_ONLY, IFF_GENEQV, isEquivalence } from '../rewrite/geneqv.js';
import type { Context } from '../simplify/context.js';
import { type Goal, isUnderInduction, type Step } from './goal.js';
import { complexity } from './levels.js';
import { type Exchange, exchangeIn } from './replace.js';

/** `side` is that of the hypothesis on which the old term stands. */
type Fertilizer = Exchange & { readonly side: number };

function isConstruction(term: Term): boolean {
  const parts = argumentsOf(term, CONS);
  return term.kind === 'const' || !!parts?.every((part) => part.kind === 'var' || isConstruction(part));
}

function fertilizerOf(literal: Term, clause: Clause, context: Context): Fertilizer | undefined {
  const atom = argumentsOf(literal, NOT)?.[0];
  if (!atom || !isCall(atom) || !isEquivalence(atom.fn, context.world)) return undefined;
  const changesClause = (exchange: Exchange) =>
    clause.some((other) => other !== literal && exchangeIn(other, IFF_GENEQV, exchange, context) !== other);
  const [left, right] = [0, 1]
    .map((side) => ({ equivalence: atom.fn, old: atom.args[side], replacement: atom.args[1 - side], side }))
    .filter((exchange) => !isConstruction(exchange.old) && changesClause(exchange));
  if (!right) return left;
  return complexity(left.old, context.world) < complexity(right.old, context.world) ? right : left;
}

/** Substitutes into the matching side of a literal that is itself a call of the equivalence. */
function crossInto(literal: Term, fertilizer: Fertilizer, context: Context): Term {
  const { equivalence, side } = fertilizer;
  const sides = argumentsOf(literal, equivalence);
  if (!sides) return literal;
  const geneqv = argumentGeneqvs(equivalence, IFF_GENEQV, context)?.[side] ?? EQUAL_ONLY;
  return app(equivalence, sides.with(side, exchangeIn(sides[side], geneqv, fertilizer, context)));
}

function substituteInto(others: Clause, fertilizer: Fertilizer, mayCross: boolean, context: Context): Clause {
  const crosses = mayCross && others.some((literal) => crossInto(literal, fertilizer, context) !== literal);
  return others.map((literal) => {
    const atom = argumentsOf(literal, NOT)?.[0];
    const isUniform = !crosses || (atom && argumentsOf(atom, fertilizer.equivalence));
    return isUniform
      ? exchangeIn(literal, IFF_GENEQV, fertilizer, context)
      : crossInto(literal, fertilizer, context);
  });
}

function hidden(literal: Term): Term {
  return call(NOT, call(HIDE, argumentsOf(literal, NOT)?.[0] ?? literal));
}

/** A hypothesis that is kept stays hidden for a while, or the simplifier would undo the substitution at once. */
function revealUsed(goal: Goal): Step | undefined {
  const used = goal.history.fertilized ?? [];
  const clause = goal.clause.map(
    (literal) => used.find((original) => hidden(original) === literal) ?? literal,
  );
  if (clause.every((literal, i) => literal === goal.clause[i])) return undefined;
  return { by: 'reveal', clauses: [clause], history: { fertilized: [...used] } };
}

export function fertilize(goal: Goal, context: Context): Step | undefined {
  const { clause, history, policy } = goal;
  const used = history.fertilized ?? [];
  for (const [index, literal] of clause.entries()) {
    const fertilizer = used.includes(literal) ? undefined : fertilizerOf(literal, clause, context);
    if (!fertilizer) continue;
    const isSpent = isUnderInduction(goal) && fertilizer.replacement.kind !== 'const';
    const mayCross = isSpent && !policy.doNot?.includes('generalize');
    const others = substituteInto(clause.toSpliced(index, 1), fertilizer, mayCross, context);
    return {
      by: 'fertilize',
      clauses: [isSpent ? others : others.toSpliced(index, 0, hidden(literal))],
      history: { beyondSimplification: true, fertilized: [...used, literal] },
    };
  }
  return revealUsed(goal);
}
