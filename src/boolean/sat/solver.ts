/** An incremental SAT solver. Literals are as in DIMACS: a variable's number, negative if it is negated. */
export interface SatSolver {
  /** Adds a literal to the current clause. 0 ends the clause. */
  add(literal: number): void;
  solve(assumptions: readonly number[], budget?: Budget): 'satisfiable' | 'unsatisfiable' | 'unknown';
  /** After `satisfiable`. */
  value(variable: number): boolean;
  dispose(): void;
}

/** A call that spends either of these answers `unknown`. */
export interface Budget {
  readonly conflicts?: number;
  readonly milliseconds?: number;
}
