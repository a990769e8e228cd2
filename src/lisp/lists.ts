import { Cons, equal, type LispObject } from './objects.js';
import { NIL, QUOTE, type Sym } from './symbols.js';

export function cons(first: LispObject, rest: LispObject): Cons {
  return new Cons(first, rest);
}

export function car(x: LispObject): LispObject {
  return x instanceof Cons ? x.car : NIL;
}

export function cdr(x: LispObject): LispObject {
  return x instanceof Cons ? x.cdr : NIL;
}

export function nthcdr(n: number, x: LispObject): LispObject {
  let rest = x;
  for (let i = 0; i < n && rest !== NIL; i++) rest = cdr(rest);
  return rest;
}

export function nth(n: number, x: LispObject): LispObject {
  return car(nthcdr(n, x));
}

export function toList(items: readonly LispObject[], tail: LispObject = NIL): LispObject {
  let result = tail;
  for (let i = items.length - 1; i >= 0; i--) result = new Cons(items[i], result);
  return result;
}

export function list(...items: LispObject[]): LispObject {
  return toList(items);
}

/** The elements of a list. A final atom other than `nil` is left out. */
export function toArray(x: LispObject): LispObject[] {
  const items: LispObject[] = [];
  for (let rest = x; rest instanceof Cons; rest = rest.cdr) items.push(rest.car);
  return items;
}

export function listLength(x: LispObject): number {
  let length = 0;
  for (let rest = x; rest instanceof Cons; rest = rest.cdr) length++;
  return length;
}

export function finalCdr(x: LispObject): LispObject {
  let rest = x;
  while (rest instanceof Cons) rest = rest.cdr;
  return rest;
}

export function isTrueList(x: LispObject): boolean {
  return finalCdr(x) === NIL;
}

/** The first tail of `items` that starts with `x`, or `nil`. */
export function member(x: LispObject, items: LispObject): LispObject {
  for (let rest = items; rest instanceof Cons; rest = rest.cdr) {
    if (equal(x, rest.car)) return rest;
  }
  return NIL;
}

/** The first entry of `alist` whose car is `key`, or `nil`. */
export function assoc(key: LispObject, alist: LispObject): LispObject {
  for (let rest = alist; rest instanceof Cons; rest = rest.cdr) {
    if (equal(key, car(rest.car))) return rest.car;
  }
  return NIL;
}

export function quote(x: LispObject): LispObject {
  return list(QUOTE, x);
}

/** Whether `form` is a list that starts with `head`. */
export function startsWith(form: LispObject, head: Sym): boolean {
  return form instanceof Cons && form.car === head;
}
