// The class :linear.
import { EQUAL, LESS } from '../../logic/names.js';
import { isCall, type Term } from '../../logic/term.js';
import { expandLambdas, freeVariables } from '../../logic/traverse.js';
import { showTerm } from '../../logic/untranslate.js';
import type { World } from '../../logic/world.js';
import { atomOf, isNegative } from '../clause.js';
import { splitFormula } from '../formula.js';
import { addTo } from '../linear/linearize.js';
import type { Sum } from '../linear/polynomial.js';
import { occurrences } from '../rewrite/complexity.js';
import { expandSynonym } from '../types/normalize.js';
import { boundAfter, conditionalRule, makeHypothesis, refuseRule, triggerTerms } from './hypotheses.js';
import type { RuleClass, RuleKind } from './rule-class.js';
import { fileRule, LINEAR_RULES } from './store.js';

function unknownsOf([left, right]: readonly Term[]): Term[] {
  const sum: Sum = { addends: new Map(), constant: 0n };
  addTo(sum, left, 1n);
  addTo(sum, right, -1n);
  return [...sum.addends].filter(([, factor]) => factor !== 0n).map(([unknown]) => unknown);
}

/** Whether `a` is larger than `b` under every substitution. */
function isAlwaysLarger(a: Term, b: Term): boolean {
  return (
    a.callCount > b.callCount &&
    freeVariables(b).every((free) => occurrences(free, a) >= occurrences(free, b))
  );
}

function addLinearRules(original: World, ruleClass: RuleClass): World {
  let world = original;
  for (const { hypotheses, conclusion: stated } of splitFormula(ruleClass.corollary)) {
    const conclusion = expandSynonym(expandLambdas(stated));
    const atom = atomOf(conclusion);
    if (!isCall(atom) || (atom.fn !== LESS && (atom.fn !== EQUAL || isNegative(conclusion)))) {
      refuseRule(ruleClass, `its conclusion ${showTerm(stated)} is not an inequality or an equality`);
    }
    const parsed = hypotheses.map((hypothesis) => makeHypothesis(hypothesis, undefined, original));
    const bindsAll = (trigger: Term) => {
      const bound = boundAfter(parsed, freeVariables(trigger));
      return !bound || freeVariables(conclusion).every((free) => bound.includes(free));
    };
    const candidates = unknownsOf(atom.args).filter((unknown) => isCall(unknown) && bindsAll(unknown));
    const largest = candidates.filter(
      (unknown) => !candidates.some((other) => isAlwaysLarger(other, unknown)),
    );
    const triggers = triggerTerms(ruleClass, world) ?? largest;
    if (triggers.length === 0) {
      refuseRule(
        ruleClass,
        `no term of ${showTerm(stated)} can trigger it`,
        'A trigger is a call that, with the hypotheses, binds every variable of the conclusion.',
      );
    }
    for (const trigger of triggers) {
      if (!isCall(trigger) || !bindsAll(trigger)) {
        refuseRule(
          ruleClass,
          `its trigger ${showTerm(trigger)} must be a call that, with the hypotheses, binds every variable of the conclusion`,
        );
      }
      const rule = {
        ...conditionalRule(ruleClass, hypotheses, trigger, 'rewriting', world),
        trigger,
        conclusion,
      };
      world = fileRule(world, LINEAR_RULES, trigger.fn, rule);
    }
  }
  return world;
}

export const LINEAR_KIND: RuleKind = {
  fields: ['trigger-terms', 'backchain-limit-lst', 'match-free'],
  add: addLinearRules,
};
