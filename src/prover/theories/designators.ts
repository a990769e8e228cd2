// The ways to name rules: `name`, `(name)`, a rune, an abbreviated rune, or a theory.
import { car, cdr, isTrueList, nth, toArray } from '../../lisp/lists.js';
import { Cons, isKeyword, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { keyword, NIL, Sym, sym } from '../../lisp/symbols.js';
import { FUNCTION, INTRODUCTION, MACRO, NAMES } from '../../logic/definitions.js';
import {
  DEFINITION,
  EXECUTABLE_COUNTERPART,
  INDUCTION,
  RUNES,
  type Rune,
  rune,
  TYPE_PRESCRIPTION,
} from '../../logic/rune.js';
import { tableGet } from '../../logic/tables.js';
import { Property, type World } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import { didYouMean } from '../../runtime/suggest.js';
import { theoremFormula } from '../theorem.js';

export const THEORY = new Property<readonly Rune[]>('theory');
const MACRO_ALIASES = sym('macro-aliases-table');

const ABBREVIATIONS = new Map<LispObject, Sym>([
  [keyword('d'), DEFINITION],
  [keyword('e'), EXECUTABLE_COUNTERPART],
  [keyword('i'), INDUCTION],
  [keyword('t'), TYPE_PRESCRIPTION],
]);

/** The function that a macro stands for in theories and hints, or else the name itself. */
export function resolveAlias(name: Sym, world: World): Sym {
  const alias = world.get(MACRO, name) && tableGet(world, MACRO_ALIASES, name);
  return alias instanceof Sym ? alias : name;
}

function ofClass(ruleClass: LispObject, name: Sym, world: World): Rune[] {
  return world.list(RUNES, name).filter((rule) => rule.ruleClass === ruleClass);
}

function runesOfName(written: Sym, world: World): readonly Rune[] | undefined {
  const name = resolveAlias(written, world);
  const runes = world.list(RUNES, name);
  // A primitive has no definition to enable, but books name it all the same.
  if (runes.length === 0) return world.get(FUNCTION, name)?.builtIn ? [] : world.get(THEORY, name);
  if (!world.get(FUNCTION, name)) return runes;
  return runes.filter((rule) => rule.ruleClass === DEFINITION || rule.ruleClass === INDUCTION);
}

function runesOfList(designator: Cons, world: World): readonly Rune[] | undefined {
  const head = designator.car;
  if (head instanceof Sym && designator.cdr === NIL) {
    return runesOfClass(EXECUTABLE_COUNTERPART, resolveAlias(head, world), NIL, world);
  }
  const name = nth(1, designator);
  if (!isKeyword(head) || !(name instanceof Sym)) return undefined;
  return runesOfClass(
    ABBREVIATIONS.get(head) ?? head,
    resolveAlias(name, world),
    cdr(cdr(designator)),
    world,
  );
}

function runesOfClass(
  ruleClass: Sym,
  name: Sym,
  index: LispObject,
  world: World,
): readonly Rune[] | undefined {
  const runes = ofClass(ruleClass, name, world).filter(
    (rule) => index === NIL || BigInt(rule.index) === index,
  );
  if (runes.length > 0) return runes;
  // A function has these whether or not there is anything for them to say.
  const definition = world.get(FUNCTION, name);
  const isImplicit = ruleClass === TYPE_PRESCRIPTION || ruleClass === EXECUTABLE_COUNTERPART;
  if (definition?.mode === 'logic' && isImplicit && index === NIL) return [rune(ruleClass, name)];
  return definition?.builtIn && ruleClass === INDUCTION ? [] : undefined;
}

export function findRunes(designator: LispObject, world: World): readonly Rune[] | undefined {
  if (designator instanceof Sym) return runesOfName(designator, world);
  return designator instanceof Cons ? runesOfList(designator, world) : undefined;
}

function whyNoRule(designator: LispObject, world: World): string {
  const name = isKeyword(car(designator)) ? nth(1, designator) : designator;
  if (!(name instanceof Sym)) return '';
  if (!world.get(INTRODUCTION, name)) return didYouMean(show(name), world.list(NAMES).map(show));
  const runes = world.list(RUNES, name).map((rule) => show(rule.toObject()));
  if (runes.length > 0) return `; the rules of that name are ${runes.join(' ')}`;
  if (theoremFormula(name, world)) return '; that theorem has :rule-classes nil';
  if (world.get(FUNCTION, name)?.mode === 'program') return '; that function is in :program mode';
  return world.get(MACRO, name) ? '; add-macro-alias can make a macro stand for a function' : '';
}

export function designatedRunes(designator: LispObject, world: World): readonly Rune[] {
  const runes = findRunes(designator, world);
  if (runes) return runes;
  return refuse(`${show(designator)} names no rule or theory${whyNoRule(designator, world)}`, {
    culprit: designator,
  });
}

export function runesOfDesignators(designators: LispObject, world: World): Rune[] {
  if (!isTrueList(designators)) refuse(`a theory is a list of rule names, which ${show(designators)} is not`);
  return toArray(designators).flatMap((designator) => designatedRunes(designator, world));
}
