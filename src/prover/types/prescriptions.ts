// Applies type-prescription rules, whose hypotheses are relieved by type reasoning alone.
import type { App, Term } from '../../logic/term.js';
import { checkAncestors, pushAncestor } from '../rewrite/ancestors.js';
import { assumedInstances, bindingOf, type Candidate, outright } from '../rewrite/free-variables.js';
import { allBound, type Bindings, bind, instance, lookup, matchTerm, NO_BINDINGS } from '../rewrite/match.js';
import { runSyntacticTest } from '../rewrite/syntactic.js';
import type { ConditionalRule, Hypothesis, TypePrescription } from '../rules/store.js';
import { forceHypothesis } from '../simplify/forcing.js';
import type { TypeReasoner } from './reasoner.js';
import type { TypeAlist } from './type-alist.js';
import { isSubset, type TypeSet } from './type-set.js';

export function applyTypePrescriptions(
  types: TypeReasoner,
  term: App,
  rules: readonly TypePrescription[],
  known: TypeSet,
  alist: TypeAlist,
): TypeSet {
  const { context } = types;
  let type = known;
  for (const rule of rules) {
    if (isSubset(type, rule.type)) continue;
    const matched = matchTerm(rule.term, term, NO_BINDINGS);
    if (!matched) continue;
    const before = context.support;
    const bindings = rule.hypotheses.length === 0 ? matched : relieveByTypes(types, rule, 0, matched, alist);
    let prescribed = bindings ? rule.type : type;
    for (const variable of bindings ? rule.variables : []) {
      prescribed |= types.typeOf(lookup(matched, variable) ?? variable, alist) & rule.variableType;
    }
    if (isSubset(type, prescribed)) {
      context.support = before;
    } else {
      type &= prescribed;
      context.use(rule.rune);
    }
  }
  return type;
}

/** Relieves the hypotheses from `start` on. After a failure the caller has to put the support back. */
function relieveByTypes(
  types: TypeReasoner,
  rule: ConditionalRule,
  start: number,
  bindings: Bindings,
  alist: TypeAlist,
): Bindings | undefined {
  const { context } = types;
  for (let position = start; position < rule.hypotheses.length; position++) {
    const hypothesis = rule.hypotheses[position];
    if (!hypothesis.test && allBound(hypothesis.variables, bindings)) {
      if (holdsByTypes(types, rule, hypothesis, instance(hypothesis.term, bindings), alist)) continue;
      return undefined;
    }
    const before = context.support;
    for (const candidate of waysToBind(types, hypothesis, bindings, alist)) {
      context.rely(candidate.support);
      const relieved = relieveByTypes(types, rule, position + 1, candidate.bindings, alist);
      if (relieved) return relieved;
      context.support = before;
    }
    return undefined;
  }
  return bindings;
}

/** The ways to satisfy a hypothesis that is syntactic or has free variables, without rewriting. */
export function waysToBind(
  types: TypeReasoner,
  hypothesis: Hypothesis,
  bindings: Bindings,
  alist: TypeAlist,
): Candidate[] {
  const { context } = types;
  if (hypothesis.test) return runSyntacticTest(hypothesis.test, bindings, context, undefined).map(outright);
  const binding = bindingOf(hypothesis.term, bindings, context);
  if (!binding) return assumedInstances(hypothesis.term, bindings, alist, context);
  return [outright(bind(binding.variable, instance(binding.value, bindings), bindings))];
}

function holdsByTypes(
  types: TypeReasoner,
  rule: ConditionalRule,
  hypothesis: Hypothesis,
  goal: Term,
  alist: TypeAlist,
): boolean {
  const { ancestors, backchainLimit } = types;
  if (checkAncestors(goal, rule.rune, ancestors) !== undefined) return false;
  const depth = ancestors?.depth ?? 0;
  if (depth > backchainLimit) return false;
  types.ancestors = pushAncestor(goal, rule.rune, ancestors);
  types.backchainLimit = Math.min(backchainLimit, depth + (hypothesis.backchainLimit ?? backchainLimit));
  const truth = types.truthOf(goal, alist);
  types.ancestors = ancestors;
  types.backchainLimit = backchainLimit;
  if (truth !== undefined || !hypothesis.pragma || !types.forces) return truth === true;
  forceHypothesis(
    types.context,
    { term: goal, typeAlist: alist, rule: rule.rune, rewritten: false },
    hypothesis.pragma,
  );
  return true;
}
