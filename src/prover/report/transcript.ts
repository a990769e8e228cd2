// The running account of a proof, for `--verbose`. Nothing is formatted unless that is on.
import { show } from '../../lisp/printer.js';
import { writeLine } from '../../logic/output.js';
import type { Rune } from '../../logic/rune.js';
import { State } from '../../logic/state.js';
import { prettyTerm } from '../../logic/untranslate.js';
import type { World } from '../../logic/world.js';
import { type Clause, clauseToTerm } from '../clause.js';
import { goalName } from '../hints/goal-name.js';
import type { Goal, Step } from '../waterfall/goal.js';
import type { Proof, Usage } from '../waterfall/proof.js';

const STEP_NAMES: Readonly<Record<string, string>> = {
  preprocess: 'Preprocessing',
  verified: 'A verified clause processor',
  trusted: 'A trusted clause processor',
  tau: 'Tau reasoning',
  simplify: 'Simplification',
  'eliminate-destructors': 'Destructor elimination',
  fertilize: 'Substituting an equality',
  reveal: 'Bringing back a used equality',
  generalize: 'Generalization',
  'eliminate-irrelevance': 'Dropping irrelevant terms',
};

export function describeGoal(name: string, clause: Clause): string {
  return `${name}\n  ${prettyTerm(clauseToTerm(clause), 2)}`;
}

function runeNames(runes: Iterable<Rune>): string[] {
  return [...runes].map((rule) => show(rule.toObject())).sort();
}

/** For one proof that is to be shown whatever the options say. */
export function verboseState(world: World, { options, globals }: State): State {
  const state = new State(world, { ...options, verbose: true });
  for (const [name, value] of globals) state.globals.set(name, value);
  return state;
}

export function showNote({ state }: Proof, note: () => string): void {
  if (state.options.verbose) writeLine(note());
}

export function showGoal(proof: Proof, goal: Goal): void {
  if (goal.id !== goal.parent?.id) showNote(proof, () => `\n${describeGoal(goalName(goal.id), goal.clause)}`);
}

export function showStep(proof: Proof, { by, clauses, forced }: Step, runes: Iterable<Rune> = []): void {
  if (by === 'hand-over') return;
  showNote(proof, () => {
    const outcome = ['proves it', 'leaves one goal'][clauses.length] ?? `leaves ${clauses.length} goals`;
    const forcing = forced?.length ? `, and forces ${forced.length} more` : '';
    const rules = runeNames(runes).join(' ');
    return `${STEP_NAMES[by] ?? `The :${by} hint`} ${outcome}${forcing}${rules && `, by ${rules}`}.`;
  });
}

export function showSummary(state: State, { runes }: Usage): void {
  if (state.options.verbose && runes.size > 0) writeLine(['\nRules used:', ...runeNames(runes)].join('\n  '));
}
