// Being an integer passes between sums that differ by a whole number, and from a product to its multiples.
import { add, floor, multiply, reciprocal } from '../../lisp/numbers.js';
import { isRational, type Rational } from '../../lisp/objects.js';
import { PLUS, TIMES } from '../../logic/names.js';
import { type App, argumentsOf, call, constant, type Term } from '../../logic/term.js';
import type { TypeReasoner } from './reasoner.js';
import type { TypeAlist } from './type-alist.js';
import { isSubset, TS_INTEGER, TS_UNKNOWN, TS_WHOLE, type TypeSet } from './type-set.js';

/** The term `(+ c x)` with `c` reduced modulo 1, if that is another term. It is an integer exactly if this one is. */
export function withoutWholePart({ fn, args: [offset, rest] }: App): Term | undefined {
  if (fn !== PLUS || offset.kind !== 'const' || !isRational(offset.value)) return undefined;
  const fraction = add(offset.value, -floor(offset.value));
  if (fraction === 0n) return rest;
  return floor(offset.value) === 0n ? undefined : call(PLUS, constant(fraction), rest);
}

/** The `c` of `(* c subject)`, if it is a rational other than 0. */
function multipleOf(term: Term, subject: Term): Rational | undefined {
  const args = argumentsOf(term, TIMES);
  if (args?.[1] !== subject || args[0].kind !== 'const') return undefined;
  return isRational(args[0].value) && args[0].value !== 0n ? args[0].value : undefined;
}

/** What related terms say about whether a sum or a product is an integer. */
export function integrality(types: TypeReasoner, term: App, alist: TypeAlist): TypeSet {
  const shifted = withoutWholePart(term);
  if (shifted && types.isIn(shifted, TS_WHOLE, alist)) return TS_INTEGER;
  if (shifted && types.isIn(shifted, ~TS_WHOLE, alist)) return ~TS_INTEGER;
  const factor = multipleOf(term, term.args[1]);
  for (let entry = alist; factor && entry.older; entry = entry.older) {
    const known = isSubset(entry.type, TS_INTEGER) ? multipleOf(entry.term, term.args[1]) : undefined;
    if (known && typeof multiply(factor, reciprocal(known)) === 'bigint') {
      types.context.rely(entry.support);
      return TS_INTEGER;
    }
  }
  return TS_UNKNOWN;
}
