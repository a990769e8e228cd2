import { describe, expect, it } from 'vitest';
import { childId, goalName, parseGoalName, TOP_GOAL } from '../../src/prover/hints/goal-name.js';
import { expectAdmitted, expectNotProved, expectProved, expectRefused, LISTS, world } from './support.js';

const FACT = `${LISTS} (defaxiom p-holds (p x) :rule-classes nil)`;

function goalNames(report) {
  return report.output.split('\n').filter((line) => parseGoalName(line));
}

describe('goal names', () => {
  it.each([
    'Goal',
    "Goal'''",
    "Goal'4'",
    'Subgoal 3.1',
    "Subgoal *1.2/3.1''",
    '[2]Goal',
    '[1]Subgoal *1/D2.1',
  ])('reads and prints %s', (name) => expect(goalName(parseGoalName(name.toLowerCase()))).toBe(name));

  it('numbers subgoals downward', () => {
    expect([0, 1].map((i) => goalName(childId(TOP_GOAL, i, 2)))).toEqual(['Subgoal 2', 'Subgoal 1']);
  });

  it('follows a proof through elimination, fertilization, generalization and a second induction', () => {
    const report = world(LISTS, { verbose: true })('(thm (implies (true-listp x) (equal (rv (rv x)) x)))');
    expectProved(report);
    const step = ['', "'", "''", "'''", "'4'", "'5'", "'6'"].map((primes) => `Subgoal *1/2${primes}`);
    expect(goalNames(report).slice(0, 11)).toEqual([
      'Goal',
      'Subgoal *1/3',
      ...step,
      'Subgoal *1/1',
      'Subgoal *1.1/2',
    ]);
    expect(report.output).toMatch(/Rules used:.*\(:INDUCTION RV\)/s);
  });

  it('gives no number to an induction case that is a tautology', () => {
    const run = world(`${LISTS} (defun f (n) (cond ((not (natp n)) 0) ((zp n) 1) (t (f (- n 1)))))`, {
      verbose: true,
    });
    const report = run('(thm (implies (natp n) (< 0 (f n))) :hints (("Goal" :induct (f n))))');
    expect(goalNames(report)[1]).toBe('Subgoal *1/2');
  });
});

