// Infers the type prescriptions of new definitions as a least fixed point. It holds by induction on the recursion.
import type { Sym } from '../../lisp/symbols.js';
import { IF } from '../../logic/names.js';
import { rune, TYPE_PRESCRIPTION } from '../../logic/rune.js';
import { app, Lambda, type Term, type Var } from '../../logic/term.js';
import type { World } from '../../logic/world.js';
import { TYPE_PRESCRIPTIONS, type TypePrescription } from '../rules/store.js';
import { Context } from '../simplify/context.js';
import { assume } from './assume.js';
import { TypeReasoner } from './reasoner.js';
import { TypeAlist } from './type-alist.js';
import { isSubset, TS_EMPTY, TS_UNKNOWN, type TypeSet } from './type-set.js';

export interface Equation {
  readonly name: Sym;
  readonly formals: readonly Var[];
  readonly body: Term;
}

/** A value is in `type`, or it is that of one of `variables` and in `variableType`. */
type Result = Pick<TypePrescription, 'type' | 'variables' | 'variableType'>;

const NO_RESULT: Result = { type: TS_EMPTY, variables: [], variableType: TS_EMPTY };

function union(a: Result, b: Result): Result {
  const variables = [...new Set([...a.variables, ...b.variables])];
  return { type: a.type | b.type, variables, variableType: a.variableType | b.variableType };
}

function within(result: Result, type: TypeSet): Result {
  const variableType = result.variableType & type;
  return { type: result.type & type, variables: variableType ? result.variables : [], variableType };
}

/** The result of a call, from that of the function in terms of its formals. */
function resultOfCall(
  types: TypeReasoner,
  own: Result,
  formals: readonly Term[],
  call: readonly Term[],
  alist: TypeAlist,
): Result {
  let result: Result = { ...NO_RESULT, type: own.type };
  for (const variable of own.variables) {
    result = union(result, within(resultOf(types, call[formals.indexOf(variable)], alist), own.variableType));
  }
  return result;
}

function resultOf(types: TypeReasoner, term: Term, alist: TypeAlist): Result {
  if (term.kind === 'var')
    return { type: TS_EMPTY, variables: [term], variableType: types.typeOf(term, alist) };
  if (term.kind === 'const') return { ...NO_RESULT, type: types.typeOf(term, alist) };
  const { fn, args } = term;
  if (fn === IF) {
    const whenTrue = assume(types, args[0], true, alist);
    const whenFalse = assume(types, args[0], false, alist);
    const left = whenTrue ? resultOf(types, args[1], whenTrue) : NO_RESULT;
    return left.type === TS_UNKNOWN || !whenFalse ? left : union(left, resultOf(types, args[2], whenFalse));
  }
  if (fn instanceof Lambda) {
    const own = resultOf(types, fn.body, types.typesOfFormals(fn, args, alist));
    return resultOfCall(types, own, fn.formals, args, alist);
  }
  const type = types.typeOf(term, alist);
  const [rule] = types.context.rules(fn).typePrescriptions;
  if (rule?.rune.name !== fn || rule.variables.length === 0 || rule.term.kind !== 'app')
    return { ...NO_RESULT, type };
  types.context.use(rule.rune);
  return within(resultOfCall(types, rule, rule.term.args, args, alist), type);
}

function prescription({ name, formals }: Equation, result: Result): TypePrescription {
  const variables = isSubset(result.variableType, result.type) ? [] : result.variables;
  return {
    ...result,
    variables,
    rune: rune(TYPE_PRESCRIPTION, name),
    hypotheses: [],
    term: app(name, formals),
  };
}

function isSameResult(a: Result, b: Result): boolean {
  return a.type === b.type && a.variableType === b.variableType && a.variables.length === b.variables.length;
}

/** The rules that say something. What they rest on is added to the context's support. */
export function inferTypes(
  equations: readonly Equation[],
  recursive: boolean,
  context: Context,
): TypePrescription[] {
  let results = equations.map(() => NO_RESULT);
  for (let settled = false; !settled; ) {
    const supposed = (world: World, equation: Equation, position: number) =>
      world.add(TYPE_PRESCRIPTIONS, equation.name, prescription(equation, results[position]));
    const world = recursive ? equations.reduce(supposed, context.world) : context.world;
    const theory = { isEnabled: context.theory.isEnabled.bind(context.theory) };
    const types = new TypeReasoner(recursive ? new Context(context.state, theory, {}, world) : context);
    const next = equations.map(({ body }, position) =>
      union(results[position], resultOf(types, body, TypeAlist.empty)),
    );
    settled = !recursive || next.every((result, position) => isSameResult(result, results[position]));
    if (settled) context.rely(types.context.support);
    results = next;
  }
  return equations
    .map((equation, position) => prescription(equation, results[position]))
    .filter((rule) => rule.type !== TS_UNKNOWN && (rule.type !== TS_EMPTY || rule.variables.length > 0));
}
