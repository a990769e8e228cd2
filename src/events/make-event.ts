import { formatObject } from '../lisp/format.js';
import { keywordArguments } from '../lisp/keyword-arguments.js';
import { car, cdr, nth, toArray } from '../lisp/lists.js';
import type { LispObject } from '../lisp/objects.js';
import { show } from '../lisp/printer.js';
import { keyword, NIL, sym } from '../lisp/symbols.js';
import { runForm } from '../logic/eval/index.js';
import type { State } from '../logic/state.js';
import { Failure, refuse } from '../runtime/failure.js';
import { Interruption } from '../runtime/limits.js';
import { type EventHandler, type EventResult, expectArguments } from './event.js';
import { keepingPackage } from './packages.js';
import { runEvent } from './run.js';

/** The form that a `make-event` stands for. Whatever events it runs to find that are undone. */
export function expandMakeEvent(args: readonly LispObject[], state: State): LispObject {
  keywordArguments(
    args.slice(1),
    ['check-expansion', 'on-behalf-of', 'expansion?', 'save-event-data'],
    'MAKE-EVENT',
  );
  return keepingPackage(state, () => state.scoped({ nesting: {} }, () => runForm(args[0], state)));
}

function runAlternatives(forms: readonly LispObject[], state: State): EventResult {
  const last = forms.at(-1) ?? refuse('the expansion (:OR) has no event to try');
  for (const form of forms.slice(0, -1)) {
    try {
      return runExpansion(form, state);
    } catch (error) {
      if (!(error instanceof Failure) || error instanceof Interruption) throw error;
    }
  }
  return runExpansion(last, state);
}

function runExpansion(form: LispObject, state: State): EventResult {
  if (car(form) === keyword('or')) return runAlternatives(toArray(cdr(form)), state);
  return runEvent(car(form) === keyword('do-proofs') ? nth(1, form) : form, state);
}

export const makeEvent: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'form', 1, 9);
  return runExpansion(expandMakeEvent(args, state), state);
};

export const valueTriple: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'form', 1, 11);
  const keys = ['check', 'on-skip-proofs', 'safe-mode', 'stobjs-out', 'ctx'] as const;
  const options = keywordArguments(args.slice(1), keys, 'VALUE-TRIPLE');
  const isSkipped = state.proofs.kind !== 'prove' && (options['on-skip-proofs'] ?? NIL) === NIL;
  if (isSkipped) return { status: 'admitted', value: keyword('skipped') };
  const value = runForm(args[0], state);
  const check = options.check ?? NIL;
  if (check === NIL) return { status: 'admitted', value };
  if (value !== NIL) return { status: 'admitted', value: keyword('passed') };
  const message = check === sym('t') ? undefined : runForm(check, state);
  return refuse(`the assertion ${show(args[0])} is false`, {
    detail: message === undefined ? undefined : formatObject(message),
  });
};
