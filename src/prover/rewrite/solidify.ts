import { IF, IFF } from '../../logic/names.js';
import { type App, FALSE, isCall, type Term, TRUE } from '../../logic/term.js';
import { knownEquivalent } from '../types/equivalence-classes.js';
import { soleMember, TS_NIL } from '../types/type-set.js';
import { type Geneqv, refines } from './geneqv.js';
import type { Objective, Rewriter } from './rewriter.js';

/** The simplest term that the type-alist makes equivalent to this one. */
function simplestEquivalent(rw: Rewriter, term: Term, geneqv: Geneqv): Term {
  for (let link = rw.typeAlist.equivalences; link; link = link.older?.equivalences) {
    const equation = link.term as App;
    if (equation.args[0] === term && isCall(equation) && refines(equation.fn, geneqv, rw.context)) {
      rw.context.rely(link.support);
      return simplestEquivalent(rw, equation.args[1], geneqv);
    }
  }
  return term;
}

/** Replaces a term by what the context says it is. Rules about its type are tried only with an objective. */
export function solidify(rw: Rewriter, original: Term, objective: Objective, geneqv: Geneqv): Term {
  if (original.kind === 'app' && original.fn === IF) return original;
  const { context, typeAlist } = rw;
  const term = simplestEquivalent(rw, original, geneqv);
  if (term.kind === 'const') return term;
  const before = context.support;
  const equivalence = isCall(term) ? context.rules(term.fn).equivalence : undefined;
  if (equivalence && isCall(term)) {
    context.use(equivalence);
    const known = knownEquivalent(term.fn, term.args[0], term.args[1], typeAlist, context);
    if (known !== undefined) return known ? TRUE : FALSE;
  }
  const types = rw.types.cautious;
  const type = objective === undefined ? types.assumedType(term, typeAlist) : types.typeOf(term, typeAlist);
  const value = soleMember(type);
  if (value) return value;
  if (objective !== undefined && (type & TS_NIL) === 0 && refines(IFF, geneqv, context)) return TRUE;
  context.support = before;
  return term;
}
