// The theories that are found by a name: a `deftheory`, or a point in the history.
import type { LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { keyword, Sym, sym } from '../../lisp/symbols.js';
import { FUNCTION, NAMES, WORLD_BEFORE } from '../../logic/definitions.js';
import { DEFINITION, EXECUTABLE_COUNTERPART, isEnabledIn, rune } from '../../logic/rune.js';
import type { World } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import { THEORY } from './designators.js';
import { currentSet, finiteSet, type RuneSet, setWhere } from './rune-set.js';

const HERE = keyword('here');
const MINIMAL_THEORY = sym('minimal-theory');

const MINIMAL_DEFINITIONS = `not implies iff eq eql = /= null atom endp listp zerop plusp minusp mv-nth mv-list
  return-last the-check synp force case-split double-rewrite cons-with-hint`;
const MINIMAL_COUNTERPARTS = `not force if equal cons car cdr consp < binary-+ binary-* unary-- unary-/ acl2-numberp
  rationalp integerp complex-rationalp complex realpart imagpart numerator denominator characterp char-code
  code-char stringp coerce symbolp symbol-name symbol-package-name intern-in-package-of-symbol pkg-imports
  pkg-witness`;

/** Known from the first built-in book on, where no `deftheory` could list it yet. */
function minimalTheory(world: World): RuneSet {
  const runes = (ruleClass: Sym, names: string) =>
    names.split(/\s+/).map((name) => rune(ruleClass, sym(name)));
  const all = [
    ...runes(DEFINITION, MINIMAL_DEFINITIONS),
    ...runes(EXECUTABLE_COUNTERPART, MINIMAL_COUNTERPARTS),
  ];
  return finiteSet(all.filter((rule) => world.get(FUNCTION, rule.name)));
}

export function namedTheory(name: LispObject, world: World): RuneSet {
  const runes = name instanceof Sym ? world.get(THEORY, name) : undefined;
  if (runes) return finiteSet(runes);
  return name === MINIMAL_THEORY ? minimalTheory(world) : refuse(`${show(name)} is not the name of a theory`);
}

/** The rules that existed when the name had just been introduced. */
export function universalTheory(name: LispObject, world: World): RuneSet {
  if (name === HERE) return setWhere(() => true);
  const names = world.list(NAMES);
  const position = name instanceof Sym ? names.indexOf(name) : -1;
  if (position < 0) refuse(`${show(name)} is neither :here nor the name of an event`);
  const later = new Set(names.slice(0, position));
  return setWhere((rule) => rule.name === name || !later.has(rule.name));
}

/** The rules that were enabled when the name had just been introduced. */
export function theoryAsOf(name: LispObject, world: World): RuneSet {
  if (name === HERE) return currentSet(world);
  const existing = universalTheory(name, world);
  const before = name instanceof Sym ? world.get(WORLD_BEFORE, name) : undefined;
  if (!before && name === sym('ground-zero')) return namedTheory(name, world);
  return setWhere((rule) => existing.isEnabled(rule) && isEnabledIn(before ?? world, rule));
}
