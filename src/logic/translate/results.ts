import type { LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL } from '../../lisp/symbols.js';
import { refuse } from '../../runtime/failure.js';
import type { Signature } from '../definitions.js';

export function showSignature(signature: Signature): string {
  const slots = signature.map((slot) => (slot === NIL ? '*' : show(slot)));
  if (slots.length > 1) return `${slots.length} values, (MV ${slots.join(' ')})`;
  return signature[0] === NIL ? 'one ordinary value' : `the stobj ${slots[0]}`;
}

export function sameSignature(a: Signature, b: Signature): boolean {
  return a.length === b.length && a.every((slot, i) => slot === b[i]);
}

/** What some code returns. That of a function being defined is unknown until a branch without recursion shows it. */
export class Results {
  private link: Results | undefined;

  constructor(private readonly known?: Signature) {}

  private get root(): Results {
    return this.link?.root ?? this;
  }

  get signature(): Signature | undefined {
    return this.root.known;
  }

  /** Records that `form`, which returns `actual`, stands where these results are expected. */
  unify(actual: Results, form: LispObject): void {
    const [wanted, found] = [this.root, actual.root];
    if (wanted === found) return;
    if (!wanted.known) {
      wanted.link = found;
    } else if (!found.known) {
      found.link = wanted;
    } else if (!sameSignature(wanted.known, found.known)) {
      const message = `${show(form)} returns ${showSignature(found.known)}, where ${showSignature(wanted.known)} is expected`;
      refuse(message, { culprit: form, detail: advice(wanted.known, found.known) });
    }
  }
}

function advice(wanted: Signature, found: Signature): string {
  if (wanted.length !== found.length) {
    return 'All branches must return the same number of values, and several values are received with mv-let.';
  }
  return 'A stobj is declared with (declare (xargs :stobjs name)), and is passed, bound and returned by its own name.';
}

export const ORDINARY = new Results([NIL]);
