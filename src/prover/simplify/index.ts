// What the rest of the prover asks of the simplifier.
import { negation } from '../../logic/connectives.js';
import type { Term } from '../../logic/term.js';
import { type Clause, isTautology } from '../clause.js';
import { EQUAL_ONLY, IFF_GENEQV } from '../rewrite/geneqv.js';
import { NO_BINDINGS } from '../rewrite/match.js';
import { rewrite } from '../rewrite/rewrite.js';
import { Rewriter } from '../rewrite/rewriter.js';
import { expandSynonyms } from '../types/normalize.js';
import { TypeReasoner } from '../types/reasoner.js';
import type { TypeSet } from '../types/type-set.js';
import { assumeFacts, factsOf } from './assumptions.js';
import type { Context } from './context.js';
import { forwardChain } from './forward-chain.js';
import { isBuiltInClause } from './preprocess.js';
import { enterGoal } from './simplify-clause.js';

export { typeToTerm } from '../types/type-term.js';
export { Context, type ExpandHint, type Settings } from './context.js';
export type { ForcedGoal } from './forcing.js';
export { preprocessClause } from './preprocess.js';
export { type Simplification, simplifyClause } from './simplify-clause.js';

/** The types of terms where all of the literals are false. Undefined if they cannot be, so that the clause is true. */
export function typesInClause(clause: Clause, context: Context): ((term: Term) => TypeSet) | undefined {
  const types = new TypeReasoner(context);
  const stated = assumeFacts(types, factsOf(clause));
  const alist = stated && forwardChain(types, clause, stated)?.alist;
  return alist && ((term) => types.typeOf(term, alist));
}

/** Whether the clause is true by type reasoning and forward chaining, or is a built-in clause. */
export function isTrivialClause(clause: Clause, context: Context): boolean {
  if (isTautology(clause)) return true;
  const plain = clause.map(expandSynonyms);
  return !typesInClause(plain, context) || isBuiltInClause(plain, context);
}

/** Rewrites a term where the hypotheses hold, forcing nothing. If they are contradictory, it stays as it is. */
export function rewriteUnder(term: Term, hypotheses: readonly Term[], iff: boolean, context: Context): Term {
  const rw = new Rewriter(context, hypotheses.map(negation), false);
  if (!enterGoal(rw)) return term;
  return rewrite(rw, term, NO_BINDINGS, iff ? true : undefined, iff ? IFF_GENEQV : EQUAL_ONLY);
}
