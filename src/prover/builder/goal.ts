// A goal of the proof builder, with the subterm of its conclusion that commands act on.
import { conjoin, implication, negation } from '../../logic/connectives.js';
import { IF, IFF, IMPLIES, NOT } from '../../logic/names.js';
import { type App, app, FALSE, type Term } from '../../logic/term.js';
import { refuse } from '../../runtime/failure.js';
import { consequences } from '../admission/routine.js';
import type { Clause } from '../clause.js';

export interface BuilderGoal {
  readonly hypotheses: readonly Term[];
  readonly conclusion: Term;
  /** The argument positions, from 0, that lead to the current subterm. */
  readonly address: readonly number[];
}

export interface Focus {
  readonly term: Term;
  /** The hypotheses, and the tests that hold wherever the term matters. */
  readonly assumptions: readonly Term[];
  /** Only whether the term is `nil` matters. */
  readonly iff: boolean;
}

export function newGoal(hypotheses: readonly Term[], conclusion: Term): BuilderGoal {
  return { hypotheses, conclusion, address: [] };
}

export function goalOfClause(clause: Clause): BuilderGoal {
  return newGoal(clause.slice(0, -1).map(negation), clause.at(-1) ?? FALSE);
}

export function clauseOfGoal({ hypotheses, conclusion }: BuilderGoal): Clause {
  return [...hypotheses.map(negation), conclusion];
}

export function formulaOfGoal({ hypotheses, conclusion }: BuilderGoal): Term {
  return implication(conjoin(hypotheses), conclusion);
}

function asApplication(term: Term, position: number): App {
  if (term.kind === 'app' && position >= 0 && position < term.args.length) return term;
  return refuse(`the current subterm has no argument ${position + 1}`);
}

function stepInto({ term, assumptions, iff }: Focus, position: number): Focus {
  const { fn, args } = asApplication(term, position);
  const isBranch = position > 0 && (fn === IF || fn === IMPLIES);
  const governors = isBranch ? consequences(position === 1 ? args[0] : negation(args[0])) : [];
  const isTest = fn === NOT || fn === IMPLIES || fn === IFF || (fn === IF && (position === 0 || iff));
  return { term: args[position], assumptions: [...assumptions, ...governors], iff: isTest };
}

export function focusOf({ hypotheses, conclusion, address }: BuilderGoal): Focus {
  return address.reduce(stepInto, { term: conclusion, assumptions: hypotheses, iff: true });
}

export function withFocus(goal: BuilderGoal, replacement: Term): BuilderGoal {
  const replace = (term: Term, depth: number): Term => {
    if (depth === goal.address.length) return replacement;
    const position = goal.address[depth];
    const { fn, args } = asApplication(term, position);
    return app(fn, args.with(position, replace(args[position], depth + 1)));
  };
  return { ...goal, conclusion: replace(goal.conclusion, 0) };
}
