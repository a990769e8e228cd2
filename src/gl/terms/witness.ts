// Reads values for the theorem's variables from a model. Where the model speaks of terms, the values are a guess.
import { evaluate, type Model } from '../../boolean/index.js';
import { car, cdr, cons } from '../../lisp/lists.js';
import { bool, Cons, equal, type LispObject } from '../../lisp/objects.js';
import { NIL, type Sym, sym, T } from '../../lisp/symbols.js';
import { tryApply } from '../../logic/eval/index.js';
import { CAR, CDR, CONSP, EQUAL, INTEGERP, RATIONALP } from '../../logic/names.js';
import type { Var } from '../../logic/term.js';
import type { Simulation } from '../simulation.js';
import { type Valuation, valueUnder } from '../values/objects.js';
import { GApply, type GTerm, GVar, isTerm, type Value } from '../values/value.js';
import { instantiate, type Match, matchValue, passesInspection } from './rewrite.js';
import { COUNTEREXAMPLE_RULES } from './rules.js';

const MAX_RULE_DEPTH = 100;

function sampleOfType(recognizer: Sym): LispObject | undefined {
  if (recognizer === INTEGERP || recognizer === RATIONALP || recognizer === sym('acl2-numberp')) return 0n;
  if (recognizer === CONSP) return cons(NIL, NIL);
  return recognizer === sym('stringp') ? '' : undefined;
}

class Witness implements Valuation {
  private readonly variables = new Map<GVar, LispObject>();

  constructor(
    private readonly run: Simulation,
    private readonly model: Model,
    private evaluation = evaluate(run.aig, model),
    private evaluatedSize = run.aig.size,
  ) {}

  holds(lit: number): boolean {
    // A counterexample rule may have built more gates.
    if (lit >> 1 >= this.evaluatedSize) {
      this.evaluation = evaluate(this.run.aig, this.model);
      this.evaluatedSize = this.run.aig.size;
    }
    return this.evaluation(lit);
  }

  term(x: GTerm): LispObject | undefined {
    if (x instanceof GVar) return this.variables.get(x) ?? NIL;
    const args = x.args.map((arg) => valueUnder(arg, this));
    return args.every((arg) => arg !== undefined) ? tryApply(x.fn, args, this.run.program.world) : undefined;
  }

  /** Changes the variables, if it sees a way, so that the term is as true as the model says. */
  makeTrue(term: GTerm, truth: boolean): void {
    const present = this.term(term);
    if (present !== undefined && (present !== NIL) !== truth) this.assign(term, bool(truth), 0);
  }

  private assign(target: Value, wanted: LispObject, depth: number): void {
    if (target instanceof GVar) this.variables.set(target, wanted);
    if (!(target instanceof GApply) || depth > MAX_RULE_DEPTH || this.assignByRule(target, wanted, depth))
      return;
    const [first, second] = target.args;
    const present = valueUnder(first ?? NIL, this) ?? NIL;
    if (target.fn === CAR) this.assign(first, cons(wanted, cdr(present)), depth + 1);
    else if (target.fn === CDR) this.assign(first, cons(car(present), wanted), depth + 1);
    else if (target.fn === EQUAL && isTerm(first)) {
      const other = valueUnder(second, this) ?? NIL;
      this.assign(first, wanted === NIL ? unlike(other) : other, depth + 1);
    } else {
      const sample = sampleOfType(target.fn);
      if (sample !== undefined) this.assign(first, wanted === NIL ? NIL : sample, depth + 1);
    }
  }

  private assignByRule(target: GApply, wanted: LispObject, depth: number): boolean {
    const { run } = this;
    return run.program.world.list(COUNTEREXAMPLE_RULES, target.fn).some((rule) => {
      const match: Match = new Map();
      if (!matchValue(rule.from, target, match) || !matchValue(rule.value, wanted, match)) return false;
      if (!passesInspection(run, rule.test, match)) return false;
      const next = instantiate(run, rule.target, match);
      const objects: Match = new Map(
        [...match].map(([variable, value]) => [variable, valueUnder(value, this) ?? NIL]),
      );
      const update = instantiate(run, rule.update, objects);
      const object = update === undefined ? undefined : valueUnder(update, this);
      if (next === undefined || object === undefined) return false;
      this.assign(next, object, depth + 1);
      return true;
    });
  }
}

function unlike(x: LispObject): LispObject {
  if (typeof x === 'bigint') return x + 1n;
  if (x instanceof Cons) return cons(unlike(x.car), x.cdr);
  return equal(x, NIL) ? T : NIL;
}

export function assignmentUnder(run: Simulation, model: Model): Map<Var, LispObject> {
  const witness = new Witness(run, model);
  for (const [term, lit] of [...run.atoms.literals]) witness.makeTrue(term, witness.holds(lit));
  return new Map([...run.values].map(([variable, value]) => [variable, valueUnder(value, witness) ?? NIL]));
}
