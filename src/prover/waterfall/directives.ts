// The hints that replace a goal.
import { conjoin, negation } from '../../logic/connectives.js';
import { type Term, TRUE } from '../../logic/term.js';
import { prettyTerm } from '../../logic/untranslate.js';
import { Failure } from '../../runtime/failure.js';
import { runInstructions } from '../builder/run.js';
import { type Clause, isTautology } from '../clause.js';
import type { Advice, Directive, LemmaInstance } from '../hints/advice.js';
import { goalName } from '../hints/goal-name.js';
import { preprocessClause } from '../simplify/index.js';
import { follow } from './flow.js';
import type { Goal, Step } from './goal.js';
import { pushWithScheme, setAside } from './pool.js';
import { applyProcessor } from './processors.js';
import { type Proof, Stuck } from './proof.js';
import { emptyPool } from './rounds.js';
import { isInstanceOf } from './subsumption.js';

/** For a goal that another part of the proof now answers for. */
const HANDED_OVER: Step = { by: 'hand-over', clauses: [] };

function assuming(hypotheses: readonly Term[], clause: Clause): Clause {
  return [...new Set([...hypotheses.filter((term) => term !== TRUE).map(negation), ...clause])];
}

function splitIntoCases(cases: readonly Term[], clause: Clause): Clause[] {
  const noneHolds = [...new Set([...cases, ...clause])];
  return [noneHolds, ...cases.map((test) => assuming([test], clause))].filter((one) => !isTautology(one));
}

/** Records that the lemmas are used, and returns what has to be proved of them. */
function obligationsOf(lemmas: readonly LemmaInstance[], goal: Goal, proof: Proof): readonly Clause[] {
  for (const name of lemmas.flatMap(({ sources }) => sources)) proof.usage.names.add(name);
  const obligations = [...new Set(lemmas.flatMap((lemma) => lemma.obligations))].reverse();
  if (obligations.length === 0) return [];
  proof.obligations.push(...obligations);
  const context = proof.contextFor(goal);
  const clause = [conjoin(obligations)];
  const clauses = preprocessClause(clause, context) ?? [clause];
  proof.relyOn(context);
  return clauses.filter((one) => !proof.provesByTau(one, goal));
}

function use(
  lemmas: readonly LemmaInstance[],
  cases: readonly Term[] | undefined,
  goal: Goal,
  proof: Proof,
): Step {
  const formulas = lemmas.map(({ formula }) => formula);
  const augmented = assuming(formulas, goal.clause);
  const main = cases ? splitIntoCases(cases, augmented) : [augmented].filter((one) => !isTautology(one));
  return { by: 'use', clauses: [...main, ...obligationsOf(lemmas, goal, proof)] };
}

function by(lemma: LemmaInstance, goal: Goal, proof: Proof): Step {
  if (!isInstanceOf(goal.clause, lemma.formula)) {
    throw new Failure('unproved', `${goalName(goal.id)} is not an instance of the lemma of its :by hint`, {
      detail: `The lemma is\n  ${prettyTerm(lemma.formula, 2)}\nWith :use in place of :by, the two need not match.`,
    });
  }
  return { by: 'by', clauses: obligationsOf([lemma], goal, proof) };
}

/** Takes the first branch that proves the goal, its inductions included. */
function tryBranches(branches: readonly Advice[], goal: Goal, proof: Proof): Step {
  let failure = new Stuck('an :or hint has no branches', goal, proof.current);
  for (const [index, advice] of branches.entries()) {
    const branch = proof.branch();
    const id = { ...goal.id, cases: [...goal.id.cases, `D${branches.length - index}`], primes: 0 };
    try {
      follow({ advice, hints: goal.hints }, { ...goal, id, parent: goal, madeBy: 'or' }, branch);
      emptyPool(branch);
      if (branch.setAside.length > 0)
        throw new Stuck('a goal was left unproved', branch.setAside[0], undefined);
      proof.forced.push(...branch.forced);
      proof.obligations.push(...branch.obligations);
      return HANDED_OVER;
    } catch (signal) {
      if (!(signal instanceof Stuck)) throw signal;
      failure = new Stuck(
        `no branch of the :or hint worked; in the last, ${signal.reason}`,
        signal.goal,
        proof.current,
      );
    }
  }
  throw failure;
}

/** Nothing, if the goal is to go down the waterfall as it is. */
export function applyDirective(directive: Directive, goal: Goal, proof: Proof): Step | undefined {
  switch (directive.kind) {
    case 'use':
      return use(directive.lemmas, directive.cases, goal, proof);
    case 'cases':
      return { by: 'cases', clauses: splitIntoCases(directive.cases, goal.clause) };
    case 'by':
      if (directive.lemma) return by(directive.lemma, goal, proof);
      setAside(goal, proof);
      return HANDED_OVER;
    case 'induct':
      if (proof.settings.simplifyOnly) return undefined;
      pushWithScheme(goal, directive.term, proof);
      return HANDED_OVER;
    case 'or':
      return tryBranches(directive.branches, goal, proof);
    case 'instructions':
      return {
        by: 'instructions',
        clauses: runInstructions(goal.clause, directive.instructions, proof.state, proof.usage),
      };
    case 'processor':
      return applyProcessor(directive.call, goal, proof);
  }
}
