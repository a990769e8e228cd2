import { keywordArguments } from '../../lisp/keyword-arguments.js';
import { equal, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL, Sym, sym } from '../../lisp/symbols.js';
import { STATE } from '../../logic/names.js';
import type { State } from '../../logic/state.js';
import type { Var } from '../../logic/term.js';
import { type DeclaredBody, parseDeclaredBody } from '../../logic/translate/declarations.js';
import { isStobjName } from '../../logic/translate/index.js';
import { distinctVariables, elementsOf } from '../../logic/translate/variables.js';
import type { World } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import { checkName } from '../names.js';

const XARGS = [
  'guard',
  'guard-debug',
  'guard-hints',
  'guard-simplify',
  'hints',
  'measure',
  'measure-debug',
  'mode',
  'non-executable',
  'normalize',
  'otf-flg',
  'ruler-extenders',
  'split-types',
  'stobjs',
  'type-prescription',
  'verify-guards',
  'well-founded-relation',
] as const;

/** One `defun`, taken apart but not translated. */
export interface DefunSource {
  readonly name: Sym;
  readonly formals: readonly Var[];
  readonly declared: DeclaredBody;
  readonly stobjs: readonly Sym[];
  /** The parts of the guard besides the recognizers of the stobjs: type declarations first. */
  readonly guards: readonly LispObject[];
  /** By the keyword's name in lower case. `guard` is there whenever types or stobjs are declared. */
  readonly xargs: ReadonlyMap<string, LispObject>;
}

export function declaredStobjs(value: LispObject, formals: readonly Var[], world: World): Sym[] {
  const names = value instanceof Sym && value !== NIL ? [value] : elementsOf(value, ':stobjs');
  return names.map((name) => {
    if (!(name instanceof Sym && isStobjName(name, world)))
      refuse(`${show(name)} is not the name of a stobj`);
    if (!formals.some((formal) => formal.name === name))
      refuse(`the stobj ${show(name)} is not one of the formals`);
    return name;
  });
}

export function parseDefun([head = NIL, names, ...rest]: readonly LispObject[], state: State): DefunSource {
  const name = checkName(head, 'function', state);
  if (names === undefined)
    refuse(`${show(name)} has no formals and no body: write (defun name (formal...) body)`);
  const formals = distinctVariables(elementsOf(names, `the formals of ${show(name)}`), show(name));
  const declared = parseDeclaredBody(rest, formals, show(name));
  const guards = [...declared.typeTests];
  const stobjs = new Set(formals.map((formal) => formal.name).filter((formal) => formal === STATE));
  const xargs = new Map<string, LispObject>();
  for (let i = 0; i < declared.xargs.length; i += 2) {
    const pair = keywordArguments(declared.xargs.slice(i, i + 2), XARGS, `the xargs of ${show(name)}`);
    const [[key, value]] = Object.entries(pair);
    if (key === 'guard') {
      guards.push(value);
    } else if (key === 'stobjs') {
      for (const stobj of declaredStobjs(value, formals, state.world)) stobjs.add(stobj);
    } else if (!equal(xargs.get(key) ?? value, value)) {
      refuse(`the xargs of ${show(name)} give :${key} two values`);
    }
    xargs.set(key, value);
  }
  if (!xargs.has('guard') && (guards.length > 0 || xargs.has('stobjs'))) xargs.set('guard', sym('t'));
  return { name, formals, declared, stobjs: [...stobjs], guards, xargs };
}
