// SAT sweeping: copies the problem from the inputs upward, and merges each node with an earlier one that is
// proved equal to it wherever the hypothesis holds. Only the solver justifies a merge; simulation suggests it.
// The hypothesis is copied first, with no merges, so that it does not come to rest on itself.
import { shouldStop } from '../host';
import { allocate, get, set } from './arena';
import {
  allocateClasses,
  dropSingletons,
  indexLeaders,
  isCandidate,
  leaderOf,
  makeLeader,
  NO_LEADER,
  phaseOf,
  refine,
  takePhases,
} from './classes';
import {
  FALSE,
  goal,
  hypothesis,
  hypothesisEnd,
  INPUT,
  inputCount,
  kindOf,
  operandOf,
  SATISFIABLE,
  size,
  source,
  TRUE,
  UNKNOWN,
  UNSATISFIABLE,
} from './graph';
import { drawPatterns, randomVector, rareVector } from './patterns';
import { allocateSolver, assumptions, modelValue, search } from './sat/search';
import { beginQuery, query, UNASSIGNED } from './sat/state';
import { allocateValues, findCounterexample, simulate, valuesOf, vectorOf } from './simulate';
import { allocateStrash, append, makeGate } from './strash';

/** The sweep has passed every node without settling the goal. */
const FINISHED: u32 = 3;
const FIRST_ROUNDS: u32 = 32;
const REFINEMENTS_PER_PRUNING: u32 = 16;
const LEAST_BUDGET: u32 = 8;

/** For each node of the problem, its literal in the swept graph. */
let images: u32 = 0;
/** For each node of the swept graph, what stands for it, plus one. 0 until it has been swept. */
let replacements: u32 = 0;
/** For each node of the problem, how many proofs were given up on the worst path below it. */
let failures: u32 = 0;
/** For each input, its values at 128 points of the hypothesis. */
let goodPoints: u32 = 0;
let next: u32 = 0;
let refinements: u32 = 0;
export let sweptHypothesis: u32 = 0;

// @inline
function imageOf(lit: u32): u32 {
  return get(images, lit >> 1) ^ (lit & 1);
}

export function sweptGoal(): u32 {
  return imageOf(goal);
}

function copyGate(node: u32): u32 {
  const a = imageOf(operandOf(source, node, 0));
  const b = imageOf(operandOf(source, node, 1));
  return makeGate(kindOf(source, node), a, b, imageOf(operandOf(source, node, 2)));
}

function solve(first: u32, second: u32, budget: u32): u32 {
  set(assumptions, 0, sweptHypothesis);
  set(assumptions, 1, first);
  set(assumptions, 2, second);
  return search(3, budget);
}

/** Lane 0 gets the solver's model, and the other lanes points near it. */
function drawNearModel(): void {
  const rarity = 1 + (refinements & 1) * 2 + ((31 - clz(inputCount | 1)) >> 1);
  for (let node: u32 = 1; node <= inputCount; node++) {
    const value = modelValue(node);
    const changes = v128.and(rareVector(rarity), i64x2(-2, -1));
    v128.store(
      valuesOf(node),
      value >= UNASSIGNED ? randomVector() : v128.xor(i32x4.splat(0 - value), changes),
    );
  }
}

/** A random walk within the hypothesis: each lane moves toward a new pattern as far as the hypothesis allows. */
function drawWithinHypothesis(): void {
  drawPatterns();
  for (let rarity: u32 = 1; hypothesis !== TRUE && rarity <= 6; rarity++) {
    simulate(hypothesisEnd());
    const holds = vectorOf(hypothesis, 0);
    for (let node: u32 = 1; node <= inputCount; node++) {
      const tried = v128.load(valuesOf(node));
      const good = v128.bitselect(tried, v128.load(goodPoints + (node << 4)), holds);
      v128.store(goodPoints + (node << 4), good);
      const kept = rarity === 6 ? i64x2.splat(0) : randomVector();
      if (modelValue(node) < UNASSIGNED) v128.store(valuesOf(node), v128.bitselect(tried, good, kept));
    }
  }
}

