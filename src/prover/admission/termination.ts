// The termination of a clique of recursive functions.
import type { LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { T } from '../../lisp/symbols.js';
import { conjoin, negation } from '../../logic/connectives.js';
import { FUNCTION, type FunctionDefinition } from '../../logic/definitions.js';
import type { State } from '../../logic/state.js';
import { call, type Term, TRUE } from '../../logic/term.js';
import { bindVariables, calledFunctions, freeVariables, substitute } from '../../logic/traverse.js';
import { showTerm } from '../../logic/untranslate.js';
import type { World } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import { type Clause, clauseToTerm } from '../clause.js';
import { dependsOnPending, pendingFunctions } from '../constraints/constraint.js';
import { assumptionsOfNames, excuseFromProof } from '../establish.js';
import type { Assumption } from '../theorem.js';
import { guessMeasure, placeholderFormals, readMeasure } from './measure.js';
import { proveClauses, provingThat } from './obligations.js';
import { TERMINATION, type Termination } from './recursion.js';
import { ACL2_COUNT, isNaturalMeasure, plainlyDecreases } from './routine.js';
import { type RuledCall, RulerAnalysis, type RulerExtenders, readRulerExtenders } from './rulers.js';
import { findWellFoundedRelation, ORDINALS, type WellFoundedRelation } from './well-founded.js';

/** The xargs of one function, by the keyword's name in lower case. */
export type Declarations = ReadonlyMap<string, LispObject>;

export interface TerminationResult {
  /** For each function. */
  readonly terminations: readonly Termination[];
  readonly restsOn: readonly Assumption[];
}

interface Member {
  readonly definition: FunctionDefinition;
  readonly extenders: RulerExtenders;
  readonly calls: readonly RuledCall[];
  readonly measure: Term;
  /** The measure is `(:? ...)`, and only its variables mean anything. */
  readonly isUnstated: boolean;
}

interface Obligation {
  readonly clause: Clause;
  readonly isRoutine: boolean;
}

/** Some xargs hold for the whole clique, whichever function declares them. */
export function sharedValue(declarations: readonly Declarations[], key: string): LispObject | undefined {
  return declarations.find((xargs) => xargs.has(key))?.get(key);
}

function ruledCallsOf({ clique, body }: FunctionDefinition, extenders: RulerExtenders): RuledCall[] {
  return new RulerAnalysis(clique, extenders).ruledCalls(body ?? TRUE);
}

function readMember(
  definition: FunctionDefinition,
  own: Declarations,
  all: readonly Declarations[],
  world: World,
): Member {
  const extenders = readRulerExtenders(sharedValue([own, ...all], 'ruler-extenders'), world);
  const calls = ruledCallsOf(definition, extenders);
  const form = own.get('measure');
  const placeholder = placeholderFormals(form, definition);
  if (placeholder) return { definition, extenders, calls, measure: conjoin(placeholder), isUnstated: true };
  const measure =
    form === undefined ? guessMeasure(definition, calls, world) : readMeasure(form, definition, world);
  return { definition, extenders, calls, measure, isUnstated: false };
}

function obligationsOf(members: readonly Member[], order: WellFoundedRelation): Obligation[] {
  const { relation, domain } = order;
  return members.flatMap(({ measure, calls }) => {
    const isRoutine = order === ORDINALS && isNaturalMeasure(measure);
    const decreases = calls.flatMap(({ tests, call: { fn, args } }) =>
      members
        .filter(({ definition }) => definition.name === fn)
        .map((callee) => substitute(callee.measure, bindVariables(callee.definition.formals, args)))
        .map((next) => ({
          clause: [...tests.map(negation), call(relation, next, measure)],
          isRoutine: isRoutine && plainlyDecreases(next, measure, tests),
        })),
    );
    return domain ? [{ clause: [call(domain, measure)], isRoutine }, ...decreases] : decreases;
  });
}

function proveObligations(
  clauses: readonly Clause[],
  members: readonly Member[],
  hints: LispObject,
  state: State,
) {
  // Until termination is known, the proof may not run the functions or use their definitions.
  const world = members.reduce(
    (result, { definition }) =>
      result.put(FUNCTION, definition.name, { ...definition, body: undefined, clique: [] }),
    state.world,
  );
  const { name } = members[0].definition;
  const measures = members.map(({ measure }) => showTerm(measure)).join(', ');
  return provingThat(`${show(name)} was not shown to terminate by the measure ${measures}`, () =>
    state.scoped({ world }, () => proveClauses(clauses, { hints, 'otf-flg': T }, name, state)),
  );
}

/** The second pass takes over what the first has proved, whatever the declarations say now. */
function recall(definitions: readonly FunctionDefinition[], firstPass: World, world: World): Termination[] {
  return definitions.map(({ name }) => {
    const known =
      firstPass.get(TERMINATION, name) ?? refuse(`${show(name)} was not admitted in the first pass`);
    const functions = [...calledFunctions(known.conjecture ?? TRUE)];
    const isExported = functions.every((fn) => world.get(FUNCTION, fn)?.mode === 'logic');
    const survives = isExported && !dependsOnPending([known.conjecture ?? TRUE], world);
    return survives ? known : { ...known, conjecture: undefined };
  });
}

export function establishTermination(
  definitions: readonly FunctionDefinition[],
  declarations: readonly Declarations[],
  hints: LispObject,
  state: State,
): TerminationResult {
  const { world, proofs } = state;
  const excuse = excuseFromProof(definitions[0].name, state);
  if (proofs.kind === 'second-pass')
    return { terminations: recall(definitions, proofs.firstPass, world), restsOn: excuse ?? [] };
  const members = definitions.map((definition, i) =>
    readMember(definition, declarations[i], declarations, world),
  );
  const isUnstated = members.some((member) => member.isUnstated);
  if (isUnstated && !excuse)
    refuse('a measure of the form (:? ...) can only repeat a definition that was admitted');
  const order = findWellFoundedRelation(sharedValue(declarations, 'well-founded-relation'), world);
  const obligations = obligationsOf(members, order);
  const open = obligations.filter(({ isRoutine }) => !isRoutine).map(({ clause }) => clause);
  const restsOn = open.length === 0 ? [] : (excuse ?? proveObligations(open, members, hints, state));
  const formula = conjoin(obligations.map(({ clause }) => clauseToTerm(clause)));
  const conjecture = isUnstated || dependsOnPending([formula], world) ? undefined : formula;
  return {
    terminations: members.map(({ measure, extenders }) => ({
      measure,
      relation: order.relation,
      measured: freeVariables(measure),
      extenders,
      conjecture,
    })),
    restsOn: [...restsOn, ...assumptionsOfNames(order.theorem ? [order.theorem] : [], world)],
  };
}

/**
 * Whether the recursion may end only thanks to the local witness of a constrained function. It then justifies no
 * induction, because that function can be instantiated with one for which it does not end.
 */
export function isSubversive(
  definition: FunctionDefinition,
  { measured, extenders }: Termination,
  world: World,
): boolean {
  if (pendingFunctions(world).length === 0) return false;
  const { formals, clique } = definition;
  const calls = ruledCallsOf(definition, extenders);
  const isPlain = ({ tests, call: { args } }: RuledCall) =>
    plainlyDecreases(
      call(ACL2_COUNT, args[formals.indexOf(measured[0])]),
      call(ACL2_COUNT, measured[0]),
      tests,
    );
  if (clique.length === 1 && measured.length === 1 && calls.every(isPlain)) return false;
  const matters = (position: number) => clique.length > 1 || measured.includes(formals[position]);
  const terms = calls.flatMap(({ tests, call: { args } }) => [
    ...tests,
    ...args.filter((_, i) => matters(i)),
  ]);
  return dependsOnPending(terms, world);
}
