// A second chance for hints on named subgoals. Where the simplifier splits a goal, or takes more or fewer steps than
// ACL2's does, a hint can miss the goal that it was written for. It is then tried on the goals around its name.
import type { Advice } from '../hints/advice.js';
import { type GoalId, goalName, parseGoalName } from '../hints/goal-name.js';
import type { Goal } from './goal.js';
import type { Proof } from './proof.js';

export interface StrayHint {
  readonly id: GoalId;
  readonly advice: Advice;
  /** In the first attempt, there was a goal of this name. */
  readonly wasReached: boolean;
}

export function strayHintsOf({ hints, usedHints }: Proof): StrayHint[] {
  return hints.flatMap((hint) => {
    const id = hint.kind === 'explicit' && hint.goal !== 'Goal' ? parseGoalName(hint.goal) : undefined;
    return id && hint.kind === 'explicit'
      ? [{ id, advice: hint.advice, wasReached: usedHints.has(hint.advice) }]
      : [];
  });
}

function lineageOf(goal: Goal): Goal[] {
  return goal.parent ? [...lineageOf(goal.parent), goal] : [goal];
}

function descendsFrom(id: GoalId, ancestor: GoalId): boolean {
  if (id.round !== ancestor.round || id.pool.join() !== ancestor.pool.join()) return false;
  const isDeeper = id.cases.length > ancestor.cases.length || id.primes > ancestor.primes;
  return isDeeper && ancestor.cases.every((part, i) => id.cases[i] === part);
}

/** The hints that may have been meant for the goal, or for one that it came from. */
export function hintsMeantFor(goal: Goal, { settings }: Proof): Advice[] {
  const lineage = lineageOf(goal);
  const names = lineage.map(({ id }) => goalName(id));
  const others = settings.strayHints?.filter(({ id }) => !names.includes(goalName(id))) ?? [];
  if (settings.isGenerated) return others.map(({ advice }) => advice);
  const simplified = lineage.filter(({ madeBy }) => madeBy === 'simplify');
  const lastSureName = simplified[0]?.parent?.id;
  // Two cases come in the order of their test. More may not.
  const isShuffled = simplified.some(({ siblingCount = 1 }) => siblingCount > 2);
  return others
    .filter(
      ({ id, wasReached }) => lastSureName && descendsFrom(id, lastSureName) && (isShuffled || !wasReached),
    )
    .map(({ advice }) => advice);
}
