import { MINUS, PLUS, TIMES } from '../../logic/names.js';
import { app, type Term } from '../../logic/term.js';

/** A larger term may be a small DAG, which a walk would take for a huge tree. */
const MAX_CALLS = 4096;

/** A sum with integer coefficients. A subject is any term that is not itself such a sum. */
export interface LinearSum {
  readonly coefficients: Map<Term, bigint>;
  offset: bigint;
}

function integerIn(term: Term): bigint | undefined {
  return term.kind === 'const' && typeof term.value === 'bigint' ? term.value : undefined;
}

export function isSum(term: Term): boolean {
  if (term.kind !== 'app' || term.callCount > MAX_CALLS) return false;
  if (term.fn === TIMES) return term.args.some((arg) => integerIn(arg) !== undefined);
  return term.fn === PLUS || term.fn === MINUS;
}

function accumulate(sum: LinearSum, term: Term, factor: bigint): void {
  const value = integerIn(term);
  if (value !== undefined) {
    sum.offset += factor * value;
  } else if (term.kind !== 'app' || !isSum(term)) {
    sum.coefficients.set(term, (sum.coefficients.get(term) ?? 0n) + factor);
  } else if (term.fn === TIMES) {
    const [left, right] = term.args;
    const scale = integerIn(left);
    accumulate(sum, scale === undefined ? left : right, factor * (scale ?? integerIn(right) ?? 0n));
  } else {
    for (const arg of term.args) accumulate(sum, arg, term.fn === MINUS ? -factor : factor);
  }
}

/** `left - right`. */
export function difference(left: Term, right?: Term): LinearSum {
  const sum: LinearSum = { coefficients: new Map(), offset: 0n };
  accumulate(sum, left, 1n);
  if (right) accumulate(sum, right, -1n);
  return sum;
}

export function replaceInSum(sum: Term, subject: Term, replacement: Term): Term {
  if (sum === subject) return replacement;
  if (sum.kind !== 'app' || !isSum(sum)) return sum;
  return app(
    sum.fn,
    sum.args.map((arg) => replaceInSum(arg, subject, replacement)),
  );
}
