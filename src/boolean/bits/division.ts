// Division as ACL2 completes it: the quotient by zero is zero, and the remainder is the dividend.
import type { Aig } from '../aig.js';
import { FALSE, type Lit, TRUE } from '../graph.js';
import { abs, negateIf, ripple } from './arithmetic.js';
import { isZero, ite } from './logic.js';
import { loghead, logtail } from './shifts.js';
import { type Bits, isConstant, sign, trim, unsigned, ZERO } from './vector.js';

interface Division {
  readonly quotient: Bits;
  readonly remainder: Bits;
}

/** Restoring division of naturals. Both results are arbitrary where the divisor is zero. */
function divideNaturals(aig: Aig, dividend: Bits, divisor: Bits): Division {
  const quotient: Lit[] = [];
  let remainder: Lit[] = [];
  for (let i = dividend.length - 2; i >= 0; i--) {
    const shifted = [dividend[i], ...remainder, FALSE];
    const difference = ripple(aig, shifted, divisor, TRUE, TRUE, Math.max(shifted.length, divisor.length));
    const fits = sign(difference) ^ 1;
    quotient.push(fits);
    const width = Math.min(shifted.length, divisor.length) - 1;
    remainder = shifted.slice(0, width).map((lit, j) => aig.ite(fits, difference[j], lit));
  }
  return { quotient: unsigned(quotient.reverse()), remainder: unsigned(remainder) };
}

/** `n` if `x` is the constant 2^n, and otherwise -1. */
function exponentOf(x: Bits): number {
  const exponent = x.indexOf(TRUE);
  return isConstant(x) && sign(x) === FALSE && exponent === x.length - 2 ? exponent : -1;
}

const flipIf = (aig: Aig, test: Lit, x: Bits) => trim(x.map((lit) => aig.xor(lit, test)));

/** For a positive divisor and negative `x`, floor(x, y) = ~floor(~x, y) and mod(x, y) = y + ~mod(~x, y). */
function divideFlooring(aig: Aig, x: Bits, y: Bits): Division {
  const dividend = negateIf(aig, sign(y), x);
  const divisor = abs(aig, y);
  const negative = sign(dividend);
  const { quotient, remainder } = divideNaturals(aig, flipIf(aig, negative, dividend), divisor);
  const offset = divisor.map((lit) => aig.and(lit, negative));
  const modulus = unsigned(ripple(aig, offset, remainder, negative, FALSE, divisor.length - 1));
  return { quotient: flipIf(aig, negative, quotient), remainder: negateIf(aig, sign(y), modulus) };
}

export function floor(aig: Aig, x: Bits, y: Bits): Bits {
  const exponent = exponentOf(y);
  if (exponent >= 0) return logtail(exponent, x);
  return ite(aig, isZero(aig, y), ZERO, divideFlooring(aig, x, y).quotient);
}

export function mod(aig: Aig, x: Bits, y: Bits): Bits {
  const exponent = exponentOf(y);
  if (exponent >= 0) return loghead(exponent, x);
  return ite(aig, isZero(aig, y), x, divideFlooring(aig, x, y).remainder);
}

export function truncate(aig: Aig, x: Bits, y: Bits): Bits {
  return negateIf(aig, aig.xor(sign(x), sign(y)), floor(aig, abs(aig, x), abs(aig, y)));
}

export function rem(aig: Aig, x: Bits, y: Bits): Bits {
  return negateIf(aig, sign(x), mod(aig, abs(aig, x), abs(aig, y)));
}
