// Keeps symbolic recursion finite and polynomial: it prunes dead paths, merges tail calls and remembers results.
import type { Lit } from '../../boolean/index.js';
import { abs } from '../../lisp/numbers.js';
import { Sym } from '../../lisp/symbols.js';
import { IF } from '../../logic/names.js';
import type { Term } from '../../logic/term.js';
import type { Simulation } from '../simulation.js';
import { ArgumentMap } from '../values/identity.js';
import { GInteger } from '../values/integer.js';
import { merge } from '../values/merge.js';
import { alternativesOf, isPair, type Value } from '../values/value.js';
import { isGuardHolder } from './compile.js';
import type { Procedure } from './procedure.js';

// How much work, in gates and calls, may pass before the oracle is asked whether the path is still possible.
/** An argument is visibly getting smaller, so the recursion will probably end by itself. */
const PATIENCE_WHEN_SHRINKING = 8000;
/** A concrete counter is moving. */
const PATIENCE_WHEN_COUNTING = 400;
/** After this many quick questions without an answer, the oracle has to find one. */
const MAX_UNANSWERED = 4;
/** Nothing ends a recursion down an unknown object, so after this many steps the call is kept as a term. */
const MAX_STEPS_INTO_TERM = { linear: 64, branching: 8 };

/** The last time that the oracle was asked on this chain of calls. */
interface Check {
  readonly pathDepth: number;
  readonly work: number;
  /** Patience doubles with each question, so a long recursion asks few. */
  readonly factor: number;
  readonly unanswered: number;
}

interface Activation {
  readonly args: readonly Value[];
  readonly pathDepth: number;
  readonly check: Check;
  /** Whether a symbolic test lies between this call and the outermost one. */
  readonly symbolic: boolean;

  readonly stepsIntoTerm: number;
  tailCall: { readonly guard: Lit; readonly args: Value[] } | undefined;
}

function countCalls(term: Term, functions: readonly Sym[]): number {
  if (term.kind !== 'app') return 0;
  const { fn, args } = term;
  if (isGuardHolder(fn)) return countCalls(args[args.length - 1], functions);
  let count = fn instanceof Sym ? Number(functions.includes(fn)) : countCalls(fn.body, functions);
  for (const arg of fn === IF && args[0] === args[1] ? args.slice(1) : args)
    count += countCalls(arg, functions);
  return count;
}

function countTailCalls(term: Term, name: Sym): number {
  if (term.kind !== 'app') return 0;
  const { fn, args } = term;
  if (!(fn instanceof Sym)) return countTailCalls(fn.body, name);
  if (isGuardHolder(fn)) return countTailCalls(args[args.length - 1], name);
  if (fn === IF && args[0] !== args[1]) return countTailCalls(args[1], name) + countTailCalls(args[2], name);
  return Number(fn === name);
}

function shrinks(before: Value, after: Value): boolean {
  if (before === after) return false;
  if (typeof before === 'bigint') return typeof after === 'bigint' && abs(after) < abs(before);
  if (before instanceof GInteger) return after instanceof GInteger && after.width < before.width;
  return alternativesOf(before).some(
    ({ value }) => isPair(value) && (value.cdr === after || value.car === after),
  );
}

export class Recursion {
  /** With tail calls on several branches, one call on merged arguments replaces a tree of calls. */
  readonly gathersTailCalls: boolean;
  /** Whether more than one call remains after that. */
  readonly branches: boolean;
  private active: Activation | undefined;

  constructor(
    private readonly procedure: Procedure,
    clique: readonly Sym[],
    body: Term | undefined,
    private readonly arity: number,
  ) {
    const tailCalls = body ? countTailCalls(body, procedure.name) : 0;
    const calls = body ? countCalls(body, [procedure.name, ...clique]) : 0;
    this.gathersTailCalls = tailCalls > 1;
    this.branches = calls - Math.max(tailCalls - 1, 0) > 1;
  }

  /** Runs the definition. The result is undefined if the call is better kept as a term. */
  call(run: Simulation, args: Value[]): Value | undefined {
    const outer = this.active;
    const activation = this.activate(run, args);
    if (activation.stepsIntoTerm > MAX_STEPS_INTO_TERM[this.branches ? 'branching' : 'linear'])
      return undefined;
    this.active = activation;
    try {
      return this.branches && activation.symbolic
        ? this.remembering(run, args, activation)
        : this.finish(run, args, activation);
    } finally {
      this.active = outer;
    }
  }

