// Opens the recognizers in a hypothesis, so that coverage goals speak only of types, constants and bounds.
// The result follows from the hypothesis. Heuristics choose only what to open and what to drop.
import { Cons } from '../../lisp/objects.js';
import { NIL, Sym, sym } from '../../lisp/symbols.js';
import { type FunctionDefinition, functionOf } from '../../logic/definitions.js';
import { tryApply } from '../../logic/eval/index.js';
import { CAR, CDR, CONS, CONSP, EQUAL, IF, LESS, NOT } from '../../logic/names.js';
import { type App, app, argumentsOf, call, constant, type Term, TRUE, type Var } from '../../logic/term.js';
import { bindVariables, type Substitution } from '../../logic/traverse.js';
import type { World } from '../../logic/world.js';
import { poll } from '../../runtime/limits.js';
import { isGuardHolder } from '../interpreter/compile.js';
import {
  ALWAYS,
  allOf,
  anyOf,
  conjunctsOf,
  type Formula,
  isPath,
  literal,
  NEVER,
  parentOf,
} from './formula.js';
import { lengthFormula } from './lengths.js';
import { difference, replaceInSum } from './linear.js';

/** How many calls and tests may be opened in one pass, and how large a term or a formula may get. */
const FUEL = 30_000;
const MAX_PASSES = 4;
/** In an argument, only a function this small is opened: an accessor, or a little arithmetic. */
const SMALL_BODY = 8;
const NTH = sym('nth');
const LEN = sym('len');
const CHOOSERS = ['abs', 'min', 'max', 'fix', 'ifix', 'nfix'].map(sym);

export interface UnfoldOptions {
  /** Functions that stay closed. */
  readonly closed: ReadonlySet<Sym>;
  /** Paths that a shape says are conses. A recursive recognizer is opened along them. */
  readonly conses: Iterable<Term>;
}

/** For each truth value of a term, a formula that follows from it. */
type Sides = (positive: boolean) => Formula;

const settled =
  (truth: boolean): Sides =>
  (positive) =>
    positive === truth ? ALWAYS : NEVER;

function remembered(sides: Sides): Sides {
  const known: Formula[] = [];
  return (positive) => {
    known[Number(positive)] ??= sides(positive);
    return known[Number(positive)];
  };
}

function truthOf(sides: Sides): boolean | undefined {
  const formula = sides(true);
  if (formula === NEVER) return false;
  return formula === ALWAYS && sides(false) === NEVER ? true : undefined;
}

class Unfolder {
  /** Literals that the hypothesis implies, from earlier passes. */
  readonly facts = new Map<Term, boolean>();
  readonly conses: Set<Term>;
  fuel = FUEL;
  /** Whether another pass, with more facts, might open or settle more. */
  incomplete = false;

  constructor(
    private readonly world: World,
    private readonly options: UnfoldOptions,
  ) {
    this.conses = new Set(options.conses);
  }

  predicate(term: Term, scope: Substitution): Sides {
    if (term.kind !== 'app') return this.ofValue(this.value(term, scope));
    const { fn, args } = term;
    if (isGuardHolder(fn)) return this.predicate(args[args.length - 1], scope);
    if (fn === NOT) {
      const operand = this.predicate(args[0], scope);
      return (positive) => operand(!positive);
    }
    if (fn === IF) return this.conditional(args, scope);
    const actuals = args.map((arg) => this.value(arg, scope));
    if (!(fn instanceof Sym)) return this.predicate(fn.body, bindVariables(fn.formals, actuals));
    return this.ofValue(this.evaluated(fn, actuals) ?? app(fn, actuals));
  }

