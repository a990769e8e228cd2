import { keywordArguments } from '../lisp/keyword-arguments.js';
import { equal, type LispObject } from '../lisp/objects.js';
import { show } from '../lisp/printer.js';
import { NIL } from '../lisp/symbols.js';
import { conjoin } from '../logic/connectives.js';
import { MACRO } from '../logic/definitions.js';
import { checkUsage, parseDeclaredBody } from '../logic/translate/declarations.js';
import { translateCode } from '../logic/translate/index.js';
import { macroVariables, parseMacroParameters } from '../logic/translate/macros.js';
import { freeVariables } from '../logic/traverse.js';
import { type EventHandler, expectArguments } from './event.js';
import { checkName, introduce } from './names.js';

export const defmacro: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'name (parameter...) body', 3, Number.POSITIVE_INFINITY);
  const { world } = state;
  const name = checkName(args[0], 'macro', state);
  const lambdaList = args[1];
  const parameters = parseMacroParameters(lambdaList);
  const bound = macroVariables(parameters);
  const declared = parseDeclaredBody(args.slice(2), bound, show(name));
  const xargs = keywordArguments(declared.xargs, ['guard'], `the xargs of the macro ${show(name)}`);

  const variables = bound.map((formal) => formal.name);
  const translatePart = (part: LispObject) =>
    translateCode(part, world, { variables, stobjsOut: [NIL], stobjs: false }).term;
  const guard = conjoin(
    [...declared.typeTests, ...(xargs.guard === undefined ? [] : [xargs.guard])].map(translatePart),
  );
  const body = translatePart(declared.body);
  const usedInGuard = freeVariables(guard).filter((formal) => !declared.ignored.includes(formal.name));
  checkUsage(bound, [...freeVariables(body), ...usedInGuard], declared, show(name), world);

  const old = world.get(MACRO, name);
  if (old?.body === body && old.guard === guard && equal(old.lambdaList, lambdaList))
    return { status: 'redundant', name };
  introduce(state, name, 'macro', form);
  state.world = state.world.put(MACRO, name, {
    name,
    lambdaList,
    parameters,
    guard,
    body,
    builtIn: state.inBuiltInBook,
  });
  return { status: 'admitted', name };
};
