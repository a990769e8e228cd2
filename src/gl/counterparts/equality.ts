import { FALSE, type Lit, TRUE } from '../../boolean/index.js';
import { equal } from '../../lisp/objects.js';
import { poll } from '../../runtime/limits.js';
import type { Simulation } from '../simulation.js';
import { isInteger } from '../values/integer.js';
import {
  booleanLiteral,
  GUnion,
  isConcrete,
  isPair,
  isRationalValue,
  isTerm,
  type Value,
} from '../values/value.js';
import { commonDenominator } from './fractions.js';
import { equalIntegers } from './integers.js';

/** Where the two are equal. */
export function equalValues(run: Simulation, x: Value, y: Value): Lit {
  if (x === y) return TRUE;
  if (isConcrete(x) && isConcrete(y)) return equal(x, y) ? TRUE : FALSE;
  if (isInteger(x) && isInteger(y)) return equalIntegers(run.aig, x, y);
  if (x instanceof GUnion) return equalToUnion(run, x, y);
  if (y instanceof GUnion) return equalToUnion(run, y, x);
  if (isTerm(x) || isTerm(y)) return run.atoms.equal(x, y);
  if (isPair(x)) return isPair(y) ? equalLists(run, x, y) : FALSE;
  if (isRationalValue(x) && isRationalValue(y)) {
    const { left, right } = commonDenominator(run, x, y);
    return equalIntegers(run.aig, left, right);
  }
  const left = booleanLiteral(x);
  const right = booleanLiteral(y);
  return left < 0 || right < 0 ? FALSE : run.aig.iff(left, right);
}

function equalToUnion(run: Simulation, union: GUnion, other: Value): Lit {
  poll();
  let result = FALSE;
  for (const { guard, value } of union.alternatives) {
    const test = run.path.decide(guard);
    if (test !== FALSE) result = run.aig.or(result, run.aig.and(test, equalValues(run, value, other)));
  }
  return result;
}

function equalLists(run: Simulation, left: Value, right: Value): Lit {
  poll();
  let result = TRUE;
  let x = left;
  let y = right;
  for (; x !== y && isPair(x) && isPair(y); x = x.cdr, y = y.cdr) {
    result = run.aig.and(result, equalValues(run, x.car, y.car));
    if (result === FALSE) return FALSE;
  }
  return run.aig.and(result, equalValues(run, x, y));
}
