// The names by which hints find goals, such as "[1]Subgoal *1.2/3.1''".
import { car, cdr, cons, toArray, toList } from '../../lisp/lists.js';
import type { LispObject } from '../../lisp/objects.js';
import { NIL, Sym, sym } from '../../lisp/symbols.js';
import { defineEffects } from '../../logic/natives/registry.js';

export interface GoalId {
  readonly round: number;
  /** The induction that the goal belongs to. Empty before any. */
  readonly pool: readonly number[];
  /** A branch of an `:or` hint is "D1", "D2" and so on. */
  readonly cases: readonly (number | string)[];
  readonly primes: number;
}

export const TOP_GOAL: GoalId = { round: 0, pool: [], cases: [], primes: 0 };

/** Subgoals are numbered downward, and an only child gets a prime. */
export function childId(parent: GoalId, index: number, count: number): GoalId {
  if (count === 1) return { ...parent, primes: parent.primes + 1 };
  return { ...parent, cases: [...parent.cases, count - index], primes: 0 };
}

export function goalName({ round, pool, cases, primes }: GoalId): string {
  const prefix = round === 0 ? '' : `[${round}]`;
  const suffix = primes > 3 ? `'${primes}'` : "'".repeat(primes);
  if (pool.length > 0) return `${prefix}Subgoal *${pool.join('.')}/${cases.join('.')}${suffix}`;
  return cases.length === 0 ? `${prefix}Goal${suffix}` : `${prefix}Subgoal ${cases.join('.')}${suffix}`;
}

const GOAL_NAME =
  /^(?:\[(\d+)\])?(?:GOAL|SUBGOAL (?:\*(\d+(?:\.\d+)*)\/)?(D?\d+(?:\.D?\d+)*)?)(?:'(\d+)'|('*))$/;

export function parseGoalName(name: string): GoalId | undefined {
  if (name === 'Goal') return TOP_GOAL;
  const parts = GOAL_NAME.exec(name.toUpperCase());
  if (!parts) return undefined;
  const [, round, pool, cases, primeCount, primes] = parts;
  return {
    round: Number(round ?? 0),
    pool: pool?.split('.').map(Number) ?? [],
    cases: cases?.split('.').map((part) => (part.startsWith('D') ? part : Number(part))) ?? [],
    primes: primeCount ? Number(primeCount) : primes.length,
  };
}

/** The value of the variable `id` in a computed hint. */
export function goalIdToObject({ round, pool, cases, primes }: GoalId): LispObject {
  const caseList = toList(cases.map((part) => (typeof part === 'number' ? BigInt(part) : sym(part))));
  return cons(toList([round, ...pool].map(BigInt)), cons(caseList, BigInt(primes)));
}

function goalIdFromObject(object: LispObject): GoalId {
  const [round = 0, ...pool] = toArray(car(object)).map(Number);
  const cases = toArray(car(cdr(object))).map((part) => (part instanceof Sym ? part.name : Number(part)));
  return { round, pool, cases, primes: Number(cdr(cdr(object))) };
}

defineEffects({
  'parse-clause-id': (name) => {
    const id = typeof name === 'string' ? parseGoalName(name) : undefined;
    return id ? goalIdToObject(id) : NIL;
  },
  'string-for-tilde-@-clause-id-phrase': (id) => goalName(goalIdFromObject(id)),
});
