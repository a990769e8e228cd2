import { checkLimits, now, pendingInterruption } from '../../runtime/limits.js';
import type { Resources } from '../attempt.js';
import { AND, MUX, XOR } from '../graph.js';
import { KernelPool, type Lease } from '../kernels.js';
import { MemoryFull } from '../memory.js';

/** A BDD. As for literals, 0 is false, 1 is true, and `^ 1` negates. */
export type Edge = number;

interface Kernel {
  readonly memory: WebAssembly.Memory;
  reset(initialNodes: number): void;
  nodeCapacity(): number;
  usedNodes(): number;
  makeNode(level: number, low: Edge, high: Edge): Edge;
  levelOf(edge: Edge): number;
  lowOf(edge: Edge): Edge;
  highOf(edge: Edge): Edge;
  and(f: Edge, g: Edge): Edge;
  xor(f: Edge, g: Edge): Edge;
  ite(f: Edge, g: Edge, h: Edge): Edge;
  majority(f: Edge, g: Edge, h: Edge): Edge;
  constrain(f: Edge, care: Edge): Edge;
  clearMarks(): void;
  mark(root: Edge): void;
  purgeCache(): void;
  grow(): number;
  cacheEntries(): number;
  growCache(): number;
  keepMarked(): void;
  beginSifting(variables: number): number;
  protect(root: Edge): void;
  sift(): void;
  formerLevel(level: number): number;
  endSifting(): void;
}

/** Thrown through the kernel when an operation overruns its budget. The cache keeps much of its work. */
export const PAUSED = Symbol('paused');

/** Tests lower these to force collection and reordering. */
export const bddTuning = { initialNodes: 2 ** 12, roomyNodes: 2 ** 16, firstSiftNodes: 2 ** 12 };

const STEPS_PER_TICK = 4096;
const TICKS_PER_MILLISECOND = 4;
const SIFT_MILLISECONDS_PER_NODE = 0.01;

const pool = new KernelPool<Kernel>('bdd');

/** One store of BDDs. Edges stay valid until a collection that does not have them among its roots. */
export class BddManager {
  readonly kernel: Kernel;
  /** The steps done, in units of `STEPS_PER_TICK`. */
  ticks = 0;
  /** An operation throws `PAUSED` beyond either of these. */
  tickLimit = Number.POSITIVE_INFINITY;
  timeLimit = Number.POSITIVE_INFINITY;
  /** As counted by the last collection. */
  liveNodes = 0;
  private readonly lease: Lease<Kernel>;
  private collectAt = 0;
  /** `ticks` when the last gate was finished. */
  private gateStart = 0;
  private siftUntil = 0;

  constructor(private readonly resources: Resources) {
    this.lease = pool.lease(
      {
        tick: () => this.onTick(),
        full: () => this.onFull(),
        shouldStop: () => now() > this.siftUntil || pendingInterruption() !== undefined,
      },
      resources.memory,
    );
    this.kernel = this.lease.exports;
    this.kernel.reset(bddTuning.initialNodes);
    this.collectAt = bddTuning.roomyNodes * 0.75;
  }

  gate(kind: number, f: Edge, g: Edge, h: Edge): Edge {
    const { kernel } = this;
    let result: Edge;
    if (kind === AND) result = kernel.and(f, g);
    else if (kind === XOR) result = kernel.xor(f, g);
    else result = kind === MUX ? kernel.ite(f, g, h) : kernel.majority(f, g, h);
    this.gateStart = this.ticks;
    return result;
  }

  get wantsCollection(): boolean {
    return this.kernel.usedNodes() > this.collectAt;
  }

  /** Asks for the next collection no later than at this many nodes. */
  collectBefore(nodes: number): void {
    this.collectAt = Math.min(this.collectAt, nodes);
  }

  /** Frees what the roots do not reach, and grows the store if it is still crowded. */
  collect(roots: readonly Edge[]): void {
    const { kernel } = this;
    this.recordPeak();
    kernel.clearMarks();
    for (const root of roots) kernel.mark(root);
    this.liveNodes = kernel.usedNodes();
    kernel.purgeCache();
    if (this.liveNodes > kernel.nodeCapacity() / 3) kernel.grow();
    kernel.keepMarked();
    const capacity = kernel.nodeCapacity();
    this.collectAt = capacity - (capacity - this.liveNodes) / 8;
    if (this.liveNodes > capacity * 0.9) this.onFull();
  }

  /** Reorders the variables, and frees what the roots do not reach. Returns the former level of each level. */
  sift(roots: readonly Edge[], levels: number): number[] {
    const { kernel } = this;
    this.collect(roots);
    if (!kernel.beginSifting(levels)) this.onFull();
    for (const root of roots) kernel.protect(root);
    const start = now();
    this.siftUntil = start + this.liveNodes * SIFT_MILLISECONDS_PER_NODE;
    kernel.sift();
    this.ticks += Math.ceil((now() - start) * TICKS_PER_MILLISECOND);
    this.gateStart = this.ticks;
    const former = Array.from({ length: levels }, (_, level) => kernel.formerLevel(level));
    kernel.endSifting();
    for (const root of roots) kernel.mark(root);
    this.liveNodes = kernel.usedNodes();
    kernel.keepMarked();
    return former;
  }

  /** The levels that are true on a path to true, in a BDD that is not false. */
  satisfyingLevels(root: Edge): number[] {
    const { kernel } = this;
    const levels: number[] = [];
    for (let edge = root; edge > 1; ) {
      const high = kernel.lowOf(edge) === 0;
      if (high) levels.push(kernel.levelOf(edge));
      edge = high ? kernel.highOf(edge) : kernel.lowOf(edge);
    }
    return levels;
  }

  recordPeak(): void {
    const { counters } = this.resources;
    counters.peakBddNodes = Math.max(counters.peakBddNodes, this.kernel.usedNodes());
  }

  dispose(): void {
    this.lease.release();
  }

  private onTick(): void {
    checkLimits();
    // An operation that outgrows the cache may repeat its work without end.
    if ((this.ticks - this.gateStart) * STEPS_PER_TICK > 2 * this.kernel.cacheEntries())
      this.kernel.growCache();
    if (++this.ticks > this.tickLimit || now() > this.timeLimit) throw PAUSED;
  }

  private onFull(): never {
    throw new MemoryFull('BDD nodes', this.resources.memory.megabytes);
  }
}
