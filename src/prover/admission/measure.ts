// Measures, given and guessed.
import { car, cdr, list, toArray } from '../../lisp/lists.js';
import type { LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { keyword, Sym } from '../../lisp/symbols.js';
import type { FunctionDefinition } from '../../logic/definitions.js';
import { defaultSetting } from '../../logic/tables.js';
import { call, type Term, type Var } from '../../logic/term.js';
import { translateTerm } from '../../logic/translate/index.js';
import { calledFunctions, freeVariables, removeGuardHolders } from '../../logic/traverse.js';
import type { World } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import { ACL2_COUNT } from './routine.js';
import { type RuledCall, RulerAnalysis, readRulerExtenders } from './rulers.js';

/** The first formal that is tested before every call, and that every call changes. */
function guessMeasured(formals: readonly Var[], calls: readonly RuledCall[]): Var | undefined {
  return formals.find((formal, position) =>
    calls.every(({ tests, call: { args } }) => {
      const actual = args.at(position);
      const isChanged = actual && actual !== formal && freeVariables(actual).includes(formal);
      return isChanged && freeVariables(...tests).includes(formal);
    }),
  );
}

/** For a `:definition` rule: which arguments control its recursion. */
export function guessControllers(
  name: Sym,
  formals: readonly Var[],
  body: Term,
  world: World,
): boolean[] | undefined {
  const calls = new RulerAnalysis([name], readRulerExtenders(undefined, world)).ruledCalls(body);
  const measured = guessMeasured(formals, calls);
  return measured && formals.map((formal) => formal === measured);
}

export function guessMeasure(
  { name, formals }: FunctionDefinition,
  calls: readonly RuledCall[],
  world: World,
): Term {
  const measured = guessMeasured(formals, calls);
  const size = defaultSetting(world, 'measure-function');
  if (measured && size instanceof Sym) return translateTerm(list(size, measured.name), world);
  if (measured) return call(ACL2_COUNT, measured);
  const isUnruled = calls.some(({ tests }) => tests.length === 0);
  return refuse(
    `no measure was found for ${show(name)}: no formal is tested and changed on every recursive call`,
    {
      detail: isUnruled
        ? 'No test rules one of the calls. A test inside another call or a let binding counts only with\n(declare (xargs :ruler-extenders :all)).'
        : 'Say what gets smaller, with (declare (xargs :measure ...)).',
    },
  );
}

/** The formals of `(:? x y)`, which names a measure's variables where the measure itself was local. */
export function placeholderFormals(
  form: LispObject | undefined,
  { formals }: FunctionDefinition,
): Var[] | undefined {
  if (form === undefined || car(form) !== keyword('?')) return undefined;
  return formals.filter(({ name }) => toArray(cdr(form)).includes(name));
}

export function readMeasure(
  form: LispObject,
  { name, formals, clique }: FunctionDefinition,
  world: World,
): Term {
  const measure = removeGuardHolders(translateTerm(form, world));
  const stray = freeVariables(measure).find((variable) => !formals.includes(variable));
  if (stray)
    refuse(`the measure of ${show(name)} uses ${show(stray.name)}, which is not a formal`, { culprit: form });
  const circular = clique.find((member) => calledFunctions(measure).has(member));
  if (circular)
    refuse(`the measure of ${show(name)} calls ${show(circular)}, which is being defined`, { culprit: form });
  return measure;
}
