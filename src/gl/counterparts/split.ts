// The fallback for a primitive with no counterpart: try each value that its arguments can take.
import { type Lit, TRUE } from '../../boolean/index.js';
import type { LispObject } from '../../lisp/objects.js';
import { poll } from '../../runtime/limits.js';
import type { Simulation } from '../simulation.js';
import { merge } from '../values/merge.js';
import { valueUnder } from '../values/objects.js';
import type { Value } from '../values/value.js';

const MAX_CASES = 4096;
const MAX_DECISIONS = 600;

type Evaluate = (args: LispObject[]) => LispObject | undefined;

/** It declines if the cases are too many, or if one of them has no value. */
export function applyByCases(run: Simulation, args: readonly Value[], evaluate: Evaluate): Value | undefined {
  const decided = new Map<number, boolean>();
  let cases = 0;

  const explore = (): Value | undefined => {
    poll();
    let open: Lit | undefined;
    const holds = (lit: Lit): boolean => {
      const known = run.path.decide(lit);
      if (known <= TRUE) return known === TRUE;
      const value = decided.get(lit >> 1);
      if (value === undefined) open ??= lit & ~1;
      return (value ?? false) !== ((lit & 1) === 1);
    };
    const objects = args.map((arg) => valueUnder(arg, { holds, term: () => undefined }));
    if (open !== undefined) return decided.size < MAX_DECISIONS ? branch(open) : undefined;
    if (++cases > MAX_CASES || objects.includes(undefined)) return undefined;
    return evaluate(objects as LispObject[]);
  };

  const branch = (lit: Lit): Value | undefined => {
    decided.set(lit >> 1, true);
    const yes = explore();
    decided.set(lit >> 1, false);
    const no = yes === undefined ? undefined : explore();
    decided.delete(lit >> 1);
    return yes === undefined || no === undefined ? undefined : merge(run, lit, yes, no);
  };

  return explore();
}
