// The shapes of formulas.
import { conjuncts, negation } from '../logic/connectives.js';
import { IF, IMPLIES } from '../logic/names.js';
import { argumentsOf, FALSE, Lambda, type Term, type Var } from '../logic/term.js';
import { bindVariables, removeGuardHolders, substitute } from '../logic/traverse.js';

export interface Implication {
  readonly hypotheses: readonly Term[];
  readonly conclusion: Term;
}

/** The implications whose conjunction is the formula: it is taken apart at `implies`, `and` and an outer `let`. */
export function splitFormula(formula: Term): Implication[] {
  return split(removeGuardHolders(formula), []);
}

function split(term: Term, hypotheses: readonly Term[]): Implication[] {
  if (term.kind === 'app' && term.fn instanceof Lambda) {
    return split(substitute(term.fn.body, bindVariables(term.fn.formals, term.args)), hypotheses);
  }
  const implication = argumentsOf(term, IMPLIES);
  if (implication) return split(implication[1], [...hypotheses, ...conjuncts(implication[0])]);
  const branches = argumentsOf(term, IF);
  if (branches?.[2] === FALSE) return [...split(branches[0], hypotheses), ...split(branches[1], hypotheses)];
  if (branches?.[1] === FALSE && branches[2].kind !== 'const') {
    return [...split(negation(branches[0]), hypotheses), ...split(branches[2], hypotheses)];
  }
  return [{ hypotheses, conclusion: term }];
}

/** Extends `bindings` so that the pattern becomes exactly the term. If that fails, it may have added some. */
export function matchTerm(pattern: Term, term: Term, bindings: Map<Var, Term>): boolean {
  if (pattern.kind === 'var') {
    if (!bindings.has(pattern)) bindings.set(pattern, term);
    return bindings.get(pattern) === term;
  }
  if (pattern.variableCount === 0 || pattern.kind === 'const') return pattern === term;
  if (term.kind !== 'app' || term.fn !== pattern.fn) return false;
  return pattern.args.every((arg, i) => matchTerm(arg, term.args[i], bindings));
}
