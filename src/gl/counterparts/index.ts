import { type Sym, sym } from '../../lisp/symbols.js';
import type { FunctionDefinition } from '../../logic/definitions.js';
import { glSymbol } from '../names.js';
import { arithmeticCounterparts } from './arithmetic.js';
import { bitwiseCounterparts } from './bitwise.js';
import { conversionCounterparts } from './conversions.js';
import type { Counterpart } from './counterpart.js';
import { externalCounterparts } from './external.js';
import { listCounterparts } from './lists.js';
import { predicateCounterparts } from './predicates.js';
import { steeringCounterparts } from './steering.js';

let table: Map<Sym, Counterpart> | undefined;

export function counterparts(): ReadonlyMap<Sym, Counterpart> {
  table ??= new Map(
    [
      arithmeticCounterparts,
      bitwiseCounterparts,
      conversionCounterparts,
      externalCounterparts,
      listCounterparts,
      predicateCounterparts,
      steeringCounterparts,
    ]
      .flatMap((group) => Object.entries(group()))
      .map(([name, counterpart]) => [
        name.startsWith('gl::') ? glSymbol(name.slice(4)) : sym(name),
        counterpart,
      ]),
  );
  return table;
}

/** A user's function has none, whatever its name. */
export function counterpartOf(definition: FunctionDefinition): Counterpart | undefined {
  return definition.builtIn ? counterparts().get(definition.name) : undefined;
}
