// A CNF by cuts. A gate with one reader gets no variable if its reader's cut can take it in at no cost in clauses.
// A tree of such AND gates becomes one wide AND. Node `n` is variable `n + 1`.
import { poll } from '../../runtime/limits.js';
import { AND, conjuncts, type Graph, gateValue, INPUT, type Lit, NODE_CELLS, not } from '../graph.js';
import type { Problem } from '../problem.js';
import { coverOf, MAX_VARIABLES, VARIABLE_TABLES } from './cover.js';

export const dimacsLiteral = (lit: Lit): number => (lit & 1 ? -1 : 1) * ((lit >> 1) + 1);

/** A node as a function of a few others. */
interface Cut {
  readonly leaves: readonly number[];
  readonly table: number;
}

const clauseCount = ({ table }: Cut) => coverOf(table).length + coverOf(~table).length;

class CutEncoder {
  private readonly readers: Int32Array;
  private readonly needed: Uint8Array;

  constructor(
    private readonly graph: Graph,
    private readonly add: (literal: number) => void,
  ) {
    const { nodes, size } = graph;
    this.needed = new Uint8Array(size);
    this.readers = new Int32Array(size);
    for (let node = 1; node < size; node++) {
      if (nodes[node * NODE_CELLS] !== INPUT) for (const lit of this.operands(node)) this.readers[lit >> 1]++;
    }
  }

  clause(lits: readonly Lit[]): void {
    for (const lit of lits) {
      this.needed[lit >> 1] = 1;
      this.add(dimacsLiteral(lit));
    }
    this.add(0);
  }

  /** Defines every node that a clause has mentioned. */
  defineNodes(): void {
    for (let node = this.graph.size - 1; node > 0; node--) {
      if (this.needed[node] === 0 || this.kind(node) === INPUT) continue;
      poll();
      const factors = this.factors(node << 1, node);
      if (factors.length > MAX_VARIABLES) this.defineProduct(node << 1, factors);
      else this.defineByCut(node << 1, this.bestCut(node));
    }
  }

  /** The factors of a tree of AND gates that nothing else reads. */
  factors(root: Lit, rootNode = 0): Lit[] {
    const factors: Lit[] = [];
    const stack = [root];
    for (let lit = stack.pop(); lit !== undefined; lit = stack.pop()) {
      const node = lit >> 1;
      const isInner =
        (lit & 1) === 0 && this.kind(node) === AND && (node === rootNode || this.isPrivate(node));
      if (isInner) stack.push(...this.operands(node));
      else factors.push(lit);
    }
    return factors;
  }

  private kind(node: number): number {
    return this.graph.nodes[node * NODE_CELLS];
  }

  private operands(node: number): Lit[] {
    const { nodes } = this.graph;
    const at = node * NODE_CELLS;
    return nodes[at + 3] === 0
      ? [nodes[at + 1], nodes[at + 2]]
      : [nodes[at + 1], nodes[at + 2], nodes[at + 3]];
  }

  private isPrivate(node: number): boolean {
    return this.readers[node] <= 1 && this.needed[node] === 0 && this.kind(node) !== INPUT;
  }

  private tableOf(lit: Lit, leaves: readonly number[]): number {
    const variable = leaves.indexOf(lit >> 1);
    if (variable >= 0) return VARIABLE_TABLES[variable] ^ -(lit & 1);
    const [a, b, c = 0] = this.operands(lit >> 1).map((operand) => this.tableOf(operand, leaves));
    return gateValue(this.kind(lit >> 1), a, b, c) ^ -(lit & 1);
  }

  /** The cut of `root` in which `inner` gives way to its operands, unless that is too wide. */
  private widened(root: number, leaves: readonly number[], inner: number): Cut | undefined {
    const wider = leaves.filter((leaf) => leaf !== inner);
    for (const lit of this.operands(inner)) if (!wider.includes(lit >> 1)) wider.push(lit >> 1);
    return wider.length > MAX_VARIABLES
      ? undefined
      : { leaves: wider, table: this.tableOf(root << 1, wider) };
  }

  private ownCut(node: number): Cut {
    const leaves = [...new Set(this.operands(node).map((lit) => lit >> 1))];
    return { leaves, table: this.tableOf(node << 1, leaves) };
  }

  private bestCut(root: number): Cut {
    let cut = this.ownCut(root);
    for (let i = 0; i < cut.leaves.length; i++) {
      const leaf = cut.leaves[i];
      const wider = this.isPrivate(leaf) ? this.widened(root, cut.leaves, leaf) : undefined;
      if (wider === undefined || clauseCount(wider) > clauseCount(cut) + clauseCount(this.ownCut(leaf)))
        continue;
      cut = wider;
      i--;
    }
    return cut;
  }

  private defineProduct(output: Lit, factors: readonly Lit[]): void {
    for (const factor of factors) this.clause([not(output), factor]);
    this.clause([output, ...factors.map(not)]);
  }

  private defineByCut(output: Lit, { leaves, table }: Cut): void {
    for (const negated of [0, 1]) {
      for (const cube of coverOf(table ^ -negated)) {
        const lits = [output ^ negated];
        leaves.forEach((leaf, variable) => {
          const polarity = (cube >> (2 * variable)) & 3;
          if (polarity !== 0) lits.push((leaf << 1) | (polarity & 1));
        });
        this.clause(lits);
      }
    }
  }
}

/** Writes clauses, each ended by 0, that are satisfiable exactly if the problem has a counterexample. */
export function writeCnf({ graph, hypothesis, goal }: Problem, add: (literal: number) => void): void {
  const encoder = new CutEncoder(graph, add);
  encoder.clause([not(0)]);
  for (const lit of [...conjuncts(graph, hypothesis), ...conjuncts(graph, not(goal))]) {
    encoder.clause(encoder.factors(not(lit)).map(not));
  }
  encoder.defineNodes();
}
