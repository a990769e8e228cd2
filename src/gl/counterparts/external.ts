// Primitives whose gates come from outside the logic, as those of a circuit do.
import type { Aig, Bits } from '../../boolean/index.js';
import type { LispObject } from '../../lisp/objects.js';
import { NIL } from '../../lisp/symbols.js';
import { bitsOf, integerOf } from '../values/integer.js';
import { isConcrete, isPair } from '../values/value.js';
import { ifix } from './coercions.js';
import type { Counterpart, CounterpartTable, Operation } from './counterpart.js';

/** For a primitive of two constants and a list of integers. It must agree with the native, or else decline. */
export type ExternalLogic = (
  aig: Aig,
  first: LispObject,
  second: LispObject,
  words: readonly Bits[],
) => Bits | undefined;

const table: Record<string, Counterpart> = {};

function operationOf(build: ExternalLogic): Operation {
  return (run, first, second, list) => {
    const words: Bits[] = [];
    let rest = list;
    for (; isPair(rest); rest = rest.cdr) {
      const word = ifix(run, rest.car);
      if (word === undefined) return undefined;
      words.push(bitsOf(word));
    }
    const result =
      rest === NIL && isConcrete(first) && isConcrete(second) && build(run.aig, first, second, words);
    return result ? integerOf(result) : undefined;
  };
}

/** Call it at module level. */
export function defineExternalLogic(name: string, build: ExternalLogic): void {
  table[name] = { apply: operationOf(build) };
}

export function externalCounterparts(): CounterpartTable {
  return table;
}
