// Shortens and orders the cases of a term. Hints name subgoals by number, so the order is the one that ACL2 is
// seen to give them.
import type { Term } from '../../logic/term.js';
import { poll } from '../../runtime/limits.js';
import { areComplementary, atomOf, type Clause, hasLiteral } from '../clause.js';

/** `true` if `other` subsumes the clause, or a literal of the clause that resolving with `other` removes. */
function reduction(clause: Clause, other: Clause): Term | boolean {
  let removable: Term | undefined;
  for (const literal of other) {
    if (hasLiteral(clause, literal)) continue;
    if (removable) return false;
    removable = clause.find((own) => areComplementary(own, literal));
    if (!removable) return false;
  }
  return removable ?? true;
}

/** The clause without the literals that the others resolve away. Undefined if one of them subsumes it. */
function reduced(clause: Clause, others: readonly Clause[]): Clause | undefined {
  for (const other of others) {
    poll();
    const found = reduction(clause, other);
    if (found === true) return undefined;
    if (found)
      return reduced(
        clause.filter((literal) => literal !== found),
        others,
      );
  }
  return clause;
}

/** Drops from each case one test, if the latest earlier case that can do so resolves it away. */
export function withoutNeedlessTests(cases: readonly Clause[]): Clause[] {
  const done: Clause[] = [];
  for (const clause of cases) {
    poll();
    let needless: Term | boolean = false;
    for (let i = done.length - 1; i >= 0 && typeof needless === 'boolean'; i--) {
      const found = reduction(clause, done[i]);
      if (found !== clause.at(-1)) needless = found;
    }
    done.push(clause.filter((literal) => literal !== needless));
  }
  return done;
}

/** A merge sort on alternate items, which is not stable. */
function shortestFirst(clauses: readonly Clause[]): Clause[] {
  if (clauses.length < 2) return [...clauses];
  const halves = [0, 1].map((parity) => shortestFirst(clauses.filter((_, i) => i % 2 === parity)));
  return halves.flat().sort((a, b) => a.length - b.length);
}

function reduceAll(original: readonly Clause[]): Clause[] {
  const clauses = shortestFirst(original);
  let shortened = false;
  for (let i = 0; i < clauses.length; i++) {
    const next = reduced(clauses[i], clauses.toSpliced(i, 1));
    shortened ||= next !== undefined && next !== clauses[i];
    if (next) clauses[i] = next;
    else clauses.splice(i--, 1);
  }
  return shortened ? reduceAll(clauses) : clauses;
}

/** Puts together the clauses that have the first clause's next atom. `shared` are the atoms that all have. */
function groupByAtoms(clauses: readonly Clause[], shared: readonly Term[]): Clause[] {
  if (clauses.length < 2) return [...clauses];
  const atom = clauses[0].map(atomOf).find((other) => !shared.includes(other));
  if (!atom) return clauses.toReversed();
  const hasAtom = (clause: Clause) => clause.some((literal) => atomOf(literal) === atom);
  const others = clauses.filter((clause) => !hasAtom(clause));
  return [...groupByAtoms(clauses.filter(hasAtom), [...shared, atom]), ...groupByAtoms(others, shared)];
}

/** An equivalent set, in which no clause is subsumed and no literal resolves away. */
export function tidy(cases: readonly Clause[]): Clause[] {
  return groupByAtoms(reduceAll(cases), []);
}
