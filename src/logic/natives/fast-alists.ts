// Constant-time lookup for fast alists and arrays, which are plain alists in the logic.
import { assoc } from '../../lisp/lists.js';
import { Cons, equal, type LispObject, ObjectMap } from '../../lisp/objects.js';
import { NIL } from '../../lisp/symbols.js';
import type { NativeTable } from './registry.js';

/** The first entry for each key of an alist. An index moves to a longer alist as that is searched. */
const indexes = new WeakMap<Cons, ObjectMap<Cons>>();
const LONGEST_SEARCHED = 16;

function takeIndex(alist: Cons): ObjectMap<Cons> {
  const newer: LispObject[] = [];
  let rest: LispObject = alist;
  for (; rest instanceof Cons && !indexes.has(rest); rest = rest.cdr) newer.push(rest.car);
  const index = (rest instanceof Cons && indexes.get(rest)) || new ObjectMap<Cons>();
  if (rest instanceof Cons) indexes.delete(rest);
  for (const entry of newer.reverse()) if (entry instanceof Cons) index.set(entry.car, entry);
  indexes.set(alist, index);
  return index;
}

function lookUp(key: LispObject, alist: LispObject): LispObject {
  let steps = 0;
  for (let rest = alist; rest instanceof Cons; rest = rest.cdr) {
    const index = steps++ < LONGEST_SEARCHED ? indexes.get(rest) : takeIndex(alist as Cons);
    if (index) return index.get(key) ?? NIL;
    if (rest.car instanceof Cons && equal(key, rest.car.car)) return rest.car;
  }
  return NIL;
}

export const FAST_ALISTS: NativeTable = {
  'hons-assoc-equal': lookUp,
  'hons-get': lookUp,
  // Unlike the two above, ASSOC-EQUAL takes an atom in the alist for an entry with the key NIL.
  'glaive::array-entry': (key, alist) => (key === NIL ? assoc(key, alist) : lookUp(key, alist)),
};
