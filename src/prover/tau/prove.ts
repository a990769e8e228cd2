// Tau reasoning: unit propagation over the facts of rules.ts, on top of type reasoning. It only closes goals.
import { compareNumbers } from '../../lisp/numbers.js';
import { isNumber, type LispNumber } from '../../lisp/objects.js';
import { NIL, type Sym } from '../../lisp/symbols.js';
import { negation } from '../../logic/connectives.js';
import { tryApply } from '../../logic/eval/index.js';
import { EQUAL, LESS } from '../../logic/names.js';
import { EXECUTABLE_COUNTERPART, rune } from '../../logic/rune.js';
import { argumentsOf, type Term, type Var } from '../../logic/term.js';
import { substitute } from '../../logic/traverse.js';
import { poll } from '../../runtime/limits.js';
import { atomOf, type Clause, isNegative } from '../clause.js';
import { matchTerm } from '../formula.js';
import { assumeFacts, factsOf } from '../simplify/assumptions.js';
import type { Context } from '../simplify/context.js';
import { assume } from '../types/assume.js';
import { expandSynonyms } from '../types/normalize.js';
import { TypeReasoner } from '../types/reasoner.js';
import type { TypeAlist } from '../types/type-alist.js';
import {
  implicationsOf,
  inputsOf,
  predicateOf,
  signaturesOf,
  subjectOf,
  TAU_SYSTEM,
  type TauRule,
} from './rules.js';

/** The number of literals that one attempt may test. */
const BUDGET = 3000;

interface Knowledge {
  readonly alist: TypeAlist;
  readonly facts: readonly Term[];
}

interface Bound {
  readonly subject: Term;
  readonly limit: LispNumber;
  readonly isUpper: boolean;
  readonly isStrict: boolean;
}

function boundOf(literal: Term): Bound | undefined {
  const sides = argumentsOf(atomOf(literal), LESS);
  const position = sides?.findIndex((side) => side.kind === 'const') ?? -1;
  const limit = sides?.[position];
  if (!sides || limit?.kind !== 'const' || !isNumber(limit.value)) return undefined;
  const isStrict = !isNegative(literal);
  return {
    subject: sides[1 - position],
    limit: limit.value,
    isUpper: (position === 1) === isStrict,
    isStrict,
  };
}

function areDisjoint(a: Bound, b: Bound | undefined): boolean {
  if (b?.subject !== a.subject || a.isUpper === b.isUpper) return false;
  const gap = compareNumbers(a.limit, b.limit) * (a.isUpper ? -1 : 1);
  return gap > 0 || (gap === 0 && (a.isStrict || b.isStrict));
}

class Tau {
  readonly sources = new Set<Sym>();
  readonly types: TypeReasoner;
  private budget = BUDGET;

  constructor(private readonly context: Context) {
    this.types = new TypeReasoner(context);
  }

  /** Whether the literal applies a predicate to a known constant, and is false of it. */
  private failsOnValue(literal: Term, { facts }: Knowledge): boolean {
    const { theory, world } = this.context;
    const predicate = predicateOf(literal);
    const subject = subjectOf(literal, world);
    if (!predicate || !subject || !theory.isEnabled(rune(EXECUTABLE_COUNTERPART, predicate))) return false;
    const equals = facts
      .map((fact) => argumentsOf(fact, EQUAL) ?? [])
      .filter((sides) => sides.includes(subject));
    const known = [subject, ...equals.flat()].find((term) => term.kind === 'const');
    const value = known && tryApply(predicate, [known.value], world);
    return value !== undefined && (value === NIL) !== isNegative(literal);
  }

  /** Nothing, if the literal cannot be true. */
  private assuming(literal: Term, known: Knowledge): Knowledge | undefined {
    poll();
    if (known.facts.includes(literal) || this.budget-- <= 0) return known;
    const bound = boundOf(literal);
    if (bound && known.facts.some((fact) => areDisjoint(bound, boundOf(fact)))) return undefined;
    const alist = this.failsOnValue(literal, known)
      ? undefined
      : assume(this.types, literal, true, known.alist);
    return alist && { alist, facts: [...known.facts, literal] };
  }

  private instance({ subject, clause }: TauRule, term: Term): Clause | undefined {
    const bindings = new Map<Var, Term>();
    return matchTerm(subject, term, bindings)
      ? clause.map((literal) => substitute(literal, bindings))
      : undefined;
  }

  /** Draws the consequences of what is known about the subject. Nothing, if they contradict each other. */
  private saturate(subject: Term, start: Knowledge): Knowledge | undefined {
    const { world } = this.context;
    const about = start.facts.filter((fact) => subjectOf(fact, world) === subject);
    const predicates = new Set(about.flatMap((fact) => predicateOf(fact) ?? []));
    for (const rule of [...predicates].flatMap((predicate) => implicationsOf(predicate, world))) {
      const clause = this.instance(rule, subject) ?? [];
      if (clause.length === 0 || clause.some((literal) => start.facts.includes(literal))) continue;
      const possible = clause.flatMap((literal) => this.assuming(literal, start) ?? []);
      if (possible.length > 1 || possible[0] === start) continue;
      this.sources.add(rule.source);
      return possible[0] && this.saturate(subject, possible[0]);
    }
    return start;
  }

  private isFalse(literal: Term, known: Knowledge): boolean {
    const supposed = this.assuming(literal, known);
    const subject = subjectOf(literal, this.context.world);
    return !supposed || (subject !== undefined && !this.saturate(subject, supposed));
  }

  /** Adds what signatures say about the term, from its arguments up. */
  describe(subject: Term, start: Knowledge, done: Set<Term>): Knowledge | undefined {
    if (done.has(subject)) return start;
    done.add(subject);
    const rules = signaturesOf(subject, this.context.world);
    let known: Knowledge | undefined = start;
    for (const input of rules.length > 0 ? inputsOf(subject) : [])
      known &&= this.describe(input, known, done);
    for (const rule of rules) {
      const clause = this.instance(rule, subject);
      const before: Knowledge | undefined = known;
      if (!before || !clause?.slice(0, -1).every((literal) => this.isFalse(literal, before))) continue;
      this.sources.add(rule.source);
      known = this.assuming(clause[clause.length - 1], before);
    }
    return known && this.saturate(subject, known);
  }
}

/** The theorems and definitions that prove the clause, if tau reasoning does. */
export function proveByTau(written: Clause, context: Context): ReadonlySet<Sym> | undefined {
  if (!context.theory.isEnabled(rune(EXECUTABLE_COUNTERPART, TAU_SYSTEM))) return undefined;
  const clause = written.map(expandSynonyms);
  const subjects = clause.flatMap((literal) => subjectOf(literal, context.world) ?? []);
  if (subjects.length === 0) return undefined;
  const tau = new Tau(context);
  const alist = assumeFacts(tau.types, factsOf(clause));
  const done = new Set<Term>();
  let known: Knowledge | undefined = alist && { alist, facts: clause.map(negation) };
  for (const subject of subjects) known &&= tau.describe(subject, known, done);
  return known ? undefined : tau.sources;
}
