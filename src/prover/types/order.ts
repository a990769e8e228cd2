// What types say about `<`. The number line is cut at -1, 0, 1 and 2 into nine regions, numbered from the left,
// so that the odd ones are points.
import { compareNumbers, fix } from '../../lisp/numbers.js';
import { Complex } from '../../lisp/objects.js';
import type { App, Term } from '../../logic/term.js';
import type { TypeAlist } from './type-alist.js';
import * as ts from './type-set.js';
import { asNumber, type TypeSet, truthOfType } from './type-set.js';

/** The lowest and the highest region that a value may be in. */
export type Span = readonly [number, number];

const ANYWHERE: Span = [0, 8];
const CUTS = [-1n, 0n, 1n, 2n];
const SPANS: readonly (readonly [TypeSet, Span])[] = [
  [ts.TS_NEGATIVE_INTEGER, [0, 1]],
  [ts.TS_NEGATIVE_RATIO, [0, 2]],
  [ts.TS_ZERO | ~ts.TS_NUMBER, [3, 3]],
  [ts.TS_POSITIVE_RATIO, [4, 8]],
  [ts.TS_ONE, [5, 5]],
  [ts.TS_ABOVE_ONE, [7, 8]],
  [ts.TS_COMPLEX, ANYWHERE],
];

export function spanOf(term: Term, type: TypeSet): Span {
  if (term.kind === 'const') {
    const value = fix(term.value);
    if (value instanceof Complex) return ANYWHERE;
    let region = 0;
    for (const cut of CUTS) region += Math.sign(compareNumbers(value, cut)) + 1;
    return [region, region];
  }
  if (asNumber(type) & ts.TS_COMPLEX) return ANYWHERE;
  let [lowest, highest] = [8, 0];
  for (const [bits, span] of SPANS) {
    if (type & bits) [lowest, highest] = [Math.min(lowest, span[0]), Math.max(highest, span[1])];
  }
  return [lowest, highest];
}

/** Whether every value of the first span is below every value of the second, or none is. */
export function decideLess(left: Span, right: Span): boolean | undefined {
  if (left[1] < right[0]) return true;
  return left[0] > right[1] || (left[0] === right[1] && left[0] % 2 === 1) ? false : undefined;
}

/** The values that can stand on one side of a `<` of the given truth, when the other side is within `other`. */
export function typesComparing(side: 'left' | 'right', other: Span, truth: boolean): TypeSet {
  let possible = ts.TS_EMPTY;
  for (const [bits, span] of SPANS) {
    const known = side === 'left' ? decideLess(span, other) : decideLess(other, span);
    if (known !== !truth) possible |= bits;
  }
  return possible;
}

/** Which way a comparison with a constant bounds its other side, where it has the given truth. */
function asBound([left, right]: readonly Term[], truth: boolean) {
  const [subject, limit] = left.kind === 'const' ? [right, left] : [left, right];
  const direction = (left.kind === 'const') === truth ? 1 : -1;
  return limit.kind === 'const' ? { subject, direction, limit: fix(limit.value), strict: truth } : undefined;
}

/** Decides a comparison of a term with a constant by an assumed one, whose entry it returns too. */
export function decideByBounds(args: readonly Term[], alist: TypeAlist): [boolean, TypeAlist] | undefined {
  for (let entry = alist.bounds; entry; entry = entry.older?.bounds) {
    const stated = (entry.term as App).args;
    const truth = truthOfType(entry.type);
    if (truth === undefined || !(stated.includes(args[0]) || stated.includes(args[1]))) continue;
    const known = asBound(stated, truth);
    for (const answer of [true, false]) {
      const wanted = asBound(args, answer);
      if (!known || known.subject !== wanted?.subject || known.direction !== wanted.direction) continue;
      const margin = known.direction * compareNumbers(known.limit, wanted.limit);
      if (margin > 0 || (margin === 0 && (known.strict || !wanted.strict))) return [answer, entry];
    }
  }
  return undefined;
}
