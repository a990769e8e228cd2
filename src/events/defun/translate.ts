import { show } from '../../lisp/printer.js';
import { NIL, type Sym, sym } from '../../lisp/symbols.js';
import { conjoin } from '../../logic/connectives.js';
import { type FunctionDefinition, STOBJ } from '../../logic/definitions.js';
import type { State } from '../../logic/state.js';
import { call, type Term, variable } from '../../logic/term.js';
import { checkUsage } from '../../logic/translate/declarations.js';
import { newScope } from '../../logic/translate/index.js';
import { ORDINARY, Results } from '../../logic/translate/results.js';
import type { Callee, Scope } from '../../logic/translate/scope.js';
import { translate } from '../../logic/translate/translator.js';
import { calledFunctions, freeVariables } from '../../logic/traverse.js';
import { refuse } from '../../runtime/failure.js';
import { didYouMean } from '../../runtime/suggest.js';
import type { DefunSource } from './parse.js';

function isNonExecutable(source: DefunSource): boolean {
  return (source.xargs.get('non-executable') ?? NIL) !== NIL;
}

function calleeOf(source: DefunSource): Callee {
  const executable = !isNonExecutable(source);
  const stobjsIn = source.formals.map(({ name }) =>
    executable && source.stobjs.includes(name) ? name : NIL,
  );
  return { fn: source.name, stobjsIn, results: executable ? new Results() : ORDINARY };
}

function checkClosed(term: Term, part: string, { name, formals }: DefunSource): void {
  const stray = freeVariables(term).find((free) => !formals.includes(free));
  if (!stray) return;
  const names = formals.map((formal) => show(formal.name));
  refuse(
    `the ${part} of ${show(name)} uses the variable ${show(stray.name)}, which is not a formal${didYouMean(show(stray.name), names)}`,
    {
      detail: `Add it to the formals, bind it with let, or write '${show(stray.name)} to mean the symbol.`,
    },
  );
}

function translateGuard(source: DefunSource, scope: Scope): Term {
  const recognizerOf = (stobj: Sym) => scope.world.get(STOBJ, stobj)?.recognizer ?? sym('state-p');
  const recognized = source.stobjs.map((stobj) => call(recognizerOf(stobj), variable(stobj)));
  const splitsTypes = (source.xargs.get('split-types') ?? NIL) !== NIL;
  const forms = source.guards.slice(splitsTypes ? source.declared.typeTests.length : 0);
  const guard = conjoin([...recognized, ...forms.map((form) => translate(form, ORDINARY, scope))]);
  checkClosed(guard, 'guard', source);
  return guard;
}

function checkFormalsUsed(source: DefunSource, body: Term, guard: Term, state: State): void {
  const { declared, formals, name } = source;
  const excused = source.xargs.has('measure') ? formals : freeVariables(guard);
  const used = [
    ...freeVariables(body),
    ...excused.filter((formal) => !declared.ignored.includes(formal.name)),
  ];
  checkUsage(formals, used, declared, show(name), state.world);
}

/** Translates functions that may call each other. Nothing is proved about them yet. */
export function translateDefuns(
  sources: readonly DefunSource[],
  mode: FunctionDefinition['mode'],
  state: State,
): FunctionDefinition[] {
  const callees = sources.map(calleeOf);
  const localFunctions = new Map(sources.map(({ name }, i) => [name, callees[i]]));
  const shared = newScope(state.world, { localFunctions, allowProgram: mode === 'program' });
  const translated = sources.map((source, i) => {
    const scope = {
      ...shared,
      isCode: !isNonExecutable(source),
      isStobj: (name: Sym) => source.stobjs.includes(name),
    };
    const body = translate(source.declared.body, callees[i].results, scope);
    checkClosed(body, 'body', source);
    const guard = translateGuard(source, scope);
    checkFormalsUsed(source, body, guard, state);
    return { body, guard };
  });
  for (const check of shared.lateChecks) check();

  const names = sources.map(({ name }) => name);
  const guardCalls = calledFunctions(...translated.map(({ guard }) => guard));
  const circular = names.find((name) => guardCalls.has(name));
  if (circular) refuse(`a guard may not call ${show(circular)}, which is being defined`);
  const isRecursive = names.length > 1 || calledFunctions(translated[0].body).has(names[0]);
  return sources.map((source, i) => ({
    name: source.name,
    formals: source.formals,
    stobjsIn: callees[i].stobjsIn,
    stobjsOut: callees[i].results.signature ?? [NIL],
    mode,
    ...translated[i],
    guardsVerified: false,
    clique: isRecursive ? names : [],
    builtIn: state.inBuiltInBook,
    nonExecutable: isNonExecutable(source) || undefined,
  }));
}
