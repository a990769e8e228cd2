import { conjuncts, negation } from '../../logic/connectives.js';
import { IMPLIES } from '../../logic/names.js';
import { argumentsOf, sameTerms } from '../../logic/term.js';
import { removeGuardHolders } from '../../logic/traverse.js';
import { type Goal, isUnderInduction, type Step } from './goal.js';

/** Whether the first goal was only put into clause form. It would print as before, so it keeps its name. */
export function isRestatement(goal: Goal, { by, clauses }: Step): boolean {
  const isFirst = by === 'preprocess' && !goal.parent && !isUnderInduction(goal) && goal.id.round === 0;
  if (!isFirst || goal.clause.length !== 1 || clauses.length !== 1) return false;
  const formula = removeGuardHolders(goal.clause[0]);
  const parts = argumentsOf(formula, IMPLIES);
  return sameTerms(clauses[0], parts ? [...conjuncts(parts[0]).map(negation), parts[1]] : [formula]);
}
