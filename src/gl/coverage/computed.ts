// Bounds on a term such as (logxor x (ash x -1)), read off its symbolic value.
import { bits, FALSE } from '../../boolean/index.js';
import { conjoin } from '../../logic/connectives.js';
import type { Term, Var } from '../../logic/term.js';
import { type Setting, tentatively, withSimulation } from '../setting.js';
import { between, inRange } from '../shapes/range.js';
import { type GInteger, isInteger } from '../values/integer.js';
import { booleanLiteral } from '../values/value.js';
import { type Domain, onlyIntegers } from './domain.js';
import { shapesFor } from './infer.js';

/** A theorem, by symbolic simulation: the conclusion holds wherever the premise does. */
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
