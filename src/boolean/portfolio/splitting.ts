import { now } from '../../runtime/limits.js';
import { type Answer, type Attempt, structuralAnswer } from '../attempt.js';
import { controlInputs } from '../controls.js';
import { FALSE, type Lit, TRUE } from '../graph.js';
import type { Problem } from '../problem.js';
import { simplify } from '../rewrite/parity.js';
import { chain, type Reduction } from '../rewrite/reduce.js';

/** The problem with some control inputs fixed. */
interface Part {
  readonly reduction: Reduction;
  readonly depth: number;
}

const MILLISECONDS_PER_NODE = 0.002;
const LEAST_PATIENCE = 5;
/** After this many parts in a row were easy, larger ones are tried again. */
const EASY_STREAK = 8;

/**
 * Splits on control inputs, depth first, wherever a part is not solved soon. Its siblings are likely to be as hard,
 * so they are split to the same depth without being tried.
 */
export class SplittingAttempt implements Attempt {
  engine: Attempt['engine'] = 'structure';
  progress = 0;
  /** The parts still open, each made when its turn comes. */
  private readonly open: (() => Part)[] = [];
  private current: { part: Part; attempt: Attempt; patience: number; control: Lit | undefined } | undefined;
  private triedFromDepth = 1;
  private streak = 0;

  constructor(
    problem: Problem,
    private readonly start: (part: Problem) => Attempt,
  ) {
    this.open.push(() => ({ reduction: { problem, lift: (model) => model }, depth: 0 }));
  }

  advance(milliseconds: number): Answer {
    const until = now() + milliseconds;
    do {
      const next = this.current ? undefined : this.open.pop();
      if (this.current === undefined && next === undefined) return 'unsatisfiable';
      const answer = next ? this.enter(next()) : this.work(until - now());
      if (typeof answer !== 'string') return answer;
    } while (now() < until);
    return 'unknown';
  }

  dispose(): void {
    this.current?.attempt.dispose();
    this.current = undefined;
  }

  private enter(part: Part): Answer {
    const { problem } = part.reduction;
    const answer = structuralAnswer(problem);
    if (answer !== 'unknown') return this.close(part, answer);
    const control: Lit | undefined = problem.graph.inputs[controlInputs(problem.graph)[0]];
    if (control !== undefined && part.depth < this.triedFromDepth) this.split(part, control);
    else {
      const patience = LEAST_PATIENCE + problem.graph.size * MILLISECONDS_PER_NODE;
      this.current = { part, attempt: this.start(problem), patience, control };
    }
    return 'unknown';
  }

  private work(milliseconds: number): Answer {
    if (this.current === undefined) return 'unknown';
    const { part, attempt, patience, control } = this.current;
    const start = now();
    const answer = attempt.advance(control === undefined ? milliseconds : Math.min(milliseconds, patience));
    this.current.patience -= now() - start;
    if (answer !== 'unknown') {
      this.engine = attempt.engine;
      this.dispose();
      if (++this.streak % EASY_STREAK === 0) this.triedFromDepth = Math.max(1, part.depth - 1);
      return this.close(part, answer);
    }
    if (control !== undefined && this.current.patience <= 0) {
      this.dispose();
      this.streak = 0;
      this.triedFromDepth = part.depth + 1;
      this.split(part, control);
    }
    return 'unknown';
  }

  private close({ reduction, depth }: Part, answer: Answer): Answer {
    this.progress += 2 ** -depth;
    return typeof answer === 'string' ? answer : reduction.lift(answer);
  }

  private split({ reduction, depth }: Part, control: Lit): void {
    const { problem } = reduction;
    for (const value of [TRUE, FALSE]) {
      this.open.push(() => {
        const half = simplify(problem, new Map([[control, value]]));
        return { reduction: chain(reduction, half), depth: depth + 1 };
      });
    }
  }
}