describe('hints', () => {
  it('tries the branches of :or in turn', () => {
    const branches = '((:use (:instance p-holds (x a))) (:use (:instance p-holds (x b))))';
    expectProved(world(FACT)(`(thm (p b) :hints (("Goal" :or ${branches})))`));
    expectNotProved(world(FACT)(`(thm (p c) :hints (("Goal" :or ${branches})))`));
  });

  it('uses termination and guard theorems', () => {
    const run = world(`
      (defund shrink (x) (cdr x))
      (defun f (x) (declare (xargs :hints (("Goal" :in-theory (enable shrink))))) (if (consp x) (f (shrink x)) 0))
      (defund num (x) (declare (xargs :guard t)) (if (consp x) 1 2))
      (defun g (x) (declare (xargs :guard t)) (/ (num x)))
      (in-theory (disable (:t num)))`);
    const body = '(if (consp x) (+ 1 (f2 (shrink x))) 0)';
    expectNotProved(run(`(defun f2 (x) (declare (xargs :hints (("Goal" :do-not-induct t)))) ${body})`));
    expectAdmitted(
      run(`(defun f2 (x) (declare (xargs :hints (("Goal" :use (:termination-theorem f))))) ${body})`),
    );
    expectNotProved(run('(thm (not (equal (num x) 0)))'));
    expectProved(run('(thm (not (equal (num x) 0)) :hints (("Goal" :use (:guard-theorem g))))'));
  });

  it('uses an inferred type by its rune', () => {
    const run = world(`${LISTS} (defund two (x) (if (p x) 1 2)) (in-theory (disable (:t two)))`);
    expectProved(run('(thm (integerp (two x)) :hints (("Goal" :use (:type-prescription two))))'));
  });

  it('lets :by merge the literals of an instance', () => {
    const run = world(`(defstub r (x y) t) (defaxiom total (or (r x y) (r y x)) :rule-classes nil)`);
    expectProved(run('(thm (r x x) :hints (("Goal" :by (:instance total (y x)))))'));
  });

  it('finds the goal of a hint whose name is a few simplifications off', () => {
    const run = world(FACT);
    expectProved(run(`(thm (p (app nil x)) :hints (("Goal'''" :use p-holds)))`));
    const report = run(`(thm (p (app nil x)) :hints (("Subgoal *1/2" :use p-holds)))`);
    expectNotProved(report);
    expect(report.detail).toContain('did not reach the hints for "Subgoal *1/2"');
  });

  it('takes one process after :do-not', () => {
    expectNotProved(
      world(LISTS)(`(thm (equal (app nil x) x) :hints (("Goal" :do-not simplify :do-not-induct t)))`),
    );
  });

  it('shows a computed hint the id of the goal', () => {
    const hint = (name) => `(and (equal id (parse-clause-id "${name}")) '(:use p-holds))`;
    const run = world(FACT);
    expectProved(run(`(thm (or (atom x) (p x)) :hints (("Goal" :cases ((consp x))) ${hint('Subgoal 1')}))`));
    expectNotProved(
      run(`(thm (or (atom x) (p x)) :hints (("Goal" :cases ((consp x))) ${hint('Subgoal 2')}))`),
    );
  });

  it('undoes a step on a :backtrack hint', () => {
    const backtrack = `(and (eq processor 'eliminate-destructors-clause) '(:use (:instance p-holds (x (car x)))))`;
    expectProved(world(FACT)(`(thm (p (car x)) :hints (("Goal" :backtrack ${backtrack})))`));
  });

  it('expands custom keywords', () => {
    const generator = '(splice-keyword-alist :about `(:use (:instance p-holds (x ,val))) keyword-alist)';
    const run = world(`${FACT} (add-custom-keyword-hint :about ${generator})`);
    expectProved(run('(thm (p 7) :hints (("Goal" :about 7)))'));
  });

  it('ends a hint that fires for ever', () => {
    const hint = `(and stable-under-simplificationp '(:computed-hint-replacement t :no-op t))`;
    expect(world(LISTS)(`(thm (p x) :hints (${hint}))`).message).toMatch(/looping/);
  });

  it.each([
    ['("Goal" :usee p-holds)', /did you mean :USE/],
    ['("Goal" :use p-hold)', /did you mean P-HOLDS/],
    ['("Goal" :use p-holds :induct t)', /both :use and :induct/],
    ['("Goal" :expand (p x))', /no definition/],
    ['("Goal" :in-theory (enable p-holds))', /:rule-classes nil/],
    [':use', /./],
  ])('refuses %s', (hint, message) => {
    const report = world(FACT)(`(thm (p x) :hints (${hint}))`);
    expectRefused(report, message);
  });
});

describe('theories', () => {
  it('computes a theory by any code', () => {
    const run = world(`${LISTS} (defaxiom p-rule (p x)) (defaxiom q-rule (q x))
      (in-theory (remove-equal '(:rewrite q-rule) (current-theory :here)))`);
    expectProved(run('(thm (p x))'));
    expectNotProved(run('(thm (q x))'));
  });

  it('remembers what was enabled at an earlier event', () => {
    const run = world(
      `${LISTS} (defaxiom p-rule (p x)) (deflabel then) (in-theory (disable p-rule)) (defaxiom q-rule (q x))`,
    );
    expectProved(run(`(thm (p x) :hints (("Goal" :in-theory (current-theory 'then))))`));
    expectNotProved(run(`(thm (q x) :hints (("Goal" :in-theory (current-theory 'then))))`));
  });

  it('keeps invariants', () => {
    const run = world(`${LISTS} (defaxiom p-rule (p x)) (defaxiom q-rule (q x)) (in-theory (disable q-rule))
      (theory-invariant (incompatible (:rewrite p-rule) (:rewrite q-rule)))`);
    expectRefused(run('(in-theory (enable q-rule))'), /invariant/);
    expectAdmitted(run('(in-theory (e/d (q-rule) (p-rule)))'));
  });
});
