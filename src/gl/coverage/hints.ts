import { toArray } from '../../lisp/lists.js';
import type { LispObject } from '../../lisp/objects.js';
import { NIL, type Sym } from '../../lisp/symbols.js';
import { lisp } from '../../lisp/template.js';

/** What the user has said about the proofs of coverage. */
export interface CoverageOptions {
  /** From `:do-not-expand`. */
  readonly closed: ReadonlySet<Sym>;
  /** A theory expression, or `nil`. */
  readonly theory: LispObject;
  readonly hints: LispObject;
  readonly position: 'replace' | 'before' | 'after';
}

export function withoutInduction(): LispObject {
  return lisp`(("Goal" :do-not-induct t))`;
}

/** The hints for a coverage goal that GL could not take apart. */
export function coverageHints({ closed, theory, hints, position }: CoverageOptions): LispObject {
  if (position === 'replace') return hints;
  const added =
    theory === NIL ? lisp`(current-theory :here)` : lisp`(union-theories (current-theory :here) ${theory})`;
  const chosen = closed.size === 0 ? added : lisp`(set-difference-theories ${added} '(${[...closed]}))`;
  const own =
    theory === NIL && closed.size === 0
      ? lisp`'(:do-not-induct t)`
      : lisp`'(:do-not-induct t :in-theory ${chosen})`;
  return position === 'before' ? lisp`(${toArray(hints)} ${own})` : lisp`(${own} ${toArray(hints)})`;
}
