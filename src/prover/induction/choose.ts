// Combines candidate inductions and picks one, by the heuristics of Boyer and Moore's "A Computational Logic".
import type { Var } from '../../logic/term.js';
import type { Substitution } from '../../logic/traverse.js';
import type { World } from '../../logic/world.js';
import { occursIn } from '../waterfall/replace.js';
import type { Candidate, InductionCase } from './candidates.js';
import { isPrimitiveRecursive } from './primitive-recursion.js';

function isSubset<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.every((item) => b.includes(item));
}

function intersects<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.some((item) => b.includes(item));
}

function unite<T>(a: readonly T[], b: readonly T[]): T[] {
  return [...new Set([...a, ...b])];
}

/** Whether each pigeon can have a hole of its own, found by augmenting paths. */
function fitsInto<A, B>(pigeons: readonly A[], holes: readonly B[], fits: (a: A, b: B) => boolean): boolean {
  const owners = new Map<number, A>();
  const place = (pigeon: A, tried: Set<number>): boolean =>
    holes.some((hole, index) => {
      if (tried.has(index) || !fits(pigeon, hole)) return false;
      const owner = owners.get(index);
      if (owner !== undefined && !place(owner, tried.add(index))) return false;
      owners.set(index, pigeon);
      return true;
    });
  return pigeons.length <= holes.length && pigeons.every((pigeon) => place(pigeon, new Set()));
}

function steps({ cases }: Candidate): InductionCase[] {
  return cases.filter(({ substitutions }) => substitutions.length > 0);
}

function credited(winner: Candidate, absorbed: Candidate): Candidate {
  return {
    ...winner,
    controllers: unite(winner.controllers, absorbed.controllers),
    terms: unite(winner.terms, absorbed.terms),
    runes: unite(winner.runes, absorbed.runes),
    score: winner.score + absorbed.score,
  };
}

/** `large`, if it does all that `small` does, perhaps in longer strides. */
function subsume(small: Candidate, large: Candidate): Candidate | undefined {
  if (!isSubset(small.changing, large.changing) || !isSubset(small.unchanging, large.unchanging))
    return undefined;
  const isWithin = (a: Substitution, b: Substitution) =>
    [...a].every(([variable, term]) => occursIn(term, b.get(variable) ?? variable));
  const caseFits = (a: InductionCase, b: InductionCase) =>
    isSubset(a.tests, b.tests) && fitsInto(a.substitutions, b.substitutions, isWithin);
  return fitsInto(steps(small), steps(large), caseFits) ? credited(large, small) : undefined;
}

/** `host` with its substitutions extended to the variables of `guest`. Its own measure is not disturbed. */
function merge(guest: Candidate, host: Candidate): Candidate | undefined {
  if (intersects(guest.changing, host.unchanging) || intersects(host.changing, guest.unchanging))
    return undefined;
  const shared = guest.changing.filter((variable) => host.changing.includes(variable));
  const controlling = shared.filter(
    (one) => guest.controllers.includes(one) && host.controllers.includes(one),
  );
  const pivots: Var[] = controlling.length > 0 ? controlling : shared;
  const agree = (a: Substitution, b: Substitution) => pivots.every((one) => a.get(one) === b.get(one));
  const caseFits = (a: InductionCase, b: InductionCase) =>
    a.substitutions.every((one) => b.substitutions.some((other) => agree(one, other)));
  if (pivots.length === 0 || !steps(guest).every((one) => steps(host).some((other) => caseFits(one, other))))
    return undefined;
  const offered = guest.cases.flatMap(({ substitutions }) => substitutions);
  const extend = (own: Substitution): Substitution[] => {
    const extended = offered.filter((other) => agree(own, other)).map((other) => new Map([...other, ...own]));
    return extended.length > 0 ? extended : [own];
  };
  return {
    ...credited(host, guest),
    cases: host.cases.map(({ tests, substitutions }) => ({
      tests,
      substitutions: distinct(substitutions.flatMap(extend)),
    })),
    changing: unite(host.changing, guest.changing),
    unchanging: unite(host.unchanging, guest.unchanging),
  };
}

export function distinct(substitutions: readonly Substitution[]): Substitution[] {
  const isSame = (a: Substitution, b: Substitution) =>
    a.size === b.size && [...a].every(([variable, term]) => b.get(variable) === term);
  return substitutions.filter(
    (one, index) => substitutions.findIndex((other) => isSame(one, other)) === index,
  );
}

/** Replaces two candidates by one for as long as that is possible. */
function combineAll(candidates: readonly Candidate[], combine: typeof merge): readonly Candidate[] {
  for (const [i, first] of candidates.entries()) {
    for (let j = i + 1; j < candidates.length; j++) {
      const combined = combine(first, candidates[j]) ?? combine(candidates[j], first);
      if (combined) return combineAll(candidates.toSpliced(j, 1).with(i, combined), combine);
    }
  }
  return candidates;
}

function inductionVariables({ changing, controllers }: Candidate): Var[] {
  return changing.filter((variable) => controllers.includes(variable));
}

/** A candidate is flawed if it inducts on a variable that another needs to keep, or to change in its own way. */
function unflawed(candidates: readonly Candidate[]): readonly Candidate[] {
  const sparing = (variablesOf: (other: Candidate) => readonly Var[]) =>
    candidates.filter(
      (one) =>
        !candidates.some((other) => other !== one && intersects(inductionVariables(one), variablesOf(other))),
    );
  const choices = [
    sparing((other) => [...other.changing, ...other.unchanging]),
    sparing((other) => other.unchanging),
  ];
  return choices.find((choice) => choice.length > 0) ?? candidates;
}

function best(candidates: readonly Candidate[], rank: (candidate: Candidate) => number): Candidate[] {
  const highest = Math.max(...candidates.map(rank));
  return candidates.filter((candidate) => rank(candidate) > highest - 1e-9);
}

export function chooseInduction(candidates: readonly Candidate[], world: World): Candidate | undefined {
  const viable = unflawed(combineAll(combineAll(candidates, subsume), merge));
  const hardest = best(
    viable,
    ({ terms }) => terms.filter((term) => !isPrimitiveRecursive(term.fn, world)).length,
  );
  return best(hardest, ({ score }) => score).at(0);
}
