// Tries the rules about a call, newest first.
import { Sym } from '../../lisp/symbols.js';
import { HIDE } from '../../logic/names.js';
import type { App, Const, Term } from '../../logic/term.js';
import { decideByLinear } from '../linear/procedure.js';
import { type DefinitionRule, QUOTED_CONSTANT_RULES, type RewriteRule } from '../rules/store.js';
import { openDefinition, openLambda } from './definitions.js';
import { expand, findExpansion } from './expand.js';
import { type Geneqv, IFF_GENEQV, refines } from './geneqv.js';
import { relieveHypotheses } from './hypotheses.js';
import { passesLoopStoppers } from './loop-stopper.js';
import { type Bindings, matchTerm, NO_BINDINGS, toBindings } from './match.js';
import { applyMetaRule } from './meta.js';
import { rewrite } from './rewrite.js';
import type { Objective, Rewriter } from './rewriter.js';
import { solidify } from './solidify.js';

export function rewriteWithLemmas(rw: Rewriter, term: App, objective: Objective, geneqv: Geneqv): Term {
  const { fn } = term;
  const expansion = rw.expansions.length > 0 ? findExpansion(rw, term) : undefined;
  if (!(fn instanceof Sym)) return openLambda(rw, fn, term, expansion !== undefined, objective, geneqv);
  if (rw.context.settings.handsOff?.includes(fn)) return solidify(rw, term, objective, geneqv);
  const result =
    (objective === undefined ? undefined : decideByLinear(rw, term, objective)) ??
    rewriteWithRules(rw, term, fn, objective, geneqv, expansion !== undefined) ??
    (expansion && expand(rw, term, expansion, objective, geneqv));
  return result ?? solidify(rw, term, objective, geneqv);
}

/** The result of the first rule that applies. A call that a hint will expand is not opened on trial first. */
export function rewriteWithRules(
  rw: Rewriter,
  term: App,
  fn: Sym,
  objective: Objective,
  geneqv: Geneqv,
  willExpand: boolean,
): Term | undefined {
  for (const rule of rw.context.rules(fn).lemmasFor(term.args)) {
    let result: Term | undefined;
    if (rule.kind === 'meta') result = applyMetaRule(rw, rule, term, objective, geneqv);
    else if (rule.kind === 'rewrite' || (!willExpand && fn !== HIDE))
      result = tryRule(rw, rule, term, objective, geneqv);
    if (result) return result;
  }
  return undefined;
}

function tryRule(
  rw: Rewriter,
  rule: RewriteRule | DefinitionRule,
  term: Term,
  objective: Objective,
  geneqv: Geneqv,
): Term | undefined {
  const restrictions = rw.context.settings.restrict?.get(rule.rune);
  if (!restrictions) return tryInstance(rw, rule, term, NO_BINDINGS, objective, geneqv);
  for (const restriction of restrictions) {
    const result = tryInstance(rw, rule, term, toBindings(restriction), objective, geneqv);
    if (result) return result;
  }
  return undefined;
}

function tryInstance(
  rw: Rewriter,
  rule: RewriteRule | DefinitionRule,
  term: Term,
  initial: Bindings,
  objective: Objective,
  geneqv: Geneqv,
): Term | undefined {
  const bindings = matchTerm(rule.lhs, term, initial);
  if (!bindings) return undefined;
  const { context } = rw;
  const before = context.support;
  rw.observer?.begin(rule.rune, term, bindings);
  rw.enterRule(rule.rune);
  let result: Term | undefined;
  if (!refines(rule.equivalence, geneqv, context)) rw.fail('equivalence');
  else if (rule.kind === 'rewrite') result = applyRewriteRule(rw, rule, bindings, objective, geneqv);
  else result = openDefinition(rw, rule, term as App, bindings, objective, geneqv);
  rw.leaveRule();
  rw.observer?.end(result, rw.obstacle);
  if (result) context.use(rule.rune);
  else context.support = before;
  return result;
}

function applyRewriteRule(
  rw: Rewriter,
  rule: RewriteRule,
  matched: Bindings,
  objective: Objective,
  geneqv: Geneqv,
): Term | undefined {
  if (!passesLoopStoppers(rule.loopStoppers, matched, rw.context.world)) return rw.fail('loop-stopper');
  const bindings = relieveHypotheses(rw, rule, matched);
  return bindings && rewrite(rw, rule.rhs, bindings, objective, geneqv);
}

/** Applies `:rewrite-quoted-constant` rules, which only places that allow more than equality can use. */
export function rewriteConstant(rw: Rewriter, term: Const, geneqv: Geneqv): Term {
  if (geneqv.length === 0 || geneqv === IFF_GENEQV || rw.isOpening(term)) return term;
  const { context, openings } = rw;
  for (const rule of context.world.list(QUOTED_CONSTANT_RULES)) {
    if (!context.theory.isEnabled(rule.rune)) continue;
    const before = context.support;
    rw.openings = { subject: term, recursive: false, older: openings };
    const result = tryRule(rw, rule, term, undefined, geneqv);
    rw.openings = openings;
    if (result && result !== term && (result.kind === 'const' || !rule.normalizes)) return result;
    context.support = before;
  }
  return term;
}
