// Applies GL's rewrite rules and branch-merge rules to symbolic objects.
import { type Lit, not, TRUE } from '../../boolean/index.js';
import { nth, startsWith } from '../../lisp/lists.js';
import { NIL, type Sym, sym } from '../../lisp/symbols.js';
import { CONS, EQUAL, SYNP } from '../../logic/names.js';
import { argumentsOf, type Term, type Var } from '../../logic/term.js';
import { freeVariables } from '../../logic/traverse.js';
import { poll } from '../../runtime/limits.js';
import type { Simulation } from '../simulation.js';
import { identical } from '../values/identity.js';
import { booleanOf, GApply, isPair, type Value } from '../values/value.js';
import { BRANCH_MERGE_RULES, type Rule } from './rules.js';

export type Match = Map<Var, Value>;

/** Extends the match so that the pattern stands for the value. If that fails, it may have added some variables. */
export function matchValue(pattern: Term, x: Value, match: Match): boolean {
  if (pattern.kind === 'const') return identical(pattern.value, x);
  if (pattern.kind === 'var') {
    const bound = match.get(pattern);
    if (bound === undefined) match.set(pattern, x);
    return bound === undefined || identical(bound, x);
  }
  if (pattern.fn === CONS && isPair(x)) return matchAll(pattern.args, [x.car, x.cdr], match);
  return x instanceof GApply && x.fn === pattern.fn && matchAll(pattern.args, x.args, match);
}

function matchAll(patterns: readonly Term[], values: readonly Value[], match: Match): boolean {
  return patterns.every((pattern, i) => matchValue(pattern, values[i], match));
}

/** The value of the term, if the match binds all its variables. */
export function instantiate(run: Simulation, term: Term, match: Match): Value | undefined {
  const variables = freeVariables(term);
  const frame = variables.map((variable) => match.get(variable));
  return frame.every((value) => value !== undefined)
    ? run.program.compiled(term, variables)(frame, run)
    : undefined;
}

/** Runs a `syntaxp` test on the tagged forms of the matched objects. */
export function passesInspection(run: Simulation, test: Term, match: Match): boolean {
  return (
    freeVariables(test).every((variable) => match.has(variable)) && run.program.inspect(test, match) !== NIL
  );
}

function relieve(run: Simulation, hypothesis: Term, match: Match): boolean {
  const written = argumentsOf(hypothesis, SYNP)?.[1];
  if (written?.kind === 'const') {
    if (!startsWith(written.value, sym('syntaxp'))) return false;
    return passesInspection(run, run.program.inspection(nth(1, written.value)), match);
  }
  const [variable, definition] = argumentsOf(hypothesis, EQUAL) ?? [];
  const binds = variable?.kind === 'var' && !match.has(variable);
  const value = instantiate(run, binds ? definition : hypothesis, match);
  if (value === undefined) return false;
  if (binds) match.set(variable, value);
  return binds || run.simplify(run.truth(value), 'quick') === TRUE;
}

function applyRule(run: Simulation, rule: Rule, args: readonly Value[]): Value | undefined {
  poll();
  const match: Match = new Map();
  if (!matchAll(rule.left.args, args, match)) return undefined;
  if (!rule.hypotheses.every((hypothesis) => relieve(run, hypothesis, match))) return undefined;
  run.program.used.add(rule.theorem);
  return instantiate(run, rule.right, match);
}

export function rewrite(
  run: Simulation,
  rules: readonly Rule[],
  args: readonly Value[],
  asTest: boolean,
): Value | undefined {
  for (const rule of rules) {
    const result = rule.iff && !asTest ? undefined : applyRule(run, rule, args);
    if (result !== undefined) return result;
  }
  return undefined;
}

function mergeRulesFor(run: Simulation, x: Value): readonly Rule[] {
  const head: Sym | undefined = x instanceof GApply ? x.fn : isPair(x) ? CONS : undefined;
  return head ? run.program.world.list(BRANCH_MERGE_RULES, head) : [];
}

export function mergeByRule(run: Simulation, test: Lit, yes: Value, no: Value): Value | undefined {
  if (!(yes instanceof GApply || no instanceof GApply)) return undefined;
  return (
    rewrite(run, mergeRulesFor(run, yes), [booleanOf(test), yes, no], false) ??
    rewrite(run, mergeRulesFor(run, no), [booleanOf(not(test)), no, yes], false)
  );
}
