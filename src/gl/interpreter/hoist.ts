// Takes the recursive calls of two branches out of them, so that one call on merged arguments can serve both:
// (if c (g (f x)) (h (f y))) equals (let ((r (f (if c x y)))) (if c (g r) (h r))).
import { FALSE as FALSE_LIT, not, TRUE } from '../../boolean/index.js';
import { Sym } from '../../lisp/symbols.js';
import { CONS, IF } from '../../logic/names.js';
import { app, call, FALSE, lambda, type Term, type Var } from '../../logic/term.js';
import { identical } from '../values/identity.js';
import { merge } from '../values/merge.js';
import { isConcrete, isPair, mayBeTerm, type Value } from '../values/value.js';
import { valueBranch } from './branches.js';
import { type Code, isGuardHolder, type TestCode } from './compile.js';
import type { Procedure } from './procedure.js';

/** A term equals `rest`, where the hole is the value of the function on the list `args`. */
export interface Hoisted {
  readonly args: Term;
  readonly rest: Term;
}

/** It is undefined unless every branch of the term calls the function. */
export function hoistCall(term: Term, name: Sym, hole: Var): Hoisted | undefined {
  if (term.kind !== 'app') return undefined;
  const { fn, args } = term;
  if (fn === name)
    return { args: args.reduceRight((tail: Term, arg) => call(CONS, arg, tail), FALSE), rest: hole };
  if (fn === IF) {
    const yes = args[0] === args[1] ? undefined : hoistCall(args[1], name, hole);
    const no = yes && hoistCall(args[2], name, hole);
    return (
      yes && no && { args: call(IF, args[0], yes.args, no.args), rest: call(IF, args[0], yes.rest, no.rest) }
    );
  }
  for (let i = isGuardHolder(fn) ? args.length - 1 : 0; i < args.length; i++) {
    const inner = hoistCall(args[i], name, hole);
    if (inner) return { args: inner.args, rest: app(fn, args.with(i, inner.rest)) };
  }
  if (fn instanceof Sym) return undefined;
  const inner = hoistCall(fn.body, name, hole);
  return (
    inner && {
      args: app(lambda(fn.formals, inner.args), args),
      rest: app(lambda([...fn.formals, hole], inner.rest), [...args, hole]),
    }
  );
}

function elements(list: Value | undefined): Value[] {
  const items: Value[] = [];
  for (let rest = list; rest !== undefined && isPair(rest); rest = rest.cdr) items.push(rest.car);
  return items;
}

/** Separate calls are better where a counter would turn symbolic, or where they soon meet again in the memo. */
function isWorthMerging(yes: readonly Value[], no: readonly Value[]): boolean {
  const isTail = (list: Value, tail: Value) => isPair(list) && list.cdr === tail;
  const differing = yes.map((x, i) => [x, no[i]]).filter(([x, y]) => !identical(x, y));
  if (
    differing.some(
      ([x, y]) => (typeof x === 'bigint' && typeof y === 'bigint') || mayBeTerm(x) || mayBeTerm(y),
    )
  )
    return false;
  return differing.some(([x, y]) => !(isConcrete(x) && isConcrete(y)) && !isTail(x, y) && !isTail(y, x));
}

export interface HoistedBranch {
  readonly whole: Code;
  readonly args: Code;
  /** It reads the result of the call from the slot. */
  readonly rest: Code;
}

export function hoistingBranch(
  test: TestCode,
  yes: HoistedBranch,
  no: HoistedBranch,
  procedure: Procedure,
  slot: number,
): Code {
  return (frame, run) => {
    const lit = run.path.decide(test(frame, run));
    if (lit === TRUE || lit === FALSE_LIT) return (lit === TRUE ? yes : no).whole(frame, run);
    const yesArgs = elements(run.under(lit, yes.args, frame));
    const noArgs = elements(run.under(not(lit), no.args, frame));
    const merges = yesArgs.length === noArgs.length && isWorthMerging(yesArgs, noArgs);
    if (!merges) return valueBranch(() => lit, yes.whole, no.whole)(frame, run);
    frame[slot] = procedure.apply(
      run,
      yesArgs.map((arg, i) => merge(run, lit, arg, noArgs[i])),
      false,
    );
    return valueBranch(() => lit, yes.rest, no.rest)(frame, run);
  };
}
