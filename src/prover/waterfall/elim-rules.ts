// Rules of class `:elim`.
import { show } from '../../lisp/printer.js';
import type { Sym } from '../../lisp/symbols.js';
import type { Rune } from '../../logic/rune.js';
import { type Call, isCall, type Term, type Var } from '../../logic/term.js';
import { forEachSubterm, freeVariables } from '../../logic/traverse.js';
import { showTerm } from '../../logic/untranslate.js';
import { ListProperty, type World } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import { splitFormula } from '../formula.js';
import { isEquivalence } from '../rewrite/geneqv.js';
import type { RuleClass, RuleKind } from '../rules/rule-class.js';
import type { Context } from '../simplify/context.js';

/** Under the hypotheses, `construction` is equivalent to `target`, of which it only knows the destructors. */
export interface ElimRule {
  readonly rune: Rune;
  readonly hypotheses: readonly Term[];
  readonly equivalence: Sym;
  readonly construction: Term;
  readonly target: Var;
  readonly destructors: readonly Call[];
}

export const ELIM_RULES = new ListProperty<ElimRule>('elim-rules');

export function elimRulesFor(destructor: Sym, { world, theory }: Context): ElimRule[] {
  return world.list(ELIM_RULES, destructor).filter(({ rune }) => theory.isEnabled(rune));
}

function readElimRule({ rune, corollary }: RuleClass, world: World): ElimRule {
  function complain(problem: string): never {
    return refuse(`${show(rune.name)} cannot be an :elim rule: ${problem}`, {
      detail:
        'The form is (implies hyp (equiv lhs x)), where x occurs in lhs only in destructor terms (fn v1 ... vn).',
    });
  }
  const [{ hypotheses, conclusion }, ...others] = splitFormula(corollary);
  if (others.length > 0 || !isCall(conclusion) || !isEquivalence(conclusion.fn, world)) {
    complain('its conclusion is not one call of a known equivalence relation');
  }
  const [construction, target] = conclusion.args;
  if (target.kind !== 'var') complain(`its right side, ${showTerm(target)}, is not a variable`);
  const variables = freeVariables(...hypotheses, conclusion);
  const isDestructor = (term: Call) =>
    term.args.length === variables.length && variables.every((variable) => term.args.includes(variable));
  const destructors: Call[] = [];
  forEachSubterm([construction], (term) => {
    if (isCall(term) && isDestructor(term)) destructors.push(term);
    else if (term.kind === 'app' && term.args.includes(target)) {
      complain(`${showTerm(term)} is not a destructor term, which would have each variable of the rule once`);
    }
  });
  if (destructors.length === 0) complain('its left side has no destructor term');
  if (new Set(destructors.map(({ fn }) => fn)).size < destructors.length) {
    complain('a function heads more than one of its destructor terms');
  }
  return { rune, hypotheses, equivalence: conclusion.fn, construction, target, destructors };
}

export const ELIM_KIND: RuleKind = {
  fields: [],
  add(world, ruleClass) {
    const rule = readElimRule(ruleClass, world);
    return rule.destructors.reduce((result, { fn }) => result.add(ELIM_RULES, fn, rule), world);
  },
};
