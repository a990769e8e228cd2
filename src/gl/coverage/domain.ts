// Sets of objects, rounded up to a form that a shape can be made from. They guide coverage, and justify nothing.
import { Char, Cons, equal, isNumber, type LispObject } from '../../lisp/objects.js';
import { NIL, T } from '../../lisp/symbols.js';
import { isCharacterShape } from '../shapes/characters.js';
import { reachableBranches } from '../shapes/range.js';
import type { Shape } from '../shapes/shape.js';

/** A bound that is missing is infinite. */
export interface Interval {
  readonly min?: bigint | undefined;
  readonly max?: bigint | undefined;
}

export interface Domain {
  readonly integers?: Interval | undefined;
  /** Atoms other than integers. */
  readonly constants: readonly LispObject[];
  /** All numbers that are not integers. */
  readonly fractions?: boolean | undefined;
  readonly characters?: boolean | undefined;
  /** All atoms that are neither numbers nor characters. */
  readonly others?: boolean | undefined;
  readonly cons?: { readonly car: Domain; readonly cdr: Domain } | undefined;
}

export const NOTHING: Domain = { constants: [] };
export const ATOMS: Domain = { constants: [], integers: {}, fractions: true, characters: true, others: true };
export const ANYTHING: Domain = anything();

function anything(): Domain {
  const cons = { car: ATOMS, cdr: ATOMS };
  const domain = { ...ATOMS, cons };
  Object.assign(cons, { car: domain, cdr: domain });
  return domain;
}

export const integersIn = (min?: bigint, max?: bigint): Domain => ({ constants: [], integers: { min, max } });
export const consOf = (car: Domain, cdr: Domain): Domain => ({ constants: [], cons: { car, cdr } });

export function singleton(value: LispObject): Domain {
  if (value instanceof Cons) return consOf(singleton(value.car), singleton(value.cdr));
  return typeof value === 'bigint' ? integersIn(value, value) : { constants: [value] };
}

export function hasAtoms(domain: Domain): boolean {
  return Boolean(
    domain.integers || domain.constants.length > 0 || domain.fractions || domain.characters || domain.others,
  );
}

export function isEmpty(domain: Domain): boolean {
  return !hasAtoms(domain) && !domain.cons;
}

/** The interval, if the domain has nothing but integers. */
export function onlyIntegers({
  integers,
  constants,
  fractions,
  characters,
  others,
  cons,
}: Domain): Interval | undefined {
  return constants.length > 0 || fractions || characters || others || cons ? undefined : integers;
}

export function hasConstant(domain: Domain, value: LispObject): boolean {
  const kind = isNumber(value) ? 'fractions' : value instanceof Char ? 'characters' : 'others';
  return Boolean(domain[kind]) || domain.constants.some((x) => equal(x, value));
}

export function isBounded(domain: Domain): boolean {
  const { integers, cons } = domain;
  if (domain.fractions || domain.others) return false;
  if (integers && (integers.min === undefined || integers.max === undefined)) return false;
  return !cons || (isBounded(cons.car) && isBounded(cons.cdr));
}

const larger = (a: bigint, b: bigint) => (a > b ? a : b);
const smaller = (a: bigint, b: bigint) => (a < b ? a : b);

function meetIntervals(a: Interval, b: Interval): Interval | undefined {
  const min = a.min === undefined || b.min === undefined ? (a.min ?? b.min) : larger(a.min, b.min);
  const max = a.max === undefined || b.max === undefined ? (a.max ?? b.max) : smaller(a.max, b.max);
  return min !== undefined && max !== undefined && min > max ? undefined : { min, max };
}

function joinIntervals(a: Interval, b: Interval): Interval {
  return {
    min: a.min === undefined || b.min === undefined ? undefined : smaller(a.min, b.min),
    max: a.max === undefined || b.max === undefined ? undefined : larger(a.max, b.max),
  };
}

export function meet(a: Domain, b: Domain): Domain {
  if (a === b || b === ANYTHING) return a;
  if (a === ANYTHING) return b;
  const parts = a.cons && b.cons && { car: meet(a.cons.car, b.cons.car), cdr: meet(a.cons.cdr, b.cons.cdr) };
  return {
    integers: a.integers && b.integers && meetIntervals(a.integers, b.integers),
    constants: distinct(a.constants, b.constants).filter((x) => hasConstant(a, x) && hasConstant(b, x)),
    fractions: a.fractions && b.fractions,
    characters: a.characters && b.characters,
    others: a.others && b.others,
    cons: parts && !isEmpty(parts.car) && !isEmpty(parts.cdr) ? parts : undefined,
  };
}

export function join(a: Domain, b: Domain): Domain {
  if (a === b || a === ANYTHING) return a;
  if (b === ANYTHING) return b;
  return {
    integers: a.integers && b.integers ? joinIntervals(a.integers, b.integers) : (a.integers ?? b.integers),
    constants: distinct(a.constants, b.constants),
    fractions: a.fractions || b.fractions,
    characters: a.characters || b.characters,
    others: a.others || b.others,
    cons:
      a.cons && b.cons
        ? { car: join(a.cons.car, b.cons.car), cdr: join(a.cons.cdr, b.cons.cdr) }
        : (a.cons ?? b.cons),
  };
}

function distinct(a: readonly LispObject[], b: readonly LispObject[]): readonly LispObject[] {
  return b.length === 0 ? a : [...a, ...b.filter((x) => !a.some((y) => equal(x, y)))];
}

function leavesOf(shape: Shape): Shape[] {
  return shape.kind === 'ite' ? reachableBranches(shape).flatMap(leavesOf) : [shape];
}

function takesIntegers(shape: Shape, { min, max }: Interval): boolean {
  if (min === undefined || max === undefined) return false;
  if (shape.kind !== 'integer') return shape.kind === 'constant' && shape.value === min && min === max;
  const limit = 1n << BigInt(shape.indices.length - 1);
  return -limit <= min && max < limit;
}

function takesConstant(shape: Shape, value: LispObject): boolean {
  if (isCharacterShape(shape)) return value instanceof Char;
  if (shape.kind === 'boolean') return value === T || value === NIL;
  return shape.kind === 'constant' && equal(shape.value, value);
}

/** Whether the shape plainly takes every object of the domain. */
export function fits(domain: Domain, shape: Shape): boolean {
  const leaves = leavesOf(shape);
  if (leaves.some((leaf) => leaf.kind === 'variable')) return true;
  const { integers, cons } = domain;
  if (domain.fractions || domain.others) return false;
  if (domain.characters && !leaves.some(isCharacterShape)) return false;
  if (integers && !leaves.some((leaf) => takesIntegers(leaf, integers))) return false;
  if (!domain.constants.every((value) => leaves.some((leaf) => takesConstant(leaf, value)))) return false;
  return (
    !cons ||
    leaves.some((leaf) => leaf.kind === 'cons' && fits(cons.car, leaf.car) && fits(cons.cdr, leaf.cdr))
  );
}
