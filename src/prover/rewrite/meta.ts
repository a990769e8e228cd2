// Applies a verified metafunction as if its input and output were the two sides of a rewrite rule.

import type { LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { type Sym, sym } from '../../lisp/symbols.js';
import { conjuncts } from '../../logic/connectives.js';
import { tryApply, withoutAttachments } from '../../logic/eval/index.js';
import { STATE } from '../../logic/names.js';
import { type App, call, type Term, variable } from '../../logic/term.js';
import { objectToTerm, termToObject } from '../../logic/term-objects.js';
import { freeVariables } from '../../logic/traverse.js';
import { refuse } from '../../runtime/failure.js';
import { makeHypothesis } from '../rules/hypotheses.js';
import type { MetaRule } from '../rules/store.js';
import { type Geneqv, refines } from './geneqv.js';
import { relieveHypotheses } from './hypotheses.js';
import { type Bindings, bindAll, NO_BINDINGS } from './match.js';
import { rewrite } from './rewrite.js';
import type { Objective, Rewriter } from './rewriter.js';
import { MetafunctionContext, MFC, runCode } from './syntactic.js';

const INPUT = variable(sym('term'));

function runExtended(rw: Rewriter, fn: Sym, input: LispObject): LispObject | undefined {
  const values = new Map([
    [INPUT, input],
    [MFC, new MetafunctionContext(rw, NO_BINDINGS)],
  ]);
  return withoutAttachments(() => runCode(call(fn, INPUT, MFC, variable(STATE)), values, rw.context));
}

/** The term that `fn` makes of the target, if it can be run. */
export function runMetafunction(rw: Rewriter, rule: MetaRule, fn: Sym, target: Term): Term | undefined {
  const { world } = rw.context;
  const input = termToObject(target);
  const output = rule.extended ? runExtended(rw, fn, input) : tryApply(fn, [input], world);
  if (output === undefined) return undefined;
  if (output === input) return target;
  return (
    objectToTerm(output, world) ??
    refuse(`the metafunction ${show(fn)} turned ${show(input)} into ${show(output)}, which is not a term`)
  );
}

function relieveMetaHypothesis(rw: Rewriter, rule: MetaRule, target: Term): Bindings | undefined {
  if (!rule.hypothesisFunction) return NO_BINDINGS;
  const condition = runMetafunction(rw, rule, rule.hypothesisFunction, target);
  if (!condition) return undefined;
  const hypotheses = conjuncts(condition).map((term) =>
    makeHypothesis(term, rule.backchainLimit, rw.context.world),
  );
  const variables = freeVariables(target);
  return relieveHypotheses(rw, { rune: rule.rune, hypotheses }, bindAll(variables, variables));
}

export function applyMetaRule(
  rw: Rewriter,
  rule: MetaRule,
  target: App,
  objective: Objective,
  geneqv: Geneqv,
): Term | undefined {
  const { context } = rw;
  const before = context.support;
  const replacement = refines(rule.equivalence, geneqv, context)
    ? runMetafunction(rw, rule, rule.metafunction, target)
    : undefined;
  let result: Term | undefined;
  if (replacement && replacement !== target) {
    rw.observer?.begin(rule.rune, target, NO_BINDINGS);
    rw.enterRule(rule.rune);
    const bindings = relieveMetaHypothesis(rw, rule, target);
    result = bindings && rewrite(rw, replacement, bindings, objective, geneqv);
    rw.leaveRule();
    rw.observer?.end(result, rw.obstacle);
  }
  if (result) context.use(rule.rune);
  else context.support = before;
  return result;
}
