// The goals that wait for induction.
import type { Term } from '../../logic/term.js';
import { goalName } from '../hints/goal-name.js';
import { showNote } from '../report/transcript.js';
import type { Goal } from './goal.js';
import { type Proof, Stuck } from './proof.js';

/** Thrown to give up the work so far, and induct on the formula as the user wrote it. */
export class StartOver {
  constructor(readonly goal: Goal) {}
}

export function setAside(goal: Goal, proof: Proof): void {
  showNote(proof, () => `${goalName(goal.id)} is left unproved.`);
  proof.setAside.push(goal);
}

function prefersOriginal(goal: Goal, proof: Proof): boolean {
  if (proof.settings.onward || proof.current || goal.id.round > 0) return false;
  return proof.pool.length > 0 || goal.history.beyondSimplification === true;
}

export function pushWithScheme(goal: Goal, scheme: Term | undefined, proof: Proof): void {
  const under = proof.current;
  const siblings = proof.pool.filter((pushed) => pushed.under === under).length;
  const label = [...(under?.label ?? []), siblings + 1];
  showNote(proof, () => `${goalName(goal.id)} is named *${label.join('.')} and waits for induction.`);
  proof.pool.push({ goal, label, scheme, under });
}

/** For a goal that no process could change. */
export function push(goal: Goal, proof: Proof): void {
  const { withoutInduction } = goal.policy;
  const { onward, simplifyOnly } = proof.settings;
  if (simplifyOnly || withoutInduction === 'set-aside' || (withoutInduction === 'abort' && onward)) {
    setAside(goal, proof);
  } else if (goal.clause.length === 0) {
    throw new Stuck(`${goalName(goal.id)} is false`, goal, proof.current);
  } else if (withoutInduction) {
    throw new Stuck(
      `${goalName(goal.id)} does not simplify, and a hint forbids induction`,
      goal,
      proof.current,
    );
  } else if (prefersOriginal(goal, proof)) {
    throw new StartOver(goal);
  } else {
    pushWithScheme(goal, undefined, proof);
  }
}
