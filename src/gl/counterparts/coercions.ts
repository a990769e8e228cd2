// How ACL2 reads an ill-typed argument. Each declines where the answer would depend on a term.
import { FALSE } from '../../boolean/index.js';
import { Complex } from '../../lisp/objects.js';
import type { Simulation } from '../simulation.js';
import { type Integer, isInteger } from '../values/integer.js';
import { mergeIntegers } from '../values/merge.js';
import {
  GFraction,
  GUnion,
  isRationalValue,
  isTerm,
  type RationalValue,
  type Value,
} from '../values/value.js';
import { isIntegral, mergeRationals } from './fractions.js';
import { floor, natural } from './integers.js';

export function ifix(run: Simulation, x: Value): Integer | undefined {
  if (isInteger(x)) return x;
  if (x instanceof GFraction) {
    return mergeIntegers(run.aig, isIntegral(run, x), floor(run, x.numerator, x.denominator), 0n);
  }
  if (!(x instanceof GUnion)) return isTerm(x) ? undefined : 0n;
  let result: Integer = 0n;
  for (const { guard, value } of x.alternatives) {
    const test = run.path.decide(guard);
    const integer = test === FALSE ? 0n : ifix(run, value);
    if (integer === undefined) return undefined;
    if (integer !== 0n) result = mergeIntegers(run.aig, test, integer, result);
  }
  return result;
}

export function nfix(run: Simulation, x: Value): Integer | undefined {
  const integer = ifix(run, x);
  return integer === undefined ? undefined : natural(run, integer);
}

/** It also declines complex numbers. */
export function fix(run: Simulation, x: Value): RationalValue | undefined {
  if (isRationalValue(x)) return x;
  if (!(x instanceof GUnion)) return isTerm(x) || x instanceof Complex ? undefined : 0n;
  let result: RationalValue = 0n;
  for (const { guard, value } of x.alternatives) {
    const test = run.path.decide(guard);
    const rational = test === FALSE ? 0n : fix(run, value);
    if (rational === undefined) return undefined;
    if (rational !== 0n) result = mergeRationals(run, test, rational, result);
  }
  return result;
}
