// Completes the bindings of a theorem, and gathers the goals by which the prover shows that they cover its hypothesis.
import { show } from '../../lisp/printer.js';
import { conjoin, implication } from '../../logic/connectives.js';
import { CAR, CDR } from '../../logic/names.js';
import { writeLine } from '../../logic/output.js';
import { call, type Term, TRUE, type Var } from '../../logic/term.js';
import { freeVariables } from '../../logic/traverse.js';
import { type Assignment, Refutation, type SideGoal } from '../../prover/clause-processor.js';
import { Failure } from '../../runtime/failure.js';
import { decide } from '../decide.js';
import { describeAssignment, printAssignment } from '../report/values.js';
import { type Setting, tentatively } from '../setting.js';
import { inRange } from '../shapes/range.js';
import { type Bindings, nextIndex, type Shape } from '../shapes/shape.js';
import { isBounded } from './domain.js';
import { type CoverageOptions, coverageHints, theoryCheck, withoutInduction } from './hints.js';
import { describeBinding, shapesFor } from './infer.js';
import { Knowledge } from './knowledge.js';
import { sampleOf, widthBeyond } from './probe.js';

const ANY: Shape = { kind: 'variable', name: 0n };
const ANY_CONS: Shape = { kind: 'cons', car: ANY, cdr: ANY };

/** A part of the hypothesis that has bindings of its own. */
export interface Region {
  /** What holds there, beside the hypothesis. */
  readonly condition: Term;
  readonly given: Bindings;
  /** Names it in a message, as in " in the case ((OP 3))". It may be empty. */
  readonly where: string;
}

export interface Covered {
  readonly bindings: Bindings;
  /** The variables that had no binding, and for which the hypothesis gives no finite one. */
  readonly unbounded: readonly Var[];
}

/** Where GL could not take the goal apart, so that the prover gets it whole. */
interface Residue {
  readonly variable: Var;
  readonly regions: Region[];
}

/** The subject is in the range of the shape if each of these parts is in the range of its own. */
function* partsToCover(subject: Term, shape: Shape): Generator<[Term, Shape]> {
  let [rest, restShape] = [subject, shape];
  for (; restShape.kind === 'cons'; [rest, restShape] = [call(CDR, rest), restShape.cdr]) {
    yield [rest, ANY_CONS];
    yield* partsToCover(call(CAR, rest), restShape.car);
  }
  if (restShape.kind !== 'variable') yield [rest, restShape];
}

function consesOf(subject: Term, shape: Shape): Term[] {
  return [...partsToCover(subject, shape)].flatMap(([part, partShape]) => {
    if (partShape.kind === 'ite')
      return [partShape.yes, partShape.no].flatMap((branch) => consesOf(part, branch));
    return partShape.kind === 'cons' ? [part] : [];
  });
}

export class Coverage {
  private readonly smallGoals = new Map<Term, SideGoal>();
  /** By the formula of the range. */
  private readonly residues = new Map<Term, Residue>();
  /** The ranges that the hypothesis alone has been found to imply. */
  private readonly settled = new Set<Term>();
  private general: Knowledge | undefined;
  private regionCount = 0;

  constructor(
    private readonly setting: Setting,
    private readonly hypothesis: Term,
    private readonly options: CoverageOptions,
  ) {}

  /** It throws an `uncovered` failure at once if it finds a value that the bindings miss. */
  cover(region: Region, variables: readonly Var[]): Covered {
    this.regionCount += Number(region.condition !== TRUE);
    this.general ??= this.knowledgeOf(TRUE, region.given);
    let particular: Knowledge | undefined = region.condition === TRUE ? this.general : undefined;
    const knowledge = () => {
      particular ??= this.knowledgeOf(region.condition, region.given);
      return particular;
    };
    const missing = variables.filter((variable) => !region.given.has(variable));
    const domains = new Map(missing.map((variable) => [variable, knowledge().domainOf(variable)]));
    const inferred = shapesFor(domains, missing.length > 0 ? nextIndex(region.given.values()) : 0);
    const bindings = new Map([...region.given].filter(([variable]) => variables.includes(variable)));
    for (const [variable, shape] of inferred) bindings.set(variable, shape);
    if (missing.length > 0 && this.setting.state.options.verbose) {
      const chosen = [...inferred].map(([variable, shape]) =>
        describeBinding(variable, knowledge().domainOf(variable), shape),
      );
      writeLine(`Inferred bindings${region.where}: ${chosen.join(' ')}`);
    }
    for (const [variable, shape] of bindings) this.coverVariable(variable, shape, region, knowledge);
    return { bindings, unbounded: missing.filter((variable) => !isBounded(knowledge().domainOf(variable))) };
  }

  /** Call it once every case has been covered. */
  goals(): SideGoal[] {
    const hints = this.residues.size > 0 ? coverageHints(this.options) : undefined;
    const whole = [...this.residues].flatMap(([range, { variable, regions }]) => {
      // The cases are complete, so where all have the same range, one goal without them is no harder to satisfy.
      const cases = regions.filter(({ condition }) => condition !== TRUE);
      const isGeneral =
        cases.length < regions.length || (cases.length === this.regionCount && cases.length > 1);
      return (isGeneral ? [{ condition: TRUE, where: '' }] : cases).map(({ condition, where }) => ({
        clause: [implication(conjoin([this.hypothesis, condition]), range)],
        hints,
        onFailure: (failure: Failure) => notShown(variable, where, failure),
      }));
    });
    return [...theoryCheck(this.options), ...this.smallGoals.values(), ...whole];
  }

