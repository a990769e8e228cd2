// The class :forward-chaining.
import { conjuncts } from '../../logic/connectives.js';
import { isCall, type Term } from '../../logic/term.js';
import { expandLambdas } from '../../logic/traverse.js';
import { showTerm } from '../../logic/untranslate.js';
import type { World } from '../../logic/world.js';
import { atomOf } from '../clause.js';
import { splitFormula } from '../formula.js';
import { expandSynonyms } from '../types/normalize.js';
import { conditionalRule, refuseRule, triggerTerms } from './hypotheses.js';
import type { RuleClass, RuleKind } from './rule-class.js';
import { FORWARD_RULES, fileRule } from './store.js';

function addForwardRules(original: World, ruleClass: RuleClass): World {
  const groups = new Map<readonly Term[], Term[]>();
  for (const { hypotheses, conclusion } of splitFormula(expandLambdas(ruleClass.corollary))) {
    groups.set(hypotheses, [...(groups.get(hypotheses) ?? []), ...conjuncts(expandSynonyms(conclusion))]);
  }
  let world = original;
  for (const [hypotheses, conclusions] of groups) {
    const first = hypotheses[0] ?? conclusions[0] ?? ruleClass.corollary;
    for (const trigger of triggerTerms(ruleClass, world)?.map(atomOf) ?? [atomOf(expandSynonyms(first))]) {
      if (!isCall(trigger))
        refuseRule(ruleClass, `its trigger ${showTerm(trigger)} is not a call`, 'Give it :trigger-terms.');
      const rule = {
        ...conditionalRule(ruleClass, hypotheses, trigger, 'types', world),
        trigger,
        conclusions,
      };
      world = fileRule(world, FORWARD_RULES, trigger.fn, rule);
    }
  }
  return world;
}

export const FORWARD_CHAINING_KIND: RuleKind = {
  fields: ['trigger-terms', 'match-free'],
  add: addForwardRules,
};
