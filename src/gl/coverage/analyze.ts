// Finds a domain for each variable of an unfolded hypothesis, by types and by propagating bounds.

import { floor, floorDivide } from '../../lisp/numbers.js';
import { Ratio } from '../../lisp/objects.js';
import { NIL, Sym } from '../../lisp/symbols.js';
import { CAR, EQUAL, LESS } from '../../logic/names.js';
import { constant, type Term } from '../../logic/term.js';
import { poll } from '../../runtime/limits.js';
import {
  ANYTHING,
  ATOMS,
  consOf,
  type Domain,
  hasAtoms,
  hasConstant,
  integersIn,
  isEmpty,
  join,
  meet,
  NOTHING,
  onlyIntegers,
  singleton,
} from './domain.js';
import { conjunctsOf, type Formula, type Literal, parentOf } from './formula.js';
import { difference, isSum, type LinearSum } from './linear.js';

/** Bounds travel along a chain of comparisons by at least one link in a round. */
const MAX_ROUNDS = 24;

const NUMBERS: Domain = { constants: [], integers: {}, fractions: true };

/** What a built-in recognizer says of its argument: where it holds, and where it does not. */
function typeDomains(recognizer: Sym): readonly [Domain, Domain] | undefined {
  switch (
    recognizer.packageName === 'ACL2' || recognizer.packageName === 'COMMON-LISP' ? recognizer.name : ''
  ) {
    case 'INTEGERP':
      return [integersIn(), { ...ANYTHING, integers: undefined }];
    case 'CONSP':
      return [consOf(ANYTHING, ANYTHING), ATOMS];
    case 'RATIONALP':
    case 'ACL2-NUMBERP':
      return [NUMBERS, { ...ANYTHING, integers: undefined }];
    case 'SYMBOLP':
    case 'STRINGP':
      return [{ constants: [], others: true }, ANYTHING];
    case 'CHARACTERP':
      return [
        { constants: [], characters: true },
        { ...ANYTHING, characters: false },
      ];
    default:
      return undefined;
  }
}

/** The terms that a literal says something about, as far as this analysis reads it. */
export function subjectsOf({ term }: Literal): Term[] {
  if (term.kind !== 'app' || !(term.fn instanceof Sym) || parentOf(term)) return [term];
  if (term.fn !== EQUAL && term.fn !== LESS && !typeDomains(term.fn)) return [];
  return term.args
    .flatMap((arg) => [...difference(arg).coefficients.keys()])
    .filter(({ kind }) => kind !== 'const');
}

/** A fraction on one side of `<`, as the integer that compares with integers in the same way. */
function rounded(side: Term, up: bigint): Term {
  return side.kind === 'const' && side.value instanceof Ratio ? constant(floor(side.value) + up) : side;
}

/** What is known of each variable, and of each other term that is neither a sum nor a car or cdr. */
export class Domains {
  /** Counts the changes that may let a bound travel further. */
  private changes = 0;

  /** A car or cdr that is among the keys of `roots` is taken for a variable. */
  constructor(private readonly roots = new Map<Term, Domain>()) {}

  /** Undefined if the formula cannot hold. */
  static of(formula: Formula): Domains | undefined {
    const domains = new Domains();
    // The second pass lets each disjunction see what the later ones have found.
    const choices = conjunctsOf(formula).filter((part) => part.kind !== 'literal');
    return domains.assume(formula) && domains.assumeEach(choices) ? domains : undefined;
  }

  get(term: Term): Domain {
    if (term.kind === 'const') return singleton(term.value);
    if (isSum(term)) return this.ofSum(difference(term));
    const parent = parentOf(term);
    if (!parent || term.kind !== 'app' || this.roots.has(term)) return this.roots.get(term) ?? ANYTHING;
    const whole = this.get(parent);
    const part = whole.cons?.[term.fn === CAR ? 'car' : 'cdr'] ?? NOTHING;
    return hasAtoms(whole) ? join(part, singleton(NIL)) : part;
  }

  private assume(formula: Formula): boolean {
    poll();
    if (formula.kind === 'literal') return this.assumeLiteral(formula);
    if (formula.kind === 'or') return this.assumeOne(formula.parts);
    const literals = formula.parts.filter((part) => part.kind === 'literal');
    const choices = formula.parts.filter((part) => part.kind !== 'literal');
    const relations = literals.filter((part) => subjectsOf(part).length > 1);
    return (
      this.assumeBySubject(literals) &&
      this.propagate(relations) &&
      this.assumeEach(choices) &&
      this.propagate(relations)
    );
  }

  private assumeEach(formulas: readonly Formula[]): boolean {
    return formulas.every((formula) => this.assume(formula));
  }

