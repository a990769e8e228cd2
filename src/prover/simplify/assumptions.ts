// The type-alist of a clause whose literals are assumed false.
import { negation } from '../../logic/connectives.js';
import { EQUAL, IF, LESS } from '../../logic/names.js';
import type { Term } from '../../logic/term.js';
import { atomOf, type Clause } from '../clause.js';
import { assume } from '../types/assume.js';
import type { TypeReasoner } from '../types/reasoner.js';
import { literalSupport, type Support } from '../types/support.js';
import { TypeAlist } from '../types/type-alist.js';

/** A term that is known to be true. */
export interface Fact {
  readonly term: Term;
  readonly support: Support;
}

export function factsOf(clause: Clause): Fact[] {
  return clause.map((literal, position) => ({ term: negation(literal), support: literalSupport(position) }));
}

/** What such a fact says about a term depends on the types of other terms. */
function isRelational({ term }: Fact): boolean {
  const atom = atomOf(term);
  return atom.kind === 'app' && (atom.fn === LESS || atom.fn === EQUAL || atom.fn === IF);
}

/** Undefined if the facts are contradictory, and then the reasons join the support. */
export function assumeFacts(
  types: TypeReasoner,
  facts: readonly Fact[],
  base = TypeAlist.empty,
): TypeAlist | undefined {
  const relational = facts.filter(isRelational);
  // A chain of inequalities can pass a sign in either direction.
  const again = relational.slice(0, -1).reverse();
  let alist: TypeAlist | undefined = base;
  for (const { term, support } of [...facts.filter((fact) => !isRelational(fact)), ...relational, ...again]) {
    alist = assume(types, term, true, alist, support);
    if (!alist) return undefined;
  }
  return alist;
}
