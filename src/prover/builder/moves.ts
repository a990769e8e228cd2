// The commands that move within a goal, or rearrange it.
import { Sym, sym } from '../../lisp/symbols.js';
import { conjoin, conjuncts, implication, negation } from '../../logic/connectives.js';
import { CONS, IF, IMPLIES, LESS, NOT, PLUS, TIMES } from '../../logic/names.js';
import { argumentsOf, FALSE, type Term } from '../../logic/term.js';
import { refuse } from '../../runtime/failure.js';
import { type Command, readPositions, requireTop } from './command.js';
import { type BuilderGoal, focusOf, newGoal } from './goal.js';

/** These print as one call with many arguments. */
const CHAINED = [PLUS, TIMES, sym('binary-append')];

function at(goal: BuilderGoal, address: readonly number[]): BuilderGoal {
  const moved = { ...goal, address };
  focusOf(moved);
  return moved;
}

/** For a term that prints as a chain: the positions of its first item and of the rest, and whether a term continues it. */
function chainOf(term: Term): { rest: number; continues(next: Term): boolean } | undefined {
  if (term.kind !== 'app' || !(term.fn instanceof Sym)) return undefined;
  const { fn, args } = term;
  if (fn === IF && args[2] === FALSE)
    return { rest: 1, continues: (next) => argumentsOf(next, IF)?.[2] === FALSE };
  if (fn === IF && args[0] === args[1]) return { rest: 2, continues: (next) => chainOf(next)?.rest === 2 };
  const isList = fn === CONS && (args[1] === FALSE || argumentsOf(args[1], CONS));
  return CHAINED.includes(fn) || isList
    ? { rest: 1, continues: (next) => !!argumentsOf(next, fn) }
    : undefined;
}

/** The way to an argument of the term as it is printed. */
function printedPath(term: Term, position: number): number[] {
  const denied = argumentsOf(term, NOT)?.[0];
  if (denied && argumentsOf(denied, LESS)) return [0, 1 - position];
  const chain = chainOf(term);
  if (!chain || position === 0 || term.kind !== 'app') return [position];
  const rest = term.args[chain.rest];
  if (chain.continues(rest)) return [chain.rest, ...printedPath(rest, position - 1)];
  return position === 1 ? [chain.rest] : refuse('the current subterm does not have so many arguments');
}

function sideways(offset: number): Command {
  return (goal) => {
    const last = goal.address.at(-1) ?? refuse('the current subterm is the whole conclusion');
    return [at(goal, goal.address.with(-1, last + offset))];
  };
}

function promoteOnce(goal: BuilderGoal): BuilderGoal | undefined {
  const parts = argumentsOf(goal.conclusion, IMPLIES);
  return parts && newGoal([...goal.hypotheses, ...conjuncts(parts[0])], parts[1]);
}

function promoteAll(goal: BuilderGoal): BuilderGoal {
  const promoted = promoteOnce(goal);
  return promoted ? promoteAll(promoted) : goal;
}

/** The hypotheses that the arguments number, or all of them, and the others. */
function selectHypotheses(goal: BuilderGoal, args: Parameters<Command>[1]): [Term[], Term[]] {
  const { hypotheses } = goal;
  const chosen = args.length === 0 ? [...hypotheses.keys()] : readPositions(args, hypotheses.length);
  return [chosen.map((i) => hypotheses[i]), hypotheses.filter((_, i) => !chosen.includes(i))];
}

const contrapose: Command = (goal, args) => {
  requireTop(goal);
  const [position] = readPositions(args.length > 0 ? args : [1n], goal.hypotheses.length);
  return [
    newGoal(goal.hypotheses.with(position, negation(goal.conclusion)), negation(goal.hypotheses[position])),
  ];
};

export const MOVES: Record<string, Command> = {
  dive: (goal, args) => [at(goal, [...goal.address, ...readPositions(args)])],
  dv: (goal, args) => [
    readPositions(args).reduce(
      (moved, position) => at(moved, [...moved.address, ...printedPath(focusOf(moved).term, position)]),
      goal,
    ),
  ],
  top: (goal) => [at(goal, [])],
  up: (goal, args) => {
    const [extra] = readPositions(args.length > 0 ? args : [1n], goal.address.length);
    return [at(goal, goal.address.slice(0, -1 - extra))];
  },
  nx: sideways(1),
  bk: sideways(-1),
  promote: (goal) => {
    requireTop(goal);
    return [promoteOnce(goal) ?? refuse('the conclusion is not an implication')];
  },
  pro: (goal) => [promoteAll(goal)],
  demote: (goal, args) => {
    requireTop(goal);
    const [chosen, others] = selectHypotheses(goal, args);
    return [newGoal(others, implication(conjoin(chosen), goal.conclusion))];
  },
  drop: (goal, args) => [{ ...goal, hypotheses: selectHypotheses(goal, args)[1] }],
  retain: (goal, args) => [{ ...goal, hypotheses: selectHypotheses(goal, args)[0] }],
  contrapose,
  contradict: contrapose,
};
