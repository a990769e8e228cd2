// `encapsulate` and `include-book` prove their events once, and then replay those that are not local.
import type { LispObject } from '../lisp/objects.js';
import { show } from '../lisp/printer.js';
import { FUNCTION, type FunctionDefinition } from '../logic/definitions.js';
import { silently } from '../logic/output.js';
import type { State } from '../logic/state.js';
import { DEFAULTS_TABLE, tableAlist, tableReplace } from '../logic/tables.js';
import { sameTerms } from '../logic/term.js';
import type { World } from '../logic/world.js';
import { Failure, refuse } from '../runtime/failure.js';
import { runEvent } from './run.js';

/** Whether local events are run. Where they are not, one pass is all that it takes. */
export function runsLocalEvents({ proofs }: State): boolean {
  return proofs.kind === 'prove' || proofs.kind === 'skip-proofs';
}

/** Settings such as the default defun mode end with the book or the encapsulate that makes them. */
export function keepingDefaults<T>(state: State, work: () => T): T {
  const defaults = tableAlist(state.world, DEFAULTS_TABLE);
  const result = work();
  if (tableAlist(state.world, DEFAULTS_TABLE) !== defaults) {
    state.world = tableReplace(state.world, DEFAULTS_TABLE, defaults);
  }
  return result;
}

function isJustifiedBy(first: FunctionDefinition | undefined, second: FunctionDefinition): boolean {
  if (second.mode === 'program' || !second.body) return true;
  if (first?.mode !== 'logic' || first.body !== second.body || !sameTerms(first.formals, second.formals))
    return false;
  return !second.guardsVerified || (first.guardsVerified && first.guard === second.guard);
}

/** The second pass proves nothing, so it may define only what the first pass has justified. */
function checkAgainstFirstPass(firstPass: World, start: World, end: World): void {
  for (const { property, key } of end.updatesSince(start)) {
    const definition = property === FUNCTION ? end.get(FUNCTION, key) : undefined;
    if (definition && !isJustifiedBy(firstPass.get(FUNCTION, key), definition)) {
      refuse(`without the local events, ${show(key)} is not the function that was admitted with them`);
    }
  }
}

/** Runs the expansions of a first pass again, from the current world on. */
export function runSecondPass(expansions: readonly LispObject[], firstPass: World, state: State): void {
  const start = state.world;
  try {
    state.scoped({ proofs: { kind: 'second-pass', firstPass } }, () => {
      for (const form of expansions) silently(() => runEvent(form, state));
    });
  } catch (error) {
    if (error instanceof Failure && error.status === 'error') {
      const hint =
        'This happened in the second pass, without the local events. Whatever is exported may not mention them.';
      error.details = { ...error.details, detail: hint };
    }
    throw error;
  }
  checkAgainstFirstPass(firstPass, start, state.world);
}