  private knowledgeOf(condition: Term, given: Bindings): Knowledge {
    const conses = [...given].flatMap(([variable, shape]) => consesOf(variable, shape));
    return new Knowledge(this.setting, conjoin([this.hypothesis, condition]), {
      closed: this.options.closed,
      conses,
    });
  }

  private coverVariable(variable: Var, shape: Shape, region: Region, knowledge: () => Knowledge): void {
    const range = inRange(shape, variable, this.setting.program.world);
    if (range === TRUE || this.settled.has(range)) return;
    if (this.options.position !== 'replace' && this.general) {
      if (this.addSmallGoals(this.general, new Map([[variable, shape]]), region.where)) {
        this.settled.add(range);
        return;
      }
      if (
        knowledge() !== this.general &&
        this.addSmallGoals(knowledge(), new Map([[variable, shape]]), region.where)
      )
        return;
      if (this.coverByWiderShape(variable, range, region, knowledge())) return;
    }
    const residue = this.residues.get(range) ?? { variable, regions: [] };
    this.residues.set(range, residue);
    if (residue.regions.push(region) === 1) this.lookForMissedValue(variable, range, region, knowledge());
  }

  private addSmallGoals(knowledge: Knowledge, bindings: Bindings, where: string): boolean {
    const goals: [Var, Term][] = [];
    for (const [variable, shape] of bindings) {
      for (const [part, partShape] of partsToCover(variable, shape)) {
        const goal = knowledge.goalFor(part, partShape);
        if (!goal) return false;
        goals.push([variable, goal]);
      }
    }
    for (const [variable, goal] of goals) {
      if (this.smallGoals.has(goal)) continue;
      const onFailure = (failure: Failure) =>
        notShown(variable, where, new Failure('unproved', failure.message, failure.details));
      this.smallGoals.set(goal, { clause: [goal], hints: withoutInduction(), onFailure });
    }
    return true;
  }

  /** The prover confirms shapes that are plainly wide enough, and symbolic simulation on those does the rest. */
  private coverByWiderShape(variable: Var, range: Term, region: Region, knowledge: Knowledge): boolean {
    if (!isBounded(knowledge.domainOf(variable))) return false;
    const variables = freeVariables(knowledge.hypothesis, range);
    const wider = shapesFor(new Map(variables.map((free) => [free, knowledge.domainOf(free)])), 0);
    const verdict = tentatively(() => decide(this.setting, wider, knowledge.hypothesis, range));
    if (verdict?.kind === 'false') throw missedValue(variable, region.where, verdict.assignment, knowledge);
    return verdict?.kind === 'true' && this.addSmallGoals(knowledge, wider, region.where);
  }

  private lookForMissedValue(variable: Var, range: Term, region: Region, knowledge: Knowledge): void {
    const samples = freeVariables(knowledge.hypothesis, range).map((free) => {
      const shape = region.given.get(free);
      const sample = sampleOf(
        knowledge.domainOf(free),
        shape ? [shape] : [],
        widthBeyond(shape, knowledge.hypothesis),
      );
      return [free, sample] as const;
    });
    const verdict = tentatively(
      () => decide(this.setting, shapesFor(new Map(samples), 0), knowledge.hypothesis, range),
      1,
    );
    if (verdict?.kind === 'false') throw missedValue(variable, region.where, verdict.assignment, knowledge);
  }
}

function missedValue(variable: Var, where: string, assignment: Assignment, knowledge?: Knowledge): Failure {
  const name = show(variable.name);
  const domain = knowledge?.domainOf(variable);
  const shape =
    domain && isBounded(domain) ? shapesFor(new Map([[variable, domain]]), 0).get(variable) : undefined;
  const advice =
    domain && shape
      ? `This binding would do: ${describeBinding(variable, domain, shape)}. Or leave ${name} out of the bindings, and it is inferred.`
      : `No finite binding was found that would do. Give ${name} a type and bounds in the hypothesis, as (UNSIGNED-BYTE-P 32 ${name}) does.`;
  return new Failure(
    'uncovered',
    `the binding of ${name}${where} misses the value ${printAssignment(assignment)[name]}`,
    {
      detail: `The hypothesis allows:\n${describeAssignment(assignment)}\n${advice}`,
    },
  );
}

function notShown(variable: Var, where: string, failure: Failure): Failure {
  if (failure.status === 'error' || failure.status === 'timeout') return failure;
  if (failure instanceof Refutation && failure.assignments[0]?.has(variable))
    return missedValue(variable, where, failure.assignments[0]);
  const advice = 'If it does cover, help the prover with :COV-THEORY-ADD or :COV-HINTS.';
  return new Failure(
    'uncovered',
    `the binding of ${show(variable.name)}${where} was not shown to cover the hypothesis`,
    {
      detail: [failure.details.detail, advice].filter(Boolean).join('\n'),
    },
  );
}