  private conditional([testTerm, yesTerm, noTerm]: readonly Term[], scope: Substitution): Sides {
    if (this.fuel-- <= 0) return () => ALWAYS;
    const test = remembered(this.predicate(testTerm, scope));
    const truth = truthOf(test);
    if (truth !== undefined) return this.predicate(truth ? yesTerm : noTerm, scope);
    const yes = testTerm === yesTerm ? settled(true) : this.predicate(yesTerm, scope);
    const no = this.predicate(noTerm, scope);
    return remembered((positive) => {
      const [ifTrue, ifFalse] = [yes(positive), no(positive)];
      if (ifTrue.size + ifFalse.size + test(true).size > FUEL) return ALWAYS;
      if (ifTrue === ALWAYS) return anyOf([test(true), ifFalse]);
      if (ifFalse === ALWAYS) return anyOf([test(false), ifTrue]);
      if (ifFalse === NEVER) return allOf([test(true), ifTrue]);
      if (ifTrue === NEVER) return allOf([test(false), ifFalse]);
      this.incomplete = true;
      return anyOf([allOf([test(true), ifTrue]), allOf([test(false), ifFalse])]);
    });
  }

  /** The truth of a term whose arguments have been through `value`. */
  private ofValue(term: Term): Sides {
    if (term.kind === 'const') return settled(term.value !== NIL);
    const fact = this.facts.get(term);
    if (fact !== undefined) return settled(fact);
    if (term.kind === 'var' || !(term.fn instanceof Sym)) return (positive) => literal(term, positive);
    if (term.fn === CONS) return settled(true);
    if (term.fn === IF || term.fn === NOT) return this.predicate(term, new Map());
    return this.comparison(term) ?? this.opened(term, term.fn) ?? ((positive) => literal(term, positive));
  }

  private comparison(term: App): Sides | undefined {
    if (term.fn !== EQUAL && term.fn !== LESS) return undefined;
    const [left, right] = term.args;
    if (term.fn === EQUAL && left.kind === 'const') return this.ofValue(call(EQUAL, right, left));
    if (term.fn === EQUAL && right.kind === 'const') {
      if (right.value === NIL && !isPath(left)) return this.predicate(call(NOT, left), new Map());
      if (right.value instanceof Cons && isPath(left)) {
        const parts = [
          this.ofValue(call(CONSP, left)),
          this.ofValue(call(EQUAL, call(CAR, left), constant(right.value.car))),
          this.ofValue(call(EQUAL, call(CDR, left), constant(right.value.cdr))),
        ];
        return (positive) => (positive ? allOf : anyOf)(parts.map((part) => part(positive)));
      }
    }
    const choice = [...difference(left, right).coefficients.keys()].find((part) => argumentsOf(part, IF));
    if (choice?.kind !== 'app') return lengthFormula(term, this.conses);
    const [test, yes, no] = choice.args;
    const taking = (branch: Term) =>
      app(
        term.fn,
        term.args.map((side) => replaceInSum(side, choice, branch)),
      );
    return this.predicate(call(IF, test, taking(yes), taking(no)), new Map());
  }

  private opened(term: App, fn: Sym): Sides | undefined {
    const definition = functionOf(fn, this.world);
    const { body, formals, clique } = definition;
    if (!body || this.options.closed.has(fn) || !term.args.some(isAboutPaths) || this.fuel <= 0)
      return undefined;
    const scope = bindVariables(formals, term.args);
    if (clique.length > 0 && !this.isWorthUnrolling(term, body, scope)) {
      this.incomplete = true;
      return undefined;
    }
    this.fuel--;
    poll();
    return this.predicate(body, scope);
  }

  private isWorthUnrolling(term: App, body: Term, scope: Substitution): boolean {
    if (term.args.some((arg) => this.conses.has(arg) || this.conses.has(parentOf(arg) ?? arg))) return true;
    let first = body;
    while (first.kind === 'app' && isGuardHolder(first.fn)) first = first.args[first.args.length - 1];
    // The first test of the body, or the first part of that test, tells whether the recursion is under control.
    for (let test = argumentsOf(first, IF)?.[0]; test; test = argumentsOf(test, IF)?.[0]) {
      if (!argumentsOf(test, IF)) return truthOf(this.predicate(test, scope)) !== undefined;
    }
    return false;
  }

