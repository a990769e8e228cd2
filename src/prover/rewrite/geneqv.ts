// Generated equivalences: the relations that may be used at one place in a term.
import { Sym } from '../../lisp/symbols.js';
import { EQUAL, IF, IFF, IMPLIES, NOT } from '../../logic/names.js';
import type { Lambda } from '../../logic/term.js';
import type { World } from '../../logic/world.js';
import { EQUIVALENCE, REFINEMENTS } from '../rules/store.js';
import type { Context } from '../simplify/context.js';
import { join, runeSupport, type Support } from '../types/support.js';

/** A relation that may be used, and the congruence and refinement rules that allow it. */
interface Licence {
  readonly relation: Sym;
  readonly support: Support;
}

/** Equality is always allowed, and is never listed. */
export type Geneqv = readonly Licence[];

export const EQUAL_ONLY: Geneqv = [];
export const IFF_GENEQV: Geneqv = [{ relation: IFF, support: undefined }];
const PROPOSITIONAL: readonly Geneqv[] = [IFF_GENEQV, IFF_GENEQV];

export function isEquivalence(fn: Sym | Lambda, world: World): boolean {
  return fn === EQUAL || fn === IFF || (fn instanceof Sym && world.get(EQUIVALENCE, fn) !== undefined);
}

export function geneqvOf(relation: Sym, context: Context): Geneqv {
  if (relation === EQUAL) return EQUAL_ONLY;
  const { equivalence } = context.rules(relation);
  return relation === IFF ? IFF_GENEQV : [{ relation, support: equivalence && runeSupport(equivalence) }];
}

function findLicence(
  relation: Sym,
  geneqv: Geneqv,
  world: World,
  tried: readonly Sym[] = [],
): Licence | undefined {
  for (const licence of geneqv) {
    if (licence.relation === relation) return licence;
  }
  for (const { rune, coarser } of world.list(REFINEMENTS, relation)) {
    const licence = tried.includes(coarser)
      ? undefined
      : findLicence(coarser, geneqv, world, [...tried, relation]);
    if (licence) return { relation, support: join(licence.support, runeSupport(rune)) };
  }
  return undefined;
}

/** Whether a replacement by `relation` is allowed. If so, the rules that allow it join the support. */
export function refines(relation: Sym, geneqv: Geneqv, context: Context): boolean {
  if (relation === EQUAL) return true;
  if (geneqv.length === 0) return false;
  const licence = findLicence(relation, geneqv, context.world);
  context.rely(licence?.support);
  return licence !== undefined;
}

/** The geneqv of each argument of a call in a place that has `geneqv`. Undefined if all allow only equality. */
export function argumentGeneqvs(
  fn: Sym | Lambda,
  geneqv: Geneqv,
  context: Context,
): readonly Geneqv[] | undefined {
  if (!(fn instanceof Sym)) return undefined;
  if (fn === IF) return [IFF_GENEQV, geneqv, geneqv];
  if (fn === NOT || fn === IMPLIES || fn === IFF) return PROPOSITIONAL;
  let result: Geneqv[] | undefined;
  for (const { rune, position, inner, outer, arity } of context.rules(fn).congruences) {
    const licence = outer === EQUAL ? undefined : findLicence(outer, geneqv, context.world);
    if (outer !== EQUAL && !licence) continue;
    result ??= new Array<Geneqv>(arity).fill(EQUAL_ONLY);
    const { equivalence } = context.rules(inner);
    const support = join(join(licence?.support, runeSupport(rune)), equivalence && runeSupport(equivalence));
    result[position] = [...result[position], { relation: inner, support }];
  }
  return result;
}
