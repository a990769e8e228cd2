import { IF, IMPLIES, NOT } from './names.js';
import { argumentsOf, call, FALSE, type Term, TRUE } from './term.js';

/** A term that is true exactly where `term` is false. It is not always Boolean. */
export function negation(term: Term): Term {
  if (term.kind === 'const') return term === FALSE ? TRUE : FALSE;
  return argumentsOf(term, NOT)?.[0] ?? call(NOT, term);
}

export function conjoin(terms: readonly Term[]): Term {
  const kept = terms.filter((term) => term !== TRUE);
  if (kept.length === 0) return TRUE;
  return kept.reduceRight((rest, term) => call(IF, term, rest, FALSE));
}

export function disjoin(terms: readonly Term[]): Term {
  const kept = terms.filter((term) => term !== FALSE);
  if (kept.length === 0) return FALSE;
  return kept.reduceRight((rest, term) => call(IF, term, TRUE, rest));
}

export function implication(hypothesis: Term, conclusion: Term): Term {
  return hypothesis === TRUE ? conclusion : call(IMPLIES, hypothesis, conclusion);
}

/** The parts of a nest of `and`. */
export function conjuncts(term: Term): Term[] {
  const args = argumentsOf(term, IF);
  if (args?.[2] === FALSE) return [...conjuncts(args[0]), ...conjuncts(args[1])];
  return term === TRUE ? [] : [term];
}
