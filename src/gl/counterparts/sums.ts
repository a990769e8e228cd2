// Sums. `(- a b)` and `(+ a b carry)` are two calls in ACL2, but one adder in a design, so they get one here.
import { type Aig, bits, FALSE, type Lit, TRUE } from '../../boolean/index.js';
import { bitsOf, concatenate, GInteger, type Integer, integerOf, type Summand } from '../values/integer.js';

const plus = (value: Integer): Summand => ({ value, negated: false });

function summandsOf(x: Integer): readonly Summand[] {
  return (x instanceof GInteger && x.summands) || [plus(x)];
}

function made(sum: Integer, summands: readonly Summand[]): Integer {
  if (sum instanceof GInteger) sum.summands = summands;
  return sum;
}

/** The literal of a summand that adds or takes away 0 or 1, and otherwise -1. */
function carryOf({ value, negated }: Summand, subtracting: boolean): Lit {
  if (typeof value === 'bigint') return value === (negated === subtracting ? 1n : -1n) ? TRUE : -1;
  return negated === subtracting && value.width === 2 && value.sign === FALSE ? value.bit(0) : -1;
}

/** The sum, if one adder can make it. */
function inOneAdder(aig: Aig, summands: readonly Summand[]): Integer | undefined {
  if (summands.length === 2) return withCarry(aig, summands[0], summands[1], undefined);
  if (summands.length !== 3) return undefined;
  const [a, b, c] = summands;
  return withCarry(aig, a, b, c) ?? withCarry(aig, a, c, b) ?? withCarry(aig, b, c, a);
}

function withCarry(
  aig: Aig,
  first: Summand,
  second: Summand,
  third: Summand | undefined,
): Integer | undefined {
  if (first.negated) return second.negated ? undefined : withCarry(aig, second, first, third);
  const carry = third ? carryOf(third, second.negated) : FALSE;
  if (carry < 0) return undefined;
  const operation = second.negated ? bits.subtract : bits.add;
  return integerOf(operation(aig, bitsOf(first.value), bitsOf(second.value), carry));
}

function foldConstants(summands: readonly Summand[]): Summand[] {
  const folded: Summand[] = [];
  let constant = 0n;
  for (const summand of summands) {
    if (typeof summand.value !== 'bigint') folded.push(summand);
    else constant += summand.negated ? -summand.value : summand.value;
  }
  return constant === 0n ? folded : [...folded, plus(constant)];
}

/** `low + high` with no gates, where `high` was shifted left by more than the width of the natural `low`. */
export function fillPadding(low: Integer, high: Integer): Integer | undefined {
  const padding = high instanceof GInteger ? high.padding : 0;
  if (padding === 0 || !(high instanceof GInteger)) return undefined;
  const lits = bitsOf(low);
  if (lits.length - 1 > padding || bits.sign(lits) !== FALSE) return undefined;
  return concatenate(bits.lowBits(padding, lits), high.tail(padding));
}

export function add(aig: Aig, x: Integer, y: Integer): Integer {
  if (typeof x === 'bigint' && typeof y === 'bigint') return x + y;
  if (x === 0n || y === 0n) return x === 0n ? y : x;
  const filled = fillPadding(x, y) ?? fillPadding(y, x);
  if (filled !== undefined) return filled;
  const summands = foldConstants([...summandsOf(x), ...summandsOf(y)]);
  if (summands.length === 1 && !summands[0].negated) return summands[0].value;
  const fused = inOneAdder(aig, summands);
  if (fused !== undefined) return made(fused, summands);
  const operands = [operandOf(x), operandOf(y)];
  const sum = inOneAdder(aig, operands);
  return sum === undefined ? integerOf(bits.add(aig, bitsOf(x), bitsOf(y))) : made(sum, operands);
}

/** `x` as one summand. A negation is turned back into what it negates. */
function operandOf(x: Integer): Summand {
  return x instanceof GInteger && x.negationOf ? { value: x.negationOf, negated: true } : plus(x);
}

export function negate(aig: Aig, x: Integer): Integer {
  if (typeof x === 'bigint') return -x;
  if (x.negationOf) return x.negationOf;
  const negation = integerOf(bits.negate(aig, x.bits));
  if (negation instanceof GInteger) negation.negationOf = x;
  const summands = summandsOf(x).map(({ value, negated }) => ({ value, negated: !negated }));
  return made(negation, summands);
}
