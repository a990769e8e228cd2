// The enabled rules of each function, gathered on first use and kept for as long as the theory and the world last.
import type { Sym } from '../../lisp/symbols.js';
import { FUNCTION } from '../../logic/definitions.js';
import { EXECUTABLE_COUNTERPART, type Rune, rune, type Theory } from '../../logic/rune.js';
import type { ListProperty, World } from '../../logic/world.js';
import { BUILT_IN_RECOGNIZERS } from '../types/primitives.js';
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

export class FunctionRules {
  readonly recognizer: Recognizer | undefined;
  readonly equivalence: Rune | undefined;
  private knownLemmas: readonly Lemma[] | undefined = undefined;
  private knownTypes: readonly TypePrescription[] | undefined = undefined;
  private knownLinear: readonly LinearRule[] | undefined = undefined;
  private knownForward: readonly ForwardRule[] | undefined = undefined;
  private knownCongruences: readonly Congruence[] | undefined = undefined;
  private knownCounterpart: Rune | null | undefined = undefined;

  constructor(
    private readonly fn: Sym,
    private readonly world: World,
    private readonly theory: Theory,
  ) {
    this.recognizer = BUILT_IN_RECOGNIZERS.get(fn) ?? this.enabled(RECOGNIZERS)[0];
    this.equivalence = world.get(EQUIVALENCE, fn);
  }

  get lemmas(): readonly Lemma[] {
    this.knownLemmas ??= this.enabled(LEMMAS);
    return this.knownLemmas;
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

const indexes = new WeakMap<Theory, { world: World; byFunction: Map<Sym, FunctionRules> }>();

export function ruleIndex(world: World, theory: Theory): Map<Sym, FunctionRules> {
  let index = indexes.get(theory);
  if (index?.world !== world) {
    index = { world, byFunction: new Map() };
    indexes.set(theory, index);
  }
  return index.byFunction;
}
