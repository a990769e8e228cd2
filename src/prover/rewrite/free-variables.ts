// Finds values for the variables of a hypothesis that the left side of its rule does not bind.
import { type Sym, sym } from '../../lisp/symbols.js';
import { EQUAL, IFF } from '../../logic/names.js';
import { argumentsOf, FALSE, isCall, type Term, type Var } from '../../logic/term.js';
import { freeVariables } from '../../logic/traverse.js';
import type { World } from '../../logic/world.js';
import { atomOf, isNegative } from '../clause.js';
import type { Context } from '../simplify/context.js';
import type { TypeAlist } from '../types/type-alist.js';
import { isSubset, TS_NIL, TS_NON_NIL } from '../types/type-set.js';
import { isEquivalence } from './geneqv.js';
import { allBound, type Bindings, lookup, matchTerm } from './match.js';

export const DOUBLE_REWRITE = sym('double-rewrite');

export interface Binding {
  readonly variable: Var;
  readonly value: Term;
  readonly relation: Sym;
}

/** Reads `(equal var term)` and `(equiv var (double-rewrite term))`. */
export function asBinding(hypothesis: Term, world: World): Binding | undefined {
  if (!isCall(hypothesis) || !isEquivalence(hypothesis.fn, world)) return undefined;
  const [variable, value] = hypothesis.args;
  if (variable.kind !== 'var' || (hypothesis.fn !== EQUAL && !argumentsOf(value, DOUBLE_REWRITE)))
    return undefined;
  return { variable, value, relation: hypothesis.fn };
}

/** The hypothesis as a binding, if its variable is free and its term is not. */
export function bindingOf(hypothesis: Term, bindings: Bindings, context: Context): Binding | undefined {
  const binding = asBinding(hypothesis, context.world);
  if (!binding || lookup(bindings, binding.variable)) return undefined;
  if (!allBound(freeVariables(binding.value), bindings)) return undefined;
  context.use(context.rules(binding.relation).equivalence);
  return binding;
}

/**
 * Each extension of the bindings under which the hypothesis is among the assumptions. The reasons for it join
 * the support just before it is yielded.
 */
export function* assumedInstances(
  hypothesis: Term,
  bindings: Bindings,
  alist: TypeAlist,
  context: Context,
): Generator<Bindings> {
  const atom = atomOf(hypothesis);
  const negative = isNegative(hypothesis);
  const recognizer = isCall(atom) ? context.rules(atom.fn).recognizer : undefined;
  const isSymmetric = isCall(atom) && atom.fn !== EQUAL && isEquivalence(atom.fn, context.world);
  for (const entry of alist.entries()) {
    if (isSubset(entry.type, negative ? TS_NIL : TS_NON_NIL)) {
      const found =
        matchTerm(atom, entry.term, bindings) ??
        (isSymmetric ? matchConverse(atom, entry.term, bindings) : undefined);
      if (found) {
        context.rely(entry.support);
        yield found;
        continue;
      }
    }
    if (!recognizer || !isCall(atom) || entry.type & (negative ? recognizer.whenTrue : recognizer.whenFalse))
      continue;
    const found = matchTerm(atom.args[0], entry.term, bindings);
    if (!found) continue;
    context.rely(entry.support);
    context.use(recognizer.rune);
    yield found;
  }
}

function matchConverse(pattern: Term, term: Term, bindings: Bindings): Bindings | undefined {
  if (!isCall(pattern) || !isCall(term) || pattern.fn !== term.fn) return undefined;
  const half = matchTerm(pattern.args[0], term.args[1], bindings);
  return half && matchTerm(pattern.args[1], term.args[0], half);
}

/** As `assumedInstances`, among the rules that state a fact without variables or hypotheses. */
export function* groundInstances(
  hypothesis: Term,
  bindings: Bindings,
  context: Context,
): Generator<Bindings> {
  const atom = atomOf(hypothesis);
  if (!isCall(atom)) return;
  for (const rule of context.rules(atom.fn).lemmasFor(atom.args)) {
    if (rule.kind !== 'rewrite' || rule.hypotheses.length > 0 || rule.lhs.variableCount > 0) continue;
    if (rule.equivalence !== EQUAL && rule.equivalence !== IFF) continue;
    if (rule.rhs.kind !== 'const' || (rule.rhs === FALSE) !== isNegative(hypothesis)) continue;
    const found = matchTerm(atom, rule.lhs, bindings);
    if (!found) continue;
    context.use(rule.rune);
    yield found;
  }
}
