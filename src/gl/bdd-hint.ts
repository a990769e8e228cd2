// The prover's :bdd hint: GL on the goal itself, with bindings from its hypotheses.
import { keywordArguments } from '../lisp/keyword-arguments.js';
import { isTrueList, toArray } from '../lisp/lists.js';
import type { LispObject } from '../lisp/objects.js';
import { show } from '../lisp/printer.js';
import { NIL, Sym } from '../lisp/symbols.js';
import { lisp } from '../lisp/template.js';
import type { State } from '../logic/state.js';
import type { Term } from '../logic/term.js';
import type { ProcessorResult } from '../prover/clause-processor.js';
import { Failure, refuse } from '../runtime/failure.js';
import { readConfig } from './config.js';
import { asImplication, proveByGl } from './processor.js';
import { newSetting } from './setting.js';

export function bddHintProcessor(clause: readonly Term[], hint: LispObject, state: State): ProcessorResult {
  const keys = keywordArguments(
    toArray(hint),
    ['vars', 'prove', 'literal', 'bdd-constructors'],
    'a :BDD hint',
  );
  const { vars } = keys;
  const isOrder =
    vars !== undefined &&
    (vars instanceof Sym || (isTrueList(vars) && toArray(vars).every((name) => name instanceof Sym)));
  if (!isOrder)
    refuse(
      `a :BDD hint needs :VARS, with a list of variables, T or NIL${vars === undefined ? '' : `, and not ${show(vars)}`}`,
    );
  const config = readConfig(lisp`(:abort-vacuous nil)`, state, asImplication(clause));
  try {
    return proveByGl(clause, config, newSetting(state, config.profile));
  } catch (error) {
    if (!(error instanceof Failure) || (error.status !== 'unproved' && error.status !== 'uncovered'))
      throw error;
    if (keys.prove === NIL) return { goals: [{ clause }] };
    throw new Failure('unproved', `the :BDD hint did not prove its goal: ${error.message}`, error.details);
  }
}
