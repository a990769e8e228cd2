import { list, toArray, toList } from '../../lisp/lists.js';
import type { LispObject } from '../../lisp/objects.js';
import { NIL, type Sym, sym } from '../../lisp/symbols.js';
import { lisp } from '../../lisp/template.js';
import { EQUAL } from '../../logic/names.js';
import { call, variable } from '../../logic/term.js';
import type { SideGoal } from '../../prover/clause-processor.js';

/** What the user has said about the proofs of coverage. */
export interface CoverageOptions {
  /** The user's functions among those of `:do-not-expand`. */
  readonly closed: ReadonlySet<Sym>;
  /** A theory expression, or `nil`. */
  readonly theory: LispObject;
  readonly hints: LispObject;
  readonly position: 'replace' | 'before' | 'after';
}

export function withoutInduction(): LispObject {
  return lisp`(("Goal" :do-not-induct t))`;
}

function ownHint({ closed, theory }: CoverageOptions): LispObject {
  if (theory === NIL && closed.size === 0) return lisp`'(:do-not-induct t)`;
  const open = lisp`(set-difference-theories (current-theory :here) '(${[...closed]}))`;
  return lisp`'(:do-not-induct t :in-theory (union-theories ${open} ${theory}))`;
}

/** The hints for a coverage goal that GL could not take apart. */
export function coverageHints(options: CoverageOptions): LispObject {
  const { hints, position } = options;
  if (position === 'replace') return hints;
  return toList(
    position === 'before' ? [...toArray(hints), ownHint(options)] : [ownHint(options), ...toArray(hints)],
  );
}

/** A trivial goal in the user's theory, so that a mistake there is reported even when no other goal needs it. */
export function theoryCheck(options: CoverageOptions): SideGoal[] {
  const x = variable(sym('x'));
  return options.theory === NIL ? [] : [{ clause: [call(EQUAL, x, x)], hints: list(ownHint(options)) }];
}
