import { cons, list } from '../lisp/lists.js';
import type { LispObject } from '../lisp/objects.js';
import { keyword, type Sym } from '../lisp/symbols.js';
import { ListProperty, Property, type World } from './world.js';

let runeCount = 0;

/** The name of one rule, such as `(:rewrite car-cons)`. Interned, so runes compare with `===`. */
export class Rune {
  /** Small and dense, for use as an array index. */
  readonly id = runeCount++;

  constructor(
    /** A keyword. */
    readonly ruleClass: Sym,
    readonly name: Sym,
    /** From 1, where an event makes several rules of one class. Otherwise 0. */
    readonly index: number,
  ) {}

  toObject(): LispObject {
    if (this.index === 0) return list(this.ruleClass, this.name);
    return cons(this.ruleClass, cons(this.name, BigInt(this.index)));
  }
}

const runesByName = new Map<Sym, Rune[]>();

export function rune(ruleClass: Sym, name: Sym, index = 0): Rune {
  const known = runesByName.get(name) ?? [];
  let found = known.find((old) => old.ruleClass === ruleClass && old.index === index);
  if (!found) {
    found = new Rune(ruleClass, name, index);
    runesByName.set(name, [...known, found]);
  }
  return found;
}

export const DEFINITION = keyword('definition');
export const EXECUTABLE_COUNTERPART = keyword('executable-counterpart');
export const TYPE_PRESCRIPTION = keyword('type-prescription');
export const INDUCTION = keyword('induction');
export const REWRITE = keyword('rewrite');

/** The runes that exist under a name. */
export const RUNES = new ListProperty<Rune>('runes');
const DISABLED = new Property<readonly Rune[]>('disabled');

/** A set of enabled runes: that of a world, or one that a hint selects. */
export interface Theory {
  isEnabled(rule: Rune): boolean;
}

export function isEnabledIn(world: World, rule: Rune): boolean {
  return !world.get(DISABLED, rule.name)?.includes(rule);
}

export function currentTheory(world: World): Theory {
  const known: boolean[] = [];
  return {
    isEnabled(rule) {
      known[rule.id] ??= isEnabledIn(world, rule);
      return known[rule.id];
    },
  };
}

export function setEnabled(world: World, rule: Rune, enabled: boolean): World {
  if (isEnabledIn(world, rule) === enabled) return world;
  const disabled = world.get(DISABLED, rule.name) ?? [];
  return world.put(
    DISABLED,
    rule.name,
    enabled ? disabled.filter((other) => other !== rule) : [...disabled, rule],
  );
}
