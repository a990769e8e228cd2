import { list, quote } from '../../lisp/lists.js';
import { Cons, isKeyword, type LispObject } from '../../lisp/objects.js';
import { pretty } from '../../lisp/pretty.js';
import { NIL, Sym, T } from '../../lisp/symbols.js';
import { lisp } from '../../lisp/template.js';
import { evaluate, tryEvaluate } from '../../logic/eval/index.js';
import { EQUAL, IF, IMPLIES } from '../../logic/names.js';
import { withOutput } from '../../logic/output.js';
import type { State } from '../../logic/state.js';
import { FALSE, type Term } from '../../logic/term.js';
import { freeVariables } from '../../logic/traverse.js';
import { showTerm, untranslate } from '../../logic/untranslate.js';
import type { World } from '../../logic/world.js';
import type { Assignment } from '../../prover/clause-processor.js';
import { isGuardHolder } from '../interpreter/compile.js';
import { tentatively } from '../setting.js';
import { describeAssignment, describeValue } from './values.js';

const SECONDS_TO_PRINT = 1;
const COMPARISONS = [EQUAL.name, 'EQL', 'EQ', '=', '<', 'IFF', 'ALWAYS-EQUAL'];

/** Follows a false term down to the comparison that fails, and gives the values of its sides. */
function failedComparison(term: Term, values: Assignment, world: World): string[] {
  if (term.kind !== 'app') return [];
  const { fn, args } = term;
  const valueIn = (part: Term) => tryEvaluate(part, values, world);
  if (!(fn instanceof Sym)) {
    const inner = new Map(fn.formals.map((formal, i) => [formal, valueIn(args[i]) ?? NIL]));
    return failedComparison(fn.body, inner, world);
  }
  if (isGuardHolder(fn) || fn === IMPLIES) return failedComparison(args[args.length - 1], values, world);
  if (fn === IF) {
    const isTrue = valueIn(args[0]) !== NIL;
    return failedComparison(isTrue ? args[1] : args[args[2] === FALSE ? 0 : 2], values, world);
  }
  const inner = fn.name === 'NOT' ? args[0] : term;
  if (inner.kind !== 'app' || !(inner.fn instanceof Sym) || !COMPARISONS.includes(inner.fn.name)) return [];
  const sides = inner.args.flatMap((side) => {
    const value = side.kind !== 'app' ? undefined : valueIn(side);
    return value === undefined ? [] : [`  ${showTerm(side)} = ${describeValue(value)}`];
  });
  return sides.length > 0 ? [`${showTerm(term)} is false:`, ...sides] : [];
}

function formFor(value: LispObject): LispObject {
  const evaluatesToItself =
    value instanceof Sym ? value === T || value === NIL || isKeyword(value) : !(value instanceof Cons);
  return evaluatesToItself ? value : quote(value);
}

function formToRun(conclusion: Term, values: Assignment): string {
  const bindings = freeVariables(conclusion).map((free) => list(free.name, formFor(values.get(free) ?? NIL)));
  const body = untranslate(conclusion);
  return `  ${pretty(bindings.length > 0 ? lisp`(let (${bindings}) ${body})` : body, 2)}`;
}

/** A conclusion may use `cw` to explain its own failure. */
function printedBy(conclusion: Term, values: Assignment, state: State): string[] {
  let text = '';
  const collect = (piece: string) => {
    text += piece;
  };
  withOutput(collect, () => tentatively(() => evaluate(conclusion, values, state), SECONDS_TO_PRINT));
  return text.trim() === '' ? [] : ['The conclusion prints:', text.trimEnd()];
}

/** The first is explained, and the others are listed. */
export function describeCounterexamples(
  assignments: readonly Assignment[],
  conclusion: Term,
  state: State,
  where: string,
): string {
  const [first, ...others] = assignments;
  return [
    ...(first.size > 0 ? [`Counterexample${where}:`, describeAssignment(first)] : []),
    ...failedComparison(conclusion, first, state.world),
    ...printedBy(conclusion, first, state),
    'To run it:',
    formToRun(conclusion, first),
    ...others.flatMap((other) => ['Another counterexample:', describeAssignment(other)]),
  ].join('\n');
}
