// The hook by which the debugging tools watch the rewriter.
import type { Rune } from '../../logic/rune.js';
import type { State } from '../../logic/state.js';
import type { Term } from '../../logic/term.js';
import type { Bindings } from './match.js';

export interface Obstacle {
  readonly kind:
    | 'equivalence'
    | 'loop-stopper'
    | 'rewrote'
    | 'false'
    | 'free-variables'
    | 'syntactic'
    | 'ancestors'
    | 'backchain-limit'
    | 'recursion'
    | 'too-many-ifs';
  /** Of the hypothesis at fault, from 0. */
  readonly position: number | undefined;
  readonly term: Term | undefined;
}

/** An attempt begins once the left side of a rule has matched. Attempts nest. */
export interface Observer {
  begin(rule: Rune, target: Term, bindings: Bindings): void;
  end(result: Term | undefined, obstacle: Obstacle | undefined): void;
}

/** What makes an observer for each step, by the name of the tool that asked for it. */
const tools = new WeakMap<State, Map<string, () => Observer>>();

export function setObserver(state: State, tool: string, create: (() => Observer) | undefined): void {
  const known = tools.get(state) ?? new Map<string, () => Observer>();
  if (create) known.set(tool, create);
  else known.delete(tool);
  tools.set(state, known);
}

export function observerOf(state: State): Observer | undefined {
  const creators = tools.get(state);
  if (!creators?.size) return undefined;
  const observers = [...creators.values()].map((create) => create());
  return {
    begin(rule, target, bindings) {
      for (const observer of observers) observer.begin(rule, target, bindings);
    },
    end(result, obstacle) {
      for (const observer of observers) observer.end(result, obstacle);
    },
  };
}
