import type { LispObject } from '../../lisp/objects.js';
import type { Sym } from '../../lisp/symbols.js';
import type { Signature } from '../definitions.js';
import type { Lambda, Term } from '../term.js';
import type { World } from '../world.js';
import type { Results } from './results.js';

/** What the translator has to know of anything that can be called. */
export interface Callee {
  readonly fn: Sym | Lambda;
  readonly stobjsIn: Signature;
  readonly results: Results;
}

export interface Scope {
  readonly world: World;
  /** Whether the rules on stobjs and multiple values apply. They do in code, and not in theorems. */
  readonly isCode: boolean;
  readonly allowProgram: boolean;
  isStobj(name: Sym): boolean;
  /** Functions that are being defined, and those of enclosing `flet`s. */
  readonly localFunctions: ReadonlyMap<Sym, Callee>;
  /** Checks that have to wait until the results of recursive functions are known. */
  readonly lateChecks: (() => void)[];
}

export type SpecialForm = (args: LispObject[], expected: Results, scope: Scope, form: LispObject) => Term;
