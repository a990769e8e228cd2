import { now, poll } from '../../runtime/limits.js';
import type { Answer, Attempt, Resources } from '../attempt.js';
import { AND, FALSE, INPUT, type Lit, MAJ, MUX, NODE_CELLS, TRUE } from '../graph.js';
import type { Problem } from '../problem.js';
import { BddManager, type Edge, PAUSED } from './manager.js';
import { givenOrder } from './order.js';

/** A function that is true where `lower` is, and false where `upper` is. */
interface Bounds {
  readonly lower: Edge;
  readonly upper: Edge;
}

const ANYTHING: Bounds = { lower: FALSE, upper: TRUE };
const LIMIT_GROWTH = 4;

const negated = ({ lower, upper }: Bounds): Bounds => ({ lower: upper ^ 1, upper: lower ^ 1 });

/**
 * Builds BDDs in passes, with a growing limit on the work for one gate. A gate beyond the limit counts as unknown,
 * and the gates above it get bounds. So logic that is too large, but does not matter, is never built.
 */
export class BoundedAttempt implements Attempt {
  readonly engine = 'bdd';
  private readonly manager: BddManager;
  private readonly inputAtLevel: number[];
  private readonly bounds: Bounds[] = [{ lower: FALSE, upper: FALSE }];
  private ticksPerGate = 1;
  private next = 1;

  constructor(
    private readonly problem: Problem,
    resources: Resources,
  ) {
    const { graph } = problem;
    this.manager = new BddManager(resources);
    this.inputAtLevel = givenOrder(graph);
    for (let node = 1; node < graph.size; node++) this.bounds.push(ANYTHING);
    this.inputAtLevel.forEach((input, level) => {
      const variable = this.manager.kernel.makeNode(level, FALSE, TRUE);
      this.bounds[graph.inputs[input] >> 1] = { lower: variable, upper: variable };
    });
  }

  advance(milliseconds: number): Answer {
    const until = now() + milliseconds;
    do {
      if (this.next < this.problem.graph.size) {
        this.tighten(this.next++);
        continue;
      }
      const answer = this.limited(() => this.verdict()) ?? 'unknown';
      if (answer !== 'unknown') return answer;
      this.ticksPerGate *= LIMIT_GROWTH;
      this.next = 1;
    } while (now() < until);
    return 'unknown';
  }

  dispose(): void {
    this.manager.dispose();
  }

  private limited<T>(work: () => T): T | undefined {
    const { manager } = this;
    if (manager.wantsCollection) manager.collect(this.bounds.flatMap(({ lower, upper }) => [lower, upper]));
    manager.tickLimit = manager.ticks + this.ticksPerGate;
    try {
      return work();
    } catch (error) {
      if (error === PAUSED) return undefined;
      throw error;
    } finally {
      manager.recordPeak();
    }
  }

  private boundsOf(lit: Lit): Bounds {
    return lit & 1 ? negated(this.bounds[lit >> 1]) : this.bounds[lit >> 1];
  }

  private tighten(node: number): void {
    poll();
    const [kind, a, b, c] = this.problem.graph.nodes.subarray(node * NODE_CELLS, (node + 1) * NODE_CELLS);
    const old = this.bounds[node];
    if (kind === INPUT || old.lower === old.upper) return;
    this.bounds[node] =
      this.limited(() => this.gate(kind, this.boundsOf(a), this.boundsOf(b), this.boundsOf(c))) ?? old;
  }

  private gate(kind: number, a: Bounds, b: Bounds, c: Bounds): Bounds {
    const { manager } = this;
    // AND and majority are monotone, so they map bounds to bounds.
    if (kind === AND || kind === MAJ || [a, b, c].every(({ lower, upper }) => lower === upper)) {
      return {
        lower: manager.gate(kind, a.lower, b.lower, c.lower),
        upper: manager.gate(kind, a.upper, b.upper, c.upper),
      };
    }
    const [yes, no] = kind === MUX ? [b, c] : [negated(b), b];
    return { lower: this.surely(a, yes, no), upper: this.surely(a, negated(yes), negated(no)) ^ 1 };
  }

  /** Where a multiplexer is true whatever the unknowns are. */
  private surely(test: Bounds, yes: Bounds, no: Bounds): Edge {
    const { kernel } = this.manager;
    return kernel.and(
      kernel.ite(test.lower, yes.lower, no.lower),
      kernel.ite(test.upper, yes.lower, no.lower),
    );
  }

  private verdict(): Answer {
    const { graph, hypothesis, goal } = this.problem;
    const failing = this.gate(AND, this.boundsOf(hypothesis), negated(this.boundsOf(goal)), this.bounds[0]);
    if (failing.upper === FALSE) return 'unsatisfiable';
    if (failing.lower === FALSE) return 'unknown';
    const model = new Uint8Array(graph.inputs.length);
    for (const level of this.manager.satisfyingLevels(failing.lower)) model[this.inputAtLevel[level]] = 1;
    return model;
  }
}
