// Values to try for variables. The sequence is the same on every run.
import { cons, toArray, toList } from '../../lisp/lists.js';
import { complex, ratio } from '../../lisp/numbers.js';
import { Char, Cons, type LispObject } from '../../lisp/objects.js';
import { NIL, sym, T } from '../../lisp/symbols.js';
import type { Term } from '../../logic/term.js';
import { forEachSubterm } from '../../logic/traverse.js';

/** The constants of the terms and their neighbours, since claims tend to fail at their own boundaries. */
function landmarksOf(terms: readonly Term[]): LispObject[] {
  const found: LispObject[] = [];
  forEachSubterm(terms, (term) => {
    if (term.kind !== 'const') return;
    const { value } = term;
    found.push(value);
    if (value instanceof Cons) found.push(...toArray(value).slice(0, 8));
    if (typeof value !== 'bigint') return;
    found.push(value - 1n, value + 1n, -value);
    if (value > 2n && value <= 64n) found.push(2n ** value - 1n, 2n ** (value - 1n));
  });
  return found;
}

export class Sampler {
  private seed = 0x2545f491;
  private readonly landmarks: readonly LispObject[];
  private readonly oddities: readonly LispObject[] = [
    ...[NIL, T, sym('a'), sym('b'), 'a', '', Char.of(97)],
    ...[ratio(1n, 2n), ratio(-1n, 2n), ratio(3n, 2n), ratio(1n, 3n), complex(0n, 1n), complex(1n, -1n)],
  ];

  constructor(terms: readonly Term[]) {
    this.landmarks = [0n, ...landmarksOf(terms)];
  }

  /** From 0 to `limit - 1`, by xorshift. */
  below(limit: number): number {
    this.seed ^= this.seed << 13;
    this.seed ^= this.seed >>> 17;
    this.seed ^= this.seed << 5;
    return (this.seed >>> 0) % limit;
  }

  private pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  private natural(size: number): bigint {
    return BigInt(this.below(size + 2));
  }

  private listOf(length: number, item: () => LispObject): LispObject {
    return toList(Array.from({ length: this.below(length + 2) }, item));
  }

  /** `size` bounds numbers and lengths, roughly. */
  value(size: number): LispObject {
    const part = () => this.value(Math.min(size >> 1, 3));
    const atoms = [
      () => this.natural(size),
      () => this.natural(size * size),
      () => -this.natural(size),
      () => this.pick(this.landmarks),
      () => this.pick(this.oddities),
      () => this.pick([NIL, T]),
    ];
    const structures = [
      () => this.listOf(size, () => this.natural(size)),
      () => this.listOf(size, () => this.pick([NIL, T])),
      () => this.listOf(Math.min(size, 3), part),
      () => this.listOf(Math.min(size, 3), () => cons(part(), part())),
      () => cons(part(), part()),
    ];
    return this.pick(size === 0 ? atoms : [...atoms, ...structures])();
  }
}

/** Values that are a step simpler. */
export function simplerValues(value: LispObject): LispObject[] {
  if (typeof value === 'bigint') return value === 0n ? [] : [0n, value / 2n, value - (value > 0n ? 1n : -1n)];
  if (!(value instanceof Cons)) return value === NIL || value === T ? [] : [0n, 1n, -1n];
  const { car, cdr } = value;
  const simplerCars = simplerValues(car).map((simpler) => cons(simpler, cdr));
  return [
    NIL,
    cdr,
    ...simplerCars,
    ...simplerValues(cdr)
      .slice(0, 8)
      .map((simpler) => cons(car, simpler)),
  ];
}
