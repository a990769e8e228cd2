// Attempts at a goal that can be taken back.
import { Failure } from '../../runtime/failure.js';
import { Interruption } from '../../runtime/limits.js';
import type { Advice } from '../hints/advice.js';
import { showNote } from '../report/transcript.js';
import { follow } from './flow.js';
import type { Goal } from './goal.js';
import { type Proof, Stuck } from './proof.js';
import { emptyPool } from './rounds.js';
import { hintsMeantFor } from './stray-hints.js';

/** Proves the goal under the advice, inductions included, or returns why not and leaves the proof as it was. */
function attemptBranch(advice: Advice, goal: Goal, proof: Proof): Stuck | undefined {
  const branch = proof.branch();
  try {
    follow({ advice, hints: goal.hints }, goal, branch);
    emptyPool(branch);
  } catch (signal) {
    if (signal instanceof Stuck) return signal;
    const isVerdict =
      signal instanceof Failure && !(signal instanceof Interruption) && signal.status !== 'error';
    if (isVerdict) return new Stuck(signal.message, goal, undefined);
    throw signal;
  }
  if (branch.setAside.length > 0) return new Stuck('a goal was left unproved', branch.setAside[0], undefined);
  proof.forced.push(...branch.forced);
  proof.obligations.push(...branch.obligations);
  return undefined;
}

/** For an `:or` hint: takes the first branch that proves the goal. */
export function proveByOneOf(branches: readonly Advice[], goal: Goal, proof: Proof): void {
  let failure = new Stuck('it has none', goal, undefined);
  for (const [index, advice] of branches.entries()) {
    const id = { ...goal.id, cases: [...goal.id.cases, `D${branches.length - index}`], primes: 0 };
    const obstacle = attemptBranch(advice, { ...goal, id, parent: goal, madeBy: 'or' }, proof);
    if (!obstacle) return;
    failure = obstacle;
  }
  throw new Stuck(`no branch of the :or hint worked: ${failure.reason}`, failure.goal, proof.current);
}

/** Whether a hint on a nearby subgoal proves this one, with no induction but its own. */
export function provedByStrayHint(goal: Goal, proof: Proof): boolean {
  if (!proof.settings.strayHints) return false;
  return hintsMeantFor(goal, proof).some((advice) => {
    showNote(proof, () => 'A hint for a subgoal of another name is tried here.');
    const policy = { ...advice.policy, withoutInduction: 'abort-always' as const };
    return !attemptBranch({ ...advice, policy }, goal, proof);
  });
}
