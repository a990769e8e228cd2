import { Sym } from '../../lisp/symbols.js';
import { conjoin, implication } from '../../logic/connectives.js';
import { EQUAL } from '../../logic/names.js';
import { argumentsOf, type Term, type Var } from '../../logic/term.js';
import { freeVariables } from '../../logic/traverse.js';
import type { Setting } from '../setting.js';
import { inRange } from '../shapes/range.js';
import type { Shape } from '../shapes/shape.js';
import { Domains, subjectsOf } from './analyze.js';
import { boundComputed, boundTruncation, type Lemma } from './computed.js';
import { type Domain, fits, isBounded, NOTHING } from './domain.js';
import {
  ALWAYS,
  allOf,
  conjunctsOf,
  type Formula,
  isWithin,
  type Literal,
  literal,
  literalsOf,
  mapLiterals,
  rootOf,
  termOf,
} from './formula.js';
import { generalizer } from './generalize.js';
import { type UnfoldOptions, unfold } from './unfold.js';

/** A computed term may be bounded by way of another, so many deep. */
const MAX_LEMMA_ROUNDS = 4;

/** That a number is not some constant bounds nothing, and would make the prover split cases. */
function isIdle({ term, positive }: Literal): boolean {
  const other = positive ? undefined : argumentsOf(term, EQUAL)?.[1];
  return other !== undefined && !(other.kind === 'const' && other.value instanceof Sym);
}

const rootsOf = (formula: Formula) => literalsOf(formula).flatMap(subjectsOf).map(rootOf);

/** What a hypothesis says about its variables, and the small goals by which the prover can confirm it. */
export class Knowledge {
  /** Only literals that the analysis reads are left. */
  private readonly conjuncts: readonly Formula[];
  private readonly bySubject = new Map<Term, Formula[]>();
  private readonly lemmas = new Map<Term, Lemma | undefined>();
  private analysis: { readonly domains: Domains | undefined } | undefined;
  private readonly verdicts = new Map<Term, boolean>();

  constructor(
    private readonly setting: Setting,
    readonly hypothesis: Term,
    private readonly options: UnfoldOptions,
  ) {
    const unfolded = unfold(hypothesis, setting.program.world, options);
    this.conjuncts = conjunctsOf(
      mapLiterals(unfolded, (part) => (subjectsOf(part).length === 0 || isIdle(part) ? ALWAYS : part)),
    );
    for (const conjunct of this.conjuncts) {
      for (const subject of new Set(literalsOf(conjunct).flatMap(subjectsOf))) {
        this.bySubject.set(subject, [...(this.bySubject.get(subject) ?? []), conjunct]);
      }
    }
  }

  domainOf(subject: Term): Domain {
    this.analysis ??= { domains: this.analyze() };
    return this.analysis.domains?.get(subject) ?? NOTHING;
  }

  /**
   * A formula from which it follows that the hypothesis puts the subject in the range of the shape.
   * It is undefined unless the analysis expects the prover to succeed.
   */
  goalFor(subject: Term, shape: Shape): Term | undefined {
    const keeps = (term: Term) => (shape.kind === 'ite' ? isWithin(term, subject) : term === subject);
    const mentions = shape.kind === 'ite' ? this.conjuncts : (this.bySubject.get(subject) ?? []);
    const own = mapLiterals(allOf(mentions), (part) => (subjectsOf(part).every(keeps) ? part : ALWAYS));
    const plain = allOf(conjunctsOf(own).filter(({ kind }) => kind === 'literal'));
    return (
      this.goalFrom(plain, subject, shape) ??
      this.goalFrom(own, subject, shape) ??
      this.relationalGoal(subject, shape)
    );
  }

  /** From a formula about the subject alone. All the words of a register file give the same goal. */
  private goalFrom(formula: Formula, subject: Term, shape: Shape): Term | undefined {
    const generalize = generalizer(new Set([subject]));
    const variable = generalize(subject);
    const premise = mapLiterals(formula, ({ term, positive }) => literal(generalize(term), positive));
    const goal = implication(termOf(premise), inRange(shape, variable, this.setting.program.world));
    const holds = this.verdicts.get(goal) ?? fits(Domains.of(premise)?.get(variable) ?? NOTHING, shape);
    this.verdicts.set(goal, holds);
    return holds ? goal : undefined;
  }

  /** From all that is connected with the subject, through comparisons and computed terms. */
  private relationalGoal(subject: Term, shape: Shape): Term | undefined {
    if (!fits(this.domainOf(subject), shape)) return undefined;
    const roots = new Set<Term>(this.analysis?.domains ? [rootOf(subject)] : this.conjuncts.flatMap(rootsOf));
    const related = new Set<Formula>();
    const lemmas: Term[] = [];
    for (const root of roots) {
      const lemma = this.lemmas.get(root);
      if (lemma) lemmas.push(implication(lemma.premise, lemma.conclusion));
      for (const variable of lemma ? freeVariables(root) : []) roots.add(variable);
      for (const conjunct of this.conjuncts) {
        const mentioned = related.has(conjunct) ? [] : rootsOf(conjunct);
        if (!mentioned.includes(root)) continue;
        related.add(conjunct);
        for (const other of mentioned) roots.add(other);
      }
    }
    const premise = conjoin([termOf(allOf([...related])), ...lemmas]);
    return generalizer(roots)(implication(premise, inRange(shape, subject, this.setting.program.world)));
  }

  private analyze(): Domains | undefined {
    let formula = allOf(this.conjuncts);
    let domains = Domains.of(formula);
    for (let round = 0; domains && round < MAX_LEMMA_ROUNDS; round++) {
      const bounds = this.boundComputedTerms(domains);
      if (bounds.length === 0) break;
      formula = allOf([...bounds, formula]);
      domains = Domains.of(formula);
    }
    return domains;
  }

  /** Only those terms are tried that might bound a variable which has no bound yet. */
  private boundComputedTerms(domains: Domains): Formula[] {
    const isOpen = (term: Term) => term.kind === 'var' && !isBounded(domains.get(term));
    const candidates = this.conjuncts
      .flatMap(literalsOf)
      .map(rootsOf)
      .filter((roots) => roots.some(isOpen));
    return [...new Set(candidates.flat())].flatMap((term) => {
      if (term.kind !== 'app' || this.lemmas.has(term)) return [];
      const variables = freeVariables(term);
      const known = new Map(variables.map((variable): [Var, Domain] => [variable, domains.get(variable)]));
      const isReady = !variables.some(isOpen);
      const lemma = isReady
        ? boundComputed(this.setting, term, known)
        : boundTruncation(term, this.setting.program.world);
      if (isReady || lemma) this.lemmas.set(term, lemma);
      return lemma ? [unfold(lemma.conclusion, this.setting.program.world, this.options)] : [];
    });
  }
}
