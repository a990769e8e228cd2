// Runs the code of `syntaxp` and `bind-free` hypotheses. They are true in the logic, so they only steer.
import { car, isTrueList, toArray } from '../../lisp/lists.js';
import { Cons, type LispObject, Opaque } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL, Sym, sym, T } from '../../lisp/symbols.js';
import { evaluate } from '../../logic/eval/index.js';
import { argumentsOf, type Term, type Var, variable } from '../../logic/term.js';
import { objectToTerm, termToObject } from '../../logic/term-objects.js';
import { Failure, refuse } from '../../runtime/failure.js';
import type { SyntacticTest } from '../rules/store.js';
import type { Context } from '../simplify/context.js';
import { type Bindings, bind, lookup } from './match.js';
import type { Rewriter } from './rewriter.js';

export const MFC = variable(sym('mfc'));
const QUOTEP = sym('quotep');

/** The value of `mfc`: a view of the rewriter for the code of a rule. */
export class MetafunctionContext extends Opaque {
  constructor(
    readonly rewriter: Rewriter,
    readonly bindings: Bindings,
  ) {
    super();
  }

  describe(): string {
    return 'mfc';
  }
}

/** Code that cannot be run, because of a guard or an undefined function, counts as false. */
export function runCode(
  code: Term,
  values: ReadonlyMap<Var, LispObject>,
  context: Context,
): LispObject | undefined {
  try {
    return evaluate(code, values, context.state);
  } catch (error) {
    if (error instanceof Failure && error.status === 'error') return undefined;
    throw error;
  }
}

/** The ways in which the test passes: none, the bindings as they are, or those that `bind-free` adds to. */
export function runSyntacticTest(
  test: SyntacticTest,
  bindings: Bindings,
  context: Context,
  rw: Rewriter | undefined,
): Bindings[] {
  const subject = argumentsOf(test.code, QUOTEP)?.[0];
  if (!test.binds && subject?.kind === 'var')
    return lookup(bindings, subject)?.kind === 'const' ? [bindings] : [];
  const values = new Map<Var, LispObject>();
  for (const input of test.inputs) values.set(input, termToObject(lookup(bindings, input) ?? input));
  if (test.extended) {
    if (!rw) return [];
    values.set(MFC, new MetafunctionContext(rw, bindings));
  }
  const value = runCode(test.code, values, context) ?? NIL;
  if (value === NIL) return [];
  if (!test.binds || value === T) return [bindings];
  const alists = car(value) instanceof Cons && car(car(value)) instanceof Sym ? [value] : toArray(value);
  return alists.map((alist) => extend(bindings, alist, test, context));
}

function extend(original: Bindings, alist: LispObject, test: SyntacticTest, context: Context): Bindings {
  const complain = (fault: string) => refuse(`a bind-free hypothesis returned ${show(alist)}, ${fault}`);
  if (!isTrueList(alist)) complain('which is not an alist');
  let bindings = original;
  for (const pair of toArray(alist)) {
    if (!(pair instanceof Cons) || !(pair.car instanceof Sym))
      return complain('which does not bind variables');
    const bound = variable(pair.car);
    if (lookup(original, bound)) complain(`but ${show(pair.car)} is bound already`);
    if (test.outputs && !test.outputs.includes(bound))
      complain(`but ${show(pair.car)} is not in its list of variables`);
    const value = objectToTerm(pair.cdr, context.world) ?? complain(`but ${show(pair.cdr)} is not a term`);
    if (!lookup(bindings, bound)) bindings = bind(bound, value, bindings);
  }
  return bindings;
}
