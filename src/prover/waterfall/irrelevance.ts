// Drops literals that share no variable with the rest, and that cannot be true by themselves.
import { NOT } from '../../logic/names.js';
import { argumentsOf, type Term } from '../../logic/term.js';
import { freeVariables } from '../../logic/traverse.js';
import type { Clause } from '../clause.js';
import { type Goal, isUnderInduction, type Step } from './goal.js';

/** A call on distinct variables that nothing else mentions. Were it always true, it would have been simplified. */
function isIrrelevant(literal: Term, clause: Clause): boolean {
  const atom = argumentsOf(literal, NOT)?.[0] ?? literal;
  if (atom.kind !== 'app' || atom.args.length === 0 || new Set(atom.args).size < atom.args.length)
    return false;
  const elsewhere = freeVariables(...clause.filter((other) => other !== literal));
  return atom.args.every((arg) => arg.kind === 'var' && !elsewhere.includes(arg));
}

export function eliminateIrrelevance(goal: Goal): Step | undefined {
  if (!isUnderInduction(goal)) return undefined;
  const kept = goal.clause.filter((literal) => !isIrrelevant(literal, goal.clause));
  if (kept.length === goal.clause.length) return undefined;
  return { by: 'eliminate-irrelevance', clauses: [kept], history: { beyondSimplification: true } };
}
