// From what a user writes to terms: macros are expanded, and every call is checked.
import type { LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL, type Sym } from '../../lisp/symbols.js';
import { refuse } from '../../runtime/failure.js';
import { type Signature, STOBJ } from '../definitions.js';
import { STATE } from '../names.js';
import type { Term } from '../term.js';
import { freeVariables } from '../traverse.js';
import type { World } from '../world.js';
import { ORDINARY, Results } from './results.js';
import type { Scope } from './scope.js';
import { translate } from './translator.js';

export { macroexpandOnce } from './macros.js';

export function isStobjName(name: Sym, world: World): boolean {
  return name === STATE || world.get(STOBJ, name) !== undefined;
}

export function newScope(world: World, settings: Partial<Scope>): Scope {
  return {
    world,
    isCode: true,
    allowProgram: true,
    isStobj: () => false,
    localFunctions: new Map(),
    lateChecks: [],
    ...settings,
  };
}

/** Translates a formula: the rules on stobjs and multiple values do not apply. */
export function translateTerm(form: LispObject, world: World, { allowProgram = false } = {}): Term {
  return translate(form, ORDINARY, newScope(world, { isCode: false, allowProgram }));
}

export interface CodeOptions {
  /** The variables that may occur besides stobjs. Without this list, any may. */
  readonly variables?: readonly Sym[];
  readonly stobjsOut?: Signature;
  /** Whether the code may use `state` and the live stobjs. */
  readonly stobjs?: boolean;
}

/** Translates code that is to be run. */
export function translateCode(
  form: LispObject,
  world: World,
  { variables, stobjsOut, stobjs = true }: CodeOptions = {},
): { term: Term; stobjsOut: Signature } {
  const isStobj = (name: Sym) =>
    stobjs && isStobjName(name, world) && (name === STATE || !variables?.includes(name));
  const scope = newScope(world, { isStobj });
  const results = new Results(stobjsOut);
  const term = translate(form, results, scope);
  for (const check of scope.lateChecks) check();
  const unbound =
    variables && freeVariables(term).find(({ name }) => !variables.includes(name) && !isStobj(name));
  if (unbound) {
    const others = variables.length === 0 ? '' : ` The variables here are ${variables.map(show).join(', ')}.`;
    refuse(`the variable ${show(unbound.name)} has no value in ${show(form)}`, {
      culprit: form,
      detail: `To mean the symbol itself, write '${show(unbound.name)}.${others}`,
    });
  }
  return { term, stobjsOut: results.signature ?? [NIL] };
}
