import type { LispObject } from '../../lisp/objects.js';
import type { Rune } from '../../logic/rune.js';
import type { Term } from '../../logic/term.js';
import type { World } from '../../logic/world.js';

/** One entry of `:rule-classes`. */
export interface RuleClass {
  /** Its `ruleClass` is the keyword of the class, and its `name` that of the theorem. */
  readonly rune: Rune;
  /** The formula to make rules from, as translated: the theorem, unless `:corollary` gives another. */
  readonly corollary: Term;
  /** `(implies theorem corollary)`, where the two differ. The caller proves it, with the fields `hints` and so on. */
  readonly obligation: Term | undefined;
  /** The untranslated keyword values, by lower-case name without the colon. */
  readonly fields: Readonly<Partial<Record<string, LispObject>>>;
}

/** A row of the table of rule classes. */
export interface RuleKind {
  /** Its keywords, besides `corollary`, `hints`, `instructions` and `otf-flg`. */
  readonly fields: readonly string[];
  /** Stores the rules, or refuses a formula that has the wrong shape. The rune is already recorded. */
  add(world: World, ruleClass: RuleClass): World;
}
