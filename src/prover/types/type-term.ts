// Between type sets and the terms that describe them.
import { sym } from '../../lisp/symbols.js';
import { conjoin, disjoin } from '../../logic/connectives.js';
import { CONSP, EQUAL, INTEGERP, LESS, NOT, RATIONALP } from '../../logic/names.js';
import { call, FALSE, type Term, TRUE } from '../../logic/term.js';
import type { TypeReasoner } from './reasoner.js';
import { TypeAlist } from './type-alist.js';
import * as ts from './type-set.js';
import { isSubset, ONE, type TypeSet, ZERO } from './type-set.js';

type Description = readonly [TypeSet, (x: Term) => Term[]];

const not = (term: Term): Term => call(NOT, term);
const is = (name: string, x: Term): Term => call(sym(name), x);

function signed(kind: TypeSet, test: (x: Term) => Term[]): Description[] {
  return [
    [kind, test],
    [kind & ~ts.TS_ZERO, (x) => [...test(x), not(call(EQUAL, x, ZERO))]],
    [kind & ~ts.TS_NEGATIVE, (x) => [...test(x), not(call(LESS, x, ZERO))]],
    [kind & ~ts.TS_POSITIVE, (x) => [...test(x), not(call(LESS, ZERO, x))]],
    [kind & ts.TS_POSITIVE, (x) => [...test(x), call(LESS, ZERO, x)]],
    [kind & ts.TS_NEGATIVE, (x) => [...test(x), call(LESS, x, ZERO)]],
  ];
}

/** Larger sets come before their subsets, and every primitive type is there. */
function descriptions(): Description[] {
  const ratio = (x: Term) => [call(RATIONALP, x), not(call(INTEGERP, x))];
  return [
    [ts.TS_NUMBER, (x) => [is('acl2-numberp', x)]],
    [ts.TS_NUMBER & ~ts.TS_ZERO, (x) => [is('acl2-numberp', x), not(call(EQUAL, x, ZERO))]],
    ...signed(ts.TS_RATIONAL, (x) => [call(RATIONALP, x)]),
    ...signed(ts.TS_INTEGER, (x) => [call(INTEGERP, x)]),
    [ts.TS_RATIO, ratio],
    [ts.TS_POSITIVE_RATIO, (x) => [...ratio(x), call(LESS, ZERO, x)]],
    [ts.TS_NEGATIVE_RATIO, (x) => [...ratio(x), call(LESS, x, ZERO)]],
    [ts.TS_ABOVE_ONE, (x) => [call(INTEGERP, x), call(LESS, ONE, x)]],
    [ts.TS_ZERO, (x) => [call(EQUAL, x, ZERO)]],
    [ts.TS_ONE, (x) => [call(EQUAL, x, ONE)]],
    [ts.TS_COMPLEX, (x) => [is('complex-rationalp', x)]],
    [ts.TS_SYMBOL, (x) => [is('symbolp', x)]],
    [ts.TS_CONS, (x) => [call(CONSP, x)]],
    [ts.TS_TRUE_LIST, (x) => [is('true-listp', x)]],
    [ts.TS_PROPER_CONS, (x) => [call(CONSP, x), is('true-listp', x)]],
    [ts.TS_IMPROPER_CONS, (x) => [call(CONSP, x), not(is('true-listp', x))]],
    [ts.TS_OTHER_SYMBOL, (x) => [is('symbolp', x), not(call(EQUAL, x, TRUE)), not(call(EQUAL, x, FALSE))]],
    [ts.TS_T, (x) => [call(EQUAL, x, TRUE)]],
    [ts.TS_NIL, (x) => [call(EQUAL, x, FALSE)]],
    [ts.TS_STRING, (x) => [is('stringp', x)]],
    [ts.TS_CHARACTER, (x) => [is('characterp', x)]],
  ];
}

function alternatives(type: TypeSet, term: Term): Term[] {
  const found: Term[] = [];
  let left = type;
  for (const [described, tests] of descriptions()) {
    if (left & described && isSubset(described, type)) {
      found.push(conjoin(tests(term)));
      left &= ~described;
    }
  }
  return found;
}

/** A term that is true exactly when `term` is in the set. */
export function typeToTerm(type: TypeSet, term: Term): Term {
  if (type === ts.TS_NON_NIL) return term;
  if (type === ts.TS_NIL) return not(term);
  return type < 0 ? conjoin(alternatives(~type, term).map(not)) : disjoin(alternatives(type, term));
}

/** The types that `subject` can have if `claim` has the given truth. */
export function typesAllowedBy(types: TypeReasoner, claim: Term, truth: boolean, subject: Term): TypeSet {
  const others = -2 * ts.TS_CHARACTER;
  const isPossible = (type: TypeSet) =>
    types.truthOf(claim, TypeAlist.empty.with(subject, type, undefined)) !== !truth;
  let allowed = isPossible(others) ? others : ts.TS_EMPTY;
  for (let bit = 1; bit <= ts.TS_CHARACTER; bit *= 2) {
    if (isPossible(bit)) allowed |= bit;
  }
  return allowed;
}
