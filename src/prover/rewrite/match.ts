// One-way matching, and the bindings that it makes.
import { toList } from '../../lisp/lists.js';
import {
  abs,
  add,
  compareNumbers,
  denominator,
  multiply,
  negate,
  numerator,
  reciprocal,
} from '../../lisp/numbers.js';
import { Char, Cons, isRational, type LispObject, type Rational } from '../../lisp/objects.js';
import { Sym, sym } from '../../lisp/symbols.js';
import { CONS, EQUAL, HIDE, MINUS, PLUS, RECIPROCAL, TIMES } from '../../logic/names.js';
import { type App, app, constant, type Term, TRUE, type Var } from '../../logic/term.js';
import type { Substitution } from '../../logic/traverse.js';
import { foldCall } from './fold.js';

/** A persistent substitution, newest first. A failed match allocates next to nothing. */
export interface Bindings {
  readonly variable: Var | undefined;
  readonly value: Term;
  readonly older: Bindings | undefined;
}

export const NO_BINDINGS: Bindings = { variable: undefined, value: TRUE, older: undefined };

const COERCE = sym('coerce');
const STRING = sym('string');
const INTERN = sym('intern-in-package-of-symbol');
/** Below this many applications, remembering what was instantiated costs more than it saves. */
const WORTH_REMEMBERING = 24;

export function bind(variable: Var, value: Term, older: Bindings): Bindings {
  return { variable, value, older };
}

export function bindAll(variables: readonly Var[], values: readonly Term[]): Bindings {
  let bindings = NO_BINDINGS;
  for (let i = 0; i < variables.length; i++) bindings = bind(variables[i], values[i], bindings);
  return bindings;
}

export function lookup(bindings: Bindings, variable: Var): Term | undefined {
  for (let link = bindings; link.older; link = link.older) {
    if (link.variable === variable) return link.value;
  }
  return undefined;
}

export function allBound(variables: readonly Var[], bindings: Bindings): boolean {
  for (const variable of variables) {
    if (!lookup(bindings, variable)) return false;
  }
  return true;
}

export function toBindings(substitution: Substitution): Bindings {
  return bindAll([...substitution.keys()], [...substitution.values()]);
}

/** Oldest binding first. */
export function toSubstitution(bindings: Bindings): Map<Var, Term> {
  const pairs: [Var, Term][] = [];
  for (let link = bindings; link.older && link.variable; link = link.older)
    pairs.push([link.variable, link.value]);
  return new Map(pairs.reverse());
}

/** The term under the bindings. An unbound variable stands for itself. */
export function instance(term: Term, bindings: Bindings): Term {
  if (bindings === NO_BINDINGS) return term;
  return instanceOf(term, bindings, term.callCount > WORTH_REMEMBERING ? new Map() : undefined, true);
}

function instanceOf(term: Term, bindings: Bindings, done: Map<Term, Term> | undefined, folds: boolean): Term {
  if (term.kind === 'var') return lookup(bindings, term) ?? term;
  if (term.kind === 'const') return term;
  let result = done?.get(term);
  if (!result) {
    const args = term.args.map((arg) => instanceOf(arg, bindings, done, folds && term.fn !== HIDE));
    result = folds ? foldCall(term.fn, args) : app(term.fn, args);
    done?.set(term, result);
  }
  return result;
}

/** Extends the bindings so that the pattern under them is equal to the term. */
export function matchTerm(pattern: Term, term: Term, bindings: Bindings): Bindings | undefined {
  if (pattern.kind === 'var') {
    const value = lookup(bindings, pattern);
    if (!value) return bind(pattern, term, bindings);
    return value === term ? bindings : undefined;
  }
  if (pattern.kind === 'const') return pattern === term ? bindings : undefined;
  if (term.kind !== 'app')
    return term.kind === 'const' ? matchConstant(pattern, term.value, bindings) : undefined;
  if (pattern.fn !== term.fn) return undefined;
  let result: Bindings | undefined = bindings;
  for (let i = 0; result && i < term.args.length; i++)
    result = matchTerm(pattern.args[i], term.args[i], result);
  if (result || pattern.fn !== EQUAL) return result;
  return matchPair(pattern, term.args[1], term.args[0], bindings);
}

function matchPair(pattern: App, first: Term, second: Term, bindings: Bindings): Bindings | undefined {
  const result = matchTerm(pattern.args[0], first, bindings);
  return result && matchTerm(pattern.args[1], second, result);
}

function matchConstant(pattern: App, value: LispObject, bindings: Bindings): Bindings | undefined {
  const { fn, args } = pattern;
  if (value instanceof Cons) {
    return fn === CONS ? matchPair(pattern, constant(value.car), constant(value.cdr), bindings) : undefined;
  }
  if (value instanceof Sym) {
    return fn === INTERN ? matchPair(pattern, constant(value.name), constant(value), bindings) : undefined;
  }
  if (typeof value === 'string' && fn === COERCE && args[1] === constant(STRING)) {
    const characters = toList([...value].map((character) => Char.of(character.charCodeAt(0))));
    return matchTerm(args[0], constant(characters), bindings);
  }
  return isRational(value) ? matchNumber(pattern, value, bindings) : undefined;
}

function magnitude(x: Rational): bigint {
  return typeof x === 'bigint' ? abs(x) : abs(numerator(x)) + denominator(x);
}

/** A number is only taken apart into a simpler one, so that a rule cannot go on matching its own result. */
function matchNumber({ fn, args }: App, value: Rational, bindings: Bindings): Bindings | undefined {
  if (fn === MINUS) {
    return compareNumbers(value, 0n) < 0 ? matchTerm(args[0], constant(negate(value)), bindings) : undefined;
  }
  if (fn === RECIPROCAL) {
    const isFraction = value !== 0n && abs(numerator(value)) < denominator(value);
    return isFraction ? matchTerm(args[0], constant(reciprocal(value)), bindings) : undefined;
  }
  if (fn !== PLUS && fn !== TIMES) return undefined;
  const [known, unknown] = args[0].kind === 'const' ? args : args.toReversed();
  if (known.kind !== 'const' || !isRational(known.value)) return undefined;
  if (known.value === 0n || (fn === TIMES && typeof known.value !== 'bigint')) return undefined;
  const rest = fn === PLUS ? add(value, negate(known.value)) : multiply(value, reciprocal(known.value));
  return magnitude(rest) < magnitude(value) ? matchTerm(unknown, constant(rest), bindings) : undefined;
}

export function match(pattern: Term, term: Term, substitution?: Substitution): Substitution | undefined {
  const bindings = matchTerm(pattern, term, substitution ? toBindings(substitution) : NO_BINDINGS);
  return bindings && toSubstitution(bindings);
}

/** Substitutes, and computes the primitives whose arguments become constants. */
export function instantiate(term: Term, substitution: Substitution): Term {
  return instance(term, toBindings(substitution));
}
