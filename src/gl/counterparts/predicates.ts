// Type tests, equality and the Boolean connectives.
import { FALSE, type Lit, not, TRUE } from '../../boolean/index.js';
import { Char, Complex } from '../../lisp/objects.js';
import { Sym } from '../../lisp/symbols.js';
import type { Simulation } from '../simulation.js';
import {
  booleanLiteral,
  booleanOf,
  GBoolean,
  GUnion,
  isPair,
  isRationalValue,
  isTerm,
  type Value,
} from '../values/value.js';
import type { Counterpart, CounterpartTable, Operation } from './counterpart.js';
import { equalValues } from './equality.js';
import { isIntegral } from './fractions.js';

/** A test on a value that is neither a union nor a term. */
type TypeTest = (run: Simulation, x: Value) => Lit;

function hasType(run: Simulation, x: Value, test: TypeTest): Lit | undefined {
  if (!(x instanceof GUnion)) return isTerm(x) ? undefined : test(run, x);
  const { aig } = run;
  let [holds, fails] = [FALSE, FALSE];
  for (const { guard, value } of x.alternatives) {
    const lit = hasType(run, value, test);
    if (lit === undefined) return undefined;
    holds = aig.or(holds, aig.and(guard, lit));
    fails = aig.or(fails, aig.and(guard, not(lit)));
  }
  return fails === FALSE ? TRUE : holds;
}

function typeTest(test: TypeTest): Operation {
  return (run, x) => {
    const lit = hasType(run, x, test);
    return lit === undefined ? undefined : booleanOf(lit);
  };
}

const byClass = (belongs: (x: Value) => boolean) => typeTest((_, x) => (belongs(x) ? TRUE : FALSE));
const recognizer = (apply: Operation): Counterpart => ({ apply, direct: true, boolean: true });
const connective = (apply: Operation): Counterpart => ({ apply, direct: true });

export function predicateCounterparts(): CounterpartTable {
  const isAtom = connective((run, x) => {
    const lit = hasType(run, x, isCons);
    return lit === undefined ? undefined : booleanOf(not(lit));
  });
  const isNil = connective((run, x) => booleanOf(not(run.truth(x))));
  const equality = recognizer((run, x, y) => booleanOf(equalValues(run, x, y)));
  return {
    consp: recognizer(typeTest(isCons)),
    atom: isAtom,
    endp: isAtom,
    integerp: recognizer(typeTest((run, x) => (isRationalValue(x) ? isIntegral(run, x) : FALSE))),
    rationalp: recognizer(byClass(isRationalValue)),
    'acl2-numberp': recognizer(byClass((x) => isRationalValue(x) || x instanceof Complex)),
    'complex-rationalp': recognizer(byClass((x) => x instanceof Complex)),
    symbolp: recognizer(byClass((x) => x instanceof Sym || x instanceof GBoolean)),
    booleanp: recognizer(byClass((x) => booleanLiteral(x) >= 0)),
    stringp: recognizer(byClass((x) => typeof x === 'string')),
    characterp: recognizer(byClass((x) => x instanceof Char)),
    equal: equality,
    eq: aliasOf(equality),
    eql: aliasOf(equality),
    '=': aliasOf(equality),
    not: isNil,
    null: isNil,
    xor: connective((run, x, y) => booleanOf(run.aig.xor(run.truth(x), run.truth(y)))),
    iff: connective((run, x, y) => booleanOf(run.aig.iff(run.truth(x), run.truth(y)))),
  };
}

function isCons(_: Simulation, x: Value): Lit {
  return isPair(x) ? TRUE : FALSE;
}

function aliasOf({ apply }: Counterpart): Counterpart {
  return { apply, direct: true };
}
