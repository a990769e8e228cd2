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
    if (found) return reduced(clause.filter((literal) => literal !== found), others);
  }
  return clause;
}

/** Reduces each case by the earlier ones. A test that the whole term needs comes before the cases under it. */
function conjunctsFirst(cases: readonly Clause[]): Clause[] {
  const pending = [...cases];
  const done: Clause[] = [];
  const isUnit = (clause: Clause) => reduced(clause, done)?.length === 1;
  let inConjunction = true;
  while (pending.length > 0) {
    let position = 0;
    if (inConjunction && !isUnit(pending[0])) {
      inConjunction = isUnit(pending[pending.length - 1]);
      if (inConjunction) position = pending.length - 1;
    }
    const next = reduced(pending.splice(position, 1)[0], done);
    if (next) done.push(next);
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
  return groupByAtoms(reduceAll(conjunctsFirst(cases)), []);
}
