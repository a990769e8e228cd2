import { removeGuardHolders } from '../../logic/traverse.js';
import { WELL_FOUNDED_KIND } from '../admission/well-founded.js';
import { clausify } from '../clause.js';
import { CLAUSE_PROCESSOR_KIND } from '../constraints/verified-processor.js';
import { INDUCTION_KIND } from '../induction/rules.js';
import { expandConnectives } from '../types/normalize.js';
import { ELIM_KIND } from '../waterfall/elim-rules.js';
import { GENERALIZE_KIND } from '../waterfall/generalize.js';
import { DEFINITION_KIND } from './definition.js';
import { CONGRUENCE_KIND, EQUIVALENCE_KIND, REFINEMENT_KIND } from './equivalence.js';
import { FORWARD_CHAINING_KIND } from './forward-chaining.js';
import { LINEAR_KIND } from './linear.js';
import { META_KIND } from './meta.js';
import { QUOTED_CONSTANT_KIND, REWRITE_KIND } from './rewrite.js';
import type { RuleKind } from './rule-class.js';
import { BUILT_IN_CLAUSES } from './store.js';
import { COMPOUND_RECOGNIZER_KIND, TYPE_PRESCRIPTION_KIND } from './type-rules.js';

const BUILT_IN_CLAUSE_KIND: RuleKind = {
  fields: [],
  add: (world, { rune, corollary }) =>
    clausify(expandConnectives(removeGuardHolders(corollary))).reduce(
      (extended, clause) => extended.addGlobal(BUILT_IN_CLAUSES, { rune, clause }),
      world,
    ),
};

/** A class whose rules no procedure reads. The theorem can still be used by name. */
function unread(...fields: string[]): RuleKind {
  return { fields, add: (world) => world };
}

/** Every rule class, by the name of its keyword. */
export const RULE_KINDS: Readonly<Record<string, RuleKind>> = {
  rewrite: REWRITE_KIND,
  'rewrite-quoted-constant': QUOTED_CONSTANT_KIND,
  definition: DEFINITION_KIND,
  linear: LINEAR_KIND,
  'type-prescription': TYPE_PRESCRIPTION_KIND,
  'compound-recognizer': COMPOUND_RECOGNIZER_KIND,
  'forward-chaining': FORWARD_CHAINING_KIND,
  equivalence: EQUIVALENCE_KIND,
  congruence: CONGRUENCE_KIND,
  refinement: REFINEMENT_KIND,
  meta: META_KIND,
  elim: ELIM_KIND,
  generalize: GENERALIZE_KIND,
  induction: INDUCTION_KIND,
  'well-founded-relation': WELL_FOUNDED_KIND,
  'clause-processor': CLAUSE_PROCESSOR_KIND,
  'built-in-clause': BUILT_IN_CLAUSE_KIND,
  'tau-system': unread(),
  'type-set-inverter': unread('type-set'),
};
