import { Failure } from '../runtime/failure.js';
import { FALSE, type Model, TRUE } from './graph.js';
import type { Problem, Statistics } from './problem.js';

/** What an engine knows so far: a model, that there is none, or nothing. */
export type Answer = Model | 'unsatisfiable' | 'unknown';

/** The answer to a problem whose literals are constants. */
export function structuralAnswer({ graph, hypothesis, goal }: Problem): Answer {
  if (hypothesis === FALSE || goal === TRUE || goal === hypothesis) return 'unsatisfiable';
  return hypothesis === TRUE && goal === FALSE ? new Uint8Array(graph.inputs.length) : 'unknown';
}

/** Running totals of the engines' work on one problem. */
export interface Counters {
  peakBddNodes: number;
  satConflicts: number;
}

/** What the engines on one problem share. */
export interface Resources {
  readonly megabytes: number;
  readonly counters: Counters;
}

export const DEFAULT_MEGABYTES = 3072;

export function newResources(megabytes = DEFAULT_MEGABYTES): Resources {
  return { megabytes, counters: { peakBddNodes: 0, satConflicts: 0 } };
}

/** One engine has run out of memory. The others may go on. */
export class MemoryFull extends Failure {
  constructor(what: string, megabytes: number) {
    super('timeout', `the memory limit of ${Math.round(megabytes)} MB for ${what} was reached`);
  }
}

/** An engine's search for a counterexample. It can be paused, so that several share a thread. */
export interface Attempt {
  /** What gave the answer, once there is one. */
  readonly engine: Statistics['engine'];
  /** Works for about this long, or less if it finds the answer. It may throw `MemoryFull`. */
  advance(milliseconds: number): Answer;
  dispose(): void;
}
