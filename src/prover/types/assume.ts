// Extends a type-alist with the truth or the falsity of a term. Throughout, the context's support holds the
// reasons for the fact at hand: new entries take it, and a result of undefined is a contradiction from it.

import { abs } from '../../lisp/numbers.js';
import { Ratio } from '../../lisp/objects.js';
import { Sym } from '../../lisp/symbols.js';
import { CDR, CONS, EQUAL, IF, IFF, LESS, MINUS, NOT, PLUS, TIMES } from '../../logic/names.js';
import { type App, app, call, FALSE, sameTerms, type Term } from '../../logic/term.js';
import { compareTerms } from '../../logic/term-order.js';
import { inheritDistinctions, representative } from './equivalence-classes.js';
import { withoutWholePart } from './integrality.js';
import { spanOf, typesComparing } from './order.js';
import { cdrType, consType } from './primitives.js';
import type { TypeReasoner } from './reasoner.js';
import { join, type Support } from './support.js';
import type { TypeAlist } from './type-alist.js';
import {
  isSubset,
  soleMember,
  TS_CONS,
  TS_EMPTY,
  TS_INTEGER,
  TS_NEGATIVE,
  TS_NIL,
  TS_NON_NIL,
  TS_POSITIVE,
  TS_T,
  TS_UNKNOWN,
  TS_WHOLE,
  type TypeSet,
} from './type-set.js';

type Outcome = TypeAlist | undefined;

/**
 * The type-alist in which the term has the given truth, for the given reason. It is undefined if the term cannot
 * have it, and only then is anything added to the context's support.
 */
export function assume(
  types: TypeReasoner,
  term: Term,
  truth: boolean,
  alist: TypeAlist,
  reason?: Support,
): Outcome {
  const { context } = types;
  const outer = context.support;
  context.support = reason;
  const result = assumeTerm(types, term, truth, alist);
  const gathered = context.detach(outer);
  if (!result) context.rely(gathered);
  return result;
}

function assumeTerm(types: TypeReasoner, term: Term, truth: boolean, alist: TypeAlist): Outcome {
  if (term.kind === 'const') return (term !== FALSE) === truth ? alist : undefined;
  const wanted = truth ? TS_NON_NIL : TS_NIL;
  if (term.kind === 'var' || !(term.fn instanceof Sym)) return restrict(types, term, wanted, alist);
  const { fn, args } = term;
  if (fn === NOT) return assumeTerm(types, args[0], !truth, alist);
  if (fn === IF) return assumeIf(types, term, truth, alist);
  const { recognizer, equivalence } = types.context.rules(fn);
  if (!recognizer && !equivalence && fn !== LESS && fn !== EQUAL && fn !== IFF) {
    return restrict(types, term, wanted, alist);
  }
  const isExact = recognizer !== undefined && (recognizer.whenTrue & recognizer.whenFalse) === TS_EMPTY;
  if ((types.forces || !isExact) && isRefuted(types, term, truth, alist)) return undefined;
  if (fn === LESS) return assumeLess(types.cautious, term, truth, alist);
  if (!recognizer) {
    types.context.use(equivalence);
    return truth
      ? assumeEquivalent(types.cautious, fn, term, alist)
      : assumeDistinct(types.cautious, fn, term, alist);
  }
  types.context.use(recognizer.rune);
  const noted = isExact ? alist : note(types, term, wanted & recognizer.range, alist);
  return restrict(types.cautious, args[0], truth ? recognizer.whenTrue : recognizer.whenFalse, noted);
}

function isRefuted(types: TypeReasoner, term: Term, truth: boolean, alist: TypeAlist): boolean {
  const before = types.context.support;
  if (types.truthOf(term, alist) === !truth) return true;
  types.context.support = before;
  return false;
}

function note(types: TypeReasoner, term: Term, type: TypeSet, alist: TypeAlist): TypeAlist {
  return alist.find(term)?.type === type ? alist : alist.with(term, type, types.context.support);
}

/** Confines the term to a set. */
function restrict(types: TypeReasoner, term: Term, allowed: TypeSet, alist: TypeAlist): Outcome {
  if (allowed === TS_UNKNOWN) return alist;
  const { context } = types;
  const reason = context.support;
  if (types.forces && types.isIn(term, ~allowed, alist)) return undefined;
  const known = types.cautious.typeOf(term, alist);
  const type = known & allowed;
  if (type === TS_EMPTY) return undefined;
  if (type === allowed) context.support = reason;
  let result: Outcome = term.kind === 'const' ? alist : note(types, term, type, alist);
  if (type !== known) result = propagate(types.cautious, term, type, result);
  if (result) context.support = reason;
  return result;
}

function isUnitFraction(term: Term): boolean {
  return term.kind === 'const' && term.value instanceof Ratio && abs(term.value.numerator) === 1n;
}

