import type { Answer, Attempt, Resources } from '../attempt.js';
import type { Problem } from '../problem.js';
import { Cadical } from './cadical.js';
import { dimacsLiteral, writeCnf } from './cnf.js';
import type { SatSolver } from './solver.js';

/** Gives the whole problem to a SAT solver. */
export class SolverAttempt implements Attempt {
  readonly engine = 'sat';
  private readonly solver: SatSolver;

  constructor(
    private readonly problem: Problem,
    resources: Resources,
  ) {
    const solver = new Cadical(resources);
    writeCnf(problem, (literal) => solver.add(literal));
    this.solver = solver;
  }

  advance(milliseconds: number): Answer {
    const status = this.solver.solve([], { milliseconds });
    if (status !== 'satisfiable') return status;
    return Uint8Array.from(this.problem.graph.inputs, (lit) => Number(this.solver.value(dimacsLiteral(lit))));
  }

  /** The solver's heap goes with it. */
  dispose(): void {}
}
