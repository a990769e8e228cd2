import type { LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL, type Sym } from '../../lisp/symbols.js';
import type { FunctionDefinition } from '../../logic/definitions.js';
import { tryApply } from '../../logic/eval/index.js';
import type { Term, Var } from '../../logic/term.js';
import { Failure } from '../../runtime/failure.js';
import { poll } from '../../runtime/limits.js';
import type { Counterpart, Operation } from '../counterparts/counterpart.js';
import { counterpartOf } from '../counterparts/index.js';
import { applyByCases } from '../counterparts/split.js';
import type { Simulation } from '../simulation.js';
import { rewrite } from '../terms/rewrite.js';
import { INTERPRETATION, PREFERRED_DEFINITION, type Rule, rewriteRules } from '../terms/rules.js';
import { distribute } from '../values/merge.js';
import { allConcrete, booleanOf, GUnion, mayBeTerm, type Value } from '../values/value.js';
import { Compiler, scopeOf, type TailCode } from './compile.js';
import type { Program } from './program.js';
import { Recursion } from './recursion.js';

interface Body {
  readonly formals: readonly Var[];
  readonly body: Term;
  /** The theorem that gives it, if it is a preferred definition. */
  readonly theorem?: Sym;
}

/**
 * One function, ready to be applied to symbolic arguments. The first of these that has an answer gives it:
 * concrete evaluation, a GL rewrite rule, the symbolic counterpart, the definition, a case split, a term.
 */
export class Procedure {
  readonly name: Sym;
  readonly rules: readonly Rule[];
  /** The counterpart, where a call may try it before all else. */
  readonly direct: Operation | undefined;
  readonly recursion: Recursion | undefined;
  private readonly counterpart: Counterpart | undefined;
  private readonly source: Body | undefined;
  private readonly isUsers: boolean;
  private executable: boolean;
  private code: TailCode | undefined;

  constructor(
    private readonly program: Program,
    definition: FunctionDefinition,
  ) {
    const { world } = program;
    const { name, formals, body, clique } = definition;
    const { opens, executes } = world.get(INTERPRETATION, name) ?? { opens: true, executes: true };
    const preferred = world.get(PREFERRED_DEFINITION, name);
    this.name = name;
    this.isUsers = !definition.builtIn;
    this.executable = executes;
    this.rules = rewriteRules(world, name);
    this.counterpart = counterpartOf(definition);
    this.direct = this.rules.length === 0 && this.counterpart?.direct ? this.counterpart.apply : undefined;
    this.source = opens ? (preferred ?? (body && { formals, body })) : undefined;
    const mayRecur = clique.length > 0 || preferred !== undefined || this.rules.length > 0;
    this.recursion = mayRecur ? new Recursion(this, clique, this.source?.body, formals.length) : undefined;
  }

  /** Takes over `args` as its frame. With `asTest`, the result need only be as true as the call. */
  apply(run: Simulation, args: Value[], asTest: boolean): Value {
    if (!this.executable || !allConcrete(args)) return this.applySymbolically(run, args, asTest);
    return (
      tryApply(this.name, args as LispObject[], this.program.world) ??
      this.applyUnevaluated(run, args, asTest)
    );
  }

  /** The definition, run on the frame. It has no value if every branch has left a tail call. */
  runBody(run: Simulation, frame: Value[]): Value | undefined {
    this.code ??= this.compile();
    if (++run.callDepth > run.clock.depth) this.runOutOfClock(run);
    run.calls++;
    poll();
    const caller = this.isUsers ? run.ledger.enter(this.name) : undefined;
    const result = this.code(frame, run);
    if (this.isUsers && caller !== this.name) run.ledger.switchTo(caller);
    run.callDepth--;
    return result;
  }

  /** The evaluator had no answer. It would have none for the recursive calls either. */
  private applyUnevaluated(run: Simulation, args: Value[], asTest: boolean): Value {
    this.executable = false;
    try {
      return this.applySymbolically(run, args, asTest);
    } finally {
      this.executable = true;
    }
  }

  private applySymbolically(run: Simulation, args: Value[], asTest: boolean): Value {
    if (this.rules.length > 0 && this.recursion) {
      const rewritten =
        this.distributeOverTerms(run, args, asTest) ??
        this.recursion.watch(run, args, () => rewrite(run, this.rules, args, asTest));
      if (rewritten !== undefined) return rewritten;
    }
    const { counterpart } = this;
    if (counterpart) {
      const result = counterpart.apply(run, args[0], args[1] ?? NIL, args[2] ?? NIL);
      if (result !== undefined) return result;
    }
    if (!this.source || counterpart?.opaque) return this.applyWithoutDefinition(run, args, asTest);
    if (!this.recursion) return this.runBody(run, args) ?? run.unreachable();
    return this.recursion.call(run, args) ?? this.asTerm(run, args);
  }

  private applyWithoutDefinition(run: Simulation, args: Value[], asTest: boolean): Value {
    const evaluate = (objects: LispObject[]) => tryApply(this.name, objects, this.program.world);
    const splits = this.executable && !this.isUsers;
    return (
      this.distributeOverTerms(run, args, asTest) ??
      (splits ? applyByCases(run, args, evaluate) : undefined) ??
      this.asTerm(run, args)
    );
  }

  /** Rules and counterparts see one term at a time. */
  private distributeOverTerms(run: Simulation, args: Value[], asTest: boolean): Value | undefined {
    const position = args.findIndex((arg) => arg instanceof GUnion && mayBeTerm(arg));
    if (position < 0) return undefined;
    return distribute(run, args[position], (value) => this.apply(run, args.with(position, value), asTest));
  }

  private asTerm(run: Simulation, args: readonly Value[]): Value {
    const term = run.atoms.apply(this.name, args);
    return this.counterpart?.boolean ? booleanOf(run.atoms.atom(term)) : term;
  }

  private compile(): TailCode {
    if (!this.source) throw new Error(`${this.name.name} has no definition to run`);
    const { formals, body, theorem } = this.source;
    if (theorem) this.program.used.add(theorem);
    const compiler = new Compiler(this.program, formals.length, this.recursion?.branches ? this : undefined);
    const scope = scopeOf(formals);
    return this.recursion?.gathersTailCalls ? compiler.tail(body, scope, this) : compiler.value(body, scope);
  }

  private runOutOfClock(run: Simulation): never {
    run.prune('full');
    const { depth, keyword } = run.clock;
    throw new Failure('unproved', `the clock ran out in ${show(this.name)}, ${depth} calls deep`, {
      detail: `If the recursion ends, raise ${keyword}. Otherwise bound it in the hypothesis.`,
    });
  }
}
