// The classes of terms that a type-alist makes equivalent. Every link leads to a term that is smaller in the
// term order, and the last one represents the class.
import type { Sym } from '../../lisp/symbols.js';
import { EQUAL } from '../../logic/names.js';
import { type App, app, type Term } from '../../logic/term.js';
import type { Context } from '../simplify/context.js';
import { join } from './support.js';
import type { TypeAlist } from './type-alist.js';
import { TS_NIL } from './type-set.js';

export function representative(relation: Sym, term: Term, alist: TypeAlist, context: Context): Term {
  for (let link = alist.equivalences; link; link = link.older?.equivalences) {
    const { fn, args } = link.term as App;
    if (args[0] === term && (fn === relation || fn === EQUAL)) {
      context.rely(link.support);
      return representative(relation, args[1], alist, context);
    }
  }
  return term;
}

/** Whether the type-alist says that the two are equivalent, or that they are not. */
export function knownEquivalent(
  relation: Sym,
  left: Term,
  right: Term,
  alist: TypeAlist,
  context: Context,
): boolean | undefined {
  const before = context.support;
  const a = representative(relation, left, alist, context);
  const b = representative(relation, right, alist, context);
  if (a === b) return true;
  if (relation === EQUAL && a.kind === 'const' && b.kind === 'const') return false;
  const entry = alist.findPair(relation, a, b);
  if (entry) {
    context.rely(entry.support);
    if (entry.type === TS_NIL) return false;
    if ((entry.type & TS_NIL) === 0) return true;
  }
  context.support = before;
  return undefined;
}

/** Restates, for the right side of a new link, each entry that sets its left side apart from some term. */
export function inheritDistinctions(link: TypeAlist): TypeAlist {
  const { fn, args } = link.term as App;
  const [larger, smaller] = args;
  let result = link;
  for (let entry = link; entry.older; entry = entry.older) {
    const { term } = entry;
    if (entry.type !== TS_NIL || term.kind !== 'app' || term.fn !== fn || !term.args.includes(larger))
      continue;
    const sides = term.args.map((side) => (side === larger ? smaller : side));
    result = result.with(app(fn, sides), TS_NIL, join(link.support, entry.support));
  }
  return result;
}
