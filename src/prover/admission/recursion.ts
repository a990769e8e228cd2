// What the world keeps about the recursion of a function.
import { show } from '../../lisp/printer.js';
import { type Sym, sym } from '../../lisp/symbols.js';
import { negation } from '../../logic/connectives.js';
import { EQUAL, NOT } from '../../logic/names.js';
import { argumentsOf, FALSE, isCall, type Term, TRUE, type Var } from '../../logic/term.js';
import { Property, type World } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import type { RecursionCase, RulerExtenders } from './rulers.js';

/** A function has this only if its recursion justifies an induction. */
export interface Recursion {
  /** A measure of these formals goes down on each call of each case, under the tests of that case. */
  readonly measured: readonly Var[];
  readonly cases: readonly RecursionCase[];
}

export interface Termination {
  /** These two are only for macros to read. */
  readonly measure: Term;
  readonly relation: Sym;
  readonly measured: readonly Var[];
  readonly extenders: RulerExtenders;
  /** For the whole clique. It is not kept if it depends on something local. */
  readonly conjecture: Term | undefined;
}

export const RECURSION = new Property<Recursion>('recursion');
export const TERMINATION = new Property<Termination>('termination');

export function terminationTheorem(name: Sym, world: World): Term {
  return world.get(TERMINATION, name)?.conjecture ?? refuse(`${show(name)} has no termination theorem`);
}

const EQUALITIES = [EQUAL, sym('eq'), sym('eql'), sym('=')];

/** The term and the constant, if the test compares the one with the other. */
function comparison(test: Term | undefined): readonly Term[] | undefined {
  if (!test || !isCall(test)) return undefined;
  if (test.fn === sym('null')) return [test.args[0], FALSE];
  if (!EQUALITIES.includes(test.fn)) return undefined;
  const [left, right] = test.args;
  if (right.kind === 'const') return test.args;
  return left.kind === 'const' ? [right, left] : undefined;
}

/** As in a `case`, where being equal to one constant says that it is none of the others. */
function followsFromOthers(test: Term, tests: readonly Term[]): boolean {
  const denied = comparison(argumentsOf(test, NOT)?.[0]);
  return (
    !!denied && tests.map(comparison).some((known) => known?.[0] === denied[0] && known[1] !== denied[1])
  );
}

/** The same cases, without tests that say nothing and without the cases that cannot arise. */
export function tidyCases(cases: readonly RecursionCase[]): RecursionCase[] {
  return cases
    .filter(({ tests }) => !tests.some((test) => test === FALSE || tests.includes(negation(test))))
    .map(({ tests, calls }) => ({
      tests: [...new Set(tests)].filter((test) => test !== TRUE && !followsFromOthers(test, tests)),
      calls: [...new Set(calls)],
    }));
}
