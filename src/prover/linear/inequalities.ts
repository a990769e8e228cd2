// Incremental Fourier-Motzkin elimination. Each inequality is filed under its largest unknown, and is combined
// with those that bound the same unknown from the other side.
import type { Term } from '../../logic/term.js';
import { poll } from '../../runtime/limits.js';
import { usesLiterals } from '../types/support.js';
import { areOpposite, cancel, implies, isContradiction, type Polynomial } from './polynomial.js';

/** Elimination can square the number of inequalities at each unknown. Past these bounds it gives up some. */
const MOST_CONSEQUENCES = 3000;
const MOST_BOUNDS = 120;

interface Pot {
  readonly lower: Polynomial[];
  readonly upper: Polynomial[];
}

function isInformative(lower: Polynomial, upper: Polynomial): boolean {
  if (lower.origin === 'unrewritten' || upper.origin === 'unrewritten') return false;
  return !lower.origin || !upper.origin;
}

export class Inequalities {
  /** The literals of the goal that may not be used, one bit each: a literal must not help to remove itself. */
  ignoredLiterals = 0n;
  allowsAssumptions = true;
  /** While the goal is being entered, a weaker inequality is kept if it needs fewer literals. */
  tracksLiterals = false;
  /** The unknowns whose linear rules have been tried, oldest first. */
  readonly studied: Term[] = [];
  /** The inequalities that were given, and not derived by elimination. */
  readonly premises: Polynomial[] = [];
  private readonly pots = new Map<Term, Pot>();
  /** The lists that have grown, once for each new item. */
  private readonly trail: unknown[][] = [];

  mark(): number {
    return this.trail.length;
  }

  undo(mark: number): void {
    while (this.trail.length > mark) this.trail.pop()?.pop();
  }

  /** Whether the unknown is new. From now on it is not. */
  study(unknown: Term): boolean {
    if (this.studied.includes(unknown)) return false;
    this.push(this.studied, unknown);
    return true;
  }

  isUsable(known: Polynomial): boolean {
    return (
      !usesLiterals(known.support, this.ignoredLiterals) &&
      (this.allowsAssumptions || !known.support?.assumes)
    );
  }

  /** Adds an inequality and its consequences, each as `strengthen` returns it. The result is a contradiction. */
  add(premise: Polynomial, strengthen: (derived: Polynomial) => Polynomial): Polynomial | undefined {
    const pending = [premise];
    for (let i = 0; i < pending.length && i < MOST_CONSEQUENCES; i++) {
      poll();
      if (isContradiction(pending[i])) return pending[i];
      if (pending[i].unknowns.length === 0) continue;
      const next = strengthen(pending[i]);
      const { lower, upper } = this.potOf(next.unknowns[0]);
      const [same, opposite] = next.coefficients[0] > 0n ? [lower, upper] : [upper, lower];
      if ((i > 0 && same.length >= MOST_BOUNDS) || same.some((known) => this.makesNeedless(known, next)))
        continue;
      this.push(same, next);
      if (i === 0) this.push(this.premises, next);
      for (const other of opposite) {
        if (!this.isUsable(other)) continue;
        const consequence = cancel(next, other);
        if (isContradiction(consequence)) return consequence;
        pending.push(consequence);
      }
    }
    return undefined;
  }

  /** The pairs of inequalities that pin a sum to a value, but for those of a stated equality. */
  *equations(): Generator<readonly [Polynomial, Polynomial]> {
    for (const { lower, upper } of this.pots.values()) {
      for (const bound of lower) {
        const other = upper.find((candidate) => areOpposite(bound, candidate));
        if (other && isInformative(bound, other)) yield [bound, other];
      }
    }
  }

  private makesNeedless(known: Polynomial, next: Polynomial): boolean {
    if (!implies(known, next) || !this.isUsable(known)) return false;
    if (known.support?.assumes && !next.support?.assumes) return false;
    return !this.tracksLiterals || !usesLiterals(known.support, ~(next.support?.literals ?? 0n));
  }

  private potOf(unknown: Term): Pot {
    let pot = this.pots.get(unknown);
    if (!pot) {
      pot = { lower: [], upper: [] };
      this.pots.set(unknown, pot);
    }
    return pot;
  }

  private push<T>(items: T[], item: T): void {
    items.push(item);
    this.trail.push(items);
  }
}