/** Follows a query that found a point of the hypothesis. True if simulation refutes the claim. */
function formClasses(): bool {
  drawNearModel();
  simulate(size);
  takePhases();
  for (let node: u32 = 1; node <= inputCount; node++) {
    v128.store(goodPoints + (node << 4), i32x4.splat(0 - phaseOf(node)));
  }
  for (let round: u32 = 0; round < FIRST_ROUNDS; round++) {
    drawWithinHypothesis();
    simulate(size);
    if (findCounterexample()) return true;
    refine();
  }
  makeLeader(0);
  dropSingletons(1);
  return false;
}

/** Returns `FINISHED` if not even a point of the hypothesis is found within the budget. */
export function beginSweep(budget: u32): u32 {
  const capacity = size + hypothesisEnd();
  allocateValues(1);
  allocateClasses();
  allocateStrash(capacity);
  images = allocate(size, 4);
  replacements = allocate(capacity, 4);
  failures = allocate(size, 1);
  goodPoints = allocate(inputCount + 1, 16);
  allocateSolver(capacity);
  set(replacements, 0, FALSE + 1);
  for (let node: u32 = 1; node < hypothesisEnd(); node++) {
    set(images, node, node <= inputCount ? append(INPUT, node - 1, FALSE, FALSE) : copyGate(node));
  }
  sweptHypothesis = imageOf(hypothesis);
  next = 1;
  refinements = 0;
  beginQuery();
  const status = solve(TRUE, TRUE, budget);
  if (status === SATISFIABLE) return formClasses() ? SATISFIABLE : UNKNOWN;
  if (status === UNSATISFIABLE) return status;
  for (let node = hypothesisEnd(); node < size; node++) set(images, node, copyGate(node));
  return FINISHED;
}

/** Whether the two literals can differ. */
function compare(lit: u32, other: u32, budget: u32): u32 {
  beginQuery();
  const status = solve(other ^ 1, lit, budget);
  return status === UNSATISFIABLE ? solve(other, lit ^ 1, budget) : status;
}

/** Splits the classes by the solver's model. True if that refutes the claim. */
function learnFromModel(): bool {
  drawNearModel();
  simulate(size);
  if (findCounterexample()) return true;
  refine();
  if (++refinements % REFINEMENTS_PER_PRUNING === 0) dropSingletons(next);
  else indexLeaders();
  return false;
}

function inheritFailures(node: u32): u32 {
  let most: u8 = 0;
  for (let pin: u32 = 0; node > inputCount && pin < 3; pin++) {
    most = max(most, load<u8>(failures + (operandOf(source, node, pin) >> 1)));
  }
  store<u8>(failures + node, most);
  return most;
}

/** Sweeps the node `next`. True if a counterexample turned up. */
function sweepNode(fullBudget: u32): bool {
  const lit = next <= inputCount ? next << 1 : copyGate(next);
  const failed = inheritFailures(next);
  const known = get(replacements, lit >> 1);
  let image = known === 0 ? lit : (known - 1) ^ (lit & 1);
  while (known === 0 && isCandidate(next)) {
    const leader = leaderOf(next);
    if (leader === NO_LEADER) {
      makeLeader(next);
      break;
    }
    const other = imageOf((leader << 1) | (phaseOf(leader) ^ phaseOf(next)));
    // Above a proof that failed, others are likely to fail too.
    const status = compare(lit, other, max(LEAST_BUDGET, fullBudget >> failed));
    if (status === UNSATISFIABLE) image = other;
    if (status === UNKNOWN) store<u8>(failures + next, min<u32>(failed + 1, 30));
    if (status !== SATISFIABLE) break;
    if (learnFromModel()) return true;
  }
  if (image !== lit) store<u8>(failures + next, 0);
  set(replacements, lit >> 1, (image ^ (lit & 1)) + 1);
  set(images, next, image);
  return false;
}

/** Sweeps on until the host says stop, which gives `UNKNOWN`. `budget` is in conflicts for each proof. */
export function sweep(budget: u32): u32 {
  while (next < size) {
    const queriesBefore = query;
    if (sweepNode(budget)) return SATISFIABLE;
    next++;
    if (query !== queriesBefore && shouldStop()) return UNKNOWN;
  }
  return sweptGoal() === TRUE ? UNSATISFIABLE : FINISHED;
}
