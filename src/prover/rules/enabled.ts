// The enabled rules of each function, gathered on first use and kept for as long as the theory and the world last.

import type { Sym } from '../../lisp/symbols.js';
import { FUNCTION } from '../../logic/definitions.js';
import { EXECUTABLE_COUNTERPART, type Rune, rune, type Theory } from '../../logic/rune.js';
import { isCall, type Term } from '../../logic/term.js';
import type { ListProperty, World } from '../../logic/world.js';
import { BUILT_IN_RECOGNIZERS } from '../types/primitives.js';
import { BY_INNER_FUNCTION, inOrder, NESTED_COUNT } from './lemma-index.js';
import {
  CONGRUENCES,
  type Congruence,
  EQUIVALENCE,
  FORWARD_RULES,
  type ForwardRule,
  LEMMAS,
  type Lemma,
  LINEAR_RULES,
  type LinearRule,
  RECOGNIZERS,
  type Recognizer,
  TYPE_PRESCRIPTIONS,
  type TypePrescription,
} from './store.js';

class Choice {
  lemmas: readonly Lemma[] | undefined = undefined;
  private readonly next = new Map<Sym, Choice>();

  after(fn: Sym): Choice {
    let found = this.next.get(fn);
    if (!found) {
      found = new Choice();
      this.next.set(fn, found);
    }
    return found;
  }
}

export class FunctionRules {
  readonly recognizer: Recognizer | undefined;
  readonly equivalence: Rune | undefined;
  private readonly hasNested: boolean;
  /** The lemmas for a call, by the functions at the top of its arguments. */
  private byArguments: Choice | undefined = undefined;
  private knownLemmas: readonly Lemma[] | undefined = undefined;
  private knownTypes: readonly TypePrescription[] | undefined = undefined;
  private knownLinear: readonly LinearRule[] | undefined = undefined;
  private knownForward: readonly ForwardRule[] | undefined = undefined;
  private knownCongruences: readonly Congruence[] | undefined = undefined;
  private knownCounterpart: Rune | null | undefined = undefined;

  constructor(
    readonly fn: Sym,
    private readonly world: World,
    private readonly theory: Theory,
  ) {
    this.recognizer = BUILT_IN_RECOGNIZERS.get(fn) ?? this.enabled(RECOGNIZERS)[0];
    this.equivalence = world.get(EQUIVALENCE, fn);
    this.hasNested = world.get(NESTED_COUNT, fn) !== undefined;
  }

  /** The rules that may rewrite a call with these arguments, newest first. */
  lemmasFor(args: readonly Term[]): readonly Lemma[] {
    if (!this.hasNested) {
      this.knownLemmas ??= this.enabled(LEMMAS);
      return this.knownLemmas;
    }
    this.byArguments ??= new Choice();
    let choice = this.byArguments;
    for (const arg of args) {
      if (isCall(arg)) choice = choice.after(arg.fn);
    }
    choice.lemmas ??= this.gatherLemmas(args);
    return choice.lemmas;
  }

  private gatherLemmas(args: readonly Term[]): Lemma[] {
    const { world, fn } = this;
    const inner = new Set(args.filter(isCall).map((arg) => arg.fn));
    const nested = [...inner].flatMap((key) =>
      world.list(BY_INNER_FUNCTION, key).filter(({ outer }) => outer === fn),
    );
    return inOrder(world.list(LEMMAS, fn), nested).filter((rule) => this.theory.isEnabled(rule.rune));
  }

  get typePrescriptions(): readonly TypePrescription[] {
    // Oldest first: the inferred rule has no hypotheses, and often makes the others needless.
    this.knownTypes ??= this.enabled(TYPE_PRESCRIPTIONS).reverse();
    return this.knownTypes;
  }

  get linear(): readonly LinearRule[] {
    this.knownLinear ??= this.enabled(LINEAR_RULES);
    return this.knownLinear;
  }

  get forward(): readonly ForwardRule[] {
    this.knownForward ??= this.enabled(FORWARD_RULES);
    return this.knownForward;
  }

  get congruences(): readonly Congruence[] {
    this.knownCongruences ??= this.enabled(CONGRUENCES);
    return this.knownCongruences;
  }

  /** The rune under which calls on constants may be run, or null. */
  get executableCounterpart(): Rune | null {
    if (this.knownCounterpart === undefined) {
      const counterpart = rune(EXECUTABLE_COUNTERPART, this.fn);
      const definition = this.world.get(FUNCTION, this.fn);
      const runs = definition !== undefined && (definition.body !== undefined || definition.builtIn);
      this.knownCounterpart = runs && this.theory.isEnabled(counterpart) ? counterpart : null;
    }
    return this.knownCounterpart;
  }

  private enabled<Rule extends { readonly rune: Rune | undefined }>(property: ListProperty<Rule>): Rule[] {
    return this.world
      .list(property, this.fn)
      .filter((rule) => !rule.rune || this.theory.isEnabled(rule.rune));
  }
}

const RECENT_SLOTS = 256;

export class RuleIndex {
  private readonly byFunction = new Map<Sym, FunctionRules>();
  /** In front of the map, which is asked several times for each rewritten call. */
  private readonly recent: (FunctionRules | undefined)[] = new Array(RECENT_SLOTS).fill(undefined);

  constructor(
    readonly world: World,
    private readonly theory: Theory,
  ) {}

  of(fn: Sym): FunctionRules {
    const slot = fn.id & (RECENT_SLOTS - 1);
    let found = this.recent[slot];
    if (found?.fn === fn) return found;
    found = this.byFunction.get(fn) ?? new FunctionRules(fn, this.world, this.theory);
    this.byFunction.set(fn, found);
    this.recent[slot] = found;
    return found;
  }
}

const indexes = new WeakMap<Theory, RuleIndex>();

export function ruleIndex(world: World, theory: Theory): RuleIndex {
  let index = indexes.get(theory);
  if (index?.world !== world) {
    index = new RuleIndex(world, theory);
    indexes.set(theory, index);
  }
  return index;
}
