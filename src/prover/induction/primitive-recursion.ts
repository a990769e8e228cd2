// An induction that suits a function with an unusual recursion is preferred, since no other is likely to open it.
import type { Sym } from '../../lisp/symbols.js';
import { type FunctionDefinition, functionOf } from '../../logic/definitions.js';
import { PLUS } from '../../logic/names.js';
import { constant, isCall, type Term, TRUE, type Var } from '../../logic/term.js';
import { calledFunctions, removeGuardHolders } from '../../logic/traverse.js';
import type { World } from '../../logic/world.js';
import { RECURSION } from '../admission/recursion.js';

const known = new WeakMap<FunctionDefinition, boolean>();

/** The formal itself, or what unary functions and decrements make of it. */
function isSimpleStep(actual: Term, formal: Var, clique: readonly Sym[]): boolean {
  if (!isCall(actual) || clique.includes(actual.fn)) return actual === formal;
  const operands = actual.fn === PLUS ? actual.args.filter((arg) => arg !== constant(-1n)) : actual.args;
  return operands.length === 1 && isSimpleStep(operands[0], formal, clique);
}

export function isPrimitiveRecursive(name: Sym, world: World): boolean {
  const definition = functionOf(name, world);
  let result = known.get(definition);
  if (result === undefined) {
    const { formals, clique, body = TRUE } = definition;
    const calls = world.get(RECURSION, name)?.cases.flatMap((one) => one.calls) ?? [];
    const callees = [...calledFunctions(removeGuardHolders(body))].filter((callee) => callee !== name);
    result =
      clique.length < 2 &&
      calls.every(({ args }) => args.every((arg, i) => isSimpleStep(arg, formals[i], clique))) &&
      callees.every((callee) => isPrimitiveRecursive(callee, world));
    known.set(definition, result);
  }
  return result;
}
