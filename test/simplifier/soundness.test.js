// Each step of the simplifier is checked against concrete evaluation, which shares no code with it.
import { describe, expect, test } from 'vitest';
import { prescribedType } from '../../src/events/rules/describe.js';
import { equal } from '../../src/lisp/objects.js';
import { print } from '../../src/lisp/printer.js';
import { readForm } from '../../src/lisp/reader.js';
import { NIL, sym } from '../../src/lisp/symbols.js';
import { tryEvaluate } from '../../src/logic/eval/index.js';
import { currentTheory } from '../../src/logic/rune.js';
import { translateTerm } from '../../src/logic/translate/index.js';
import { clausify } from '../../src/prover/clause.js';
import { definitionBody, TYPE_PRESCRIPTIONS } from '../../src/prover/rules/store.js';
import {
  Context,
  preprocessClause,
  simplifyClause,
  typesInClause,
  typeToTerm,
} from '../../src/prover/simplify/index.js';
import { typeOfObject } from '../../src/prover/types/type-set.js';
import { load, runIn } from '../support.js';
import { Generator, SCALE } from './formulas.js';

const PATIENCE = 60_000 * SCALE;
const ASSIGNMENTS = 60;

function workbench(text = '') {
  const state = load(text);
  const theory = currentTheory(state.world);
  const value = (term, assignment) => tryEvaluate(term, assignment, state.world);
  return {
    state,
    value,
    term: (source) => translateTerm(readForm(source), state.world),
    context: (settings) => new Context(state, theory, settings),
    isFalse: (clause, assignment) => clause.every((literal) => value(literal, assignment) === NIL),
  };
}

function describeCase(literals, assignment) {
  const values = [...assignment].map(([{ name }, value]) => `${name.name} = ${print(value)}`);
  return `(or ${literals.join(' ')}) with ${values.join(', ')}`;
}

function simplified(clause, context) {
  const result = simplifyClause(clause, context);
  return result && [...result.clauses, ...result.forced.map((goal) => goal.clause)];
}

/** Takes random clauses through some steps. Whatever falsifies one has to falsify one of its subgoals. */
function checkSteps({ seed, count, makeLiterals, steps, book, settings }) {
  const bench = workbench(book);
  const generator = new Generator(seed);
  const outcome = { proved: 0, refuted: 0, faults: [] };
  for (let i = 0; i < count * SCALE; i++) {
    const literals = makeLiterals(generator);
    const clause = literals.map(bench.term);
    let goals = [clause];
    for (const step of steps) {
      if (goals.length < 20) goals = goals.flatMap((goal) => step(goal, bench.context(settings)) ?? [goal]);
    }
    const witnesses = generator
      .assignments(ASSIGNMENTS)
      .filter((assignment) => bench.isFalse(clause, assignment));
    const lost = witnesses.find((assignment) => !goals.some((goal) => bench.isFalse(goal, assignment)));
    if (lost) outcome.faults.push(describeCase(literals, lost));
    if (goals.length === 0) outcome.proved++;
    if (witnesses.length > 0) outcome.refuted++;
  }
  expect(outcome.faults.slice(0, 5)).toEqual([]);
  expect(Math.min(outcome.proved, outcome.refuted)).toBeGreaterThan(count / 20);
}

describe('no step loses a counterexample', () => {
  const general = (generator) => generator.literals(2);
  const cases = {
    simplification: { seed: 1, count: 300, makeLiterals: general, steps: [simplified, simplified] },
    preprocessing: { seed: 2, count: 300, makeLiterals: general, steps: [preprocessClause, simplified] },
    'linear arithmetic': {
      seed: 3,
      count: 400,
      makeLiterals: (generator) => generator.inequalities(false),
      steps: [simplified, simplified],
    },
    'non-linear arithmetic': {
      seed: 4,
      count: 100,
      makeLiterals: (generator) => generator.inequalities(true),
      steps: [simplified, simplified],
      settings: { nonlinear: true },
    },
    'the arithmetic library': {
      seed: 5,
      count: 150,
      makeLiterals: general,
      steps: [simplified, simplified],
      book: '(include-book "arithmetic-5/top" :dir :system)',
    },
  };
  test.each(Object.keys(cases))('%s', (name) => checkSteps(cases[name]), PATIENCE);
});

test('clausification keeps the truth of a term', { timeout: PATIENCE }, () => {
  const bench = workbench();
  const generator = new Generator(6);
  for (let i = 0; i < 200 * SCALE; i++) {
    const [test, left = 'nil', right = 't'] = generator.literals(2);
    const source = `(if ${test} ${left} ${right})`;
    const clauses = clausify(bench.term(source));
    for (const assignment of generator.assignments(10)) {
      const isFalse = clauses.some((clause) => bench.isFalse(clause, assignment));
      expect(isFalse, source).toBe(bench.isFalse([bench.term(source)], assignment));
    }
  }
});

test('a term has a value in its type set, and the set reads back as a term', { timeout: PATIENCE }, () => {
  const bench = workbench();
  const generator = new Generator(7);
  let informative = 0;
  for (let i = 0; i < 600 * SCALE; i++) {
    const literals = generator.literals(1).slice(0, 3);
    const source = generator.compound(1);
    const [clause, term] = [literals.map(bench.term), bench.term(source)];
    const type = typesInClause(clause, bench.context())?.(term) ?? 0;
    const membership = typeToTerm(type, term);
    for (const assignment of generator.assignments(20)) {
      const isMember = (typeOfObject(bench.value(term, assignment)) & type) !== 0;
      const isAssumed = bench.isFalse(clause, assignment);
      if (isAssumed && type !== -1) informative++;
      if ((isAssumed && !isMember) || bench.isFalse([membership], assignment) === isMember) {
        expect.fail(`${source} has type ${type} unless ${describeCase(literals, assignment)}`);
      }
    }
  }
  expect(informative).toBeGreaterThan(500);
});

test('a definition agrees with its normalized body and its inferred type', { timeout: PATIENCE }, () => {
  const bench = workbench('(set-ignore-ok t) (set-irrelevant-formals-ok t)');
  const generator = new Generator(8);
  const start = bench.state.world;
  for (let i = 0; i < 100 * SCALE; i++) {
    generator.restart();
    const [base, next] = [generator.term(3), generator.term(1)];
    const source = `(defun f (x y z) (declare (xargs :measure (len x) :ruler-extenders :all))
      (if (consp x) (let ((w (f (cdr x) z y))) ${generator.pick(['w', '(cons y w)', '(+ 1 w)', `(if w ${next} w)`])}) ${base}))`;
    bench.state.world = start;
    expect(runIn(bench.state, source)[0].status, source).toBe('admitted');
    const { lhs, rhs } = definitionBody(sym('f'), bench.state.world);
    const types = bench.state.world.list(TYPE_PRESCRIPTIONS, sym('f')).map(prescribedType);
    for (const assignment of generator.assignments(20)) {
      const agrees = equal(bench.value(lhs, assignment), bench.value(rhs, assignment));
      expect(agrees && !types.some((type) => bench.isFalse([type], assignment)), source).toBe(true);
    }
  }
});
