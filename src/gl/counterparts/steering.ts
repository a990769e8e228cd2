// Functions that do little in the logic, but tell the interpreter what to check or what to try.
import { evaluate, FALSE, type Lit, not } from '../../boolean/index.js';
import { car, cdr } from '../../lisp/lists.js';
import { show } from '../../lisp/printer.js';
import { NIL, T } from '../../lisp/symbols.js';
import { Failure } from '../../runtime/failure.js';
import { describeAssignment } from '../report/values.js';
import type { Simulation } from '../simulation.js';
import { assignmentUnder } from '../terms/witness.js';
import { taggedObject, valueUnder } from '../values/objects.js';
import { booleanLiteral, booleanOf, isConcrete, type Value } from '../values/value.js';
import type { CounterpartTable } from './counterpart.js';
import { equalValues } from './equality.js';

/** Ends the proof unless the literal holds all along the path. */
function insist(run: Simulation, lit: Lit, complaint: () => string): void {
  const model = run.oracle.satisfy([...run.path.use(), not(lit)], 'full');
  if (model === 'unsatisfiable') return;
  const detail =
    model === 'unknown' ? undefined : `It happens for:\n${describeAssignment(assignmentUnder(run, model))}`;
  throw new Failure('unproved', complaint(), { detail });
}

function checkedReplacement(run: Simulation, spec: Value, replacement: Value, forms: Value): Value {
  insist(run, equalValues(run, spec, replacement), () => {
    const written = taggedObject(forms);
    return `GL-MBE failed: ${show(car(written))} is not always equal to ${show(cdr(written))}`;
  });
  return replacement;
}

function assertion(run: Simulation, x: Value, message: Value): Value {
  insist(run, run.truth(x), () => `GL-ASSERT failed: ${show(taggedObject(message))}`);
  return T;
}

function concretize(run: Simulation, x: Value): Value {
  if (isConcrete(x)) return x;
  const model = run.oracle.satisfy(run.path.use(), 'full');
  if (typeof model === 'string') return model === 'unknown' ? x : run.unreachable();
  const guess = valueUnder(x, { holds: evaluate(run.aig, model), term: () => undefined });
  if (guess === undefined) return x;
  return run.oracle.canHold([...run.path.use(), not(equalValues(run, x, guess))], 'full') === false
    ? guess
    : x;
}

function forceCheck(run: Simulation, x: Value): Value {
  const lit = booleanLiteral(x);
  return lit < 0 ? x : booleanOf(run.simplify(lit, 'full'));
}

function error(run: Simulation, x: Value): Value {
  insist(run, FALSE, () => `GL-ERROR was reached, with ${show(taggedObject(x))}`);
  return NIL;
}

export function steeringCounterparts(): CounterpartTable {
  return {
    'gl::gl-mbe-fn': { apply: checkedReplacement },
    'gl::gl-assert-fn': { direct: true, apply: assertion },
    'gl::gl-concretize-fn': { apply: concretize },
    'gl::gl-force-check-fn': { apply: forceCheck },
    'gl::gl-error': { direct: true, apply: error },
  };
}
