import { evaluate, type Model } from '../../boolean/index.js';
import { cons, toList } from '../../lisp/lists.js';
import type { LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import type { Var } from '../../logic/term.js';
import { Failure } from '../../runtime/failure.js';
import type { Simulation } from '../simulation.js';
import { assignmentUnder } from '../terms/witness.js';
import { type Valuation, valueUnder } from '../values/objects.js';
import { GVar } from '../values/value.js';
import { describeAssignment } from './values.js';

const MAX_TERMS_SHOWN = 8;
const MAX_DEPTH_SHOWN = 6;

/** What the model takes the terms to be. Each is written with the values of its arguments. */
function assumedTerms(run: Simulation, model: Model): string[] {
  const holds = evaluate(run.aig, model);
  const namesOfVariables = new Map([...run.values].map(([{ name }, value]) => [value, name]));
  const writing = (depth: number): Valuation => ({
    holds,
    term(x): LispObject {
      if (x instanceof GVar) return namesOfVariables.get(x) ?? x.name;
      if (depth === MAX_DEPTH_SHOWN) return cons(x.fn, '...');
      return toList([x.fn, ...x.args.map((arg) => valueUnder(arg, writing(depth + 1)) ?? '...')]);
    },
  });
  return [...run.atoms.literals]
    .slice(0, MAX_TERMS_SHOWN)
    .map(([term, lit]) => `  ${show(writing(0).term(term) ?? '...')} is ${holds(lit) ? 'true' : 'false'}`);
}

/** The engines have a model, but concrete evaluation does not confirm it. */
export function indeterminate(
  run: Simulation,
  model: Model,
  unbounded: readonly Var[],
  where: string,
): Failure {
  const terms = assumedTerms(run, model);
  if (unbounded.length > 0) {
    const names = unbounded.map(({ name }) => show(name));
    return new Failure('uncovered', `no finite binding covers ${names.join(', ')}${where}`, {
      detail: `Give each variable a type and bounds in the hypothesis, as (UNSIGNED-BYTE-P 32 ${names[0]}) does.`,
    });
  }
  const values = `It may be false for:\n${describeAssignment(assignmentUnder(run, model))}`;
  if (terms.length === 0) {
    return new Failure('unproved', `a likely counterexample${where} could not be run to confirm it`, {
      detail: values,
    });
  }
  return new Failure('unproved', `the result${where} depends on terms that GL cannot interpret`, {
    detail: [values, 'if', ...terms, 'A rule made with GL::DEF-GL-REWRITE can tell GL more about them.'].join(
      '\n',
    ),
  });
}
