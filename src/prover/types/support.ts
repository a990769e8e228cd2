// What a derived fact rests on. Joining takes constant time, and the graph is only read at the end of a step.
import type { Rune } from '../../logic/rune.js';
import type { Term } from '../../logic/term.js';
import type { TypeAlist } from './type-alist.js';

/** A hypothesis that was taken for granted, and is still to be proved where it was needed. */
export interface Assumption {
  readonly term: Term;
  readonly typeAlist: TypeAlist;
  /** The rule whose hypothesis it is. Linear arithmetic forces without one. */
  readonly rule: Rune | undefined;
  /** From `case-split`: it becomes a case of the goal, and not a goal of the next forcing round. */
  readonly splits: boolean;
  readonly rewritten: boolean;
}

class SupportNode {
  visit = 0;

  constructor(
    readonly rule: Rune | undefined,
    readonly assumption: Assumption | undefined,
    readonly left: Support,
    readonly right: Support,
    /** One bit for each literal of the goal whose falsity was used. */
    readonly literals: bigint,
    readonly assumes: boolean,
  ) {}
}

export type Support = SupportNode | undefined;

const runeLeaves: SupportNode[] = [];
let visitCount = 0;

export function runeSupport(rule: Rune): Support {
  runeLeaves[rule.id] ??= new SupportNode(rule, undefined, undefined, undefined, 0n, false);
  return runeLeaves[rule.id];
}

export function assumptionSupport(assumption: Assumption): Support {
  return new SupportNode(undefined, assumption, undefined, undefined, 0n, true);
}

export function literalSupport(position: number): Support {
  return new SupportNode(undefined, undefined, undefined, undefined, 1n << BigInt(position), false);
}

export function join(a: Support, b: Support): Support {
  if (b === undefined || a === b) return a;
  if (a === undefined) return b;
  if (a.right === b) return a;
  const literals = b.literals === 0n ? a.literals : a.literals | b.literals;
  return new SupportNode(undefined, undefined, a, b, literals, a.assumes || b.assumes);
}

export function usesLiterals(support: Support, literals: bigint): boolean {
  return support !== undefined && literals !== 0n && (support.literals & literals) !== 0n;
}

function forEachNode(support: Support, onlyAssuming: boolean, action: (node: SupportNode) => void): void {
  const visit = ++visitCount;
  const pending = [support];
  while (pending.length > 0) {
    const node = pending.pop();
    if (!node || node.visit === visit || (onlyAssuming && !node.assumes)) continue;
    node.visit = visit;
    action(node);
    pending.push(node.right, node.left);
  }
}

export function runesIn(support: Support): Set<Rune> {
  const runes = new Set<Rune>();
  forEachNode(support, false, (node) => node.rule && runes.add(node.rule));
  return runes;
}

export function assumptionsIn(support: Support): Assumption[] {
  const assumptions: Assumption[] = [];
  forEachNode(support, true, (node) => node.assumption && assumptions.push(node.assumption));
  return assumptions;
}

/** The same runes and literals. The caller takes over the duty to prove the assumptions. */
export function withoutAssumptions(support: Support): Support {
  if (!support?.assumes) return support;
  let rest: Support = new SupportNode(undefined, undefined, undefined, undefined, support.literals, false);
  for (const rule of runesIn(support)) rest = join(rest, runeSupport(rule));
  return rest;
}
