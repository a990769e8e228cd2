// Runs a proof to its end: the waterfall, the inductions that it leaves, and the forcing rounds.
import { isNatural } from '../../lisp/objects.js';
import { NIL, sym, T } from '../../lisp/symbols.js';
import { currentTheory } from '../../logic/rune.js';
import { tableGet } from '../../logic/tables.js';
import { showTerm } from '../../logic/untranslate.js';
import type { World } from '../../logic/world.js';
import { type Clause, removeSubsumed, subsumes } from '../clause.js';
import type { Policy } from '../hints/advice.js';
import { type GoalId, goalName, TOP_GOAL } from '../hints/goal-name.js';
import { planInduction } from '../induction/plan.js';
import { findCounterexample } from '../report/counterexample.js';
import { showNote } from '../report/transcript.js';
import { Context } from '../simplify/context.js';
import { attack } from './flow.js';
import { type Goal, rootGoal } from './goal.js';
import { pushWithScheme, StartOver } from './pool.js';
import { type Proof, type Pushed, Stuck, withoutInductionTerms } from './proof.js';

const DEFAULT_INDUCTION_DEPTH = 9;
const MAX_FORCING_ROUNDS = 50;
/** Inductions nested this deep are often about something false, so it pays to test the goal first. */
const SUSPICIOUS_DEPTH = 3;

function inductionDepthLimit(world: World): number {
  const limit = tableGet(world, sym('induction-depth-limit-table'), T);
  if (limit === NIL) return Number.POSITIVE_INFINITY;
  return limit !== undefined && isNatural(limit) ? Number(limit) : DEFAULT_INDUCTION_DEPTH;
}

function attackAll(clauses: readonly Clause[], id: GoalId, policy: Policy, proof: Proof): void {
  for (const [index, clause] of clauses.entries()) {
    const cases = clauses.length === 1 ? [] : [clauses.length - index];
    attack(rootGoal({ ...id, cases }, clause, policy, proof.hints), proof);
  }
}

function reasonNotToInduct({ goal, under, label, scheme }: Pushed, proof: Proof): string | undefined {
  const name = goalName(goal.id);
  for (let outer = under; outer && !scheme; outer = outer.under) {
    if (subsumes(outer.goal.clause, goal.clause)) return `induction led back to its own goal, in ${name}`;
  }
  const limit = inductionDepthLimit(proof.state.world);
  if (label.length > limit) return `${limit} nested inductions did not finish the proof`;
  const isSuspicious = label.length >= SUSPICIOUS_DEPTH;
  return isSuspicious && findCounterexample(goal.clause, proof.state.world, 'quick')
    ? `${name} is false`
    : undefined;
}

function induct(pushed: Pushed, proof: Proof): void {
  const { goal, label, scheme, under } = pushed;
  const obstacle = reasonNotToInduct(pushed, proof);
  if (obstacle) throw new Stuck(obstacle, goal, under);
  const context = new Context(proof.state, goal.policy.theory);
  const plan = planInduction(goal.clause, scheme, context);
  if (!plan && scheme)
    throw new Stuck(`the hint :induct ${showTerm(scheme)} suggests no induction`, goal, under);
  if (!plan) throw new Stuck(`no rule or induction applies to ${goalName(goal.id)}`, goal, under);
  proof.relyOn(context);
  showNote(
    proof,
    () => `*${label.join('.')} is proved by the induction that ${showTerm(plan.term)} suggests.`,
  );
  const policy = {
    ...withoutInductionTerms(goal.policy),
    inductionHypothesisTerms: plan.hypothesisTerms,
    inductionConclusionTerms: plan.conclusionTerms,
  };
  proof.current = pushed;
  attackAll(plan.clauses, { ...TOP_GOAL, round: goal.id.round, pool: label }, policy, proof);
}

export function emptyPool(proof: Proof): void {
  for (let pushed = proof.pool.pop(); pushed; pushed = proof.pool.pop()) {
    const { clause } = pushed.goal;
    // What is still in the pool has not been started on, so its proof cannot depend on this goal.
    if (!proof.pool.some((waiting) => subsumes(waiting.goal.clause, clause))) induct(pushed, proof);
  }
  proof.current = undefined;
}

function startOver(top: Goal, abandoned: Goal, proof: Proof): void {
  proof.abandoned = [...proof.pool.map(({ goal }) => goal), abandoned];
  proof.pool = [];
  proof.forced = [];
  proof.setAside = [];
  proof.obligations = [];
  showNote(proof, () => 'The work so far is given up, in favour of induction on the original goal.');
  const policy = proof.firstPolicy ?? top.policy;
  pushWithScheme({ ...top, policy }, undefined, proof);
}

/** Returns if every goal was proved or set aside, and throws `Stuck` otherwise. */
export function runProof(proof: Proof): void {
  const policy = { theory: proof.settings.theory ?? currentTheory(proof.state.world) };
  const top = rootGoal(TOP_GOAL, [proof.formula], policy, proof.hints);
  try {
    attack(top, proof);
  } catch (signal) {
    if (!(signal instanceof StartOver)) throw signal;
    startOver(top, signal.goal, proof);
  }
  emptyPool(proof);
  for (let round = 1; proof.forced.length > 0; round++) {
    const clauses = removeSubsumed(proof.forced);
    const id = { ...TOP_GOAL, round };
    if (round > MAX_FORCING_ROUNDS) {
      throw new Stuck(
        `${MAX_FORCING_ROUNDS} forcing rounds did not end`,
        rootGoal(id, clauses[0], policy, []),
        undefined,
      );
    }
    proof.forced = [];
    proof.abandoned = [];
    showNote(proof, () => `Forcing round ${round} proves the hypotheses that were forced.`);
    attackAll(clauses, id, policy, proof);
    emptyPool(proof);
  }
}
