// The incremental engines behind the oracle. Each follows one growing graph and keeps what it has built.
import type { Answer, Resources } from './attempt.js';
import { BddBuilder } from './bdd/builder.js';
import { PAUSED } from './bdd/manager.js';
import { givenOrder } from './bdd/order.js';
import { CircuitSolver } from './circuit/solver.js';
import { FALSE, type Graph, type Lit, TRUE } from './graph.js';
import { Cadical } from './sat/cadical.js';
import { IncrementalEncoder } from './sat/encoder.js';

export interface Decider {
  /** The budget below which it is not worth asking second. */
  readonly startCost: number;
  /**
   * Looks for a point of the hypothesis where all the literals hold. The hypothesis only ever narrows.
   * A unit of `budget` is about a millisecond's work, but counted in steps, so that answers can be repeated.
   */
  satisfy(hypothesis: Lit, lits: readonly Lit[], budget: number): Answer;
  dispose(): void;
}

const TICKS_PER_UNIT = 8;
const TICKS_WORTH_KEEPING = 32;
const CONFLICTS_PER_UNIT = 50;
const NODES_PER_UNIT = 3000;
const MAX_CIRCUIT_CONFLICTS = 5000;

export class BddDecider implements Decider {
  readonly startCost = 0;
  private current: BddBuilder | undefined;
  private assumed: Lit = TRUE;

  constructor(
    private readonly graph: Graph,
    private readonly resources: Resources,
  ) {}

  satisfy(hypothesis: Lit, lits: readonly Lit[], budget: number): Answer {
    const builder = this.builder();
    const { manager } = builder;
    manager.timeLimit = Number.POSITIVE_INFINITY;
    manager.tickLimit = manager.ticks + budget * TICKS_PER_UNIT;
    try {
      if (hypothesis !== this.assumed && !builder.assume(hypothesis)) return 'unsatisfiable';
      this.assumed = hypothesis;
      // A collection spares the BDDs of nodes but not a partial conjunction, so all are built before any is used.
      if (lits.some((lit) => builder.build(lit) === FALSE)) return 'unsatisfiable';
      const all = lits.reduceRight((edge, lit) => manager.kernel.and(edge, builder.build(lit)), TRUE);
      return all === FALSE ? 'unsatisfiable' : builder.model(all);
    } catch (error) {
      if (error === PAUSED) return 'unknown';
      throw error;
    } finally {
      manager.recordPeak();
    }
  }

  /** Gives the builder away, if it has done work that is worth keeping. */
  takeBuilder(): BddBuilder | undefined {
    if (this.current === undefined || this.current.manager.ticks < TICKS_WORTH_KEEPING) return undefined;
    const builder = this.builder();
    this.current = undefined;
    return builder;
  }

  dispose(): void {
    this.current?.manager.dispose();
    this.current = undefined;
  }

  /** New inputs at the bottom of the order are appended. One anywhere else means starting again. */
  private builder(): BddBuilder {
    const { graph } = this;
    for (let input = this.current?.order.length ?? 0; this.current && input < graph.inputs.length; input++) {
      const lowest = this.current.order[input - 1];
      if (input === 0 || graph.order[input] >= graph.order[lowest]) this.current.appendInput(input);
      else this.dispose();
    }
    if (this.current === undefined) {
      this.current = new BddBuilder(graph, givenOrder(graph), this.resources);
      this.assumed = TRUE;
    }
    return this.current;
  }
}

/** Asks the small circuit solver first, and CaDiCaL only when that has spent much. */
export class SatDecider implements Decider {
  private circuit: CircuitSolver | undefined;
  private encoder: IncrementalEncoder | undefined;

  constructor(
    private readonly graph: Graph,
    private readonly resources: Resources,
  ) {}

  get startCost(): number {
    return this.graph.size / NODES_PER_UNIT;
  }

  satisfy(hypothesis: Lit, lits: readonly Lit[], budget: number): Answer {
    const conflicts = Math.min(budget * CONFLICTS_PER_UNIT, 2 ** 30);
    if (conflicts <= MAX_CIRCUIT_CONFLICTS) {
      this.circuit ??= new CircuitSolver(this.graph, this.resources);
      return this.circuit.satisfy([hypothesis, ...lits], conflicts);
    }
    this.encoder ??= new IncrementalEncoder(this.graph, new Cadical(this.resources));
    return this.encoder.satisfy([hypothesis, ...lits], { conflicts });
  }

  dispose(): void {
    this.circuit?.dispose();
    this.encoder?.solver.dispose();
    this.circuit = undefined;
    this.encoder = undefined;
  }
}
