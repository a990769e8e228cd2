// Bounds on a term such as (logxor x (ash x -1)), read off its symbolic value.
import { bits, FALSE } from '../../boolean/index.js';
import { sym } from '../../lisp/symbols.js';
import { conjoin } from '../../logic/connectives.js';
import { functionOf } from '../../logic/definitions.js';
import { isCall, type Term, TRUE, type Var } from '../../logic/term.js';
import type { World } from '../../logic/world.js';
import { type Setting, tentatively, withSimulation } from '../setting.js';
import { between, inRange } from '../shapes/range.js';
import { type GInteger, isInteger } from '../values/integer.js';
import { booleanLiteral } from '../values/value.js';
import { type Domain, onlyIntegers } from './domain.js';
import { shapesFor } from './infer.js';

const MAX_SIZE = 1n << 20n;

/** A theorem: the conclusion holds wherever the premise does. */
export interface Lemma {
  readonly premise: Term;
  readonly conclusion: Term;
}

function boundsOf(x: GInteger): [bigint, bigint] {
  const { min, max } = bits.rangeOf(x.bits);
  if (Number.isFinite(min) && Number.isFinite(max)) return [BigInt(min), BigInt(max)];
  const limit = 1n << BigInt(x.width - 1);
  return [x.sign === FALSE ? 0n : -limit, limit - 1n];
}

/** For the word operations whose result is bounded whatever their operand is. */
export function boundTruncation(term: Term, world: World): Lemma | undefined {
  if (!isCall(term) || !functionOf(term.fn, world).builtIn) return undefined;
  const naturals = term.args.map((arg) =>
    arg.kind === 'const' && typeof arg.value === 'bigint' && arg.value >= 0n ? arg.value : undefined,
  );
  const lemma = (min: bigint, max: bigint) => ({ premise: TRUE, conclusion: between(min, max, term) });
  const [size] = naturals;
  const mask = size ?? naturals[1];
  if (term.fn === sym('binary-logand') && mask !== undefined) return lemma(0n, mask);
  if (size === undefined || size === 0n || size > MAX_SIZE) return undefined;
  if (term.fn === sym('loghead')) return lemma(0n, (1n << size) - 1n);
  return term.fn === sym('logext') ? lemma(-1n << (size - 1n), (1n << (size - 1n)) - 1n) : undefined;
}

/** `domains` has a finite domain for each variable of the term. */
export function boundComputed(
  setting: Setting,
  term: Term,
  domains: ReadonlyMap<Var, Domain>,
): Lemma | undefined {
  const { world } = setting.program;
  const shapes = shapesFor(domains, 0);
  const intervals = [...domains].flatMap(([variable, domain]) => {
    const { min, max } = onlyIntegers(domain) ?? {};
    return min === undefined || max === undefined ? [] : [between(min, max, variable)];
  });
  const premise = conjoin([
    ...intervals,
    ...[...shapes].map(([variable, shape]) => inRange(shape, variable, world)),
  ]);
  const value = tentatively(() =>
    withSimulation(setting, shapes, (run) => (run.assume(premise) ? run.evaluate(term) : undefined)),
  );
  if (value === undefined) return undefined;
  if (booleanLiteral(value) >= 0)
    return { premise, conclusion: inRange({ kind: 'boolean', index: 0 }, term, world) };
  if (!isInteger(value)) return undefined;
  const [min, max] = typeof value === 'bigint' ? [value, value] : boundsOf(value);
  return { premise, conclusion: between(min, max, term) };
}
