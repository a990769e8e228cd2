// The rules that the simplifier reads, as they are kept in the world. Each is filed under one function symbol.
import type { Sym } from '../../lisp/symbols.js';
import type { Rune } from '../../logic/rune.js';
import type { Term, Var } from '../../logic/term.js';
import { ListProperty, Property, type World } from '../../logic/world.js';
import type { TypeSet } from '../types/type-set.js';

/** The code of a `syntaxp` or `bind-free` hypothesis. */
export interface SyntacticTest {
  readonly binds: boolean;
  readonly code: Term;
  /** The rule's variables that the code reads. */
  readonly inputs: readonly Var[];
  /** Whether it also takes `mfc` and `state`. */
  readonly extended: boolean;
  /** The variables that `bind-free` may bind, if it lists them. */
  readonly outputs: readonly Var[] | undefined;
}

export interface Hypothesis {
  /** Without the `force` or `case-split` around it. */
  readonly term: Term;
  readonly variables: readonly Var[];
  readonly pragma: 'force' | 'case-split' | undefined;
  readonly backchainLimit: number | undefined;
  readonly test: SyntacticTest | undefined;
}

export interface ConditionalRule {
  readonly rune: Rune;
  readonly hypotheses: readonly Hypothesis[];
  /** `:match-free :once`. */
  readonly matchOnce?: boolean;
}

/** The rule applies only if it moves the term bound to `later` in front of a larger one bound to `earlier`. */
export interface LoopStopper {
  readonly earlier: Var;
  readonly later: Var;
  readonly functions: readonly Sym[];
}

interface Replacement extends ConditionalRule {
  readonly equivalence: Sym;
  readonly lhs: Term;
  readonly rhs: Term;
  /** Simple enough for the preprocessor. */
  readonly abbreviation: boolean;
}

export interface RewriteRule extends Replacement {
  readonly kind: 'rewrite';
  readonly loopStoppers: readonly LoopStopper[];
}

export interface DefinitionRule extends Replacement {
  readonly kind: 'definition';
  /** Empty unless the rule is recursive. */
  readonly clique: readonly Sym[];
  /** For each function of the clique, which of its arguments govern the recursion. */
  readonly controllers: ReadonlyMap<Sym, readonly boolean[]>;
}

export interface MetaRule {
  readonly kind: 'meta';
  readonly rune: Rune;
  readonly equivalence: Sym;
  readonly metafunction: Sym;
  readonly hypothesisFunction: Sym | undefined;
  /** Whether the two also take `mfc` and `state`. */
  readonly extended: boolean;
  readonly backchainLimit: number | undefined;
}

export type Lemma = RewriteRule | DefinitionRule | MetaRule;

export interface QuotedConstantRule extends RewriteRule {
  /** Its left side is a variable, and it applies only if its right side rewrites to a constant. */
  readonly normalizes: boolean;
}

export interface LinearRule extends ConditionalRule {
  readonly trigger: Term;
  readonly conclusion: Term;
}

/** The term is in `type`, or it is equal to one of `variables` and in `variableType`. */
export interface TypePrescription extends ConditionalRule {
  readonly term: Term;
  readonly type: TypeSet;
  readonly variables: readonly Var[];
  readonly variableType: TypeSet;
}

export interface ForwardRule extends ConditionalRule {
  readonly trigger: Term;
  readonly conclusions: readonly Term[];
}

/** What the truth and the falsity of a unary predicate say about its argument. */
export interface Recognizer {
  readonly rune: Rune | undefined;
  readonly whenTrue: TypeSet;
  readonly whenFalse: TypeSet;
  /** The type of the predicate's own value. */
  readonly range: TypeSet;
}

/** Replacing the argument at `position` by an `inner`-equivalent one gives an `outer`-equivalent call. */
export interface Congruence {
  readonly rune: Rune;
  readonly arity: number;
  readonly position: number;
  readonly inner: Sym;
  readonly outer: Sym;
}

export interface Refinement {
  readonly rune: Rune;
  readonly coarser: Sym;
}

export const LEMMAS = new ListProperty<Lemma>('lemmas');
/** The definition rules that `:expand` may use. */
export const BODIES = new ListProperty<DefinitionRule>('bodies');
export const LINEAR_RULES = new ListProperty<LinearRule>('linear-rules');
export const TYPE_PRESCRIPTIONS = new ListProperty<TypePrescription>('type-prescriptions');
export const FORWARD_RULES = new ListProperty<ForwardRule>('forward-rules');
export const RECOGNIZERS = new ListProperty<Recognizer>('recognizers');
export const CONGRUENCES = new ListProperty<Congruence>('congruences');
export const REFINEMENTS = new ListProperty<Refinement>('refinements');
/** The rule that made a function an equivalence relation. */
export const EQUIVALENCE = new Property<Rune>('equivalence');
/** Global. */
export const QUOTED_CONSTANT_RULES = new ListProperty<QuotedConstantRule>('quoted-constant-rules');
/** Global. */
export const BUILT_IN_CLAUSES = new ListProperty<{ rune: Rune; clause: readonly Term[] }>('built-in-clauses');
/** Under the name of an event: the other rules that went into the making of its rules. */
export const BASIS = new ListProperty<Rune>('basis');
/** Under the name of an event: the functions that its rules are filed under. */
export const FILED_UNDER = new ListProperty<Sym>('filed-under');

export function definitionBody(fn: Sym, world: World): DefinitionRule | undefined {
  return world.list(BODIES, fn)[0];
}

export function fileRule<Rule extends { readonly rune: Rune | undefined }>(
  world: World,
  property: ListProperty<Rule>,
  fn: Sym,
  rule: Rule,
): World {
  const name = rule.rune?.name ?? fn;
  const filed = world.add(property, fn, rule);
  return name === fn || world.list(FILED_UNDER, name).includes(fn) ? filed : filed.add(FILED_UNDER, name, fn);
}

export function recordBasis(world: World, name: Sym, runes: Iterable<Rune>): World {
  let result = world;
  for (const used of runes) {
    if (used.name !== name) result = result.add(BASIS, name, used);
  }
  return result;
}
