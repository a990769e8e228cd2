import { assoc, car, cdr, cons, toArray, toList } from '../lisp/lists.js';
import { Cons, equal, type LispObject, ObjectMap } from '../lisp/objects.js';
import { keyword, NIL, type Sym, sym } from '../lisp/symbols.js';
import type { Term } from './term.js';
import { ListProperty, Property, type World } from './world.js';

/** A table is kept as its changes, so that those of a stored book combine with the user's. */
type TableChange =
  { readonly key: LispObject; readonly value: LispObject } | { readonly contents: LispObject };

export const DEFAULTS_TABLE = sym('acl2-defaults-table');
export const TABLE_GUARD = new Property<Term>('table-guard');
const TABLE_CHANGES = new ListProperty<TableChange>('table-changes');
/** Transient, because these settings end with the book or the encapsulate that makes them. */
const DEFAULTS = new Property<LispObject>('defaults', true);

const alists = new WeakMap<object, LispObject>();

function replay(changes: readonly TableChange[]): LispObject {
  let entries: LispObject[] = [];
  let positions = new ObjectMap<number>();
  for (const change of changes.toReversed()) {
    if ('contents' in change) {
      entries = toArray(change.contents).reverse();
      positions = new ObjectMap();
      for (const [position, entry] of entries.entries()) positions.set(car(entry), position);
    } else {
      const position = positions.get(change.key) ?? entries.length;
      positions.set(change.key, position);
      entries[position] = cons(change.key, change.value);
    }
  }
  return toList(entries.reverse());
}

/** Newest key first. */
export function tableAlist(world: World, table: Sym): LispObject {
  if (table === DEFAULTS_TABLE) return world.get(DEFAULTS) ?? NIL;
  const changes = world.list(TABLE_CHANGES, table);
  let alist = alists.get(changes);
  if (alist === undefined) {
    alist = replay(changes);
    alists.set(changes, alist);
  }
  return alist;
}

export function tableGet(world: World, table: Sym, key: LispObject): LispObject | undefined {
  const entry = assoc(key, tableAlist(world, table));
  return entry instanceof Cons ? cdr(entry) : undefined;
}

export function tablePut(world: World, table: Sym, key: LispObject, value: LispObject): World {
  if (table !== DEFAULTS_TABLE) return world.add(TABLE_CHANGES, table, { key, value });
  const others = toArray(tableAlist(world, table)).filter((entry) => !equal(car(entry), key));
  return world.putGlobal(DEFAULTS, toList([cons(key, value), ...others]));
}

export function tableReplace(world: World, table: Sym, contents: LispObject): World {
  if (table === DEFAULTS_TABLE) return world.putGlobal(DEFAULTS, contents);
  return world.add(TABLE_CHANGES, table, { contents });
}

/** An entry of `acl2-defaults-table`, by the name of its keyword. */
export function defaultSetting(world: World, name: string): LispObject | undefined {
  return tableGet(world, DEFAULTS_TABLE, keyword(name));
}