  /** Runs other work that may call the procedure again, such as its rewrite rules. */
  watch<R>(run: Simulation, args: readonly Value[], work: () => R): R {
    const outer = this.active;
    this.active = this.activate(run, args);
    try {
      return work();
    } finally {
      this.active = outer;
    }
  }

  /** Notes a tail call on the present branch of the running body. */
  defer(run: Simulation, args: Value[]): undefined {
    const activation = this.active;
    if (!activation) throw new Error('a tail call outside its procedure');
    const guard = run.aig.all(run.path.lits.slice(activation.pathDepth));
    const earlier = activation.tailCall;
    activation.tailCall = earlier
      ? {
          guard: run.aig.or(guard, earlier.guard),
          args: args.map((arg, i) => merge(run, guard, arg, earlier.args[i])),
        }
      : { guard, args };
    return undefined;
  }

  private finish(run: Simulation, args: Value[], activation: Activation): Value {
    const result = this.procedure.runBody(run, args);
    const { tailCall } = activation;
    if (!tailCall) return result ?? run.unreachable();
    run.callDepth++;
    const rest = run.under(tailCall.guard, (next) => this.procedure.apply(run, next, false), tailCall.args);
    run.callDepth--;
    if (rest === undefined || result === undefined) return rest ?? result ?? run.unreachable();
    return merge(run, tailCall.guard, rest, result);
  }

  /** A result is kept only if it owes nothing to the tests on the way to the call. */
  private remembering(run: Simulation, frame: Value[], activation: Activation): Value {
    const { path } = run;
    const args = frame.slice();
    const memo = run.memo.get(this.procedure) ?? new ArgumentMap<Value>();
    run.memo.set(this.procedure, memo);
    const known = memo.get(args);
    if (known !== undefined) return known;
    const outerUse = path.outermostUse;
    path.outermostUse = Number.POSITIVE_INFINITY;
    try {
      const result = this.finish(run, frame, activation);
      if (path.outermostUse > path.depth) memo.add(args, result);
      return result;
    } finally {
      path.outermostUse = Math.min(outerUse, path.outermostUse);
    }
  }

  private activate(run: Simulation, args: readonly Value[]): Activation {
    const pathDepth = run.path.depth;

    const outer = this.active;
    if (!outer) {
      const check = { pathDepth: 0, work: run.aig.size + run.calls, factor: 1, unanswered: 0 };
      return { args, pathDepth, check, symbolic: false, stepsIntoTerm: 0, tailCall: undefined };
    }
    const branched = pathDepth > outer.pathDepth;
    const patience = branched ? this.patience(outer.args, args) : PATIENCE_WHEN_SHRINKING;
    // The first symbolic test of a call is usually the one that ends the recursion.
    const intoTerm =
      patience < PATIENCE_WHEN_SHRINKING && run.atoms.decidesOn(run.path.lits[outer.pathDepth]);
    return {
      args,
      pathDepth,
      check: pathDepth > outer.check.pathDepth ? this.prune(run, outer, patience) : outer.check,
      symbolic: outer.symbolic || branched,
      stepsIntoTerm: outer.stepsIntoTerm + Number(intoTerm),
      tailCall: undefined,
    };
  }

  private patience(before: readonly Value[], after: readonly Value[]): number {
    let patience = 0;
    for (let i = 0; i < this.arity; i++) {
      if (shrinks(before[i], after[i])) return PATIENCE_WHEN_SHRINKING;
      if (typeof after[i] === 'bigint' && after[i] !== before[i]) patience = PATIENCE_WHEN_COUNTING;
    }
    return patience;
  }

  private prune(run: Simulation, { check: last, pathDepth }: Activation, patience: number): Check {
    const work = run.aig.size + run.calls;
    if (work - last.work < patience * last.factor) return last;
    const answered = run.prune(
      last.unanswered < MAX_UNANSWERED ? 'quick' : 'full',
      this.branches ? pathDepth : 0,
    );
    return {
      pathDepth: answered ? run.path.depth : last.pathDepth,
      work,
      factor: patience > 0 ? last.factor * 2 : last.factor,
      unanswered: answered ? 0 : last.unanswered + 1,
    };
  }
}
