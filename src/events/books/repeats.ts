// A community book may define, in other words, what a built-in book has defined. The built-in version then stands.
import { car, nth, toList } from '../../lisp/lists.js';
import { equal, type LispObject } from '../../lisp/objects.js';
import { Sym } from '../../lisp/symbols.js';
import { FUNCTION, INTRODUCTION, type NameKind, WORLD_BEFORE } from '../../logic/definitions.js';
import type { World } from '../../logic/world.js';

const DEFINERS: Readonly<Record<string, NameKind>> = {
  DEFCONST: 'constant',
  DEFMACRO: 'macro',
  DEFTHM: 'theorem',
  DEFTHMD: 'theorem',
  DEFUN: 'function',
  DEFUND: 'function',
  'DEFUN-INLINE': 'function',
  'DEFUND-INLINE': 'function',
};

export function repeatsBuiltIn(form: LispObject, world: World): boolean {
  const [head, name] = [car(form), nth(1, form)];
  if (!(head instanceof Sym && name instanceof Sym && Object.hasOwn(DEFINERS, head.name))) return false;
  const isBuiltIn = !world.get(WORLD_BEFORE, name);
  if (!isBuiltIn || world.get(INTRODUCTION, name)?.kind !== DEFINERS[head.name]) return false;
  const formals = world.get(FUNCTION, name)?.formals.map((formal) => formal.name);
  return formals === undefined || equal(toList(formals), nth(2, form));
}
