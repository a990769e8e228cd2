import { Aig, type Effort, FALSE, type Lit, Oracle, type SolveOptions, TRUE } from '../boolean/index.js';
import { NIL } from '../lisp/symbols.js';
import { conjuncts } from '../logic/connectives.js';
import type { Term, Var } from '../logic/term.js';
import type { Procedure } from './interpreter/procedure.js';
import type { Program } from './interpreter/program.js';
import { Ledger } from './ledger.js';
import { Path } from './path.js';
import { buildValue } from './shapes/build.js';
import type { Bindings } from './shapes/shape.js';
import { Atoms } from './terms/atoms.js';
import type { ArgumentMap } from './values/identity.js';
import { GBoolean, GUnion, isTerm, type Value } from './values/value.js';

/** Thrown out of a branch that no input reaches. It is no `Error`, because a stack trace would cost time. */
const UNREACHABLE = Symbol('unreachable');

/** A bound on the depth of interpreted calls, and the keyword that sets it. */
export interface Clock {
  readonly depth: number;
  readonly keyword: string;
}

export const DEFAULT_CLOCK: Clock = { depth: 1_000_000, keyword: ':CONCL-CLK' };

/**
 * One symbolic run: terms are interpreted on the values that the bindings describe, into one AIG.
 * A value is right wherever the hypothesis and the path on which it was computed hold.
 */
export class Simulation {
  readonly aig: Aig;
  readonly oracle: Oracle;
  readonly path: Path;
  readonly atoms: Atoms = new Atoms(this);
  readonly ledger: Ledger;
  /** Results of calls that do not depend on the path. */
  readonly memo = new Map<Procedure, ArgumentMap<Value>>();
  readonly values = new Map<Var, Value>();
  clock = DEFAULT_CLOCK;
  callDepth = 0;
  calls = 0;
  private forcedCount = 0;

  constructor(
    readonly program: Program,
    private readonly bindings: Bindings,
    options: SolveOptions,
  ) {
    this.aig = new Aig(program.lastGraphSize);
    this.path = new Path(this.aig);
    this.oracle = new Oracle(this.aig, options);
    this.ledger = new Ledger(this.aig, program.profiling);
    this.bind(new Map());
  }

  /** Adds a term to the hypothesis, and says whether that can still hold. */
  assume(hypothesis: Term, clock = DEFAULT_CLOCK): boolean {
    for (const conjunct of conjuncts(hypothesis)) {
      // Conjunct by conjunct, so that each is run on values that those before it have narrowed.
      const lit = this.test(conjunct, clock);
      if (lit !== TRUE && !this.assumeLiteral(lit)) return false;
    }
    return true;
  }

  /** Where the term is true, given the hypothesis. */
  test(term: Term, clock = DEFAULT_CLOCK): Lit {
    this.clock = clock;
    const code = this.program.compiledTest(term, [...this.values.keys()]);
    const lit = this.under(TRUE, code, [...this.values.values()]) ?? FALSE;
    for (const fact of this.atoms.takeFacts()) this.oracle.assume(fact);
    return lit;
  }

  /** The value of the term, given the hypothesis. */
  evaluate(term: Term): Value {
    const code = this.program.compiled(term, [...this.values.keys()]);
    return this.under(TRUE, code, [...this.values.values()]) ?? NIL;
  }

  /** Where the value is not `nil`. */
  truth(x: Value): Lit {
    if (x instanceof GBoolean) return x.lit;
    if (x instanceof GUnion) {
      const { aig } = this;
      const falsity = x.alternatives.map(({ guard, value }) => aig.and(guard, this.truth(value) ^ 1));
      return aig.any(falsity) ^ 1;
    }
    if (isTerm(x)) return this.atoms.truth(x);
    return x === NIL ? FALSE : TRUE;
  }

  /** Runs a branch. The result is undefined if the branch turns out to be unreachable. */
  under<A, R>(test: Lit, work: (argument: A, run: Simulation) => R, argument: A): R | undefined {
    const { callDepth } = this;
    const { current } = this.ledger;
    if (test !== TRUE) this.path.push(test);
    try {
      return work(argument, this);
    } catch (thrown) {
      if (thrown !== UNREACHABLE) throw thrown;
      this.callDepth = callDepth;
      this.ledger.switchTo(current);
      return undefined;
    } finally {
      if (test !== TRUE) this.path.pop();
    }
  }

  /** Leaves a branch that the path has been shown to rule out. */
  unreachable(): never {
    throw UNREACHABLE;
  }

  /**
   * Leaves the branch if no input reaches it, and otherwise says whether the effort was enough to tell.
   * If the tests after the first `outerTests` suffice to rule it out, no result is marked as depending on those.
   */
  prune(effort: Effort, outerTests = 0): boolean {
    const { oracle, path } = this;
    const possible = oracle.canHold(path.lits, effort);
    if (possible !== false) return possible === true;
    const isLocal = outerTests > 0 && oracle.canHold(path.lits.slice(outerTests), 'quick') === false;
    path.use(isLocal ? outerTests : 0);
    return this.unreachable();
  }

  /** A constant, if the literal is shown to have that value on the path. Otherwise the literal. */
  simplify(lit: Lit, effort: Effort): Lit {
    const decided = this.path.decide(lit);
    if (decided <= TRUE) return decided;
    const simplified = this.oracle.simplify(lit, this.path.lits, effort);
    if (simplified !== lit) this.path.use();
    return simplified;
  }

  private assumeLiteral(lit: Lit): boolean {
    const { satisfiable, forced } = this.oracle.assume(lit);
    if (!satisfiable) return false;
    this.path.assumeAlways(lit);
    if (forced.size > this.forcedCount) this.bind(forced);
    return true;
  }

  private bind(forced: ReadonlyMap<Lit, Lit>): void {
    this.forcedCount = forced.size;
    for (const [variable, shape] of this.bindings) this.values.set(variable, buildValue(this, shape, forced));
  }
}
