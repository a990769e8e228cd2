// What can be said about a clause without rewriting.
import type { Term } from '../../logic/term.js';
import { type Clause, isTautology, subsumes } from '../clause.js';
import { BUILT_IN_CLAUSES } from '../rules/store.js';
import { expandConnectives, expandSynonyms } from '../types/normalize.js';
import { TypeReasoner } from '../types/reasoner.js';
import type { TypeSet } from '../types/type-set.js';
import { assumeFacts, factsOf } from './assumptions.js';
import type { Context } from './context.js';
import { forwardChain } from './forward-chain.js';

/** The types of terms where all of the literals are false. Undefined if they cannot be, so that the clause is true. */
export function typesInClause(clause: Clause, context: Context): ((term: Term) => TypeSet) | undefined {
  const types = new TypeReasoner(context);
  const stated = assumeFacts(types, factsOf(clause));
  const alist = stated && forwardChain(types, clause, stated)?.alist;
  return alist && ((term) => types.typeOf(term, alist));
}

export function isBuiltInClause(clause: Clause, context: Context): boolean {
  const { world, theory } = context;
  const found = world
    .list(BUILT_IN_CLAUSES)
    .find((rule) => theory.isEnabled(rule.rune) && subsumes(rule.clause, clause.map(expandSynonyms)));
  context.use(found?.rune);
  return found !== undefined;
}

/** Whether the clause is true by type reasoning and forward chaining, or is a built-in clause. */
export function isTrivialClause(clause: Clause, context: Context): boolean {
  return (
    isTautology(clause) ||
    !typesInClause(clause.map(expandConnectives), context) ||
    isBuiltInClause(clause, context)
  );
}
