import type { Answer, Attempt, Resources } from '../attempt.js';
import type { Problem } from '../problem.js';
import { Cadical } from './cadical.js';
import { dimacsLiteral, writeCnf } from './cnf.js';
import type { SatSolver } from './solver.js';

/** Gives the whole problem to a SAT solver. */
export class SolverAttempt implements Attempt {
  readonly engine = 'sat';
  private readonly solver: SatSolver;
  private encoded = false;

  constructor(
    private readonly problem: Problem,
    resources: Resources,
  ) {
    this.solver = new Cadical(resources);
  }

  advance(milliseconds: number): Answer {
    if (!this.encoded) writeCnf(this.problem, (literal) => this.solver.add(literal));
    this.encoded = true;
    const status = this.solver.solve([], { milliseconds });
    if (status !== 'satisfiable') return status;
    return Uint8Array.from(this.problem.graph.inputs, (lit) => Number(this.solver.value(dimacsLiteral(lit))));
  }

  dispose(): void {
    this.solver.dispose();
  }
}
