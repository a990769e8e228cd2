import { AND, NODE_CELLS } from '../boolean/graph.js';
import { type Aig, FALSE, type Lit, TRUE } from '../boolean/index.js';

/** How many conjuncts of a branch's test are noted. More would make nested branches quadratic. */
const NOTED_CONJUNCTS = 24;

/** The tests on the way to the present branch, and the literals that they plainly settle. */
export class Path {
  readonly lits: Lit[] = [];
  /** The position, from 1, of the outermost test that an answer has relied on. Memoization resets and reads it. */
  outermostUse = Number.POSITIVE_INFINITY;
  /** For each node, 0, or twice (1 + the position of the test that settles it) plus its value. */
  private settled = new Int32Array(1024);
  private readonly trail: number[] = [];
  private readonly trailMarks: number[] = [];
  private budget = 0;

  constructor(private readonly aig: Aig) {}

  get depth(): number {
    return this.lits.length;
  }

  /** `TRUE` or `FALSE` if the path plainly settles the literal, and otherwise the literal. */
  decide(lit: Lit): Lit {
    const direct = this.lookUp(lit);
    if (direct <= TRUE) return direct;
    const { nodes } = this.aig;
    const at = (lit >> 1) * NODE_CELLS;
    if (nodes[at] !== AND) return lit;
    const left = this.lookUp(nodes[at + 1]);
    const right = this.lookUp(nodes[at + 2]);
    if (left === FALSE || right === FALSE) return lit & 1;
    return left === TRUE && right === TRUE ? (lit & 1) ^ 1 : lit;
  }

  /** Notes a part of the hypothesis. The path has to be empty. */
  assumeAlways(lit: Lit): void {
    this.budget = Number.POSITIVE_INFINITY;
    this.settle(lit);
  }

  push(lit: Lit): void {
    this.lits.push(lit);
    this.trailMarks.push(this.trail.length);
    this.budget = NOTED_CONJUNCTS;
    this.settle(lit);
  }

  pop(): void {
    this.lits.pop();
    const mark = this.trailMarks.pop() ?? 0;
    while (this.trail.length > mark) this.settled[this.trail.pop() ?? 0] = 0;
  }

  /** The tests after the first `skipped`, for a question whose answer will be relied on. */
  use(skipped = 0): readonly Lit[] {
    this.outermostUse = Math.min(this.outermostUse, skipped + 1);
    return skipped === 0 ? this.lits : this.lits.slice(skipped);
  }

  private lookUp(lit: Lit): Lit {
    const node = lit >> 1;
    const entry = node < this.settled.length ? this.settled[node] : 0;
    if (entry === 0) return lit;
    const position = (entry >> 1) - 1;
    if (position > 0 && position < this.outermostUse) this.outermostUse = position;
    return (entry ^ lit) & 1;
  }

  private settle(lit: Lit): void {
    if (lit <= TRUE || this.budget-- <= 0) return;
    const node = lit >> 1;
    if (node >= this.settled.length) {
      const grown = new Int32Array(this.aig.size * 2);
      grown.set(this.settled);
      this.settled = grown;
    }
    if (this.settled[node] !== 0) return;
    this.settled[node] = ((this.depth + 1) << 1) | ((lit & 1) ^ 1);
    this.trail.push(node);
    const { nodes } = this.aig;
    if ((lit & 1) === 1 || nodes[node * NODE_CELLS] !== AND) return;
    this.settle(nodes[node * NODE_CELLS + 2]);
    this.settle(nodes[node * NODE_CELLS + 1]);
  }
}
