// The commands that replace the current subterm by an equivalent one.

import { keywordArguments } from '../../lisp/keyword-arguments.js';
import { car, nth, toArray, toList } from '../../lisp/lists.js';
import type { LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { keyword, NIL, Sym, sym } from '../../lisp/symbols.js';
import { conjoin, implication, negation } from '../../logic/connectives.js';
import { EQUAL, HIDE, IFF, SYNP } from '../../logic/names.js';
import { argumentsOf, call, isCall, Lambda, type Term, TRUE, type Var, variable } from '../../logic/term.js';
import { bindVariables, type Substitution, substitute } from '../../logic/traverse.js';
import { showTerm } from '../../logic/untranslate.js';
import { refuse } from '../../runtime/failure.js';
import { readAdvice } from '../hints/read.js';
import { readTerm } from '../hints/rewriter-hints.js';
import { match } from '../rewrite/match.js';
import { allLemmas } from '../rules/lemma-index.js';
import { type DefinitionRule, definitionBody, type RewriteRule } from '../rules/store.js';
import { isTrivialClause, rewriteUnder } from '../simplify/index.js';
import { designatedRunes } from '../theories/designators.js';
import { namedTheory } from '../theories/named.js';
import { replaceTerms } from '../waterfall/replace.js';
import { type Command, proveWithHints, splitAtKeywords, usingRules, type Workbench } from './command.js';
import { type BuilderGoal, clauseOfGoal, type Focus, focusOf, newGoal, withFocus } from './goal.js';

type Rule = RewriteRule | DefinitionRule;

function matchRule(rule: Rule, { term, iff }: Focus, given?: Substitution): Substitution | undefined {
  return rule.equivalence === EQUAL || (rule.equivalence === IFF && iff)
    ? match(rule.lhs, term, given)
    : undefined;
}

/** The rewritten goal, and a goal for each hypothesis of the rule that is not plainly true. */
function applyRule(goal: BuilderGoal, rule: Rule, matched: Substitution, bench: Workbench): BuilderGoal[] {
  const { assumptions } = focusOf(goal);
  const conditions = rule.hypotheses.map(({ term }) => term).filter((term) => !argumentsOf(term, SYNP));
  const bindings = conditions.reduce(
    (known, condition) =>
      assumptions.map((fact) => match(condition, fact, known)).find((found) => found) ?? known,
    matched,
  );
  return usingRules(bench, {}, (context) => {
    context.use(rule.rune);
    const sides = conditions.map((condition) => newGoal(assumptions, substitute(condition, bindings)));
    const open = sides.filter((side) => !isTrivialClause(clauseOfGoal(side), context));
    return [withFocus(goal, substitute(rule.rhs, bindings)), ...open];
  });
}

function readBindings(form: LispObject, { state }: Workbench): Map<Var, Term> {
  return new Map(
    toArray(form).map((pair) => {
      const name = car(pair);
      if (!(name instanceof Sym)) refuse(`${show(pair)} is not a pair (variable term)`);
      return [variable(name), readTerm(nth(1, pair), state.world)];
    }),
  );
}

/** `(rewrite rule substitution)`, where the rule is a name, a rune, or its number among those that match. */
const rewrite: Command = (goal, [choice = NIL, pairs = NIL], bench) => {
  const { world } = bench.state;
  const focus = focusOf(goal);
  const given = readBindings(pairs, bench);
  const wanted = choice === NIL || typeof choice === 'bigint' ? undefined : designatedRunes(choice, world);
  const applicable = (isCall(focus.term) ? allLemmas(focus.term.fn, world) : []).flatMap((rule) => {
    if (rule.kind === 'meta' || (wanted && !wanted.includes(rule.rune))) return [];
    const bindings = matchRule(rule, focus, given);
    return bindings ? [{ rule, bindings }] : [];
  });
  const found = applicable[typeof choice === 'bigint' ? Number(choice) - 1 : 0];
  if (!found)
    refuse(
      `${wanted ? show(choice) : 'no such rule'} ${wanted ? 'does not match' : 'matches'} ${showTerm(focus.term)}`,
    );
  return applyRule(goal, found.rule, found.bindings, bench);
};

const expand: Command = (goal, _args, bench) => {
  const focus = focusOf(goal);
  const { term } = focus;
  if (term.kind !== 'app') refuse(`${showTerm(term)} is not a call`);
  if (term.fn instanceof Lambda)
    return [withFocus(goal, substitute(term.fn.body, bindVariables(term.fn.formals, term.args)))];
  if (term.fn === HIDE) return [withFocus(goal, term.args[0])];
  const rule = definitionBody(term.fn, bench.state.world);
  const bindings = rule && matchRule(rule, focus);
  if (!rule || !bindings) refuse(`${show(term.fn)} has no definition that can be opened here`);
  return applyRule(goal, rule, bindings, bench);
};

const simplify: Command = (goal, args, bench) => {
  const options = keywordArguments(
    splitAtKeywords(args)[1],
    ['in-theory', 'expand', 'hands-off', 'backchain-limit', 'repeat', 'normalize'],
    'S',
  );
  const hint = (['in-theory', 'expand', 'hands-off'] as const).flatMap((key) =>
    options[key] === undefined ? [] : [keyword(key), options[key]],
  );
  const { policy } = readAdvice(toList(hint), bench.state);
  const { term, assumptions, iff } = focusOf(goal);
  if (iff && assumptions.includes(term)) return [withFocus(goal, TRUE)];
  const result = usingRules({ ...bench, theory: policy.theory ?? bench.theory }, policy, (context) =>
    isTrivialClause(assumptions.map(negation), context)
      ? TRUE
      : rewriteUnder(term, assumptions, iff, context),
  );
  return [withFocus(goal, result)];
};

/** The other side of an assumed equality about the term. */
function assumedEqual({ term, assumptions }: Focus): Term {
  const sides = assumptions
    .flatMap((fact) => [argumentsOf(fact, EQUAL) ?? []])
    .find((args) => args.includes(term));
  return (
    sides?.find((side) => side !== term) ?? refuse(`no hypothesis equates ${showTerm(term)} with anything`)
  );
}

/** `=`, `(= new)` or `(= old new)`. With `:hints :none`, or 0, the equation becomes a goal. */
const equate: Command = (goal, args, bench) => {
  const { world } = bench.state;
  const [plain, rest] = splitAtKeywords(args);
  const options = keywordArguments(rest, ['hints', 'equiv', 'otf-flg'], '=');
  const focus = focusOf(goal);
  if (plain.length === 0) return [withFocus(goal, assumedEqual(focus))];
  const isCurrent = (form: LispObject) => form instanceof Sym && form.name === '&';
  const old = plain.length === 1 || isCurrent(plain[0]) ? focus.term : readTerm(plain[0], world);
  const replacement = readTerm(plain[Math.min(plain.length, 2) - 1], world);
  const relation = old === focus.term && focus.iff && options.equiv !== EQUAL ? IFF : EQUAL;
  const equation = call(relation, old, replacement);
  const changed = withFocus(goal, replaceTerms(focus.term, new Map([[old, replacement]])));
  if (plain.length > 2 || (options.hints instanceof Sym && options.hints !== NIL))
    return [changed, newGoal(focus.assumptions, equation)];
  proveWithHints(implication(conjoin(focus.assumptions), equation), options.hints, bench);
  return [changed];
};

export const REPLACEMENTS: Record<string, Command> = {
  rewrite,
  r: rewrite,
  expand,
  'x-dumb': expand,
  x: (goal, args, bench) => {
    const [opened, ...sides] = expand(goal, [], bench);
    return [...simplify(opened, args, bench), ...sides];
  },
  s: simplify,
  's-prop': (goal, _args, bench) =>
    simplify(goal, [], { ...bench, theory: namedTheory(sym('minimal-theory'), bench.state.world) }),
  '=': equate,
};
