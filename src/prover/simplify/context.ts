import type { Sym } from '../../lisp/symbols.js';
import type { Rune, Theory } from '../../logic/rune.js';
import type { State } from '../../logic/state.js';
import type { Term, Var } from '../../logic/term.js';
import type { Substitution } from '../../logic/traverse.js';
import type { World } from '../../logic/world.js';
import { type FunctionRules, type RuleIndex, ruleIndex } from '../rules/enabled.js';
import { BASIS } from '../rules/store.js';
import { join, runeSupport, runesIn, type Support } from '../types/support.js';

/** One entry of an `:expand` hint. */
export interface ExpandHint {
  readonly pattern: Term;
  /** The variables of the pattern that match any term. The others match only themselves. */
  readonly free: readonly Var[];
  /** From `(:with rune ...)`: the `:definition` or `:rewrite` rule to expand with. */
  readonly rule?: Rune;
}

/** What hints and induction tell the simplifier. */
export interface Settings {
  readonly expand?: readonly ExpandHint[];
  /** `:expand :lambdas`. */
  readonly expandLambdas?: boolean;
  readonly handsOff?: readonly Sym[];
  readonly restrict?: ReadonlyMap<Rune, readonly Substitution[]>;
  /** Left out, the world's `set-non-linearp` decides. */
  readonly nonlinear?: boolean;
  /** Left out, the world's `set-backchain-limit` decides. `Infinity` is no limit. */
  readonly backchainLimit?: number;
  /** Calls that stay closed. Give this and the next only until the goal has settled down. */
  readonly inductionHypothesisTerms?: readonly Term[];
  /** Calls that are opened without question. */
  readonly inductionConclusionTerms?: readonly Term[];
}

/** The rules in force for one proof step, and the record of those that it relied on. Cheap to make. */
export class Context {
  readonly world: World;
  /** What the reasoning so far depends on. An attempt that fails puts back the value that it found. */
  support: Support = undefined;
  private readonly index: RuleIndex;

  constructor(
    readonly state: State,
    readonly theory: Theory,
    readonly settings: Settings = {},
    world = state.world,
  ) {
    this.world = world;
    this.index = ruleIndex(world, theory);
  }

  rules(fn: Sym): FunctionRules {
    return this.index.of(fn);
  }

  use(rule: Rune | undefined): void {
    if (rule) this.support = join(this.support, runeSupport(rule));
  }

  rely(support: Support): void {
    this.support = join(this.support, support);
  }

  /** Ends a side computation that began by clearing `support`: puts `outer` back and returns what it gathered. */
  detach(outer: Support): Support {
    const gathered = this.support;
    this.support = outer;
    return gathered;
  }

  /** Every rune that a result computed in this context depends on. */
  usedRunes(): Set<Rune> {
    const runes = runesIn(this.support);
    for (const used of runes) {
      for (const underlying of this.world.list(BASIS, used.name)) runes.add(underlying);
    }
    return runes;
  }
}
