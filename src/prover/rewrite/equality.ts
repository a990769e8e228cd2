import type { Sym } from '../../lisp/symbols.js';
import { CAR, CDR, CONS, EQUAL, IF } from '../../logic/names.js';
import { argumentsOf, call, FALSE, type Term, TRUE } from '../../logic/term.js';
import { TS_BOOLEAN, TS_CONS } from '../types/type-set.js';
import { foldCall } from './fold.js';
import { EQUAL_ONLY } from './geneqv.js';
import { rewriteCall } from './rewrite.js';
import type { Rewriter } from './rewriter.js';

/** How many levels of conses are compared part by part, where neither side is written as a cons. */
const DEEPEST_IMPLICIT_COMPARISON = 2;

/** What is known about `equal` without any rule. The two sides are rewritten. */
export function rewriteEquality(rw: Rewriter, left: Term, right: Term, depth = 0): Term {
  if (left === right) return TRUE;
  const { types, typeAlist } = rw;
  const before = rw.context.support;
  const known = types.decideEquality(left, right, typeAlist);
  if (known !== undefined && types.hasForced(before)) {
    types.retryCautiously(before, (cautious) => cautious.decideEquality(left, right, typeAlist) === known);
  }
  if (known !== undefined) return known ? TRUE : FALSE;
  if (right === FALSE) return call(IF, left, FALSE, TRUE);
  if (left === FALSE) return call(IF, right, FALSE, TRUE);
  if (right === TRUE && types.isIn(left, TS_BOOLEAN, typeAlist)) return left;
  if (left === TRUE && types.isIn(right, TS_BOOLEAN, typeAlist)) return right;
  if (argumentsOf(left, EQUAL)) return splitOnEquality(rw, left, right);
  if (argumentsOf(right, EQUAL)) return splitOnEquality(rw, right, left);
  return compareConses(rw, left, right, depth) ?? call(EQUAL, left, right);
}

function splitOnEquality(rw: Rewriter, equality: Term, other: Term): Term {
  const isBoolean = rw.types.cautious.isIn(other, TS_BOOLEAN, rw.typeAlist);
  return call(IF, equality, isBoolean ? other : call(EQUAL, other, TRUE), foldCall(IF, [other, FALSE, TRUE]));
}

/** Two conses are equal if both of their parts are, and differ if either part does. */
function compareConses(rw: Rewriter, left: Term, right: Term, depth: number): Term | undefined {
  const { context, typeAlist } = rw;
  const isExplicit = argumentsOf(left, CONS) !== undefined || argumentsOf(right, CONS) !== undefined;
  if (!isExplicit && depth >= DEEPEST_IMPLICIT_COMPARISON) return undefined;
  const before = context.support;
  const types = rw.types.cautious;
  if (types.isIn(left, TS_CONS, typeAlist) && types.isIn(right, TS_CONS, typeAlist)) {
    const compare = (fn: Sym) =>
      rewriteEquality(rw, partOf(rw, fn, left), partOf(rw, fn, right), isExplicit ? depth : depth + 1);
    const cars = compare(CAR);
    if (cars === FALSE) return FALSE;
    if (cars !== TRUE) context.support = before;
    const cdrs = compare(CDR);
    if (cdrs === FALSE || (cdrs === TRUE && cars === TRUE)) return cdrs;
  }
  context.support = before;
  return undefined;
}

function partOf(rw: Rewriter, fn: Sym, pair: Term): Term {
  return argumentsOf(pair, CONS)?.[fn === CAR ? 0 : 1] ?? rewriteCall(rw, fn, [pair], undefined, EQUAL_ONLY);
}
