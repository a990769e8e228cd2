// Commands that show events and expansions.
import { car, cdr, isTrueList, toArray } from '../../lisp/lists.js';
import { Cons, isKeyword, type LispObject } from '../../lisp/objects.js';
import { pretty } from '../../lisp/pretty.js';
import { show } from '../../lisp/printer.js';
import { keyword, NIL, Sym, sym, T } from '../../lisp/symbols.js';
import { EVENT, INTRODUCTION, NAMES } from '../../logic/definitions.js';
import { evaluateForm } from '../../logic/eval/index.js';
import { writeLine } from '../../logic/output.js';
import type { State } from '../../logic/state.js';
import { termToObject } from '../../logic/term-objects.js';
import { macroexpandOnce, translateCode, translateTerm } from '../../logic/translate/index.js';
import { showSignature } from '../../logic/translate/results.js';
import { refuse } from '../../runtime/failure.js';
import { poll } from '../../runtime/limits.js';
import { didYouMean } from '../../runtime/suggest.js';
import { type EventHandler, expectArguments } from '../event.js';
import { expandMakeEvent } from '../make-event.js';
import { wrappedEvent } from '../progn.js';

function onlyArgument(...[args, state, form]: Parameters<EventHandler>): LispObject {
  expectArguments(form, args, "'form", 1);
  return evaluateForm(args[0], state);
}

export const printEvent: EventHandler = (args, state, form) => {
  const name = onlyArgument(args, state, form);
  const introduction = name instanceof Sym ? state.world.get(INTRODUCTION, name) : undefined;
  if (introduction) {
    writeLine(pretty(introduction.form));
  } else if (name instanceof Sym && state.world.get(EVENT, name)) {
    writeLine(`${show(name)} is built into glaive: see :doc ${show(name)}`);
  } else {
    refuse(
      `no event has introduced ${show(name)}${didYouMean(show(name), state.world.list(NAMES).map(show))}`,
    );
  }
  return { status: 'evaluated' };
};

export const trans: EventHandler = (args, state, form) => {
  const { term, stobjsOut } = translateCode(onlyArgument(args, state, form), state.world);
  writeLine(`${pretty(termToObject(term))}\n=> ${showSignature(stobjsOut)}`);
  return { status: 'evaluated' };
};

export const transAsFormula: EventHandler = (args, state, form) => {
  const term = translateTerm(onlyArgument(args, state, form), state.world, { allowProgram: true });
  return { status: 'evaluated', value: termToObject(term) };
};

export const trans1: EventHandler = (args, state, form) => {
  const call = onlyArgument(args, state, form);
  const value = macroexpandOnce(call, state.world) ?? refuse(`${show(call)} is not the call of a macro`);
  return { status: 'evaluated', value };
};

interface Step {
  readonly result: LispObject;
  readonly reason: string;
  readonly isLast?: boolean;
}

interface Iteration {
  readonly translates: boolean;
  readonly expandsMakeEvent: boolean;
}

const WRAPPERS = [
  'local',
  'skip-proofs',
  'with-guard-checking-event',
  'with-prover-step-limit',
  'with-prover-time-limit',
];

function nextStep(
  form: LispObject,
  { translates, expandsMakeEvent }: Iteration,
  state: State,
): Step | undefined {
  if (!(form instanceof Cons) || !isTrueList(form) || isKeyword(form.car)) return undefined;
  const head = form.car;
  const args = toArray(cdr(form));
  const unwrapping = `dropping the ${show(head)} wrapper`;
  if (head === sym('with-output')) return { result: wrappedEvent(args), reason: unwrapping };
  if (WRAPPERS.some((name) => head === sym(name))) return { result: args.at(-1) ?? NIL, reason: unwrapping };
  if (head === sym('make-event')) {
    return expandsMakeEvent
      ? { result: expandMakeEvent(args, state), reason: 'make-event expansion' }
      : undefined;
  }
  const expansion = macroexpandOnce(form, state.world);
  if (expansion !== undefined) return { result: expansion, reason: 'macro expansion' };
  if (!translates || (head instanceof Sym && state.world.get(EVENT, head))) return undefined;
  const result = termToObject(translateTerm(form, state.world, { allowProgram: true }));
  return { result, reason: 'translation', isLast: true };
}

/** The bound is `t`, `nil` or a non-zero integer. In a list, it asks for the last result instead of printing. */
function iteratedExpansion(expandsMakeEvent: boolean): EventHandler {
  return (args, state, form) => {
    expectArguments(form, args, "t 'form", 2);
    const [given, start] = args.map((arg) => evaluateForm(arg, state));
    const isQuiet = given instanceof Cons && given.cdr === NIL;
    const bound = isQuiet ? car(given) : given;
    if (bound !== T && bound !== NIL && (typeof bound !== 'bigint' || bound === 0n)) {
      refuse(
        `the first argument must be t, nil or a non-zero integer, or a list of one of those, not ${show(given)}`,
      );
    }
    const limit = typeof bound === 'bigint' ? Math.abs(Number(bound)) : Number.POSITIVE_INFINITY;
    const iteration = { translates: typeof bound === 'bigint' ? bound > 0n : bound === T, expandsMakeEvent };
    let current = start;
    for (let count = 1; count <= limit; count++) {
      poll();
      const step = nextStep(current, iteration, state);
      if (!step) break;
      current = step.result;
      if (!isQuiet) writeLine(`Step ${count}, by ${step.reason}:\n${pretty(current)}`);
      if (step.isLast) break;
    }
    return { status: 'evaluated', value: isQuiet ? current : keyword('invisible') };
  };
}

export const transStar = iteratedExpansion(true);
export const transStarMinus = iteratedExpansion(false);
