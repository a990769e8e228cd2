// Joins the values of two branches. Values of one type merge bit by bit, so unions stay flat and small.
import { type Aig, bits, FALSE, type Lit, not, TRUE } from '../../boolean/index.js';
import { poll } from '../../runtime/limits.js';
import { mergeRationals } from '../counterparts/fractions.js';
import type { Simulation } from '../simulation.js';
import { mergeByRule } from '../terms/rewrite.js';
import { bitsOf, type Integer, integerOf, isInteger } from './integer.js';
import {
  type Alternative,
  alternativesOf,
  booleanLiteral,
  booleanOf,
  GFraction,
  GUnion,
  isFraction,
  isPair,
  pairOf,
  type Value,
} from './value.js';

export function mergeIntegers(aig: Aig, test: Lit, yes: Integer, no: Integer): Integer {
  if (yes === no || test === TRUE) return yes;
  if (test === FALSE) return no;
  // A word that several branches leave alone, as a register that is not written, gets one multiplexer in all.
  const whereNo = whereDiffers(no, yes);
  if (whereNo) return choose(aig, aig.and(not(test), whereNo.test), whereNo.value, yes);
  const whereYes = whereDiffers(yes, no);
  return whereYes
    ? choose(aig, aig.and(test, whereYes.test), whereYes.value, no)
    : choose(aig, test, yes, no);
}

/** If `x` is a choice between `usual` and another value: that value, and where it is chosen. */
function whereDiffers(x: Integer, usual: Integer): { test: Lit; value: Integer } | undefined {
  const choice = typeof x === 'bigint' ? undefined : x.choice;
  if (choice?.no === usual) return { test: choice.test, value: choice.yes };
  return choice?.yes === usual ? { test: not(choice.test), value: choice.no } : undefined;
}

function choose(aig: Aig, test: Lit, yes: Integer, no: Integer): Integer {
  if (test <= TRUE) return test === TRUE ? yes : no;
  const merged = integerOf(bits.ite(aig, test, bitsOf(yes), bitsOf(no)));
  if (typeof merged !== 'bigint') merged.choice = { test, yes, no };
  return merged;
}

/** The value that is `yes` where `test` holds, and `no` elsewhere. */
export function merge(run: Simulation, test: Lit, yes: Value, no: Value): Value {
  if (yes === no || test === TRUE) return yes;
  if (test === FALSE) return no;
  const yesLit = booleanLiteral(yes);
  const noLit = yesLit < 0 ? -1 : booleanLiteral(no);
  if (noLit >= 0) return booleanOf(run.aig.ite(test, yesLit, noLit));
  if (isInteger(yes) && isInteger(no)) return mergeIntegers(run.aig, test, yes, no);
  if (isPair(yes) && isPair(no)) return mergeLists(run, test, yes, no);
  if (isFraction(yes) && isFraction(no)) {
    // A union relies on a merged value having the type of its parts.
    const merged = mergeRationals(run, test, yes, no);
    return isInteger(merged) ? new GFraction(merged, 1n) : merged;
  }
  return mergeByRule(run, test, yes, no) ?? mergeByType(run, test, yes, no);
}

function mergeLists(run: Simulation, test: Lit, yesList: Value, noList: Value): Value {
  poll();
  const cars: Value[] = [];
  let yes = yesList;
  let no = noList;
  for (; yes !== no && isPair(yes) && isPair(no); yes = yes.cdr, no = no.cdr) {
    cars.push(merge(run, test, yes.car, no.car));
  }
  let result = merge(run, test, yes, no);
  for (let i = cars.length - 1; i >= 0; i--) result = pairOf(cars[i], result);
  return result;
}

const BOOLEAN = Symbol();
const INTEGER = Symbol();
const FRACTION = Symbol();
const PAIR = Symbol();

/** Values with the same key merge into one that is not a union. */
function typeKey(x: Value): unknown {
  if (booleanLiteral(x) >= 0) return BOOLEAN;
  if (isInteger(x)) return INTEGER;
  if (isPair(x)) return PAIR;
  return isFraction(x) ? FRACTION : x;
}

function mergeByType(run: Simulation, test: Lit, yes: Value, no: Value): Value {
  poll();
  const { aig } = run;
  const unmatched = new Map(
    alternativesOf(no).map((alternative) => [typeKey(alternative.value), alternative]),
  );
  const merged: Alternative[] = [];
  for (const { guard, value } of alternativesOf(yes)) {
    const key = typeKey(value);
    const other = unmatched.get(key);
    unmatched.delete(key);
    merged.push({
      guard: aig.ite(test, guard, other?.guard ?? FALSE),
      value: other ? merge(run, test, value, other.value) : value,
    });
  }
  for (const { guard, value } of unmatched.values()) merged.push({ guard: aig.and(not(test), guard), value });
  return unionOf(merged.filter(({ guard }) => guard !== FALSE));
}

function unionOf(alternatives: readonly Alternative[]): Value {
  const certain =
    alternatives.length === 1 ? alternatives[0] : alternatives.find(({ guard }) => guard === TRUE);
  if (certain) return certain.value;
  if (alternatives.length > 2) return new GUnion(alternatives);
  // With complementary literals, a test for either type settles both guards on the path.
  const [first, second] = alternatives;
  return new GUnion([first, { guard: not(first.guard), value: second.value }]);
}

/** Applies `work` to each alternative that the path allows, under its guard, and merges the results. */
export function distribute(run: Simulation, x: Value, work: (alternative: Value) => Value): Value {
  if (!(x instanceof GUnion)) return work(x);
  let result: Value | undefined;
  for (const { guard, value } of x.alternatives) {
    const test = run.path.decide(guard);
    if (test === TRUE) return work(value);
    const outcome = test === FALSE ? undefined : run.under(test, work, value);
    if (outcome !== undefined) result = result === undefined ? outcome : merge(run, test, outcome, result);
  }
  return result ?? run.unreachable();
}
