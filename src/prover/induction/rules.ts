// Rules of class `:induction`. They only choose among schemes that definitions justify, so any of them is sound.
import { show } from '../../lisp/printer.js';
import { T } from '../../lisp/symbols.js';
import type { Rune } from '../../logic/rune.js';
import { isCall, type Term } from '../../logic/term.js';
import { translateTerm } from '../../logic/translate/index.js';
import { freeVariables, removeGuardHolders } from '../../logic/traverse.js';
import { ListProperty } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import type { RuleKind } from '../rules/rule-class.js';

export interface InductionRule {
  readonly rune: Rune;
  readonly pattern: Term;
  readonly condition: Term;
  readonly scheme: Term;
}

export const INDUCTION_RULES = new ListProperty<InductionRule>('induction-rules');

export const INDUCTION_KIND: RuleKind = {
  fields: ['pattern', 'condition', 'scheme'],
  add(world, { rune, fields }) {
    const owner = `the :induction rule ${show(rune.name)}`;
    const [pattern, condition, scheme] = [fields.pattern, fields.condition ?? T, fields.scheme].map((form) =>
      removeGuardHolders(translateTerm(form ?? refuse(`${owner} needs a :pattern and a :scheme`), world)),
    );
    if (!isCall(pattern) || !isCall(scheme))
      refuse(`the :pattern and the :scheme of ${owner} must be function calls`);
    if (freeVariables(pattern, condition, scheme).length > freeVariables(pattern).length) {
      refuse(`the :condition and the :scheme of ${owner} may only have variables of its :pattern`);
    }
    return world.add(INDUCTION_RULES, pattern.fn, { rune, pattern, condition, scheme });
  },
};
