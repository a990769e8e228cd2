// `accumulated-persistence`: how much work each rule causes, and how much of that is wasted.
import { show } from '../../lisp/printer.js';
import { keyword, NIL } from '../../lisp/symbols.js';
import { evaluateForm } from '../../logic/eval/index.js';
import { writeLine } from '../../logic/output.js';
import type { Rune } from '../../logic/rune.js';
import type { State } from '../../logic/state.js';
import { type Observer, setObserver } from '../../prover/rewrite/observer.js';
import { refuse } from '../../runtime/failure.js';
import { type EventHandler, expectArguments } from '../event.js';

/** A try is one attempt at the rule. Its frames are that attempt and all those that were made inside it. */
interface Tally {
  tries: number;
  usefulTries: number;
  frames: number;
  usefulFrames: number;
}

const RANKINGS: Readonly<Record<string, (tally: Tally) => number>> = {
  frames: (tally) => tally.frames,
  'frames-s': (tally) => tally.usefulFrames,
  'frames-f': (tally) => tally.frames - tally.usefulFrames,
  'frames-a': (tally) => tally.frames,
  tries: (tally) => tally.tries,
  'tries-s': (tally) => tally.usefulTries,
  'tries-f': (tally) => tally.tries - tally.usefulTries,
  'tries-a': (tally) => tally.tries,
  ratio: (tally) => tally.frames / tally.tries,
  useless: (tally) => (tally.usefulTries === 0 ? tally.frames : 0),
};

const records = new WeakMap<State, Map<Rune, Tally>>();

function counter(tallies: Map<Rune, Tally>): Observer {
  const open: { rule: Rune; start: number }[] = [];
  let attempts = 0;
  return {
    begin(rule) {
      open.push({ rule, start: attempts++ });
    },
    end(result) {
      const attempt = open.pop();
      if (!attempt) return;
      const tally = tallies.get(attempt.rule) ?? { tries: 0, usefulTries: 0, frames: 0, usefulFrames: 0 };
      // The frames of an attempt inside another at the same rule are counted once, with the outer one.
      const frames = open.some(({ rule }) => rule === attempt.rule) ? 0 : attempts - attempt.start;
      tally.tries++;
      tally.frames += frames;
      if (result) {
        tally.usefulTries++;
        tally.usefulFrames += frames;
      }
      tallies.set(attempt.rule, tally);
    },
  };
}

export const accumulatedPersistence: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'flag', 1);
  const flag = evaluateForm(args[0], state);
  const tallies = new Map<Rune, Tally>();
  if (flag !== NIL) records.set(state, tallies);
  setObserver(state, 'persistence', flag === NIL ? undefined : () => counter(tallies));
  return { status: 'evaluated', value: flag };
};

function row(cells: readonly (string | number)[], name: string): string {
  return `${cells.map((cell) => String(cell).padStart(9)).join('')}  ${name}`;
}

export const showAccumulatedPersistence: EventHandler = (args, state, form) => {
  expectArguments(form, args, '[sort-key]', 0, 2);
  const key = args.length > 0 ? evaluateForm(args[0], state) : keyword('frames');
  const rank = Object.entries(RANKINGS).find(([name]) => keyword(name) === key)?.[1];
  if (!rank) refuse(`${show(key)} is not one of :${Object.keys(RANKINGS).join(', :').toUpperCase()}`);
  const tallies =
    records.get(state) ?? refuse('nothing was counted: run (accumulated-persistence t) before the proof');
  const ranked = [...tallies]
    .filter(([, tally]) => rank(tally) > 0)
    .sort(([, a], [, b]) => rank(b) - rank(a));
  writeLine(row(['frames', 'useful', 'wasted', 'tries', 'useful', 'wasted'], 'rule'));
  for (const [rule, { frames, usefulFrames, tries, usefulTries }] of ranked) {
    writeLine(
      row(
        [frames, usefulFrames, frames - usefulFrames, tries, usefulTries, tries - usefulTries],
        show(rule.toObject()),
      ),
    );
  }
  return { status: 'evaluated' };
};
