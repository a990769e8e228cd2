// A whole proof attempt, with its verdict.
import type { Theory } from '../logic/rune.js';
import type { State } from '../logic/state.js';
import type { Term } from '../logic/term.js';
import type { Clause } from './clause.js';
import type { Hint } from './hints/advice.js';
import { goalName } from './hints/goal-name.js';
import { explainFailure } from './report/failure.js';
import { Proof, Stuck, type Usage } from './waterfall/proof.js';
import { runProof } from './waterfall/rounds.js';

function attempt(proof: Proof, work: () => void): void {
  try {
    work();
  } catch (signal) {
    throw signal instanceof Stuck ? explainFailure(signal, proof) : signal;
  }
}

/** Returns only if the formula is proved. Otherwise it throws a `Failure` that says why not. */
export function prove(proof: Proof): void {
  attempt(proof, () => {
    runProof(proof);
    const [skipped] = proof.setAside;
    if (skipped)
      throw new Stuck(`${goalName(skipped.id)} was left unproved, as the hints ask`, skipped, undefined);
  });
  proof.usage.constraints.push(...proof.obligations);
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
  attempt(proof, () => runProof(proof));
  return proof.setAside.map(({ clause }) => clause);
}
