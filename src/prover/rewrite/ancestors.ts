// The hypotheses that are being relieved, one inside the other. They stop backchaining that goes in circles.
import type { Rune } from '../../logic/rune.js';
import type { Term } from '../../logic/term.js';
import { atomOf, isNegative } from '../clause.js';
import { constantSize, worseThan } from './complexity.js';

export interface Ancestor {
  readonly goal: Term;
  readonly atom: Term;
  readonly rule: Rune;
  readonly depth: number;
  readonly older: Ancestor | undefined;
}

/** However different each step looks, a chain this long is going nowhere. */
const DEEPEST_CHAIN = 200;

export function pushAncestor(goal: Term, rule: Rune, older: Ancestor | undefined): Ancestor {
  return { goal, atom: atomOf(goal), rule, depth: (older?.depth ?? 0) + 1, older };
}

function compareSizes(a: Term, b: Term): number {
  return a.callCount - b.callCount || constantSize(a) - constantSize(b);
}

/**
 * `assumed` if the opposite of the goal is being proved, so that the goal may be taken as true for that purpose.
 * `circular` if the goal is being proved already, or the same rule has asked for a simpler form of it.
 */
export function checkAncestors(
  goal: Term,
  rule: Rune,
  ancestors: Ancestor | undefined,
): 'assumed' | 'circular' | undefined {
  if (!ancestors) return undefined;
  const atom = atomOf(goal);
  let grows = ancestors.depth >= DEEPEST_CHAIN;
  for (let ancestor: Ancestor | undefined = ancestors; ancestor; ancestor = ancestor.older) {
    if (ancestor.atom === atom)
      return isNegative(goal) === isNegative(ancestor.goal) ? 'circular' : 'assumed';
    grows ||=
      ancestor.rule === rule && compareSizes(atom, ancestor.atom) >= 0 && worseThan(atom, ancestor.atom);
  }
  return grows ? 'circular' : undefined;
}
