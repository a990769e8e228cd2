// Functions that are declared without a body: the signatures of an encapsulate, and the primitives.
import { keywordArguments } from '../lisp/keyword-arguments.js';
import { car, cdr, toArray } from '../lisp/lists.js';
import { Cons, type LispObject } from '../lisp/objects.js';
import { show } from '../lisp/printer.js';
import { internInPackageOf, keyword, NIL, Sym, sym, T } from '../lisp/symbols.js';
import { FUNCTION, type FunctionDefinition, type Signature } from '../logic/definitions.js';
import { MV, STATE } from '../logic/names.js';
import { DEFINITION, RUNES, rune } from '../logic/rune.js';
import type { State } from '../logic/state.js';
import { TRUE, type Var } from '../logic/term.js';
import { isStobjName, translateCode } from '../logic/translate/index.js';
import { distinctVariables, elementsOf } from '../logic/translate/variables.js';
import type { World } from '../logic/world.js';
import { refuse } from '../runtime/failure.js';
import { declaredStobjs } from './defun/parse.js';
import { type EventHandler, expectArguments } from './event.js';
import { checkName, introduce } from './names.js';

export interface FunctionSignature {
  readonly name: Sym;
  readonly formals: readonly Var[];
  readonly stobjsIn: Signature;
  readonly stobjsOut: Signature;
  readonly guard: LispObject;
}

const STAR = sym('*');

function resultSlots(result: LispObject): LispObject[] {
  if (!(result instanceof Cons)) return [result];
  const slots = toArray(result.cdr);
  if (result.car !== MV || slots.length < 2)
    refuse(`${show(result)} is no result: write *, a stobj, or (mv * * ...)`);
  return slots;
}

function starOrStobj(slot: LispObject, world: World): Sym {
  if (slot instanceof Sym && slot.name === '*') return NIL;
  if (slot instanceof Sym && isStobjName(slot, world)) return slot;
  return refuse(`${show(slot)} in a signature is neither * nor the name of a stobj`);
}

function parseArrowSignature([head, , result = NIL, ...rest]: LispObject[], state: State): FunctionSignature {
  const name = checkName(car(head), 'function', state);
  const options = keywordArguments(
    rest,
    ['formals', 'guard', 'global-stobjs'],
    `the signature of ${show(name)}`,
  );
  const stobjsIn = elementsOf(cdr(head), 'a signature').map((slot) => starOrStobj(slot, state.world));
  const invented = stobjsIn.map((slot, i) => (slot === NIL ? internInPackageOf(`X${i + 1}`, MV) : slot));
  const formals = distinctVariables(options.formals ? toArray(options.formals) : invented, show(name));
  if (
    formals.length !== stobjsIn.length ||
    stobjsIn.some((slot, i) => slot !== NIL && slot !== formals[i].name)
  ) {
    refuse(`the :formals of ${show(name)} do not fit its signature`);
  }
  const stobjsOut = resultSlots(result).map((slot) => starOrStobj(slot, state.world));
  return { name, formals, stobjsIn, stobjsOut, guard: options.guard ?? T };
}

function parseOldSignature([head, names, result, ...rest]: LispObject[], state: State): FunctionSignature {
  const name = checkName(head, 'function', state);
  const options = keywordArguments(rest, ['stobjs', 'guard'], `the signature of ${show(name)}`);
  const formals = distinctVariables(elementsOf(names, `the formals of ${show(name)}`), show(name));
  const stobjs = [STATE, ...declaredStobjs(options.stobjs ?? NIL, formals, state.world)];
  const slotFor = (slot: LispObject) => stobjs.find((stobj) => stobj === slot) ?? NIL;
  const stobjsIn = formals.map((formal) => slotFor(formal.name));
  return { name, formals, stobjsIn, stobjsOut: resultSlots(result).map(slotFor), guard: options.guard ?? T };
}

export function parseSignature(form: LispObject, state: State): FunctionSignature {
  const parts = elementsOf(form, 'a signature');
  const hasArrow = parts[1] instanceof Sym && parts[1].name === '=>';
  if (parts.length < 3 || parts[0] instanceof Cons !== hasArrow) {
    refuse(`${show(form)} is not a signature: write ((name * *) => *)`, { culprit: form });
  }
  const signature = hasArrow ? parseArrowSignature(parts, state) : parseOldSignature(parts, state);
  const { name, stobjsIn, stobjsOut } = signature;
  const stray = stobjsOut.find(
    (slot, i) => slot !== NIL && (!stobjsIn.includes(slot) || stobjsOut.indexOf(slot) !== i),
  );
  if (stray) refuse(`${show(name)} may return the stobj ${show(stray)} only once, and only if it takes it`);
  return signature;
}

export function declareFunction(
  signature: FunctionSignature,
  mode: FunctionDefinition['mode'],
  state: State,
  form: LispObject,
): void {
  const { name, formals } = signature;
  const variables = formals.map((formal) => formal.name);
  const guard =
    signature.guard === T ? TRUE : translateCode(signature.guard, state.world, { variables }).term;
  introduce(state, name, 'function', form);
  const builtIn = state.inBuiltInBook;
  const definition = {
    ...signature,
    guard,
    mode,
    body: undefined,
    guardsVerified: true,
    clique: [],
    builtIn,
  };
  state.world = state.world.put(FUNCTION, name, definition);
}

/** Declares a function whose work is done by a native. */
export const defprimitive: EventHandler = (args, state, form) => {
  if (!state.inBuiltInBook) refuse('only a built-in book may use DEFPRIMITIVE: use defstub or encapsulate');
  expectArguments(form, args, 'name (formal...)', 2, 8);
  const options = keywordArguments(args.slice(2), ['guard', 'mode', 'returns'], 'DEFPRIMITIVE');
  const parts = [args[0], args[1], options.returns ?? STAR, keyword('guard'), options.guard ?? T];
  const signature = parseOldSignature(parts, state);
  declareFunction(signature, options.mode === keyword('program') ? 'program' : 'logic', state, form);
  // There is nothing to open, but libraries look for this rune in theories.
  if (options.mode !== keyword('program')) {
    state.world = state.world.add(RUNES, signature.name, rune(DEFINITION, signature.name));
  }
  return { status: 'admitted', name: signature.name };
};
