import { equal, hashObject } from '../lisp/objects.js';
import { show } from '../lisp/printer.js';
import { NIL } from '../lisp/symbols.js';
import { CONSTANT } from '../logic/definitions.js';
import { evaluate, withoutAttachments } from '../logic/eval/index.js';
import { translateCode } from '../logic/translate/index.js';
import { isConstantName } from '../logic/translate/variables.js';
import { refuse } from '../runtime/failure.js';
import { type EventHandler, expectArguments } from './event.js';
import { checkName, introduce } from './names.js';

export const defconst: EventHandler = (args, state, form) => {
  expectArguments(form, args, '*name* value', 2, 3);
  const name = checkName(args[0], 'constant', state);
  if (!isConstantName(name))
    refuse(`the name of a constant starts and ends with a star: write *${show(name)}*`);
  const { term } = translateCode(args[1], state.world, { variables: [], stobjsOut: [NIL], stobjs: false });
  const value = withoutAttachments(() => evaluate(term, new Map(), state));
  // Hashing refuses a live object, which no constant may hold.
  hashObject(value);
  const old = state.world.get(CONSTANT, name);
  if (old !== undefined && equal(old, value)) return { status: 'redundant', name };
  introduce(state, name, 'constant', form);
  state.world = state.world.put(CONSTANT, name, value);
  return { status: 'admitted', name };
};
