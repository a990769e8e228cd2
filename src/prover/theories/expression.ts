// Theory expressions. The usual operators are read directly, and anything else is run as code.
import { car, isTrueList, nth, startsWith, toArray, toList } from '../../lisp/lists.js';
import { Cons, isKeyword, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL, QUOTE, Sym, sym } from '../../lisp/symbols.js';
import { FUNCTION } from '../../logic/definitions.js';
import { evaluateForm } from '../../logic/eval/index.js';
import { defineEffects } from '../../logic/natives/registry.js';
import { DEFINITION, EXECUTABLE_COUNTERPART, INDUCTION, isEnabledIn } from '../../logic/rune.js';
import type { State } from '../../logic/state.js';
import { macroexpandOnce } from '../../logic/translate/index.js';
import { World } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import { designatedRunes, findRunes, runesOfDesignators } from './designators.js';
import { namedTheory, theoryAsOf, universalTheory } from './named.js';
import {
  currentSet,
  difference,
  finiteSet,
  intersection,
  membersOf,
  type RuneSet,
  setWhere,
  union,
} from './rune-set.js';

const WORLD = sym('world');

function classTheory(classes: readonly Sym[]) {
  return (name: LispObject, world: World): RuneSet => {
    const existing = universalTheory(name, world);
    return setWhere(
      (rule) =>
        classes.includes(rule.ruleClass) && existing.isEnabled(rule) && !!world.get(FUNCTION, rule.name),
    );
  };
}

const OF_NAME: Record<string, (name: LispObject, world: World) => RuneSet> = {
  theory: namedTheory,
  'current-theory': theoryAsOf,
  'universal-theory': universalTheory,
  'function-theory': classTheory([DEFINITION, INDUCTION]),
  'executable-counterpart-theory': classTheory([EXECUTABLE_COUNTERPART]),
};

const OF_THEORIES: Record<string, (a: RuneSet, b: RuneSet) => RuneSet> = {
  'union-theories': union,
  'intersection-theories': intersection,
  'set-difference-theories': difference,
};

function listedSet(designators: LispObject, world: World): RuneSet {
  return finiteSet(runesOfDesignators(designators, world));
}

/** As `e/d`: the lists are enabled and disabled in turn. */
function alternate(lists: readonly LispObject[], world: World): RuneSet {
  return lists.reduce(
    (set: RuneSet, designators, i) => (i % 2 === 0 ? union : difference)(set, listedSet(designators, world)),
    currentSet(world),
  );
}

/** The value of a form in which the variable `world` is the current world. */
export function valueInWorld(form: LispObject, state: State): LispObject {
  if (isKeyword(form) || form === NIL) return form;
  if (startsWith(form, QUOTE)) return nth(1, form);
  return evaluateForm(form, state, new Map([[WORLD, state.world]]));
}

function readOperator(form: Cons, state: State): RuneSet | undefined {
  const { world } = state;
  const head = form.car;
  if (!(head instanceof Sym) || head.packageName !== 'ACL2' || !isTrueList(form)) return undefined;
  const operator = head.name.toLowerCase();
  const args = toArray(form.cdr);
  if (operator === 'enable') return alternate([form.cdr], world);
  if (operator === 'disable') return alternate([NIL, form.cdr], world);
  if (operator === 'e/d') return alternate(args, world);
  if (Object.hasOwn(OF_NAME, operator) && args.length === 1) {
    return OF_NAME[operator](valueInWorld(args[0], state), world);
  }
  if (Object.hasOwn(OF_THEORIES, operator) && args.length === 2) {
    return OF_THEORIES[operator](evaluateTheory(args[0], state), evaluateTheory(args[1], state));
  }
  return undefined;
}

/** The value of a theory expression, in which the variable `world` is the current world. */
export function evaluateTheory(form: LispObject, state: State): RuneSet {
  if (form instanceof Cons && form.car !== QUOTE) {
    const direct = readOperator(form, state);
    if (direct) return direct;
    const expansion = macroexpandOnce(form, state.world);
    if (expansion !== undefined) return evaluateTheory(expansion, state);
  }
  return listedSet(valueInWorld(form, state), state.world);
}

function asWorld(x: LispObject): World {
  return x instanceof World ? x : refuse(`a theory function needs the world, and got ${show(x)}`);
}

function runeList(set: RuneSet, world: World): LispObject {
  return toList(membersOf(set, world).map((rule) => rule.toObject()));
}

for (const [name, operator] of Object.entries(OF_NAME)) {
  defineEffects({ [`${name}-fn`]: (x, world) => runeList(operator(x, asWorld(world)), asWorld(world)) });
}
for (const [name, operator] of Object.entries(OF_THEORIES)) {
  defineEffects({
    [`${name}-fn`]: (a, b, object) => {
      const world = asWorld(object);
      return runeList(operator(listedSet(a, world), listedSet(b, world)), world);
    },
  });
}
defineEffects({
  'disabledp-fn': (designator, object) => {
    const world = asWorld(object);
    const disabled = designatedRunes(designator, world).filter((rule) => !isEnabledIn(world, rule));
    return toList(disabled.map((rule) => rule.toObject()));
  },
  runep: (x, world) => (isKeyword(car(x)) && findRunes(x, asWorld(world))?.length === 1 ? x : NIL),
});