  /** Narrowing a part of a long list rebuilds the spine above it, so that is done once for each part. */
  private assumeBySubject(literals: readonly Literal[]): boolean {
    const parts = new Map<Term, Domain>();
    const local = new Domains(parts);
    for (const part of literals) {
      const subjects = subjectsOf(part);
      const isLocal = subjects.length === 1 && parentOf(subjects[0]) !== undefined;
      if (isLocal && !parts.has(subjects[0])) parts.set(subjects[0], ANYTHING);
      if (!(isLocal ? local : this).assumeLiteral(part)) return false;
    }
    return [...parts].every(([subject, domain]) => this.narrow(subject, domain));
  }

  private propagate(relations: readonly Formula[]): boolean {
    for (let round = 0, before = -1; round < MAX_ROUNDS && before !== this.changes; round++) {
      before = this.changes;
      if (!this.assumeEach(relations)) return false;
    }
    return true;
  }

  private assumeOne(alternatives: readonly Formula[]): boolean {
    const outcomes = alternatives.flatMap((alternative) => {
      const branch = new Domains(new Map(this.roots));
      return branch.assume(alternative) ? [branch.roots] : [];
    });
    if (outcomes.length === 0) return false;
    for (const root of outcomes[0].keys()) {
      this.roots.set(root, outcomes.map((roots) => roots.get(root) ?? ANYTHING).reduce(join));
    }
    return true;
  }

  private assumeLiteral({ term, positive }: Literal): boolean {
    if (term.kind !== 'app' || parentOf(term))
      return positive ? this.exclude(term, NIL) : this.narrow(term, singleton(NIL));
    const [left, right] = term.args;
    if (term.fn === LESS) {
      const [low, high] = [rounded(left, 0n), rounded(right, 1n)];
      return positive ? this.bound(difference(low, high), 1n) : this.bound(difference(high, low), 0n);
    }
    if (term.fn === EQUAL) {
      if (!positive)
        return right.kind !== 'const' || !(right.value instanceof Sym) || this.exclude(left, right.value);
      const narrowed = this.narrow(left, this.get(right)) && this.narrow(right, this.get(left));
      return narrowed && this.bound(difference(left, right), 0n) && this.bound(difference(right, left), 0n);
    }
    const domains = term.fn instanceof Sym ? typeDomains(term.fn) : undefined;
    return !domains || this.narrow(left, domains[positive ? 0 : 1]);
  }

  private exclude(term: Term, symbol: Sym): boolean {
    const domain = this.get(term);
    return domain.others
      ? true
      : this.narrow(term, { ...domain, constants: domain.constants.filter((x) => x !== symbol) });
  }

  /** Narrows the integers of each subject, given that `sum + margin <= 0`. */
  private bound({ coefficients, offset }: LinearSum, margin: bigint): boolean {
    for (const [subject, factor] of coefficients) {
      const others = new Map(coefficients);
      others.delete(subject);
      const least = onlyIntegers(this.ofSum({ coefficients: others, offset: offset + margin }))?.min;
      if (least === undefined || factor === 0n) continue;
      const integers =
        factor > 0n ? { max: floorDivide(-least, factor) } : { min: -floorDivide(-least, -factor) };
      const before = this.get(subject).integers;
      if (!this.narrow(subject, { ...ANYTHING, integers })) return false;
      const after = this.get(subject).integers;
      if (after?.min !== before?.min || after?.max !== before?.max) this.changes++;
    }
    return true;
  }

  private ofSum({ coefficients, offset }: LinearSum): Domain {
    let min: bigint | undefined = offset;
    let max: bigint | undefined = offset;
    for (const [subject, factor] of coefficients) {
      const range = onlyIntegers(this.get(subject));
      if (!range) return NUMBERS;
      const [low, high] = factor < 0n ? [range.max, range.min] : [range.min, range.max];
      min = min === undefined || low === undefined ? undefined : min + factor * low;
      max = max === undefined || high === undefined ? undefined : max + factor * high;
    }
    return integersIn(min, max);
  }

  private narrow(term: Term, domain: Domain): boolean {
    if (term.kind === 'const' || isSum(term) || domain === ANYTHING) return true;
    const parent = parentOf(term);
    if (parent && term.kind === 'app' && !this.roots.has(term)) {
      const pairs = term.fn === CAR ? consOf(domain, ANYTHING) : consOf(ANYTHING, domain);
      return this.narrow(parent, hasConstant(domain, NIL) ? { ...ATOMS, cons: pairs.cons } : pairs);
    }
    const narrowed = meet(this.get(term), domain);
    this.roots.set(term, narrowed);
    return !isEmpty(narrowed);
  }
}
