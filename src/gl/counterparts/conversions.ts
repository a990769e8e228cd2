// Primitives that are applied by cases. Each first drops what its result does not depend on, so the cases are few.
import { bits, not } from '../../boolean/index.js';
import { gcd, ifix as integerIn } from '../../lisp/numbers.js';
import { sym } from '../../lisp/symbols.js';
import { tryApply } from '../../logic/eval/index.js';
import type { Simulation } from '../simulation.js';
import { bitsOf, type Integer, integerOf, isInteger } from '../values/integer.js';
import { distribute, mergeIntegers } from '../values/merge.js';
import { GFraction, isPair, isRationalValue, mayBeTerm, type Value } from '../values/value.js';
import { fix, ifix } from './coercions.js';
import type { Counterpart, CounterpartTable } from './counterpart.js';
import { equalIntegers, exponentOf, floor, loghead, logtail, mod } from './integers.js';
import { applyByCases } from './split.js';
import { negate } from './sums.js';

function byCases(name: string, essence: (run: Simulation, x: Value) => Value | undefined): Counterpart {
  return {
    apply(run, x) {
      const argument = mayBeTerm(x) ? undefined : essence(run, x);
      if (argument === undefined) return undefined;
      return applyByCases(run, [argument], (objects) => tryApply(sym(name), objects, run.program.world));
    },
  };
}

/** For a function that reads all numbers and conses alike. */
function withoutNumbers(run: Simulation, x: Value): Value {
  return distribute(run, x, (value) => (isRationalValue(value) || isPair(value) ? 0n : value));
}

function characterCode(run: Simulation, x: Value): Value | undefined {
  const code = ifix(run, x);
  if (code === undefined) return undefined;
  const isOutside = not(equalIntegers(run.aig, logtail(run, 8n, code), 0n));
  return mergeIntegers(run.aig, isOutside, 0n, loghead(run, 8n, code));
}

/** The greatest common divisor of the numerator and the denominator. */
function commonFactor(run: Simulation, { numerator, denominator }: GFraction): Integer | undefined {
  if (exponentOf(denominator) !== undefined) {
    const either = integerOf(bits.logior(run.aig, bitsOf(numerator), bitsOf(denominator)));
    return integerOf(bits.logand(run.aig, bitsOf(either), bitsOf(negate(run.aig, either))));
  }
  const operands = [mod(run, numerator, denominator), denominator];
  const factor = applyByCases(run, operands, ([a, b]) => gcd(integerIn(a), integerIn(b)));
  return isInteger(factor) ? factor : undefined;
}

function partInLowestTerms(part: 'numerator' | 'denominator'): Counterpart {
  return {
    apply(run, x) {
      const value = fix(run, x);
      if (value === undefined) return undefined;
      if (isInteger(value)) return part === 'numerator' ? value : 1n;
      const factor = value instanceof GFraction ? commonFactor(run, value) : 1n;
      return factor === undefined ? undefined : floor(run, value[part], factor);
    },
  };
}

export function conversionCounterparts(): CounterpartTable {
  return {
    'code-char': byCases('code-char', characterCode),
    'char-code': byCases('char-code', withoutNumbers),
    'symbol-name': byCases('symbol-name', withoutNumbers),
    'symbol-package-name': byCases('symbol-package-name', withoutNumbers),
    numerator: partInLowestTerms('numerator'),
    denominator: partInLowestTerms('denominator'),
  };
}
