// The interactive proof builder. Between `verify` and `exit`, each top-level form is an instruction.
import { list, toList } from '../../lisp/lists.js';
import type { LispObject } from '../../lisp/objects.js';
import { pretty } from '../../lisp/pretty.js';
import { homeSymbol, keyword, NIL, T } from '../../lisp/symbols.js';
import { lisp } from '../../lisp/template.js';
import { writeLine } from '../../logic/output.js';
import type { State } from '../../logic/state.js';
import { translateTerm } from '../../logic/translate/index.js';
import { Builder, parseInstruction } from '../../prover/builder/run.js';
import { Usage } from '../../prover/waterfall/proof.js';
import { refuse } from '../../runtime/failure.js';
import { type EventHandler, type EventResult, expectArguments } from '../event.js';
import { runEvent } from '../run.js';

interface Session {
  readonly formula: LispObject;
  readonly builder: Builder;
  isActive: boolean;
}

const sessions = new WeakMap<State, Session>();
const DONE: EventResult = { status: 'evaluated', value: keyword('invisible') };

export function isBuildingProof(state: State): boolean {
  return sessions.get(state)?.isActive ?? false;
}

export function instructionCommand(form: LispObject): LispObject {
  return list(homeSymbol('GLAIVE', 'INSTRUCTION'), form);
}

/** Without a formula, it goes back to the last one. */
export const verify: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'formula', 0, 1);
  const [formula] = args;
  if (formula === undefined) {
    (sessions.get(state) ?? refuse('there is no earlier VERIFY to go back to')).isActive = true;
  } else {
    sessions.set(state, {
      formula,
      builder: new Builder(translateTerm(formula, state.world), state, new Usage()),
      isActive: true,
    });
  }
  writeLine('Enter instructions. th shows the goal, undo takes a step back, and exit leaves.');
  return DONE;
};

/** `(exit name rule-classes)` proves the theorem anew from the instructions, and `(exit t)` prints them. */
function leave(
  session: Session,
  [name = NIL, classes = list(keyword('rewrite'))]: readonly LispObject[],
  state: State,
): EventResult {
  const { formula, builder } = session;
  const instructions = toList(builder.instructions);
  if (name === T) writeLine(pretty(instructions));
  const isNamed = name !== T && name !== NIL;
  if (isNamed && builder.goals.length > 0) refuse('there are goals left, so the theorem cannot be added');
  const result = isNamed
    ? runEvent(
        lisp`(defthm ${name} ${formula} :rule-classes ${classes} :instructions ${instructions})`,
        state,
      )
    : DONE;
  session.isActive = false;
  return result;
}

export const instruction: EventHandler = ([form = NIL], state) => {
  const session = sessions.get(state) ?? refuse('instructions are only read after VERIFY');
  const [name, args] = parseInstruction(form);
  if (name === 'exit' || name === 'ex') return leave(session, args, state);
  const before = session.builder.goals.length;
  session.builder.run(form);
  const after = session.builder.goals.length;
  if (after !== before)
    writeLine(after === 0 ? 'All goals are proved. (exit NAME) adds the theorem.' : `Goals left: ${after}.`);
  return DONE;
};
