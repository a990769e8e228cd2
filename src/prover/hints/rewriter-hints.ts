// The hints that steer the rewriter: `:expand`, `:hands-off` and `:restrict`.
import { car, cdr, isTrueList, listLength, nth, startsWith, toArray } from '../../lisp/lists.js';
import { Cons, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { keyword, NIL, Sym } from '../../lisp/symbols.js';
import { FUNCTION } from '../../logic/definitions.js';
import { HIDE, LAMBDA } from '../../logic/names.js';
import { DEFINITION, REWRITE, type Rune } from '../../logic/rune.js';
import { type Term, type Var, variable } from '../../logic/term.js';
import { translateTerm } from '../../logic/translate/index.js';
import { removeGuardHolders, type Substitution } from '../../logic/traverse.js';
import type { World } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import { definitionBody } from '../rules/store.js';
import type { ExpandHint, Settings } from '../simplify/context.js';
import { designatedRunes, resolveAlias } from '../theories/designators.js';

const FREE = keyword('free');
const WITH = keyword('with');
const LAMBDAS = keyword('lambdas');

export function readTerm(form: LispObject, world: World): Term {
  return removeGuardHolders(translateTerm(form, world));
}

function readVariable(form: LispObject, owner: string): Var {
  return form instanceof Sym ? variable(form) : refuse(`${owner} has ${show(form)} in place of a variable`);
}

function expansionRule(designator: LispObject, world: World): Rune {
  const runes = designatedRunes(designator, world);
  const rule = runes.find(({ ruleClass }) => ruleClass === DEFINITION || ruleClass === REWRITE);
  return rule ?? refuse(`:with needs a :definition or :rewrite rule, which ${show(designator)} is not`);
}

function readExpansion(form: LispObject, world: World, free: readonly Var[], rule?: Rune): ExpandHint {
  if (startsWith(form, FREE) || startsWith(form, WITH)) {
    if (listLength(form) !== 3) refuse(`${show(form)} should have the form (${show(car(form))} ... term)`);
    if (car(form) === WITH)
      return readExpansion(nth(2, form), world, free, expansionRule(nth(1, form), world));
    const more = toArray(nth(1, form)).map((name) => readVariable(name, ':free'));
    return readExpansion(nth(2, form), world, [...free, ...more], rule);
  }
  const translated = translateTerm(form, world);
  const pattern =
    translated.kind === 'app' && translated.fn === HIDE ? translated : removeGuardHolders(translated);
  if (pattern.kind !== 'app') refuse(`:expand needs a call, which ${show(form)} is not`, { culprit: form });
  const { fn } = pattern;
  if (fn instanceof Sym && fn !== HIDE && !rule && !definitionBody(fn, world)) {
    refuse(`:expand cannot open ${show(form)}, because ${show(fn)} has no definition`, { culprit: form });
  }
  return rule ? { pattern, free, rule } : { pattern, free };
}

export function readExpandHint(form: LispObject, world: World): Settings {
  const head = car(form);
  const isSingle = form === LAMBDAS || (form instanceof Cons && head instanceof Sym && head !== LAMBDAS);
  if (!isSingle && !isTrueList(form))
    refuse(`:expand needs a term or a list of terms, and has ${show(form)}`);
  const items = isSingle || startsWith(head, LAMBDA) ? [form] : toArray(form);
  return {
    expand: items.filter((item) => item !== LAMBDAS).map((item) => readExpansion(item, world, [])),
    expandLambdas: items.includes(LAMBDAS),
  };
}

export function readHandsOff(form: LispObject, world: World): Sym[] {
  const items = form instanceof Cons || form === NIL ? toArray(form) : [form];
  return items.map((item) => {
    const name = item instanceof Sym ? resolveAlias(item, world) : undefined;
    if (name && world.get(FUNCTION, name)) return name;
    return refuse(`:hands-off needs the names of functions, and has ${show(item)}`, { culprit: item });
  });
}

function readSubstitution(form: LispObject, world: World): Substitution {
  const pairs = toArray(form);
  if (!isTrueList(form) || pairs.some((pair) => listLength(pair) !== 2)) {
    refuse(`:restrict needs substitutions of the form ((variable term) ...), and has ${show(form)}`);
  }
  return new Map(pairs.map((pair) => [readVariable(car(pair), ':restrict'), readTerm(nth(1, pair), world)]));
}

export function readRestrictions(form: LispObject, world: World): Map<Rune, Substitution[]> {
  const restrictions = new Map<Rune, Substitution[]>();
  for (const entry of toArray(form)) {
    const substitutions = toArray(cdr(entry)).map((item) => readSubstitution(item, world));
    for (const rule of designatedRunes(car(entry), world)) {
      restrictions.set(rule, [...(restrictions.get(rule) ?? []), ...substitutions]);
    }
  }
  return restrictions;
}
