// Terms that the interpreter cannot take further. The truth of each is a new input of the AIG: a claim that holds
// whatever those inputs are also holds for the true ones, but a counterexample may be spurious.
import { INPUT, NODE_CELLS } from '../../boolean/graph.js';
import { FALSE, type Lit, not } from '../../boolean/index.js';
import { NIL, type Sym } from '../../lisp/symbols.js';
import { EQUAL } from '../../logic/names.js';
import { equalValues } from '../counterparts/equality.js';
import type { Shape } from '../shapes/shape.js';
import type { Simulation } from '../simulation.js';
import { ArgumentMap } from '../values/identity.js';
import { GApply, type GTerm, GVar, isTerm, type Value } from '../values/value.js';
import { constraintsOn } from './constraints.js';
import { rewrite } from './rewrite.js';

const NEARBY_LEVELS = 4;

export class Atoms {
  /** The terms whose truth was needed, oldest first. */
  readonly literals = new Map<GTerm, Lit>();
  private readonly nodes = new Set<number>();
  private readonly calls = new Map<Sym, ArgumentMap<GApply>>();
  private readonly variables = new Map<Shape, GVar>();
  private facts: Lit[] = [];
  private termCount = 0;

  constructor(private readonly run: Simulation) {}

  variable(shape: Shape & { kind: 'variable' }): GVar {
    const variable = this.variables.get(shape) ?? new GVar(shape.name, this.termCount++);
    this.variables.set(shape, variable);
    return variable;
  }

  apply(fn: Sym, args: readonly Value[]): GApply {
    const calls = this.calls.get(fn) ?? new ArgumentMap<GApply>();
    this.calls.set(fn, calls);
    let call = calls.get(args);
    if (!call) {
      call = new GApply(fn, args, this.termCount++);
      calls.add(args, call);
    }
    return call;
  }

  /** Where the term is not `nil`. */
  truth(term: GTerm): Lit {
    const { run } = this;
    if (term instanceof GVar) return this.atom(term);
    const rules = run.program.procedure(term.fn).rules.filter((rule) => rule.iff);
    const rewritten = rewrite(run, rules, term.args, true);
    return rewritten === undefined ? this.atom(term) : run.truth(rewritten);
  }

  /** As `truth`, with no rewriting. */
  atom(term: GTerm): Lit {
    let lit = this.literals.get(term);
    if (lit === undefined) {
      lit = this.run.aig.freshInput();
      this.literals.set(term, lit);
      this.nodes.add(lit >> 1);
      for (const fact of constraintsOn(this.run, term)) this.facts.push(fact);
    }
    return lit;
  }

  /** Where two values are equal. One is a term, and neither is a union. */
  equal(x: Value, y: Value): Lit {
    const { run } = this;
    if (x === NIL || y === NIL) return not(run.truth(x === NIL ? y : x));
    const [left, right] = !isTerm(x) || (isTerm(y) && y.id < x.id) ? [y, x] : [x, y];
    const { rules } = run.program.procedure(EQUAL);
    const rewritten = rewrite(run, rules, [left, right], true) ?? rewrite(run, rules, [right, left], true);
    if (rewritten !== undefined) return run.truth(rewritten);
    return run.aig.or(this.haveEqualArguments(left, right), this.atom(this.apply(EQUAL, [left, right])));
  }

  /** Whether the literal is an atom, or lies a few gates above one. */
  decidesOn(lit: Lit, levels = NEARBY_LEVELS): boolean {
    if (this.nodes.size === 0 || this.nodes.has(lit >> 1)) return this.nodes.size > 0;
    const { nodes } = this.run.aig;
    const at = (lit >> 1) * NODE_CELLS;
    if (levels === 0 || nodes[at] <= INPUT) return false;
    return [1, 2, 3].some((operand) => this.decidesOn(nodes[at + operand], levels - 1));
  }

  /** Literals that the Boolean constraints have shown to be true, since the last call. */
  takeFacts(): Lit[] {
    const { facts } = this;
    this.facts = [];
    return facts;
  }

  private haveEqualArguments(x: Value, y: Value): Lit {
    if (!(x instanceof GApply && y instanceof GApply) || x.fn !== y.fn) return FALSE;
    return this.run.aig.all(x.args.map((arg, i) => equalValues(this.run, arg, y.args[i])));
  }
}
