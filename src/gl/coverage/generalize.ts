import { homeSymbol } from '../../lisp/symbols.js';
import { app, type Term, variable } from '../../logic/term.js';

/**
 * Replaces the given terms, and all other variables, by numbered variables. What it makes of a formula implies
 * that formula, and formulas that differ only in their names become the same term.
 */
export function generalizer(terms: ReadonlySet<Term>): (term: Term) => Term {
  const done = new Map<Term, Term>();
  let count = 0;
  const generalize = (term: Term): Term => {
    if (term.kind === 'const') return term;
    const result =
      done.get(term) ??
      (term.kind === 'var' || terms.has(term)
        ? variable(homeSymbol('ACL2', `V${count++}`))
        : app(term.fn, term.args.map(generalize)));
    done.set(term, result);
    return result;
  };
  return generalize;
}
