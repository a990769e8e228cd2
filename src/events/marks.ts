// Events that only mark a name.
import { toArray } from '../lisp/lists.js';
import { show } from '../lisp/printer.js';
import { homeSymbol, keyword, NIL, Sym } from '../lisp/symbols.js';
import { UNTOUCHABLE_FUNCTION, UNTOUCHABLE_VARIABLE } from '../logic/definitions.js';
import { DEFAULTS_TABLE, defaultSetting, tablePut } from '../logic/tables.js';
import { refuse } from '../runtime/failure.js';
import { type EventHandler, expectArguments, introduce } from './event.js';

export const deflabel: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'name', 1, 3);
  return { status: 'admitted', name: introduce(state, args[0], 'label', form) };
};

/** The tag stays active to the end of the book or the encapsulate. `(defttag nil)` ends it sooner. */
export const defttag: EventHandler = (args, state, form) => {
  expectArguments(form, args, ':name', 1, 3);
  const [tag] = args;
  if (!(tag instanceof Sym)) refuse(`${show(tag)} cannot be a trust tag: use a keyword`);
  const name = tag === NIL ? NIL : homeSymbol('KEYWORD', tag.name);
  state.world = tablePut(state.world, DEFAULTS_TABLE, keyword('ttag'), name);
  return { status: 'admitted', name };
};

function untouchableEvent(mark: true | undefined): EventHandler {
  return (args, state, form) => {
    expectArguments(form, args, 'names function-p', 2);
    if (!mark && (defaultSetting(state.world, 'ttag') ?? NIL) === NIL) {
      refuse('only under a trust tag can a name be made touchable again: see defttag');
    }
    const property = args[1] === NIL ? UNTOUCHABLE_VARIABLE : UNTOUCHABLE_FUNCTION;
    const before = state.world;
    for (const name of args[0] instanceof Sym && args[0] !== NIL ? [args[0]] : toArray(args[0])) {
      if (!(name instanceof Sym)) refuse(`${show(name)} is not a symbol`);
      if (state.world.get(property, name) !== mark) state.world = state.world.put(property, name, mark);
    }
    return { status: state.world === before ? 'redundant' : 'admitted' };
  };
}

export const pushUntouchable = untouchableEvent(true);
export const removeUntouchable = untouchableEvent(undefined);
