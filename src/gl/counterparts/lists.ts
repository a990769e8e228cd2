import { FALSE, TRUE } from '../../boolean/index.js';
import { NIL } from '../../lisp/symbols.js';
import type { Simulation } from '../simulation.js';
import { GInteger } from '../values/integer.js';
import { merge } from '../values/merge.js';
import { GUnion, isPair, isTerm, mayBeTerm, pairOf, type Value } from '../values/value.js';
import { nfix } from './coercions.js';
import type { Counterpart, CounterpartTable } from './counterpart.js';
import { equalIntegers, less } from './integers.js';

function partOfUnion(run: Simulation, union: GUnion, part: 'car' | 'cdr'): Value | undefined {
  if (mayBeTerm(union)) return undefined;
  for (const { guard, value } of union.alternatives) {
    if (isPair(value)) return merge(run, run.path.decide(guard), value[part], NIL);
  }
  return NIL;
}

function car(run: Simulation, x: Value): Value | undefined {
  if (isPair(x)) return x.car;
  if (x instanceof GUnion) return partOfUnion(run, x, 'car');
  return isTerm(x) ? undefined : NIL;
}

function cdr(run: Simulation, x: Value): Value | undefined {
  if (isPair(x)) return x.cdr;
  if (x instanceof GUnion) return partOfUnion(run, x, 'cdr');
  return isTerm(x) ? undefined : NIL;
}

/** A tree of multiplexers over the low `levels` bits of the index, among the items from `start` on. */
function select(
  run: Simulation,
  items: readonly Value[],
  index: GInteger,
  start: number,
  levels: number,
): Value {
  if (start >= items.length) return NIL;
  if (levels === 0) return items[start];
  const bit = index.bit(levels - 1);
  const low = select(run, items, index, start, levels - 1);
  return bit === FALSE
    ? low
    : merge(run, bit, select(run, items, index, start + 2 ** (levels - 1), levels - 1), low);
}

function nth(run: Simulation, n: Value, list: Value): Value | undefined {
  const index = nfix(run, n);
  if (index === undefined) return undefined;
  const items: Value[] = [];
  const wanted = typeof index === 'bigint' ? Number(index) : 2 ** (index.width - 1) - 1;
  let rest = list;
  for (; isPair(rest) && items.length <= wanted; rest = rest.cdr) items.push(rest.car);
  if (items.length <= wanted && (rest instanceof GUnion || isTerm(rest))) return undefined;
  if (typeof index === 'bigint') return items[wanted] ?? NIL;
  const levels = Math.min(index.width - 1, 32 - Math.clz32(items.length));
  const isBeyond = run.aig.any(index.bits.slice(levels));
  return merge(run, isBeyond, NIL, select(run, items, index, 0, levels));
}

/** It declines unless the index is symbolic and stays within the list. */
function updateNth(run: Simulation, n: Value, value: Value, list: Value): Value | undefined {
  const index = nfix(run, n);
  if (!(index instanceof GInteger)) return undefined;
  const items: Value[] = [];
  let rest = list;
  for (; isPair(rest); rest = rest.cdr) items.push(rest.car);
  if (run.simplify(less(run.aig, index, BigInt(items.length)), 'quick') !== TRUE) return undefined;
  for (let i = items.length - 1; i >= 0; i--) {
    rest = pairOf(merge(run, equalIntegers(run.aig, index, BigInt(i)), value, items[i]), rest);
  }
  return rest;
}

/** The elements of a list whose length does not depend on the inputs. */
function elementsOf(list: Value): Value[] | undefined {
  const items: Value[] = [];
  let rest = list;
  for (; isPair(rest); rest = rest.cdr) items.push(rest.car);
  return rest instanceof GUnion || isTerm(rest) ? undefined : items;
}

function listOf(items: readonly Value[], tail: Value): Value {
  let list = tail;
  for (let i = items.length - 1; i >= 0; i--) list = pairOf(items[i], list);
  return list;
}

function onElements(operation: (items: Value[], other: Value) => Value): Counterpart {
  return {
    apply(_, list, other) {
      const items = elementsOf(list);
      return items && operation(items, other);
    },
  };
}

/** It declines unless the count is a constant, and the list plainly has so many elements. */
function splitAt(count: Value, list: Value): { front: Value[]; rest: Value } | undefined {
  if (typeof count !== 'bigint') return undefined;
  const front: Value[] = [];
  let rest = list;
  for (let left = Number(count); left > 0; left--, rest = rest.cdr) {
    if (!isPair(rest)) return undefined;
    front.push(rest.car);
  }
  return { front, rest };
}

function take(_: Simulation, count: Value, list: Value): Value | undefined {
  const parts = splitAt(count, list);
  return parts && listOf(parts.front, NIL);
}

export function listCounterparts(): CounterpartTable {
  return {
    cons: { direct: true, apply: (_, x, y) => pairOf(x, y) },
    car: { direct: true, apply: car },
    cdr: { direct: true, apply: cdr },
    nth: { direct: true, apply: nth },
    'update-nth': { apply: updateNth },
    len: onElements((items) => BigInt(items.length)),
    'binary-append': onElements(listOf),
    revappend: onElements((items, tail) => listOf(items.reverse(), tail)),
    take: { apply: take },
    nthcdr: { apply: (_, count, list) => splitAt(count, list)?.rest },
    'mv-nth': { direct: true, apply: nth },
  };
}
