// Hypotheses that are assumed so that a rule can apply, and the goals that they leave.
import { sym } from '../../lisp/symbols.js';
import { conjuncts, negation } from '../../logic/connectives.js';
import { EXECUTABLE_COUNTERPART, type Rune, rune } from '../../logic/rune.js';
import type { Term } from '../../logic/term.js';
import { addLiteral, type Clause } from '../clause.js';
import type { TypeReasoner } from '../types/reasoner.js';
import { type Assumption, assumptionSupport } from '../types/support.js';
import { TypeAlist } from '../types/type-alist.js';
import { isSubset, TS_NON_NIL } from '../types/type-set.js';
import { typeToTerm } from '../types/type-term.js';
import type { Context } from './context.js';

const FORCING = rune(EXECUTABLE_COUNTERPART, sym('force'));
const IMMEDIATE_FORCING = rune(EXECUTABLE_COUNTERPART, sym('immediate-force-modep'));

/** A goal of the next forcing round. */
export interface ForcedGoal {
  readonly clause: Clause;
  readonly hypothesis: Term;
  readonly rule: Rune | undefined;
}

export function allowsForcing(context: Context): boolean {
  return context.theory.isEnabled(FORCING);
}

export function forceHypothesis(
  context: Context,
  assumption: Omit<Assumption, 'splits'>,
  pragma: 'force' | 'case-split',
): void {
  const splits = pragma === 'case-split' || context.theory.isEnabled(IMMEDIATE_FORCING);
  context.use(FORCING);
  context.rely(assumptionSupport({ ...assumption, splits }));
}

/** The goal that the hypothesis follows from what was known, and not merely assumed, where it was forced. */
export function forcedGoal({ term, typeAlist, rule }: Assumption, types: TypeReasoner): ForcedGoal {
  const { context } = types;
  let clause: Clause = [];
  for (const entry of typeAlist.entries().reverse()) {
    if (entry.support?.assumes) continue;
    const before = context.support;
    const anyway = types.typeOf(entry.term, TypeAlist.empty);
    context.support = before;
    if (isSubset(anyway, entry.type)) continue;
    context.rely(entry.support);
    const fact = entry.type === (anyway & TS_NON_NIL) ? entry.term : typeToTerm(entry.type, entry.term);
    clause = conjuncts(fact).map(negation).reduce(addLiteral, clause);
  }
  return { clause: addLiteral(clause, term), hypothesis: term, rule };
}
