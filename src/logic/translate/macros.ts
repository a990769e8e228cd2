import { cdr, isTrueList, toArray } from '../../lisp/lists.js';
import { Cons, isKeyword, type LispObject } from '../../lisp/objects.js';
import { quotedObject, show } from '../../lisp/printer.js';
import { homeSymbol, keyword, NIL, Sym, T } from '../../lisp/symbols.js';
import { refuse } from '../../runtime/failure.js';
import { poll } from '../../runtime/limits.js';
import { didYouMean } from '../../runtime/suggest.js';
import { MACRO, type MacroDefinition, type MacroParameter, type MacroParameters } from '../definitions.js';
import { runMacroPart } from '../eval/index.js';
import { TRUE, type Var } from '../term.js';
import { showTerm } from '../untranslate.js';
import type { World } from '../world.js';
import { distinctVariables, elementsOf } from './variables.js';

/** Lambda-list keywords must come in this order. */
const SECTIONS = ['&WHOLE', 'required', '&OPTIONAL', '&REST', '&KEY', '&ALLOW-OTHER-KEYS'];

function splitSections(lambdaList: LispObject): Map<string, LispObject[]> {
  const items = elementsOf(lambdaList, 'the parameters of a macro');
  const sections = new Map<string, LispObject[]>();
  if (items[0] instanceof Sym && items[0].name === '&WHOLE')
    sections.set('&WHOLE', items.splice(0, 2).slice(1));
  let current = 'required';
  sections.set(current, []);
  for (const item of items) {
    if (!(item instanceof Sym && item.name.startsWith('&'))) {
      sections.get(current)?.push(item);
      continue;
    }
    const next = item.name === '&BODY' ? '&REST' : item.name;
    if (SECTIONS.indexOf(next) <= SECTIONS.indexOf(current))
      refuse(`${item.name} is misplaced in ${show(lambdaList)}`);
    current = next;
    sections.set(current, []);
  }
  return sections;
}

function oneVariable(names: readonly LispObject[]): Var {
  if (names.length !== 1) refuse('&WHOLE, &REST and &BODY take exactly one variable');
  return distinctVariables(names, 'a macro')[0];
}

function parseParameter(spec: LispObject): MacroParameter & { keyword: Sym } {
  const [target, initial, supplied, ...excess] =
    spec instanceof Cons ? elementsOf(spec, 'a parameter') : [spec];
  const [explicitKeyword, name] = target instanceof Cons ? toArray(target) : [undefined, target];
  const fallback = initial === undefined ? NIL : quotedObject(initial);
  if (fallback === undefined || excess.length > 0) {
    refuse(`the parameter ${show(spec)} must look like (name 'default) or (name 'default name-p)`, {
      culprit: spec,
    });
  }
  const formal = oneVariable([name ?? NIL]);
  return {
    variable: formal,
    fallback,
    supplied: supplied === undefined ? undefined : oneVariable([supplied]),
    keyword: explicitKeyword instanceof Sym ? explicitKeyword : homeSymbol('KEYWORD', formal.name.name),
  };
}

export function parseMacroParameters(lambdaList: LispObject): MacroParameters {
  const sections = splitSections(lambdaList);
  const [whole, rest] = [sections.get('&WHOLE'), sections.get('&REST')];
  const parameters = {
    whole: whole && oneVariable(whole),
    required: distinctVariables(sections.get('required') ?? [], 'a macro'),
    optional: sections.get('&OPTIONAL')?.map(parseParameter) ?? [],
    rest: rest && oneVariable(rest),
    keys: sections.get('&KEY')?.map(parseParameter),
    allowOtherKeys: sections.has('&ALLOW-OTHER-KEYS'),
  };
  distinctVariables(
    macroVariables(parameters).map((formal) => formal.name),
    'a macro',
  );
  return parameters;
}

/** In the order in which `bindArguments` gives their values. */
export function macroVariables({ whole, required, optional, rest, keys = [] }: MacroParameters): Var[] {
  const pairs = (parameters: readonly MacroParameter[]) =>
    parameters.flatMap((p) => [p.variable, p.supplied]);
  return [whole, ...required, ...pairs(optional), rest, ...pairs(keys)].filter(
    (formal) => formal !== undefined,
  );
}

function misuse(macro: MacroDefinition, problem: string): never {
  return refuse(`the macro ${show(macro.name)} ${problem}`, {
    detail: `Its parameters are ${show(macro.lambdaList)}.`,
  });
}

function keywordValues(macro: MacroDefinition, items: readonly LispObject[]): Map<LispObject, LispObject> {
  const { keys = [], allowOtherKeys } = macro.parameters;
  const given = new Map<LispObject, LispObject>();
  for (let i = 0; i < items.length; i += 2) {
    if (!isKeyword(items[i])) misuse(macro, `expects a keyword where it has ${show(items[i])}`);
    if (i + 1 === items.length) misuse(macro, `has no value for ${show(items[i])}`);
    if (given.has(items[i])) misuse(macro, `is given ${show(items[i])} twice`);
    given.set(items[i], items[i + 1]);
  }
  if (allowOtherKeys || (given.get(keyword('allow-other-keys')) ?? NIL) !== NIL) return given;
  const unknown = [...given.keys()].find((name) => !keys.some((key) => key.keyword === name));
  if (unknown === undefined) return given;
  const known = keys.map((key) => show(key.keyword));
  return misuse(macro, `has no keyword ${show(unknown)}${didYouMean(show(unknown), known)}`);
}

function bindArguments(macro: MacroDefinition, form: Cons): LispObject[] {
  const { whole, required, optional, rest, keys } = macro.parameters;
  const values: LispObject[] = whole ? [form] : [];
  const bind = (parameter: MacroParameter, value: LispObject | undefined) => {
    values.push(value ?? parameter.fallback);
    if (parameter.supplied) values.push(value === undefined ? NIL : T);
  };
  let remaining = form.cdr;
  for (const formal of required) {
    if (!(remaining instanceof Cons))
      misuse(macro, `has no argument for ${show(formal.name)} in ${show(form)}`);
    values.push(remaining.car);
    remaining = remaining.cdr;
  }
  for (const parameter of optional) {
    bind(parameter, remaining instanceof Cons ? remaining.car : undefined);
    remaining = cdr(remaining);
  }
  if (rest) values.push(remaining);
  if (keys) {
    const given = keywordValues(macro, toArray(remaining));
    for (const key of keys) bind(key, given.get(key.keyword));
  } else if (!rest && remaining !== NIL) {
    misuse(macro, `has too many arguments in ${show(form)}`);
  }
  return values;
}

export function expandMacro(macro: MacroDefinition, form: Cons, world: World): LispObject {
  poll();
  if (!isTrueList(form)) misuse(macro, `cannot take the dotted list ${show(form)}`);
  const values = bindArguments(macro, form);
  const run = (part: 'guard' | 'body') =>
    runMacroPart(macro, part, () => macroVariables(macro.parameters), values, world);
  if (macro.guard !== TRUE && run('guard') === NIL) {
    refuse(
      `${show(form)} does not meet the guard of the macro ${show(macro.name)}, ${showTerm(macro.guard)}`,
    );
  }
  return run('body');
}

export function macroexpandOnce(form: LispObject, world: World): LispObject | undefined {
  if (!(form instanceof Cons && form.car instanceof Sym)) return undefined;
  const macro = world.get(MACRO, form.car);
  return macro && expandMacro(macro, form, world);
}
