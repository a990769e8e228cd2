// The commands of the proof builder that only print.
import { pretty } from '../../lisp/pretty.js';
import { termToObject } from '../../logic/term-objects.js';
import { prettyTerm } from '../../logic/untranslate.js';
import { type BuilderGoal, focusOf, formulaOfGoal } from './goal.js';

type Display = (goals: readonly BuilderGoal[]) => string;

function hypotheses([goal]: readonly BuilderGoal[]): string {
  const lines = goal.hypotheses.map((term, i) => `${i + 1}. ${prettyTerm(term, `${i + 1}. `.length)}`);
  return lines.join('\n') || 'There are no hypotheses.';
}

function currentSubterm([goal]: readonly BuilderGoal[]): string {
  return prettyTerm(focusOf(goal).term);
}

/** Each is only called while there is a goal. */
export const DISPLAYS: Record<string, Display> = {
  p: currentSubterm,
  pp: ([goal]) => pretty(termToObject(focusOf(goal).term)),
  'p-top': ([goal]) => prettyTerm(goal.conclusion),
  hyps: hypotheses,
  th: (goals) => `${hypotheses(goals)}\nThe current subterm is\n${currentSubterm(goals)}`,
  goals: (goals) =>
    goals.map((goal, i) => `Goal ${i + 1}\n  ${prettyTerm(formulaOfGoal(goal), 2)}`).join('\n'),
};
