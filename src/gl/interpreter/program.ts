import type { LispObject } from '../../lisp/objects.js';
import { NIL, type Sym } from '../../lisp/symbols.js';
import { functionOf } from '../../logic/definitions.js';
import { evaluate } from '../../logic/eval/index.js';
import type { State } from '../../logic/state.js';
import { type Lambda, lambda, type Term, type Var } from '../../logic/term.js';
import { translateCode } from '../../logic/translate/index.js';
import { freeVariables } from '../../logic/traverse.js';
import type { World } from '../../logic/world.js';
import { Failure } from '../../runtime/failure.js';
import { taggedObject } from '../values/objects.js';
import type { Value } from '../values/value.js';
import { type Code, Compiler, scopeOf, type TestCode } from './compile.js';
import { Procedure } from './procedure.js';

/** The functions of one world, compiled on first use. The simulations of one theorem share it. */
export class Program {
  /** The theorems that served as rules or as preferred definitions. */
  readonly used = new Set<Sym>();
  /** The cases of a theorem are much alike, so each starts with the room that the last one needed. */
  lastGraphSize: number | undefined;
  private readonly procedures = new Map<Sym, Procedure>();
  private readonly inspections = new Map<LispObject, Term>();
  private readonly values = new Map<Lambda, Code>();
  private readonly tests = new Map<Lambda, TestCode>();

  readonly world: World;

  constructor(
    private readonly state: State,
    readonly profiling: boolean,
  ) {
    this.world = state.world;
  }

  /** Runs code, as that of `syntaxp`, on the tagged forms of symbolic objects. It is `nil` where it breaks a guard. */
  inspect(code: Term, values: ReadonlyMap<Var, Value>): LispObject {
    const objects = new Map(freeVariables(code).map((free) => [free, taggedObject(values.get(free) ?? NIL)]));
    try {
      return evaluate(code, objects, this.state);
    } catch (error) {
      if (error instanceof Failure && error.status === 'error') return NIL;
      throw error;
    }
  }

  procedure(name: Sym): Procedure {
    let procedure = this.procedures.get(name);
    if (!procedure) {
      procedure = new Procedure(this, functionOf(name, this.world));
      this.procedures.set(name, procedure);
    }
    return procedure;
  }

  /** The term for the test of a `syntaxp`. */
  inspection(form: LispObject): Term {
    const term = this.inspections.get(form) ?? translateCode(form, this.world, {}).term;
    this.inspections.set(form, term);
    return term;
  }

  /** Code for a term. Its frame starts with the values of the variables, and the code may extend it. */
  compiled(term: Term, variables: readonly Var[]): Code {
    const key = lambda(variables, term);
    const code = this.values.get(key) ?? new Compiler(this, variables.length).value(term, scopeOf(variables));
    this.values.set(key, code);
    return code;
  }

  /** As `compiled`, where only the truth of the term matters. */
  compiledTest(term: Term, variables: readonly Var[]): TestCode {
    const key = lambda(variables, term);
    const code = this.tests.get(key) ?? new Compiler(this, variables.length).test(term, scopeOf(variables));
    this.tests.set(key, code);
    return code;
  }
}
