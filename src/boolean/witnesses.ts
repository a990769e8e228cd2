import { type Graph, gateValue, INPUT, type Lit, type Model, NODE_CELLS, TRUE } from './graph.js';
import { randomWords } from './random.js';

/** 32 assignments to the inputs, one in each bit of a word, simulated only as far as they are asked about. */
export class Lanes {
  private readonly inputs: number[] = [];
  private values = new Int32Array(1024);
  private simulated = 1;

  /** `draw` gives the word of an input when it is first needed. */
  constructor(
    private readonly graph: Graph,
    private readonly draw: (input: number) => number,
  ) {}

  /** The lanes in which the literal is true. */
  value(lit: Lit): number {
    if (lit >> 1 >= this.simulated) this.simulate((lit >> 1) + 1);
    return this.values[lit >> 1] ^ -(lit & 1);
  }

  input(input: number): number {
    while (this.inputs.length <= input) this.inputs.push(this.draw(this.inputs.length));
    return this.inputs[input];
  }

  /** Gives these inputs, in these lanes, their values in the model. */
  overwrite(lanes: number, inputs: readonly number[], model: Model): void {
    for (const input of inputs)
      this.inputs[input] = (this.input(input) & ~lanes) | (model[input] ? lanes : 0);
    this.simulated = 1;
  }

  /** The assignment in the lowest of these lanes. */
  model(lanes: number): Model {
    const lane = lanes & -lanes;
    return Uint8Array.from(this.graph.inputs, (_, input) => (this.input(input) & lane ? 1 : 0));
  }

  private simulate(end: number): void {
    const { nodes } = this.graph;
    if (end > this.values.length) {
      const values = new Int32Array(Math.max(this.graph.size, end * 2));
      values.set(this.values);
      this.values = values;
    }
    const { values } = this;
    for (let node = this.simulated; node < end; node++) {
      const at = node * NODE_CELLS;
      const a = nodes[at + 1];
      const b = nodes[at + 2];
      const c = nodes[at + 3];
      values[node] =
        nodes[at] === INPUT
          ? this.input(a)
          : gateValue(
              nodes[at],
              values[a >> 1] ^ -(a & 1),
              values[b >> 1] ^ -(b & 1),
              values[c >> 1] ^ -(c & 1),
            );
    }
    this.simulated = end;
  }
}

/** A byte of lanes each for fair coins, mostly zeros, mostly ones, and runs. Lane 0 is all zeros, and 1 all ones. */
function mixedPatterns(seed: number): (input: number) => number {
  const random = randomWords(seed);
  let runs = random();
  return () => {
    const rare = random() & random() & random();
    runs ^= rare;
    return (runs & 0xff000000) | (~rare & 0xff0000) | (rare & 0xff00) | (random() & 0xfc) | 2;
  };
}

const RANDOM_WORDS = 3;
const LANES_PER_MODEL = 4;

/** Points of the hypothesis, kept simulated as a graph grows. They show most path conditions to be possible. */
export class Witnesses {
  hypothesis: Lit = TRUE;
  private readonly words: Lanes[] = [];
  private modelsKept = 0;

  constructor(graph: Graph) {
    for (let seed = 0; seed <= RANDOM_WORDS; seed++) this.words.push(new Lanes(graph, mixedPatterns(seed)));
  }

  /** `model` satisfies the hypothesis, which depends on `inputs` alone. It repairs the lanes that do not. */
  repair(inputs: readonly number[], model: Model): void {
    for (const word of this.words) {
      const failing = ~word.value(this.hypothesis);
      if (failing !== 0) word.overwrite(failing, inputs, model);
    }
  }

  /** Some point where all the literals hold. */
  find(lits: readonly Lit[]): { word: Lanes; lanes: number } | undefined {
    for (const word of this.words) {
      let lanes = word.value(this.hypothesis);
      for (let i = lits.length - 1; i >= 0 && lanes !== 0; i--) lanes &= word.value(lits[i]);
      if (lanes !== 0) return { word, lanes };
    }
    return undefined;
  }

  /** Keeps an engine's model, in place of the oldest. Inputs that did not matter to it stay random. */
  remember(model: Model, inputs: readonly number[]): void {
    const lanes = (2 ** LANES_PER_MODEL - 1) << ((this.modelsKept++ * LANES_PER_MODEL) % 32);
    this.words[RANDOM_WORDS].overwrite(lanes, inputs, model);
  }
}
