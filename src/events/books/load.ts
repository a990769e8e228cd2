// Runs the forms of a book from its source.
import { car, cdr, toArray } from '../../lisp/lists.js';
import type { LispObject } from '../../lisp/objects.js';
import { Reader } from '../../lisp/reader.js';
import { ACL2_PACKAGE, NIL, sym } from '../../lisp/symbols.js';
import { reportProgress } from '../../logic/output.js';
import type { State } from '../../logic/state.js';
import { DEFAULTS_TABLE, tableReplace } from '../../logic/tables.js';
import { asFailure } from '../../runtime/failure.js';
import type { EventResult } from '../event.js';
import { inPackage, keepingPackage, readContext, selectPackage } from '../packages.js';
import { expansionsOf } from '../progn.js';
import { runEvent } from '../run.js';
import { keepingDefaults, runSecondPass } from '../two-passes.js';
import { displayPath, locate, readSource } from './source.js';

const IN_PACKAGE = sym('in-package');

/** A book means the same whatever the settings of the place that includes it. */
export function insideBook<T>(path: string, state: State, work: () => T): T {
  return state.scoped({ file: path, nesting: { ...state.nesting, book: true } }, () =>
    keepingDefaults(state, () => {
      state.world = tableReplace(state.world, DEFAULTS_TABLE, NIL);
      return keepingPackage(state, work);
    }),
  );
}

function runForms(path: string, state: State): EventResult[] {
  const reader = new Reader(readSource(path));
  const parts: EventResult[] = [];
  selectPackage(state, ACL2_PACKAGE);
  try {
    for (
      let form = reader.read(readContext(state));
      form !== undefined;
      form = reader.read(readContext(state))
    ) {
      if (!state.inBuiltInBook) reportProgress(`${displayPath(path)}:${reader.formLine}`);
      if (car(form) === IN_PACKAGE) inPackage(toArray(cdr(form)), state, form);
      else parts.push(runEvent(form, state));
    }
  } catch (error) {
    throw locate(asFailure(error), reader, path);
  }
  return parts;
}

/** Loads a book under the current proof policy, and returns its events as they were expanded. */
export function loadBook(path: string, state: State): LispObject[] {
  const before = state.world;
  const parts = insideBook(path, state, () => runForms(path, state));
  const expansions = expansionsOf(parts);
  if (parts.some((part) => part.hadLocal)) {
    const firstPass = state.world;
    state.world = before;
    insideBook(path, state, () => runSecondPass(expansions, firstPass, state));
  }
  return expansions;
}
