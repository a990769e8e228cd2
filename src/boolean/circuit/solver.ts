import type { Answer, Resources } from '../attempt.js';
import { type Graph, type Lit, TRUE } from '../graph.js';
import { CircuitKernel, SATISFIABLE, UNSATISFIABLE } from './kernel.js';

/** The kernel's solver on a growing graph. It starts afresh each time the graph outgrows its room. */
export class CircuitSolver {
  private kernel: CircuitKernel | undefined;
  private capacity = 0;
  private copied = 0;

  constructor(
    private readonly graph: Graph,
    private readonly resources: Resources,
  ) {}

  satisfy(lits: readonly Lit[], conflicts: number): Answer {
    const kernel = this.catchUp(lits.length);
    const { exports } = kernel;
    kernel.words(exports.assumptionsAddress(), lits.length).set(lits);
    exports.beginQuery(0);
    const status = exports.search(lits.length, conflicts, 0);
    kernel.recordConflicts();
    if (status !== SATISFIABLE) return status === UNSATISFIABLE ? 'unsatisfiable' : 'unknown';
    return Uint8Array.from(this.graph.inputs, (lit) => Number(exports.modelValue(lit >> 1) === TRUE));
  }

  dispose(): void {
    this.kernel?.dispose();
    this.kernel = undefined;
  }

  private catchUp(assumptions: number): CircuitKernel {
    const { graph } = this;
    const needed = Math.max(graph.size, assumptions);
    if (needed > this.capacity) this.dispose();
    if (this.kernel === undefined) {
      this.kernel = new CircuitKernel(this.resources);
      this.capacity = needed * 2 + 4096;
      this.copied = 0;
      this.kernel.exports.allocateSolver(this.capacity);
    }
    this.kernel.copyNodes(graph, this.copied, this.kernel.exports.gatesAddress());
    this.copied = graph.size;
    return this.kernel;
  }
}
