// The commands that replace a whole goal.
import { keywordArguments } from '../../lisp/keyword-arguments.js';
import { car, nth, toList } from '../../lisp/lists.js';
import { show } from '../../lisp/printer.js';
import { NIL, Sym, sym, T } from '../../lisp/symbols.js';
import { conjoin, conjuncts, implication, negation } from '../../logic/connectives.js';
import type { Term } from '../../logic/term.js';
import { freeVariables } from '../../logic/traverse.js';
import { refuse } from '../../runtime/failure.js';
import { readLemmaInstance } from '../hints/lemma-instance.js';
import { readHints } from '../hints/read.js';
import { readTerm } from '../hints/rewriter-hints.js';
import { planInduction } from '../induction/plan.js';
import { simplifyFormula } from '../prove.js';
import { namedTheory } from '../theories/named.js';
import { replaceTerms } from '../waterfall/replace.js';
import { type Command, proveWithHints, requireTop, splitAtKeywords, usingRules } from './command.js';
import { type BuilderGoal, clauseOfGoal, formulaOfGoal, goalOfClause, newGoal } from './goal.js';

function assuming(goal: BuilderGoal, facts: readonly Term[]): BuilderGoal {
  return { ...goal, hypotheses: [...goal.hypotheses, ...facts] };
}

const bash: Command = (goal, hints, { state, usage, theory }) =>
  simplifyFormula(formulaOfGoal(goal), readHints(toList(hints), state), state, usage, theory).map(
    goalOfClause,
  );

/** `(claim term :hints hints)`. With 0, or `:hints :none`, the claim becomes a goal. */
const claim: Command = (goal, args, bench) => {
  const [[form = NIL, postponed], rest] = splitAtKeywords(args);
  const { hints, 'do-not-flatten': whole = NIL } = keywordArguments(
    rest,
    ['hints', 'otf-flg', 'do-not-flatten'],
    'CLAIM',
  );
  const term = readTerm(form, bench.state.world);
  const extended = assuming(goal, whole === NIL ? conjuncts(term) : [term]);
  if (postponed !== undefined || (hints instanceof Sym && hints !== NIL))
    return [extended, newGoal(goal.hypotheses, term)];
  proveWithHints(implication(conjoin(goal.hypotheses), term), hints, bench);
  return [extended];
};

const use: Command = (goal, args, { state, usage }) => {
  const lemmas = args.map((form) => readLemmaInstance(form, state.world));
  for (const name of lemmas.flatMap(({ sources }) => sources)) usage.names.add(name);
  const hypotheses = [...lemmas.map(({ formula }) => formula), ...goal.hypotheses];
  return [
    { ...goal, hypotheses },
    ...lemmas.flatMap(({ obligations }) => obligations.map((term) => newGoal([], term))),
  ];
};

/** `(generalize (term variable) ...)`. The goal is an instance of the result only if the variables are new. */
const generalize: Command = (goal, pairs, { state }) => {
  requireTop(goal);
  const taken: Term[] = freeVariables(...clauseOfGoal(goal));
  const replacements = new Map<Term, Term>();
  for (const pair of pairs) {
    const fresh = readTerm(nth(1, pair), state.world);
    if (fresh.kind !== 'var' || taken.includes(fresh)) refuse(`${show(nth(1, pair))} is not a new variable`);
    taken.push(fresh);
    replacements.set(readTerm(car(pair), state.world), fresh);
  }
  const replace = (term: Term) => replaceTerms(term, replacements);
  return [newGoal(goal.hypotheses.map(replace), replace(goal.conclusion))];
};

const induct: Command = (goal, [form = T], bench) => {
  const scheme = form === T ? undefined : readTerm(form, bench.state.world);
  const plan = usingRules(bench, {}, (context) => planInduction([formulaOfGoal(goal)], scheme, context));
  return (plan ?? refuse('no induction is suggested')).clauses.map(goalOfClause);
};

export const STEPS: Record<string, Command> = {
  bash,
  claim,
  use,
  generalize,
  induct,
  split: (goal, _args, bench) =>
    bash(goal, [], { ...bench, theory: namedTheory(sym('minimal-theory'), bench.state.world) }),
  casesplit: (goal, [form = NIL], { state }) => {
    const test = readTerm(form, state.world);
    return [assuming(goal, conjuncts(test)), assuming(goal, [negation(test)])];
  },
  prove: (goal, args, bench) => {
    const { hints, 'otf-flg': onward = NIL } = keywordArguments(args, ['hints', 'otf-flg'], 'PROVE');
    proveWithHints(formulaOfGoal(goal), hints, bench, onward !== NIL);
    return [];
  },
};
