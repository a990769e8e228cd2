// Explains a failed proof, by a counterexample or else by its key checkpoints.
import { Failure } from '../../runtime/failure.js';
import { goalName } from '../hints/goal-name.js';
import { type Goal, isUnderInduction } from '../waterfall/goal.js';
import type { Proof, Stuck } from '../waterfall/proof.js';
import { findCounterexample, refutation } from './counterexample.js';
import { describeGoal } from './transcript.js';

const SHOWN_PER_SECTION = 3;

/** The goals that led to the failure come first, and then the others that are still open. */
function openCheckpoints({ goal, under }: Stuck, proof: Proof): Goal[] {
  const lineage = [goal];
  for (let outer = under; outer; outer = outer.under) lineage.push(outer.goal);
  const open = [
    ...proof.abandoned,
    ...lineage,
    ...proof.setAside,
    ...proof.pool.map((pushed) => pushed.goal),
  ];
  // A goal that went straight to induction has no checkpoint, and says nothing new unless it is the one that failed.
  const checkpoints = open.flatMap(
    (one) => one.history.checkpoint ?? (proof.setAside.includes(one) ? one : []),
  );
  return checkpoints.length > 0 ? [...new Set(checkpoints)] : [goal];
}

/** Higher numbers come first in a proof. */
function inProofOrder({ id: a }: Goal, { id: b }: Goal): number {
  const position = a.cases.findIndex((part, i) => part !== b.cases[i]);
  return Number(b.cases[position]) - Number(a.cases[position]) || 0;
}

function section(title: string, goals: readonly Goal[]): string[] {
  if (goals.length === 0) return [];
  const shown = goals
    .slice(0, SHOWN_PER_SECTION)
    .sort(inProofOrder)
    .map(({ id, clause }) => describeGoal(goalName(id), clause));
  const hidden = goals.length - shown.length;
  return [`${title}:`, ...shown, ...(hidden > 0 ? [`${hidden} more are shown by --verbose.`] : [])];
}

/** A checkpoint that is just "false" is better shown by the goal that it came from. */
function informative(goal: Goal): Goal {
  return goal.clause.length === 0 && goal.parent ? informative(goal.parent) : goal;
}

function describeCheckpoints(checkpoints: readonly Goal[]): string {
  const goals = checkpoints.map(informative);
  const outside = goals.filter((goal) => !isUnderInduction(goal));
  const inside = goals.filter((goal) => goal.id.pool.length === 1);
  const isForced = goals.some((goal) => goal.id.round > 0);
  return [
    ...section(isForced ? 'Key checkpoints, from hypotheses that were forced' : 'Key checkpoints', outside),
    ...section('Key checkpoints under induction', inside),
  ].join('\n');
}

function describeUnusedHints({ hints, usedHints }: Proof): string[] {
  const names = hints.flatMap((hint) =>
    hint.kind === 'explicit' && !usedHints.has(hint.advice) ? [`"${hint.goal}"`] : [],
  );
  return names.length > 0 ? [`The proof did not reach the hints for ${names.join(', ')}.`] : [];
}

export function explainFailure(stuck: Stuck, proof: Proof): Failure {
  const { formula, state } = proof;
  const checkpoints = openCheckpoints(stuck, proof);
  const detail = describeCheckpoints(checkpoints);
  const leads = checkpoints.flatMap((goal) => informative(goal).clause);
  const assignment = findCounterexample([formula], state.world, 'thorough', leads);
  if (assignment) return refutation(formula, assignment, state.world, detail);
  return new Failure('unproved', stuck.reason, {
    detail: [detail, ...describeUnusedHints(proof)].join('\n'),
  });
}
