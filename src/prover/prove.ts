// A whole proof attempt, with its verdict.
import type { Theory } from '../logic/rune.js';
import type { State } from '../logic/state.js';
import type { Term } from '../logic/term.js';
import type { Clause } from './clause.js';
import type { Hint } from './hints/advice.js';
import { goalName } from './hints/goal-name.js';
import { explainFailure } from './report/failure.js';
import { showNote } from './report/transcript.js';
import { Proof, Stuck, type Usage } from './waterfall/proof.js';
import { runProof } from './waterfall/rounds.js';
import { strayHintsOf } from './waterfall/stray-hints.js';

/** Nothing, if the proof ran to its end. */
function obstacleTo(proof: Proof): Stuck | undefined {
  try {
    runProof(proof);
    return undefined;
  } catch (signal) {
    if (signal instanceof Stuck) return signal;
    throw signal;
  }
}

/** Nothing, if the formula is proved. */
function attempt(proof: Proof): Stuck | undefined {
  const obstacle = obstacleTo(proof);
  if (obstacle) return obstacle;
  const [skipped] = proof.setAside;
  if (skipped)
    return new Stuck(`${goalName(skipped.id)} was left unproved, as the hints ask`, skipped, undefined);
  proof.usage.constraints.push(...proof.obligations);
  return undefined;
}

/** Returns only if the formula is proved. Otherwise it throws a `Failure` that says why not. */
export function prove(proof: Proof): void {
  const obstacle = attempt(proof);
  if (!obstacle) return;
  const strayHints = strayHintsOf(proof);
  if (strayHints.length > 0) {
    showNote(proof, () => '\nThe proof starts again, in case a hint has missed its subgoal.');
    if (!attempt(proof.branch({ strayHints }))) return;
  }
  throw explainFailure(obstacle, proof);
}

/** Clauses that imply the formula, and that simplification cannot take further. */
export function simplifyFormula(
  formula: Term,
  hints: readonly Hint[],
  state: State,
  usage: Usage,
  theory?: Theory,
): Clause[] {
  const proof = new Proof(state, formula, hints, { onward: true, simplifyOnly: true, theory }, usage);
  const obstacle = obstacleTo(proof);
  if (obstacle) throw explainFailure(obstacle, proof);
  return proof.setAside.map(({ clause }) => clause);
}
