// New functions that are known only by the theorems stated about them.
import { equal, type LispObject } from '../../lisp/objects.js';
import { NIL, type Sym, T } from '../../lisp/symbols.js';
import { INTRODUCTION } from '../../logic/definitions.js';
import type { State } from '../../logic/state.js';
import type { Var } from '../../logic/term.js';
import { beginConstraints, endConstraints } from '../../prover/constraints/constraint.js';
import { declareFunction, type FunctionSignature } from '../signatures.js';

export function plainSignature(name: Sym, formals: readonly Var[], resultCount = 1): FunctionSignature {
  const stobjsOut = Array.from({ length: resultCount }, () => NIL);
  return { name, formals, stobjsIn: formals.map(() => NIL), stobjsOut, guard: T };
}

export function wasIntroducedBy(name: Sym, form: LispObject, state: State): boolean {
  return equal(state.world.get(INTRODUCTION, name)?.form ?? NIL, form);
}

/** Runs `work` with the functions declared, and then makes constraints of the theorems that it added. */
export function withConstrainedFunctions<T>(
  signatures: readonly FunctionSignature[],
  state: State,
  form: LispObject,
  work: () => T,
): T {
  if (signatures.length === 0) return work();
  const before = state.world;
  const group = signatures.map(({ name }) => name);
  for (const signature of signatures) declareFunction(signature, 'logic', state, form);
  state.world = beginConstraints(state.world, group);
  const result = work();
  state.world = endConstraints(state.world, group, before);
  return result;
}
