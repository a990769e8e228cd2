// Formulas in negation normal form. Dropping a literal from one can only make it weaker.
import { conjoin, disjoin } from '../../logic/connectives.js';
import { CAR, CDR, NOT } from '../../logic/names.js';
import { call, type Term } from '../../logic/term.js';

export interface Literal {
  readonly kind: 'literal';
  readonly term: Term;
  readonly positive: boolean;
  readonly size: 1;
}

/** `size` counts the literals of the formula as a tree. */
export type Formula =
  Literal | { readonly kind: 'and' | 'or'; readonly parts: readonly Formula[]; readonly size: number };

export const ALWAYS: Formula = { kind: 'and', parts: [], size: 0 };
export const NEVER: Formula = { kind: 'or', parts: [], size: 0 };

export function literal(term: Term, positive = true): Literal {
  return { kind: 'literal', term, positive, size: 1 };
}

function combine(kind: 'and' | 'or', formulas: readonly Formula[]): Formula {
  const parts: Formula[] = [];
  for (const formula of formulas) {
    if (formula.kind === kind) parts.push(...formula.parts);
    else if (formula.kind !== 'literal' && formula.parts.length === 0) return formula;
    else parts.push(formula);
  }
  if (parts.length === 0) return kind === 'and' ? ALWAYS : NEVER;
  return parts.length === 1
    ? parts[0]
    : { kind, parts, size: parts.reduce((size, part) => size + part.size, 0) };
}

export const allOf = (formulas: readonly Formula[]): Formula => combine('and', formulas);
export const anyOf = (formulas: readonly Formula[]): Formula => combine('or', formulas);

export function conjunctsOf(formula: Formula): readonly Formula[] {
  return formula.kind === 'and' ? formula.parts : [formula];
}

export function mapLiterals(formula: Formula, replace: (literal: Literal) => Formula): Formula {
  if (formula.kind === 'literal') return replace(formula);
  return combine(
    formula.kind,
    formula.parts.map((part) => mapLiterals(part, replace)),
  );
}

export function literalsOf(formula: Formula): Literal[] {
  return formula.kind === 'literal' ? [formula] : formula.parts.flatMap(literalsOf);
}

export function termOf(formula: Formula): Term {
  if (formula.kind === 'literal') return formula.positive ? formula.term : call(NOT, formula.term);
  const parts = [...new Set(formula.parts.map(termOf))];
  return formula.kind === 'and' ? conjoin(parts) : disjoin(parts);
}

/** The `x` of `(car x)` or `(cdr x)`. */
export function parentOf(term: Term): Term | undefined {
  return term.kind === 'app' && (term.fn === CAR || term.fn === CDR) ? term.args[0] : undefined;
}

export function rootOf(term: Term): Term {
  let root = term;
  for (let parent = parentOf(root); parent; parent = parentOf(root)) root = parent;
  return root;
}

/** A path is a variable, or the car or cdr of a path. */
export function isPath(term: Term): boolean {
  return rootOf(term).kind === 'var';
}

export function isWithin(term: Term, ancestor: Term): boolean {
  let part: Term | undefined = term;
  while (part && part !== ancestor) part = parentOf(part);
  return part !== undefined;
}
