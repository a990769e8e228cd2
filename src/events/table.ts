import { car, cdr, isTrueList, toArray } from '../lisp/lists.js';
import { Cons, equal, type LispObject } from '../lisp/objects.js';
import { show } from '../lisp/printer.js';
import { keyword, NIL, Sym, sym, T } from '../lisp/symbols.js';
import { evaluate, withoutAttachments } from '../logic/eval/index.js';
import type { State } from '../logic/state.js';
import { TABLE_GUARD, tableAlist, tableGet, tablePut, tableReplace } from '../logic/tables.js';
import { variable } from '../logic/term.js';
import { termToObject } from '../logic/term-objects.js';
import { translateCode } from '../logic/translate/index.js';
import { showTerm } from '../logic/untranslate.js';
import { refuse } from '../runtime/failure.js';
import { type EventHandler, type EventResult, expectArguments } from './event.js';

const WORLD = sym('world');
const KEY = sym('key');
const VAL = sym('val');

function evaluateOperand(form: LispObject, state: State): LispObject {
  const { term } = translateCode(form, state.world, { variables: [WORLD], stobjsOut: [NIL], stobjs: false });
  return withoutAttachments(() => evaluate(term, new Map([[variable(WORLD), state.world]]), state));
}

function checkEntry(name: Sym, key: LispObject, value: LispObject, state: State): void {
  const guard = state.world.get(TABLE_GUARD, name);
  if (!guard) return;
  const bindings = new Map([
    [variable(KEY), key],
    [variable(VAL), value],
    [variable(WORLD), state.world],
  ]);
  if (withoutAttachments(() => evaluate(guard, bindings, state)) !== NIL) return;
  refuse(`the table ${show(name)} does not accept the value ${show(value)} under the key ${show(key)}`, {
    detail: `Its guard is ${showTerm(guard)}.`,
  });
}

function put(name: Sym, key: LispObject, value: LispObject, state: State): EventResult {
  checkEntry(name, key, value, state);
  state.world = tablePut(state.world, name, key, value);
  return { status: 'admitted', name };
}

function replace(name: Sym, contents: LispObject, state: State): EventResult {
  const entries = toArray(contents);
  if (!isTrueList(contents) || !entries.every((entry) => entry instanceof Cons)) {
    refuse(`the table ${show(name)} can only be set to an alist, not to ${show(contents)}`);
  }
  for (const entry of entries) checkEntry(name, car(entry), cdr(entry), state);
  state.world = tableReplace(state.world, name, contents);
  return { status: 'admitted', name };
}

function setGuard(name: Sym, form: LispObject, state: State): EventResult {
  const old = state.world.get(TABLE_GUARD, name);
  if (form === NIL) return { status: 'evaluated', value: old ? termToObject(old) : T };
  const { term } = translateCode(form, state.world, {
    variables: [KEY, VAL, WORLD],
    stobjsOut: [NIL],
    stobjs: false,
  });
  if (term === old) return { status: 'redundant', name };
  if (old || !equal(tableAlist(state.world, name), NIL)) {
    refuse(`the table ${show(name)} has a guard or entries already, so it cannot be given a guard`);
  }
  state.world = state.world.put(TABLE_GUARD, name, term);
  return { status: 'admitted', name };
}

export const table: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'name key value', 1, 5);
  const [name, key = NIL, value = NIL, given = NIL, guard = NIL] = args;
  if (!(name instanceof Sym)) refuse(`${show(name)} cannot name a table: use a symbol`);
  const operation = given === NIL ? keyword(['alist', 'get', 'put'][Math.min(args.length, 3) - 1]) : given;
  switch (operation) {
    case keyword('put'):
      return put(name, evaluateOperand(key, state), evaluateOperand(value, state), state);
    case keyword('get'):
      return { status: 'evaluated', value: tableGet(state.world, name, evaluateOperand(key, state)) ?? NIL };
    case keyword('alist'):
      return { status: 'evaluated', value: tableAlist(state.world, name) };
    case keyword('clear'):
      return replace(name, evaluateOperand(value, state), state);
    case keyword('guard'):
      return setGuard(name, guard, state);
    default:
      return refuse(
        `${show(operation)} is no operation on a table: use :put, :get, :alist, :clear or :guard`,
      );
  }
};
