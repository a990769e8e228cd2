// Keeps permutative rules from undoing themselves: they may only move smaller terms to the left.
import { assoc, cdr, member } from '../../lisp/lists.js';
import { NIL, Sym, sym } from '../../lisp/symbols.js';
import { tableAlist } from '../../logic/tables.js';
import { isCall, type Term } from '../../logic/term.js';
import { compareTerms } from '../../logic/term-order.js';
import { forEachSubterm, freeVariables } from '../../logic/traverse.js';
import type { World } from '../../logic/world.js';
import type { LoopStopper } from '../rules/store.js';
import { type Bindings, lookup, match } from './match.js';

const INVISIBLE_FUNCTIONS = sym('invisible-fns-table');

/** The term without the unary functions around it that are invisible under all of `functions`. */
function visiblePart(term: Term, functions: readonly Sym[], world: World): Term {
  if (!isCall(term) || term.args.length !== 1 || functions.length === 0) return term;
  const table = tableAlist(world, INVISIBLE_FUNCTIONS);
  const isInvisible = functions.every((fn) => member(term.fn, cdr(assoc(fn, table))) !== NIL);
  return isInvisible ? visiblePart(term.args[0], functions, world) : term;
}

export function passesLoopStoppers(
  stoppers: readonly LoopStopper[],
  bindings: Bindings,
  world: World,
): boolean {
  for (const { earlier, later, functions } of stoppers) {
    const first = lookup(bindings, earlier) ?? earlier;
    const second = lookup(bindings, later) ?? later;
    if (first === second) continue;
    const order = compareTerms(visiblePart(second, functions, world), visiblePart(first, functions, world));
    return (order || compareTerms(second, first)) < 0;
  }
  return stoppers.length === 0;
}

/** The loop stoppers of a rule whose right side is its left side with the variables permuted. */
export function defaultLoopStoppers(lhs: Term, rhs: Term): LoopStopper[] {
  const renaming = match(lhs, rhs);
  const images = [...(renaming?.values() ?? [])];
  if (!renaming || images.some((image) => image.kind !== 'var') || new Set(images).size < images.length)
    return [];
  const order: Term[] = freeVariables(rhs);
  const stoppers: LoopStopper[] = [];
  for (const [earlier, later] of renaming) {
    if (later.kind !== 'var' || order.indexOf(later) >= order.indexOf(earlier)) continue;
    const functions = new Set<Sym>();
    forEachSubterm([lhs], (term) => {
      if (term.kind !== 'app' || !(term.fn instanceof Sym)) return;
      if (term.args.includes(earlier) || term.args.includes(later)) functions.add(term.fn);
    });
    stoppers.push({ earlier, later, functions: [...functions] });
  }
  return stoppers;
}