/** Passes a term's new type on to the terms whose types are tied to it. */
function propagate(types: TypeReasoner, term: Term, type: TypeSet, alist: TypeAlist): Outcome {
  const equal = representative(EQUAL, term, alist, types.context);
  const result = equal === term ? alist : restrict(types, equal, type, alist);
  if (!result || term.kind !== 'app') return result;
  const [first, second] = term.args;
  const shifted = withoutWholePart(term);
  if (shifted && isSubset(type, TS_INTEGER)) return restrict(types, shifted, TS_WHOLE, result);
  if (shifted && (type & TS_INTEGER) === TS_EMPTY) return restrict(types, shifted, ~TS_WHOLE, result);
  const isFractionalShift = term.fn === PLUS && first.kind === 'const' && first.value instanceof Ratio;
  if (isFractionalShift && isSubset(type, TS_INTEGER)) return restrict(types, second, ~TS_WHOLE, result);
  if (term.fn === TIMES && isSubset(type, TS_INTEGER) && isUnitFraction(first))
    return restrict(types, second, TS_WHOLE, result);
  if (term.fn === CONS) return restrict(types, second, cdrType(type), result);
  if (term.fn === CDR && types.isIn(first, TS_CONS, result))
    return restrict(types, first, consType(type), result);
  if (term.fn === MINUS && isSubset(type, TS_POSITIVE)) return restrict(types, first, TS_NEGATIVE, result);
  if (term.fn === MINUS && isSubset(type, TS_NEGATIVE)) return restrict(types, first, TS_POSITIVE, result);
  return result;
}

function assumeLess(types: TypeReasoner, term: App, truth: boolean, alist: TypeAlist): Outcome {
  const [left, right] = term.args;
  let result = note(types, term, truth ? TS_T : TS_NIL, alist);
  if (truth) {
    const converse = call(LESS, right, left);
    if (isRefuted(types, converse, false, alist)) return undefined;
    result = note(types, converse, TS_NIL, result);
  }
  const reason = types.context.support;
  const rightSpan = spanOf(right, types.typeOf(right, alist));
  const narrowed = restrict(types, left, typesComparing('left', rightSpan, truth), result);
  if (!narrowed) return undefined;
  types.context.support = reason;
  const leftSpan = spanOf(left, types.typeOf(left, alist));
  return restrict(types, right, typesComparing('right', leftSpan, truth), narrowed);
}

function assumeEquivalent(types: TypeReasoner, relation: Sym, term: App, alist: TypeAlist): Outcome {
  const { context } = types;
  const reason = context.support;
  const sides = term.args.map((side) => representative(relation, side, alist, context));
  if (compareTerms(sides[0], sides[1]) < 0) sides.reverse();
  const link = app(relation, sides);
  let result: Outcome = alist;
  if (sides[0] !== sides[1]) result = inheritDistinctions(alist.withEquivalence(link, context.support));
  const isNoted = sides[0] !== sides[1] && term.args.every((side) => sides.includes(side));
  if (!isNoted && !result.find(term)) result = result.with(term, TS_T, reason);
  if (relation !== EQUAL) return result;
  const shared = types.typeOf(term.args[0], alist) & types.typeOf(term.args[1], alist);
  for (const side of [sides[1], ...term.args]) result &&= restrict(types, side, shared, result);
  return result;
}

function assumeDistinct(types: TypeReasoner, relation: Sym, term: App, alist: TypeAlist): Outcome {
  const { context } = types;
  const stated = note(types, term, TS_NIL, alist);
  const sides = term.args.map((side) => representative(relation, side, alist, context));
  const result = sameTerms(sides, term.args) ? stated : note(types, app(relation, sides), TS_NIL, stated);
  if (relation !== EQUAL) return result;
  for (const [position, side] of term.args.entries()) {
    const before = context.support;
    const type = types.typeOf(side, alist);
    if (soleMember(type)) return restrict(types, term.args[1 - position], ~type, result);
    context.support = before;
  }
  return result;
}

/** The entries that `extended` has beyond `base`, oldest first. */
function entriesSince(extended: TypeAlist, base: TypeAlist): TypeAlist[] {
  const entries: TypeAlist[] = [];
  for (let entry = extended; entry !== base && entry.older; entry = entry.older) entries.push(entry);
  return entries.reverse();
}

function assumeIf(types: TypeReasoner, term: App, truth: boolean, alist: TypeAlist): Outcome {
  const { context } = types;
  const [test, ...branches] = term.args;
  const reason = context.support;
  const entry = alist.find(term);
  if (entry && (entry.type & (truth ? TS_NON_NIL : TS_NIL)) === TS_EMPTY) {
    context.rely(entry.support);
    return undefined;
  }
  const [first, second] = branches.map((branch, position) => {
    if (branch.kind === 'const' && (branch !== FALSE) !== truth) return undefined;
    const governed = assume(types, test, position === 0, alist, reason);
    return governed && assume(types, branch, truth, governed, reason);
  });
  if (first && second) {
    const merged = merge(first, second, alist, context.support);
    return note(types, term, truth ? TS_NON_NIL : TS_NIL, merged);
  }
  const only = first ?? second;
  if (!only || context.support === reason) return only;
  // The facts of this branch hold only because the other one is impossible.
  let result = alist;
  for (const fact of entriesSince(only, alist)) {
    const support = join(fact.support, context.support);
    const isLink = fact.equivalences === fact;
    result = isLink ? result.withEquivalence(fact.term, support) : result.with(fact.term, fact.type, support);
  }
  return result;
}

/** What holds in both extensions of `base`. */
function merge(first: TypeAlist, second: TypeAlist, base: TypeAlist, reason: Support): TypeAlist {
  let result = base;
  for (const fact of entriesSince(first, base)) {
    const other = first.find(fact.term) === fact ? second.find(fact.term) : undefined;
    if (!other || other === base.find(fact.term) || (fact.type | other.type) === TS_UNKNOWN) continue;
    result = result.with(fact.term, fact.type | other.type, join(reason, join(fact.support, other.support)));
  }
  return result;
}
