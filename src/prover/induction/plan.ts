// The subgoals of an induction.
import { sym } from '../../lisp/symbols.js';
import { disjoin, negation } from '../../logic/connectives.js';
import { argumentsOf, FALSE, type Term } from '../../logic/term.js';
import { type Substitution, substitute } from '../../logic/traverse.js';
import { atomOf, type Clause, clauseToTerm, isIfTautology, isTautology } from '../clause.js';
import type { Context } from '../simplify/context.js';
import { expandConnectives } from '../types/normalize.js';
import { candidatesIn, candidatesOfHint, type InductionCase } from './candidates.js';
import { chooseInduction, distinct } from './choose.js';

/** Beyond this many subgoals, the induction hypotheses are kept whole and left to the simplifier. */
const MAX_SUBGOALS = 100;
const MAX_TAUTOLOGY_SIZE = 1000;
const ENDP = sym('endp');

export interface InductionPlan {
  /** The call that suggested it. */
  readonly term: Term;
  readonly clauses: readonly Clause[];
  readonly hypothesisTerms: readonly Term[];
  readonly conclusionTerms: readonly Term[];
}

/** To assume a clause is to assume one of its literals, so there is a subgoal for each way to choose them. */
function choicesOfHypotheses(clause: Clause, substitutions: readonly Substitution[]): Term[][] {
  return substitutions.reduceRight(
    (later: Term[][], substitution) =>
      later.flatMap((rest) => clause.map((literal) => [substitute(literal, substitution), ...rest])),
    [[]],
  );
}

function subgoalsOfCase(clause: Clause, { tests, substitutions }: InductionCase): Clause[] {
  return choicesOfHypotheses(clause, distinct(substitutions)).map((hypotheses) => {
    const literals = new Set([...[...tests, ...hypotheses].map(negation), ...clause]);
    return [...literals].filter((literal) => literal !== FALSE);
  });
}

/** ACL2 drops these cases, and so they take no subgoal number. It does not look into `endp` for that. */
function isPropositionalTautology(clause: Clause): boolean {
  if (isTautology(clause)) return true;
  const isSmall = clause.reduce((sum, literal) => sum + literal.callCount, 0) < MAX_TAUTOLOGY_SIZE;
  const literals = clause.filter((literal) => !argumentsOf(atomOf(literal), ENDP));
  return isSmall && isIfTautology(expandConnectives(disjoin(literals)));
}

export function planInduction(
  clause: Clause,
  scheme: Term | undefined,
  context: Context,
): InductionPlan | undefined {
  const candidates = scheme
    ? candidatesOfHint(scheme, clause, context)
    : clause.flatMap((literal) => candidatesIn(literal, clause, context));
  const chosen = chooseInduction(candidates, context.world);
  if (!chosen) return undefined;
  for (const rule of chosen.runes) context.use(rule);
  const { cases, terms } = chosen;
  const count = cases.reduce((sum, { substitutions }) => sum + clause.length ** substitutions.length, 0);
  const goal = count > MAX_SUBGOALS ? [clauseToTerm(clause)] : clause;
  const clauses = cases
    .flatMap((one) => subgoalsOfCase(goal, one))
    .filter((one) => !isPropositionalTautology(one));
  const substitutions = cases.flatMap((one) => one.substitutions);
  return {
    term: terms[0],
    clauses: clauses.reverse(),
    conclusionTerms: terms,
    hypothesisTerms: [...new Set(substitutions.flatMap((one) => terms.map((term) => substitute(term, one))))],
  };
}
