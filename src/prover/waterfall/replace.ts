// Replaces subterms.
import type { Sym } from '../../lisp/symbols.js';
import { HIDE } from '../../logic/names.js';
import { app, type Term } from '../../logic/term.js';
import { forEachSubterm } from '../../logic/traverse.js';
import { argumentGeneqvs, EQUAL_ONLY, type Geneqv, refines } from '../rewrite/geneqv.js';
import type { Context } from '../simplify/context.js';

export function occursIn(part: Term, whole: Term): boolean {
  if (part.callCount > whole.callCount) return false;
  let found = false;
  forEachSubterm([whole], (term) => {
    found ||= term === part;
  });
  return found;
}

/** Everywhere, outermost first. The bodies of lambdas have their own variables, and are left alone. */
export function replaceTerms(root: Term, replacements: ReadonlyMap<Term, Term>): Term {
  const done = new Map(replacements);
  const walk = (term: Term): Term => {
    let result = done.get(term);
    if (!result) {
      result = term.kind === 'app' ? app(term.fn, term.args.map(walk)) : term;
      done.set(term, result);
    }
    return result;
  };
  return walk(root);
}

/** A fact `(equivalence old replacement)`. */
export interface Exchange {
  readonly equivalence: Sym;
  readonly old: Term;
  readonly replacement: Term;
}

/** Makes the exchange wherever congruence rules show that it keeps the term the same up to `geneqv`. */
export function exchangeIn(root: Term, rootGeneqv: Geneqv, exchange: Exchange, context: Context): Term {
  const { equivalence, old, replacement } = exchange;
  const done = new Map<Geneqv, Map<Term, Term>>();
  const walk = (term: Term, geneqv: Geneqv): Term => {
    if (term === old && refines(equivalence, geneqv, context)) return replacement;
    if (term.kind !== 'app' || term.fn === HIDE || term.callCount < old.callCount) return term;
    const known = done.get(geneqv) ?? new Map<Term, Term>();
    let result = known.get(term);
    if (!result) {
      const geneqvs = argumentGeneqvs(term.fn, geneqv, context);
      const args = term.args.map((arg, i) => walk(arg, geneqvs?.[i] ?? EQUAL_ONLY));
      result = app(term.fn, args);
      done.set(geneqv, known.set(term, result));
    }
    return result;
  };
  return walk(root, rootGeneqv);
}
