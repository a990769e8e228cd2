// Calls that a hint, or induction, says to open without question.

import { conjoin } from '../../logic/connectives.js';
import { EQUAL, HIDE, IF } from '../../logic/names.js';
import type { Rune } from '../../logic/rune.js';
import { type App, call, isCall, type Term, TRUE } from '../../logic/term.js';
import { freeVariables } from '../../logic/traverse.js';
import { allLemmas } from '../rules/lemma-index.js';
import { type DefinitionRule, definitionBody, type RewriteRule } from '../rules/store.js';
import type { Context, ExpandHint } from '../simplify/context.js';
import { representative } from '../types/equivalence-classes.js';
import { soleMember } from '../types/type-set.js';
import { type Geneqv, refines } from './geneqv.js';
import { type Bindings, bind, bindAll, matchTerm, NO_BINDINGS, toSubstitution } from './match.js';
import { rewrite } from './rewrite.js';
import type { Objective, Rewriter } from './rewriter.js';

export interface Expansion {
  readonly pattern: Term;
  /** The variables that match only themselves. */
  readonly fixed: Bindings;
  readonly rule: Rune | undefined;
}

export function expansionsOf(context: Context): Expansion[] {
  const { expand = [], inductionConclusionTerms = [] } = context.settings;
  const isEnabled = (term: Term) => {
    const body = isCall(term) ? definitionBody(term.fn, context.world) : undefined;
    return body !== undefined && context.theory.isEnabled(body.rune);
  };
  const suggested = inductionConclusionTerms
    .filter(isEnabled)
    .map((pattern) => ({ pattern, free: [], rule: undefined }));
  return [...expand, ...suggested].map(({ pattern, free, rule }: ExpandHint) => {
    const fixed = freeVariables(pattern).filter((variable) => !free.includes(variable));
    return { pattern, fixed: bindAll(fixed, fixed), rule };
  });
}

/** A variable of a hint also matches what it is known to be, since it has been replaced by that. */
function withKnownValues(rw: Rewriter, fixed: Bindings): Bindings {
  const { context, typeAlist } = rw;
  const before = context.support;
  let result = fixed;
  for (const variable of toSubstitution(fixed).keys()) {
    const value =
      soleMember(rw.types.assumedType(variable, typeAlist)) ??
      representative(EQUAL, variable, typeAlist, context);
    if (value !== variable) result = bind(variable, value, result);
  }
  context.support = before;
  return result;
}

export function findExpansion(rw: Rewriter, term: App): Expansion | undefined {
  for (const expansion of rw.expansions) {
    const { pattern, fixed } = expansion;
    if (pattern.kind !== 'app' || pattern.fn !== term.fn) continue;
    const matches = matchTerm(pattern, term, fixed) ?? matchTerm(pattern, term, withKnownValues(rw, fixed));
    if (matches && !rw.isOpening(term)) return expansion;
  }
  return undefined;
}

function equationsFor(term: App, rule: Rune | undefined, context: Context): (RewriteRule | DefinitionRule)[] {
  if (!isCall(term)) return [];
  const body = definitionBody(term.fn, context.world);
  if (!rule) return body ? [body] : [];
  return allLemmas(term.fn, context.world).flatMap((lemma) =>
    lemma.rune === rule && lemma.kind !== 'meta' ? [lemma] : [],
  );
}

export function expand(
  rw: Rewriter,
  term: App,
  expansion: Expansion,
  objective: Objective,
  geneqv: Geneqv,
): Term | undefined {
  if (term.fn === HIDE && !expansion.rule) return rewrite(rw, term.args[0], NO_BINDINGS, objective, geneqv);
  const { context, openings } = rw;
  for (const rule of equationsFor(term, expansion.rule, context)) {
    const bindings = matchTerm(rule.lhs, term, NO_BINDINGS);
    if (!bindings || !refines(rule.equivalence, geneqv, context)) continue;
    const condition = conjoin(
      rule.hypotheses.filter(({ test }) => !test).map((hypothesis) => hypothesis.term),
    );
    const body = condition === TRUE ? rule.rhs : call(IF, condition, rule.rhs, call(HIDE, rule.lhs));
    context.use(rule.rune);
    rw.enterRule(rule.rune);
    rw.openings = { subject: term, recursive: false, older: openings };
    const result = rewrite(rw, body, bindings, objective, geneqv);
    rw.openings = openings;
    rw.leaveRule();
    return result;
  }
  return undefined;
}