  /** The term in the scope, with constants computed and accessors opened. */
  private value(term: Term, scope: Substitution): Term {
    if (term.kind === 'var') return scope.get(term) ?? term;
    if (term.kind === 'const') return term;
    const { fn, args } = term;
    if (isGuardHolder(fn)) return this.value(args[args.length - 1], scope);
    if (fn === IF) {
      const test = this.value(args[0], scope);
      if (test.kind === 'const') return this.value(args[test.value === NIL ? 2 : 1], scope);
      return call(
        IF,
        test,
        args[0] === args[1] ? test : this.value(args[1], scope),
        this.value(args[2], scope),
      );
    }
    const actuals =
      scope.size === 0 && term.callCount > FUEL ? args : args.map((arg) => this.value(arg, scope));
    if (!(fn instanceof Sym)) return this.value(fn.body, bindVariables(fn.formals, actuals));
    return (
      this.evaluated(fn, actuals) ?? this.accessed(functionOf(fn, this.world), actuals) ?? app(fn, actuals)
    );
  }

  private evaluated(fn: Sym, args: readonly Term[]): Term | undefined {
    const objects = args.flatMap((arg) => (arg.kind === 'const' ? [arg.value] : []));
    const value = objects.length === args.length ? tryApply(fn, objects, this.world) : undefined;
    if (value !== undefined) return constant(value);
    if (fn === CAR || fn === CDR) return argumentsOf(args[0], CONS)?.[fn === CAR ? 0 : 1];
    if (fn === CONSP && argumentsOf(args[0], CONS)) return TRUE;
    const [index, list] = args;
    if (fn !== NTH || index.kind !== 'const' || typeof index.value !== 'bigint' || index.value > FUEL)
      return undefined;
    let rest = list;
    for (let i = 0; i < index.value; i++) rest = call(CDR, rest);
    return call(CAR, rest);
  }

  private accessed(
    { name, body, formals, clique, builtIn }: FunctionDefinition,
    args: readonly Term[],
  ): Term | undefined {
    if (!body || (builtIn && !CHOOSERS.includes(name)) || clique.length > 0 || body.callCount > SMALL_BODY)
      return undefined;
    if (this.options.closed.has(name) || this.fuel-- <= 0) return undefined;
    const result = this.value(body, bindVariables(formals, args));
    return result.kind === 'const' || isAboutPaths(result) ? result : undefined;
  }
}

/** Whether a predicate on this term could say something that bounds a variable. */
function isAboutPaths(term: Term): boolean {
  if (term.kind === 'const' || term.callCount > FUEL) return false;
  if (term.kind === 'app' && (term.fn === CONS || term.fn === IF || term.fn === LESS || term.fn === EQUAL))
    return true;
  return [...difference(term).coefficients.keys()].some((subject) =>
    isPath(argumentsOf(subject, LEN)?.[0] ?? subject),
  );
}

export function unfold(hypothesis: Term, world: World, options: UnfoldOptions): Formula {
  const unfolder = new Unfolder(world, options);
  const { facts, conses } = unfolder;
  for (let pass = 1; ; pass++) {
    const before = facts.size + conses.size;
    const known = [...facts].map(([term, truth]) => literal(term, truth));
    unfolder.fuel = FUEL;
    unfolder.incomplete = false;
    const formula = allOf([...known, unfolder.predicate(hypothesis, new Map<Var, Term>())(true)]);
    for (const part of conjunctsOf(formula)) {
      if (part.kind === 'literal' && isPrimitive(part.term, world)) facts.set(part.term, part.positive);
    }
    if (!unfolder.incomplete || facts.size + conses.size === before || pass === MAX_PASSES) return formula;
  }
}

/** A call that was left closed is not taken for a fact, because a later pass may open it. */
function isPrimitive(term: Term, world: World): boolean {
  return term.kind !== 'app' || (term.fn instanceof Sym && !functionOf(term.fn, world).body);
}
