// What the commands of the proof builder have in common.
import { isKeyword, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL } from '../../lisp/symbols.js';
import { currentTheory } from '../../logic/rune.js';
import type { State } from '../../logic/state.js';
import type { Term } from '../../logic/term.js';
import { refuse } from '../../runtime/failure.js';
import type { Policy } from '../hints/advice.js';
import { readHints } from '../hints/read.js';
import { prove } from '../prove.js';
import { Context, type Settings } from '../simplify/context.js';
import { Proof, type Usage } from '../waterfall/proof.js';
import type { BuilderGoal } from './goal.js';

/** What a command works in. */
export interface Workbench {
  readonly state: State;
  readonly usage: Usage;
  /** From the `in-theory` command. */
  readonly theory: Policy['theory'] | undefined;
}

/** Returns goals that together imply the given one, or throws a `Failure`. */
export type Command = (
  goal: BuilderGoal,
  args: readonly LispObject[],
  bench: Workbench,
) => readonly BuilderGoal[];

export function usingRules<T>(bench: Workbench, settings: Settings, work: (context: Context) => T): T {
  const context = new Context(bench.state, bench.theory ?? currentTheory(bench.state.world), settings);
  const result = work(context);
  for (const rule of context.usedRunes()) bench.usage.runes.add(rule);
  return result;
}

export function proveWithHints(
  formula: Term,
  hints: LispObject | undefined,
  bench: Workbench,
  onward = false,
): void {
  const { state, theory, usage } = bench;
  prove(new Proof(state, formula, readHints(hints ?? NIL, state), { onward, theory }, usage));
}

/** The arguments before the first keyword, and the rest. */
export function splitAtKeywords(args: readonly LispObject[]): [LispObject[], LispObject[]] {
  const end = args.some(isKeyword) ? args.findIndex(isKeyword) : args.length;
  return [args.slice(0, end), args.slice(end)];
}

/** Positions from 0, for numbers from 1 to `count`. */
export function readPositions(args: readonly LispObject[], count = Number.POSITIVE_INFINITY): number[] {
  return args.map((arg) =>
    typeof arg === 'bigint' && arg >= 1n && arg <= count
      ? Number(arg) - 1
      : refuse(`${show(arg)} is not a valid number here`),
  );
}

export function requireTop({ address }: BuilderGoal): void {
  if (address.length > 0) refuse('this command needs the whole conclusion: use top first');
}
