// The waterfall: each goal falls past the proof processes until one of them replaces it, and its subgoals start
// again at the top. A goal that reaches the bottom waits for induction.
import { sameTerms } from '../../logic/term.js';
import { poll } from '../../runtime/limits.js';
import type { Advice, Process } from '../hints/advice.js';
import { childId } from '../hints/goal-name.js';
import { backtrackAdvice, type Selection, selectHint } from '../hints/select.js';
import { showGoal, showStep } from '../report/transcript.js';
import { preprocessClause, simplifyClause } from '../simplify/index.js';
import { provedByStrayHint } from './branches.js';
import { applyDirective } from './directives.js';
import { eliminateDestructors } from './eliminate.js';
import { fertilize } from './fertilize.js';
import { generalize } from './generalize.js';
import type { Goal, ProofProcess, Step } from './goal.js';
import { eliminateIrrelevance } from './irrelevance.js';
import { push } from './pool.js';
import { type Proof, Stuck } from './proof.js';
import { isRestatement } from './restatement.js';

/** No useful proof has a longer chain of subgoals, or more of them in all. */
const MAX_DEPTH = 500;
const MAX_GOALS = 200_000;

type Stage = readonly (readonly [Process, ProofProcess])[];

const preprocess: ProofProcess = (goal, context) => {
  const clauses = preprocessClause(goal.clause, context, !goal.policy.doNot?.includes('simplify'));
  return clauses && { by: 'preprocess', clauses };
};

const simplify: ProofProcess = (goal, context) => {
  const result = simplifyClause(goal.clause, context);
  return (
    result && { by: 'simplify', clauses: result.clauses, forced: result.forced.map(({ clause }) => clause) }
  );
};

const SIMPLIFICATION: Stage = [
  ['preprocess', preprocess],
  ['simplify', simplify],
];

const BEYOND_SIMPLIFICATION: Stage = [
  ['eliminate-destructors', eliminateDestructors],
  ['fertilize', fertilize],
  ['generalize', generalize],
  ['eliminate-irrelevance', eliminateIrrelevance],
];

/** Whether the step gives back the goal or one of its ancestors, and so would be taken for ever. */
function isSpecious(step: Step, goal: Goal): boolean {
  for (let ancestor: Goal | undefined = goal; ancestor; ancestor = ancestor.parent) {
    const { clause } = ancestor;
    if (step.clauses.some((child) => sameTerms(child, clause))) return true;
    // Under another hint, or once the goal has settled, the same clause can take another course.
    const { parent }: Goal = ancestor;
    if (parent?.policy !== goal.policy || parent.history.settled !== goal.history.settled) return false;
    if (parent.history.fertilized !== goal.history.fertilized) return false;
  }
  return false;
}

function descend(goal: Goal, step: Step, proof: Proof, advice?: Advice): void {
  const history = { ...goal.history, ...step.history, depth: goal.history.depth + 1 };
  const keepsName = isRestatement(goal, step);
  const count = step.clauses.length;
  const children = step.clauses.map((clause, index) => {
    const id = keepsName ? goal.id : childId(goal.id, index, count);
    return { ...goal, id, clause, history, parent: goal, madeBy: step.by, siblingCount: count };
  });
  const first = advice?.reorder?.map((number) => children[count - number]) ?? [];
  proof.forced.push(...(step.forced ?? []));
  for (const child of new Set([...first, ...children])) {
    if (child) attack(child, proof);
  }
}

/** Whether one of the processes took the goal. */
function tryStage(stage: Stage, goal: Goal, proof: Proof, advice?: Advice): boolean {
  for (const [name, process] of stage) {
    if (goal.policy.doNot?.includes(name)) continue;
    const context = proof.contextFor(goal);
    const step = process(goal, context);
    if (!step || isSpecious(step, goal)) continue;
    const { backtrack } = goal.policy;
    const retry = backtrack && backtrackAdvice(backtrack, goal, step, proof.state);
    if (retry) {
      follow(retry, goal, proof);
    } else {
      const runes = proof.relyOn(context);
      if (!isRestatement(goal, step)) showStep(proof, step, runes);
      descend(goal, step, proof, advice);
    }
    return true;
  }
  return false;
}

function isSimplification(process: string | undefined): boolean {
  return SIMPLIFICATION.some(([name]) => name === process);
}

/**
 * Tau reasoning seldom adds anything, so it waits for a goal that simplification has left. That may have opened the
 * predicates that tau knows, so it also tries what the goal was simplified from, which is all that the goal is for.
 */
function tryTau(goal: Goal, proof: Proof): boolean {
  if (goal.policy.doNot?.some(isSimplification)) return false;
  if (!proof.beyondTau.has(goal.clause) && proof.provesByTau(goal.clause, goal)) return true;
  proof.beyondTau.add(goal.clause);
  return goal.parent !== undefined && isSimplification(goal.madeBy) && tryTau(goal.parent, proof);
}

function settle(goal: Goal): Goal {
  return { ...goal, history: { ...goal.history, settled: true } };
}

function fall(start: Goal, proof: Proof, advice?: Advice): void {
  if (tryStage(SIMPLIFICATION, start, proof, advice)) return;
  const settled = settle(start);
  const hadInductionTerms = !start.history.settled && start.policy.inductionConclusionTerms;
  if (hadInductionTerms && tryStage(SIMPLIFICATION, settled, proof, advice)) return;
  if (tryTau(settled, proof)) {
    showStep(proof, { by: 'tau', clauses: [] });
    return;
  }
  const selection = selectHint(settled, true, proof.state);
  if (selection) {
    follow(selection, settled, proof);
    return;
  }
  if (provedByStrayHint(settled, proof)) return;
  const goal = { ...settled, history: { checkpoint: settled, ...settled.history } };
  if (proof.settings.simplifyOnly || !tryStage(BEYOND_SIMPLIFICATION, goal, proof, advice)) push(goal, proof);
}

function checkProgress(goal: Goal, proof: Proof): void {
  poll();
  if (goal.history.depth > MAX_DEPTH) {
    throw new Stuck(
      `${MAX_DEPTH} steps in a row did not finish a goal, so rules or hints are looping`,
      goal,
      proof.current,
    );
  }
  if (++proof.goalCount > MAX_GOALS) {
    throw new Stuck(`the proof was stopped after ${MAX_GOALS} subgoals`, goal, proof.current);
  }
}

export function follow({ advice, hints }: Selection, unhinted: Goal, proof: Proof): void {
  const history = { ...unhinted.history, depth: unhinted.history.depth + 1 };
  const goal = { ...unhinted, hints, history, policy: { ...unhinted.policy, ...advice.policy } };
  checkProgress(goal, proof);
  proof.usedHints.add(advice);
  if (proof.goalCount <= 2 && !unhinted.history.settled && !unhinted.parent) proof.firstPolicy = goal.policy;
  const step = advice.directive && applyDirective(advice.directive, goal, proof);
  if (step) {
    showStep(proof, step);
    descend(goal, step, proof, advice);
  } else {
    fall(goal, proof, advice);
  }
}

export function attack(goal: Goal, proof: Proof): void {
  checkProgress(goal, proof);
  showGoal(proof, goal);
  const selection = selectHint(goal, false, proof.state);
  if (selection) follow(selection, goal, proof);
  else fall(goal, proof);
}
