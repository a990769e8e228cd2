// The hypotheses of a rule, with their pragmas, limits and code.
import { car, cdr, isTrueList, toArray } from '../../lisp/lists.js';
import { Cons, isNatural, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { keyword, NIL, Sym, sym } from '../../lisp/symbols.js';
import { conjuncts, negation } from '../../logic/connectives.js';
import { IF, NOT, STATE, SYNP } from '../../logic/names.js';
import { argumentsOf, call, FALSE, isCall, type Term, type Var, variable } from '../../logic/term.js';
import { translateCode, translateTerm } from '../../logic/translate/index.js';
import { expandLambdas, freeVariables, removeGuardHolders } from '../../logic/traverse.js';
import type { World } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import { allConstants } from '../rewrite/fold.js';
import { MFC } from '../rewrite/syntactic.js';
import { expandSynonym, expandSynonyms } from '../types/normalize.js';
import type { RuleClass } from './rule-class.js';
import { asLimit, defaultBackchainLimit, matchesOnceByDefault, type Reasoning } from './settings.js';
import type { ConditionalRule, Hypothesis, SyntacticTest } from './store.js';

const PRAGMAS = new Map<Sym, Hypothesis['pragma']>([
  [sym('force'), 'force'],
  [sym('case-split'), 'case-split'],
]);
const SYNTAXP = sym('syntaxp');

/** Refuses a rule, naming its class and its theorem. */
export function refuseRule({ rune }: RuleClass, problem: string, detail?: string): never {
  return refuse(`${show(rune.name)} cannot be a ${show(rune.ruleClass)} rule: ${problem}`, { detail });
}

function syntacticTest(term: Term, world: World): SyntacticTest | undefined {
  const args = argumentsOf(term, SYNP);
  if (!args || !allConstants(args)) return undefined;
  const [listed, form, body] = args.map((arg) => arg.value);
  const binds = car(form) !== SYNTAXP;
  // Only the truth of a test matters, so `(and test t)` can be run as the test alone.
  const source = !binds && car(body) === sym('and') ? car(cdr(form)) : body;
  const mentioned = freeVariables(translateTerm(source, world, { allowProgram: true }));
  const names = mentioned.map(({ name }) => name);
  const { term: code } = translateCode(source, world, { variables: names, stobjsOut: [NIL] });
  const extended = names.includes(STATE);
  const inputs = mentioned.filter((input) => !extended || (input !== MFC && input.name !== STATE));
  const outputs =
    listed instanceof Cons
      ? toArray(listed)
          .filter((name) => name instanceof Sym)
          .map(variable)
      : undefined;
  if (extended && (names.at(-2) !== MFC.name || names.at(-1) !== STATE) && names.includes(MFC.name)) {
    refuse(`in ${show(form)}, MFC and STATE must be the last two variables, in that order`);
  }
  return { binds, code, inputs, extended, outputs };
}

function plainHypothesis(term: Term): Term {
  const negated = argumentsOf(term, NOT)?.[0];
  return negated ? call(NOT, plainHypothesis(negated)) : expandSynonym(term);
}

export function makeHypothesis(stated: Term, backchainLimit: number | undefined, world: World): Hypothesis {
  const pragma = isCall(stated) ? PRAGMAS.get(stated.fn) : undefined;
  const test = syntacticTest(stated, world);
  const term = test ? stated : plainHypothesis(pragma && isCall(stated) ? stated.args[0] : stated);
  return { term, variables: freeVariables(term), pragma, backchainLimit, test };
}

function backchainLimits(
  ruleClass: RuleClass,
  count: number,
  fallback: number | undefined,
): (number | undefined)[] {
  const given = ruleClass.fields['backchain-limit-lst'];
  if (given === undefined) return new Array(count).fill(fallback);
  const limits: LispObject[] = given instanceof Cons ? toArray(given) : new Array(count).fill(given);
  if (
    (given instanceof Cons && !isTrueList(given)) ||
    limits.some((limit) => limit !== NIL && !isNatural(limit))
  ) {
    refuseRule(
      ruleClass,
      `its :BACKCHAIN-LIMIT-LST ${show(given)} is not NIL, a natural number or a list of these`,
    );
  }
  if (limits.length !== count) {
    refuseRule(
      ruleClass,
      `it has ${count} hypotheses, but its :BACKCHAIN-LIMIT-LST has ${limits.length} limits`,
    );
  }
  return limits.map(asLimit);
}

function matchesOnce(ruleClass: RuleClass, world: World): boolean {
  const given = ruleClass.fields['match-free'];
  if (given === undefined) return matchesOnceByDefault(world);
  if (given !== keyword('once') && given !== keyword('all')) {
    refuseRule(ruleClass, `its :MATCH-FREE is ${show(given)}, and must be :ALL or :ONCE`);
  }
  return given === keyword('once');
}

/** The variables that are bound once the hypotheses are relieved. Undefined if `bind-free` may bind any. */
export function boundAfter(hypotheses: readonly Hypothesis[], initial: readonly Var[]): Var[] | undefined {
  if (hypotheses.some(({ test }) => test?.binds && !test.outputs)) return undefined;
  return [...initial, ...hypotheses.flatMap(({ test, variables }) => test?.outputs ?? variables)];
}

function checkTests(ruleClass: RuleClass, hypotheses: readonly Hypothesis[], pattern: Term): void {
  for (const [position, { test }] of hypotheses.entries()) {
    const bound = test && boundAfter(hypotheses.slice(0, position), freeVariables(pattern));
    if (!test || !bound) continue;
    const where = `its ${test.binds ? 'BIND-FREE' : 'SYNTAXP'} hypothesis`;
    const unbound = test.inputs.find((input) => !bound.includes(input));
    if (unbound) refuseRule(ruleClass, `${where} uses ${show(unbound.name)}, which nothing before it binds`);
    const rebound = test.outputs?.find((output) => bound.includes(output));
    if (rebound) refuseRule(ruleClass, `${where} lists ${show(rebound.name)}, which is bound already`);
    if (test.extended && bound.some(({ name }) => name === STATE || name === MFC.name)) {
      refuseRule(ruleClass, `${where} takes MFC and STATE, so these cannot be variables of the rule`);
    }
  }
}

function flatten(term: Term): Term[] {
  const args = argumentsOf(term, IF);
  if (args?.[1] !== FALSE || args[2].kind === 'const') return [term];
  return [negation(args[0]), ...conjuncts(args[2]).flatMap(flatten)];
}

/** The parts that every conditional rule has. `pattern` is what binds its variables first. */
export function conditionalRule(
  ruleClass: RuleClass,
  terms: readonly Term[],
  pattern: Term,
  reasoning: Reasoning,
  world: World,
): ConditionalRule {
  const flat = terms.flatMap(flatten);
  const limits = backchainLimits(ruleClass, flat.length, defaultBackchainLimit(world, reasoning));
  const hypotheses = flat.map((term, position) => {
    const hypothesis = makeHypothesis(term, limits[position], world);
    return reasoning === 'types' && !hypothesis.test
      ? { ...hypothesis, term: expandSynonyms(hypothesis.term) }
      : hypothesis;
  });
  checkTests(ruleClass, hypotheses, pattern);
  return { rune: ruleClass.rune, hypotheses, matchOnce: matchesOnce(ruleClass, world) };
}

/** The terms of a `:trigger-terms` field. */
export function triggerTerms(ruleClass: RuleClass, world: World): Term[] | undefined {
  const given = ruleClass.fields['trigger-terms'];
  if (given === undefined) return undefined;
  if (!(given instanceof Cons) || !isTrueList(given))
    refuseRule(ruleClass, 'its :TRIGGER-TERMS must be a list of terms');
  return toArray(given).map((form) => expandLambdas(removeGuardHolders(translateTerm(form, world))));
}
