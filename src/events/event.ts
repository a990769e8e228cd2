import { car } from '../lisp/lists.js';
import type { LispObject } from '../lisp/objects.js';
import { show } from '../lisp/printer.js';
import type { Sym } from '../lisp/symbols.js';
import type { State } from '../logic/state.js';
import { refuse } from '../runtime/failure.js';
import type { SuccessStatus } from './top-level/report.js';

export { introduce } from './names.js';

export interface EventResult {
  readonly status: SuccessStatus;
  readonly name?: Sym | string;
  /** What the form returns when code calls it. A command's value is printed at the top level. */
  readonly value?: LispObject;
  /** The results of the events inside a compound one. */
  readonly parts?: readonly EventResult[];
  /** What a second pass runs in place of the form: no macro or `make-event` is expanded again. */
  readonly expansion?: LispObject;
  /** Whether it ran an event that a second pass leaves out. */
  readonly hadLocal?: boolean;
}

/** Sets `state.world`, or throws a `Failure`, after which the caller restores the world. */
export type EventHandler = (args: readonly LispObject[], state: State, form: LispObject) => EventResult;

export interface EventDefinition {
  readonly run: EventHandler;
  /** How many objects follow it as a keyword command, as in `:pe name`. Each reaches the handler quoted. */
  readonly arity?: number;
  /** ACL2 has no such name, so a book may have taken it for something else. */
  readonly yieldsName?: boolean;
}

/** Refuses a form that does not have from `least` to `most` arguments. */
export function expectArguments(
  form: LispObject,
  args: readonly LispObject[],
  usage: string,
  least: number,
  most = least,
): void {
  if (args.length >= least && args.length <= most) return;
  const name = show(car(form));
  refuse(`${name} is given ${args.length} argument${args.length === 1 ? '' : 's'}; write (${name} ${usage})`);
}
