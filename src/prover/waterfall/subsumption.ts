// The check of a `:by` hint.

import { disjoin, negation } from '../../logic/connectives.js';
import type { Term } from '../../logic/term.js';
import { expandLambdas, removeGuardHolders } from '../../logic/traverse.js';
import { type Clause, clauseToTerm, clausify, isTautology, subsumes } from '../clause.js';
import { splitFormula } from '../formula.js';
import { expandConnectives } from '../types/normalize.js';

function flatClauses(formula: Term): Clause[] {
  return splitFormula(formula).map(({ hypotheses, conclusion }) => [...hypotheses.map(negation), conclusion]);
}

function covers(general: readonly Clause[], specific: readonly Clause[]): boolean {
  return specific.every((clause) => isTautology(clause) || general.some((lemma) => subsumes(lemma, clause)));
}

/** Whether each case of the clause follows from one instance of one case of the lemma. */
export function isInstanceOf(clause: Clause, lemma: Term): boolean {
  if (subsumes([lemma], clause)) return true;
  const [general, specific] = [lemma, clauseToTerm(clause)].map((term) =>
    expandLambdas(removeGuardHolders(term)),
  );
  const lemmaClauses = flatClauses(general);
  const goalClauses = flatClauses(specific);
  if (covers(lemmaClauses, goalClauses)) return true;
  const split = (clauses: readonly Clause[]) =>
    clauses.flatMap((one) => clausify(expandConnectives(disjoin(one))));
  return covers(split(lemmaClauses), split(goalClauses));
}
