// The state of one proof attempt.
import type { Sym } from '../../lisp/symbols.js';
import type { Rune, Theory } from '../../logic/rune.js';
import type { State } from '../../logic/state.js';
import type { Term } from '../../logic/term.js';
import type { Clause } from '../clause.js';
import type { Advice, Hint, Policy } from '../hints/advice.js';
import { Context } from '../simplify/context.js';
import { proveByTau } from '../tau/prove.js';
import type { Assumption } from '../theorem.js';
import type { Goal } from './goal.js';
import type { StrayHint } from './stray-hints.js';

/** What a proof relied on. A proof shares it with the proofs of its side goals. */
export class Usage {
  readonly runes = new Set<Rune>();
  readonly names = new Set<Sym>();
  readonly assumptions: Assumption[] = [];
  /** The obligations of lemma instances, from proofs that succeeded. */
  readonly constraints: Term[] = [];
}

/** A goal that waits for induction. */
export interface Pushed {
  readonly goal: Goal;
  /** The 1.2 of *1.2. */
  readonly label: readonly number[];
  /** From an `:induct` hint. */
  readonly scheme: Term | undefined;
  /** The goal whose induction this one came from. */
  readonly under: Pushed | undefined;
}

/** The proof cannot go on. */
export class Stuck {
  constructor(
    readonly reason: string,
    readonly goal: Goal,
    readonly under: Pushed | undefined,
  ) {}
}

export interface ProofSettings {
  /** "Onward through the fog": keep the goals that simplification leaves, and induct on each. */
  readonly onward: boolean;
  /** Only simplify, and set every remaining goal aside. */
  readonly simplifyOnly?: boolean;
  /** The formula is a guard or measure conjecture, whose parts ACL2 may number in any other way. */
  readonly isGenerated?: boolean;
  /** For a second attempt. */
  readonly strayHints?: readonly StrayHint[] | undefined;
  /** In place of the world's. */
  readonly theory?: Theory | undefined;
}

export class Proof {
  /** A stack. */
  pool: Pushed[] = [];
  /** The goals of the next forcing round. */
  forced: Clause[] = [];
  /** The obligations of lemma instances that are among the goals. */
  obligations: Term[] = [];
  /** Goals that a hint skipped. The proof fails at its end if there are any. */
  setAside: Goal[] = [];
  /** The goals that made the proof start over with induction. */
  abandoned: Goal[] = [];
  /** The induction whose cases are being worked on. */
  current: Pushed | undefined;
  /** What the hint on the first goal asked for. It still holds if the proof starts over with induction. */
  firstPolicy: Policy | undefined;
  /** The clauses that tau reasoning has failed on. */
  readonly beyondTau = new Set<Clause>();
  readonly usedHints = new Set<Advice>();
  goalCount = 0;

  constructor(
    readonly state: State,
    readonly formula: Term,
    readonly hints: readonly Hint[],
    readonly settings: ProofSettings,
    readonly usage: Usage,
  ) {}

  contextFor({ policy, history }: Goal): Context {
    const hasExpired = history.settled && policy.inductionConclusionTerms;
    return new Context(this.state, policy.theory, hasExpired ? withoutInductionTerms(policy) : policy);
  }

  relyOn(context: Context): Set<Rune> {
    const runes = context.usedRunes();
    for (const rule of runes) this.usage.runes.add(rule);
    return runes;
  }

  /** Whether tau reasoning proves the clause, under the policy of the goal. */
  provesByTau(clause: Clause, goal: Goal): boolean {
    const context = this.contextFor(goal);
    const sources = proveByTau(clause, context);
    if (!sources) return false;
    for (const name of sources) this.usage.names.add(name);
    this.relyOn(context);
    return true;
  }

  /** A proof of the same formula, which owes nothing yet. */
  branch(changes: Partial<ProofSettings> = { onward: true, strayHints: undefined }): Proof {
    return new Proof(this.state, this.formula, this.hints, { ...this.settings, ...changes }, this.usage);
  }
}

export function withoutInductionTerms(policy: Policy): Policy {
  return { ...policy, inductionHypothesisTerms: undefined, inductionConclusionTerms: undefined };
}
