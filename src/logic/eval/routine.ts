import type { LispObject } from '../../lisp/objects.js';
import { Failure } from '../../runtime/failure.js';

/**
 * - `logic`: what the axioms say. No guards, side effects, attachments or `:exec` branches. Proofs use only this.
 * - `checked`: the top level. Every call has its guard checked.
 * - `trusted`: inside a function whose guards are verified, or in program mode. `mbe` takes its `:exec` branch.
 * - `unchecked`: the top level with guard checking off.
 */
export type Mode = 'logic' | 'checked' | 'trusted' | 'unchecked';

/** The arguments of a call, followed by the values of its `let` variables. */
export type Frame = LispObject[];
export type Code = (frame: Frame) => LispObject;

/** A compiled function. It owns the frame that it is given. */
export interface Routine {
  frameSize: number;
  run: Code;
}

/** Evaluation reached a function that has no code. */
export class Unexecutable extends Failure {
  constructor(message: string) {
    super('error', message);
  }
}
