// Opens a call on trial, and keeps the result if it looks like progress.
import { Sym } from '../../lisp/symbols.js';
import type { App, Lambda, Term } from '../../logic/term.js';

import type { DefinitionRule } from '../rules/store.js';
import { branchSize, ifCount, LARGE_TERM, occurrences, occursIn } from './complexity.js';
import { allConstants } from './fold.js';
import type { Geneqv } from './geneqv.js';
import { relieveHypotheses } from './hypotheses.js';
import { type Bindings, bindAll, NO_BINDINGS } from './match.js';
import { rewrite } from './rewrite.js';
import type { Objective, Rewriter } from './rewriter.js';
import { solidify } from './solidify.js';

/** Whether opening copies the `if`s of the arguments. They are better split first, once. */
function hasTooManyIfs(rw: Rewriter, args: readonly Term[], result: Term): boolean {
  let excess = 0;
  for (const arg of args) {
    const count = ifCount(arg);
    if (count > 0) excess += count * (occurrences(arg, result) - 1);
  }
  if (excess <= 0) return false;
  for (let opening = rw.openings; opening; opening = opening.older) {
    if (opening.recursive) return false;
  }
  return true;
}

export function openLambda(
  rw: Rewriter,
  fn: Lambda,
  term: App,
  insist: boolean,
  objective: Objective,
  geneqv: Geneqv,
): Term {
  const { context } = rw;
  const before = context.support;
  const body = rewrite(rw, fn.body, bindAll(fn.formals, term.args), objective, geneqv);
  // Inside a hypothesis nothing is going to split the arguments.
  if (insist || context.settings.expandLambdas || rw.ancestors || !hasTooManyIfs(rw, term.args, body))
    return body;
  context.support = before;
  return solidify(rw, term, objective, geneqv);
}

export function openDefinition(
  rw: Rewriter,
  rule: DefinitionRule,
  term: App,
  matched: Bindings,
  objective: Objective,
  geneqv: Geneqv,
): Term | undefined {
  const recursive = rule.clique.length > 0;
  const subject = rule.clique[0] ?? (term.fn as Sym);
  if (rw.isOpening(subject) || rw.isOpening(term)) return rw.fail('recursion');
  if (rw.context.settings.inductionHypothesisTerms?.includes(term)) return rw.fail('recursion');
  const bindings = relieveHypotheses(rw, rule, matched);
  if (!bindings) return undefined;
  const { openings } = rw;
  rw.openings = { subject, recursive, older: openings };
  const body = rewrite(rw, rule.rhs, bindings, objective, geneqv);
  rw.openings = openings;
  if (!recursive) return hasTooManyIfs(rw, term.args, body) ? rw.fail('too-many-ifs', undefined, body) : body;
  const calls = recursiveCalls(body, rule.clique);
  if (!calls.every((inner) => isProgress(rw, rule, term, inner)))
    return rw.fail('recursion', undefined, body);
  if (calls.every((inner) => rw.context.settings.inductionHypothesisTerms?.includes(inner))) return body;
  rw.openings = { subject: term, recursive: false, older: openings };
  const result = rewrite(rw, body, NO_BINDINGS, objective, geneqv);
  rw.openings = openings;
  return result;
}

function recursiveCalls(body: Term, clique: readonly Sym[]): App[] {
  const calls: App[] = [];
  const seen = body.callCount > LARGE_TERM ? new Set<Term>() : undefined;
  const gather = (term: Term): void => {
    if (term.kind !== 'app' || seen?.has(term)) return;
    seen?.add(term);
    if (term.fn instanceof Sym && clique.includes(term.fn)) calls.push(term);
    for (const arg of term.args) gather(arg);
  };
  gather(body);
  return calls;
}

/** The arguments of a call that govern its recursion, or those that do not. */
function pocket(rule: DefinitionRule, term: App, controlling: boolean): Term[] {
  const controllers = rule.controllers.get(term.fn as Sym);
  return term.args.filter((_, position) => (controllers?.[position] ?? false) === controlling);
}

function totalSize(terms: readonly Term[]): number {
  return terms.reduce((total, term) => total + branchSize(term), 0);
}

/** A recursive call may stand in the result if it brings no new term into the goal, or if it is simpler. */
function isProgress(rw: Rewriter, rule: DefinitionRule, call: App, inner: App): boolean {
  if (inner.args.every((arg) => occursIn(arg, rw.goal)) || occursIn(inner, rw.currentClause)) return true;
  const [outerControllers, innerControllers] = [pocket(rule, call, true), pocket(rule, inner, true)];
  if (totalSize(innerControllers) < totalSize(outerControllers)) return true;
  if (!allConstants(outerControllers) || !allConstants(innerControllers)) return false;
  return totalSize(pocket(rule, inner, false)) < totalSize(pocket(rule, call, false));
}
