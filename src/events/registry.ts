// The forms that are written in TypeScript, by their names in lower case.
import { refuse } from '../runtime/failure.js';
import { defconst } from './defconst.js';
import { defmacro } from './defmacro.js';
import { defun, mutualRecursion, verifyTermination } from './defun/index.js';
import { encapsulate } from './encapsulate.js';
import type { EventDefinition } from './event.js';
import { addIncludeBookDir, expandedBook, includeBook } from './include-book.js';
import { makeEvent, valueTriple } from './make-event.js';
import { deflabel, pushUntouchable, removeUntouchable } from './marks.js';
import { defpkg, inPackage } from './packages.js';
import { local, progn, recordExpansion, skipProofs, withOutputEvent } from './progn.js';
import { defprimitive } from './signatures.js';
import './system.js';
import { registerEvents } from './run.js';
import { table } from './table.js';
import {
  oops,
  printBackThrough,
  printOneCommand,
  undoBackThrough,
  undoBackTo,
  undoLast,
} from './top-level/history.js';
import { ld } from './top-level/ld.js';

/** These may stand in a book, a `progn` or an `encapsulate`. */
const EVENTS: Record<string, EventDefinition> = {
  'add-include-book-dir': { run: addIncludeBookDir },
  'add-include-book-dir!': { run: addIncludeBookDir },
  defconst: { run: defconst },
  deflabel: { run: deflabel },
  defmacro: { run: defmacro },
  defpkg: { run: defpkg },
  defprimitive: { run: defprimitive },
  defun: { run: defun },
  encapsulate: { run: encapsulate },
  'expanded-book': { run: expandedBook },
  'include-book': { run: includeBook },
  local: { run: local },
  'make-event': { run: makeEvent },
  'mutual-recursion': { run: mutualRecursion },
  progn: { run: progn },
  'push-untouchable': { run: pushUntouchable },
  'record-expansion': { run: recordExpansion },
  'remove-untouchable': { run: removeUntouchable },
  'skip-proofs': { run: skipProofs },
  table: { run: table },
  'value-triple': { run: valueTriple },
  'verify-termination': { run: verifyTermination },
  'with-output': { run: withOutputEvent },
};

/** These stand only at the top level, or in code. */
const COMMANDS: Record<string, EventDefinition> = {
  'in-package': { run: inPackage, arity: 1 },
  ld: { run: ld, arity: 1 },
  oops: { run: oops, arity: 0 },
  pbt: { run: printBackThrough, arity: 1 },
  pc: { run: printOneCommand, arity: 1 },
  u: { run: undoLast, arity: 0 },
  ubt: { run: undoBackThrough, arity: 1 },
  'ubt!': { run: undoBackThrough, arity: 1 },
  ubu: { run: undoBackTo, arity: 1 },
};

// Until the prover's events land: the build passes over them, and a user is refused.
for (const name of ['defthm', 'defaxiom', 'in-theory', 'deftheory', 'verify-guards', 'thm']) {
  EVENTS[name] ??= {
    run: (_args, state) =>
      state.inBuiltInBook ? { status: 'admitted' } : refuse(`${name} is not there yet`),
  };
}

registerEvents(EVENTS, COMMANDS);
