import type { Simulation } from '../simulation.js';
import type { Value } from '../values/value.js';

/** A function on symbolic objects, with ACL2's completion on ill-typed ones. It may decline with `undefined`. */
export type Operation = (run: Simulation, x: Value, y: Value, z: Value) => Value | undefined;

export interface Counterpart {
  readonly apply: Operation;
  /** It is quick on concrete arguments too, so calls need not look for those first. */
  readonly direct?: boolean;
  /** Where it declines, the definition would not help. */
  readonly opaque?: boolean;
  /** The function returns `t` or `nil`, even where the call stays a term. */
  readonly boolean?: boolean;
}

/** By the name of the function in the package ACL2, or in GL after `gl::`. */
export type CounterpartTable = Readonly<Record<string, Counterpart>>;
