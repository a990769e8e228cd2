import { now } from '../../runtime/limits.js';
import { newResources } from '../attempt.js';
import { markCone } from '../graph.js';
import { MemoryFull, newBudget } from '../memory.js';
import type { Problem } from '../problem.js';
import { BddBuilder } from './builder.js';
import { PAUSED } from './manager.js';
import { givenOrder } from './order.js';

const MEGABYTES = 256;

export interface Census {
  /** For each node of the graph, how many BDD nodes were made for it. */
  readonly nodesMade: Int32Array;
  /** Whether the time and the memory sufficed to build every gate. */
  readonly complete: boolean;
}

/** Builds the BDDs of a problem's gates, oldest first and in the given order, to see which ones are costly. */
export function takeCensus({ graph, hypothesis, goal }: Problem, milliseconds: number): Census {
  const nodesMade = new Int32Array(graph.size);
  const needed = markCone(graph, [goal]);
  const builder = new BddBuilder(graph, givenOrder(graph), newResources(newBudget(MEGABYTES)));
  const { manager } = builder;
  manager.timeLimit = now() + milliseconds;
  try {
    builder.assume(hypothesis);
    for (let node = 1; node < graph.size; node++) {
      const before = manager.kernel.usedNodes();
      try {
        if (needed[node]) builder.build(node << 1);
      } finally {
        nodesMade[node] = Math.max(0, manager.kernel.usedNodes() - before);
      }
    }
    return { nodesMade, complete: true };
  } catch (error) {
    if (error !== PAUSED && !(error instanceof MemoryFull)) throw error;
    return { nodesMade, complete: false };
  } finally {
    manager.dispose();
  }
}
