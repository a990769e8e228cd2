// What the reader and the printer have to agree on.
import { ratio } from './numbers.js';
import type { Rational } from './objects.js';

export const CHARACTER_NAMES: ReadonlyMap<string, number> = new Map([
  ['Space', 32],
  ['Newline', 10],
  ['Tab', 9],
  ['Page', 12],
  ['Rubout', 127],
  ['Return', 13],
]);

const DECIMAL = /^([+-]?)(\d+)(?:\/(\d+)|\.)?$/;
const ANY_RADIX = /^([+-]?)([\dA-Z]+)(?:\/([\dA-Z]+))?$/i;
const FLOATING_POINT = /^[+-]?(\d*\.\d+([ESFDL][+-]?\d+)?|\d+(\.\d*)?[ESFDL][+-]?\d+)$/i;

function parseDigits(digits: string, radix: number): bigint | undefined {
  if (radix === 10) return BigInt(digits);
  let value = 0n;
  for (const character of digits) {
    const digit = Number.parseInt(character, radix);
    if (Number.isNaN(digit)) return undefined;
    value = value * BigInt(radix) + BigInt(digit);
  }
  return value;
}

export function parseRational(token: string, radix: number): Rational | undefined {
  const match = (radix === 10 ? DECIMAL : ANY_RADIX).exec(token);
  if (!match) return undefined;
  const top = parseDigits(match[2], radix);
  const bottom = match[3] === undefined ? 1n : parseDigits(match[3], radix);
  if (top === undefined || !bottom) return undefined;
  return ratio(match[1] === '-' ? -top : top, bottom);
}

/** Whether Common Lisp takes the token for a number, whether or not ACL2 has such a number. */
export function looksLikeNumber(token: string): boolean {
  return token.charCodeAt(0) <= 57 && (DECIMAL.test(token) || FLOATING_POINT.test(token));
}

/** Only ASCII letters have a case. */
export function upcase(text: string): string {
  return /[\x80-\xff]/.test(text) ? text.replace(/[a-z]+/g, (run) => run.toUpperCase()) : text.toUpperCase();
}
