// Thousands of rules can be about `car` or `equal` of one user's function each. Such a rule is filed under the
// inner function, so that it costs nothing where that function does not occur.
import type { Sym } from '../../lisp/symbols.js';
import { FUNCTION } from '../../logic/definitions.js';
import { type Call, isCall } from '../../logic/term.js';
import { ListProperty, Property, type World } from '../../logic/world.js';
import { fileRule, LEMMAS, type Lemma, type RewriteRule } from './store.js';

export interface NestedLemma {
  readonly rune: RewriteRule['rune'];
  readonly rule: RewriteRule;
  readonly outer: Sym;
  /** How many rules the outer function had before this one: in `LEMMAS`, and nested. */
  readonly plainBefore: number;
  readonly nestedBefore: number;
}

export const BY_INNER_FUNCTION = new ListProperty<NestedLemma>('lemmas-by-inner-function');
const BY_OUTER_FUNCTION = new ListProperty<NestedLemma>('lemmas-by-outer-function');
export const NESTED_COUNT = new Property<number>('nested-lemma-count');

export function fileRewriteRule(world: World, lhs: Call, rule: RewriteRule): World {
  const outer = lhs.fn;
  // The later of two names tends to be the rarer. A built-in function may match a constant, and so is no key.
  const inner = lhs.args
    .filter(isCall)
    .find(({ fn }) => fn.id > outer.id && !world.get(FUNCTION, fn)?.builtIn);
  if (!inner || lhs.variableCount === 0) return fileRule(world, LEMMAS, outer, rule);
  const nestedBefore = world.get(NESTED_COUNT, outer) ?? 0;
  const nested = {
    rune: rule.rune,
    rule,
    outer,
    plainBefore: world.list(LEMMAS, outer).length,
    nestedBefore,
  };
  return fileRule(world, BY_OUTER_FUNCTION, outer, nested)
    .add(BY_INNER_FUNCTION, inner.fn, nested)
    .put(NESTED_COUNT, outer, nestedBefore + 1);
}

/** All of the outer function's `LEMMAS` with some of its nested rules, newest first. */
export function inOrder(plain: readonly Lemma[], nested: readonly NestedLemma[]): Lemma[] {
  const merged: Lemma[] = [];
  let taken = 0;
  for (const { rule, plainBefore } of nested.toSorted((a, b) => b.nestedBefore - a.nestedBefore)) {
    while (taken < plain.length - plainBefore) merged.push(plain[taken++]);
    merged.push(rule);
  }
  return [...merged, ...plain.slice(taken)];
}

/** Every rule that rewrites a call of the function, enabled or not, newest first. */
export function allLemmas(fn: Sym, world: World): Lemma[] {
  return inOrder(world.list(LEMMAS, fn), world.list(BY_OUTER_FUNCTION, fn));
}
