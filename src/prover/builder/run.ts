// The proof builder: a stack of goals, of which each instruction replaces the first.
import { car, cdr, isTrueList, toArray } from '../../lisp/lists.js';
import { Cons, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { keyword, Sym } from '../../lisp/symbols.js';
import { writeLine } from '../../logic/output.js';
import type { Theory } from '../../logic/rune.js';
import type { State } from '../../logic/state.js';
import { FALSE, type Term } from '../../logic/term.js';
import { removeGuardHolders } from '../../logic/traverse.js';
import { Failure, refuse } from '../../runtime/failure.js';
import { Interruption, poll } from '../../runtime/limits.js';
import { didYouMean } from '../../runtime/suggest.js';
import { type Clause, clauseToTerm } from '../clause.js';
import { evaluateTheory } from '../theories/expression.js';
import { theoryForProof } from '../theories/rune-set.js';
import type { Usage } from '../waterfall/proof.js';
import type { Command } from './command.js';
import { DISPLAYS } from './display.js';
import { type BuilderGoal, clauseOfGoal, newGoal } from './goal.js';
import { MOVES } from './moves.js';
import { REPLACEMENTS } from './replacements.js';
import { STEPS } from './steps.js';

const MAX_REPEATS = 1000;

/** Invariant: the goals imply the formula that the builder started with. */
interface Stage {
  readonly goals: readonly BuilderGoal[];
  readonly theory: Theory | undefined;
}

/** Its name in lower case, and its arguments. A number stands for `(dv number)`. */
export function parseInstruction(form: LispObject): [string, LispObject[]] {
  if (typeof form === 'bigint') return ['dv', [form]];
  const head = form instanceof Cons ? car(form) : form;
  if (!(head instanceof Sym)) refuse(`${show(form)} is not an instruction`);
  return [head.name.toLowerCase(), toArray(cdr(form))];
}

function isSettled({ conclusion, hypotheses, address }: BuilderGoal): boolean {
  return (
    (conclusion.kind === 'const' && conclusion !== FALSE) ||
    (address.length === 0 && hypotheses.includes(FALSE))
  );
}

function findCommand(name: string): Command {
  const commands = { ...MOVES, ...REPLACEMENTS, ...STEPS };
  if (Object.hasOwn(commands, name)) return commands[name];
  return refuse(
    `the proof builder has no command ${name}${didYouMean(name, Object.keys({ ...commands, ...DISPLAYS }))}`,
  );
}

export class Builder {
  private stage: Stage;
  /** Each instruction that changed something, with the stage before it. */
  private readonly past: { readonly instruction: LispObject; readonly stage: Stage }[] = [];

  constructor(
    formula: Term,
    private readonly state: State,
    private readonly usage: Usage,
  ) {
    this.stage = { goals: [newGoal([], removeGuardHolders(formula))], theory: undefined };
  }

  get goals(): readonly BuilderGoal[] {
    return this.stage.goals;
  }

  get instructions(): LispObject[] {
    return this.past.map(({ instruction }) => instruction);
  }

  /** If the instruction fails, nothing has changed. */
  run(instruction: LispObject): void {
    const [name, args] = parseInstruction(instruction);
    if (name === 'undo') {
      const [oldest] = this.past.splice(-Number(args[0] ?? 1n));
      this.stage = (oldest ?? refuse('there is nothing to undo')).stage;
    } else if (Object.hasOwn(DISPLAYS, name)) {
      writeLine(this.goals.length > 0 ? DISPLAYS[name](this.goals) : 'There are no goals left.');
    } else {
      const { stage } = this;
      this.stage = this.next(stage, instruction);
      this.past.push({ instruction, stage });
    }
  }

  private attempt(stage: Stage, instruction: LispObject): Stage | undefined {
    try {
      return this.next(stage, instruction);
    } catch (error) {
      if (error instanceof Failure && !(error instanceof Interruption)) return undefined;
      throw error;
    }
  }

  private repeat(start: Stage, instruction: LispObject): Stage {
    let stage = start;
    for (let count = 0; count < MAX_REPEATS && stage.goals.length > 0; count++) {
      const next = this.attempt(stage, instruction);
      const before = stage.goals.map((goal) => clauseToTerm(clauseOfGoal(goal)));
      if (
        !next ||
        (next.goals.length === before.length && clauseToTerm(clauseOfGoal(next.goals[0])) === before[0])
      )
        break;
      stage = next;
    }
    return stage;
  }

  /** Runs `first`, and then `second` on each goal that it made of the current one. */
  private onEachSubgoal(stage: Stage, first: LispObject, second: LispObject): Stage {
    const made = this.next({ ...stage, goals: stage.goals.slice(0, 1) }, first);
    const goals = made.goals.flatMap(
      (goal) => this.attempt({ ...made, goals: [goal] }, second)?.goals ?? [goal],
    );
    return { ...made, goals: [...goals, ...stage.goals.slice(1)] };
  }

  private next(stage: Stage, instruction: LispObject): Stage {
    poll();
    const { state, usage } = this;
    const [name, args] = parseInstruction(instruction);
    const [goal, ...others] = stage.goals;
    // ACL2 may have needed more steps for the same goals, so instructions past the end do no harm.
    if (!goal || name === 'comment') return stage;
    switch (name) {
      case 'in-theory':
        return {
          ...stage,
          theory: args.length > 0 ? theoryForProof(evaluateTheory(args[0], state), state.world) : undefined,
        };
      case 'cg':
      case 'change-goal':
        return { ...stage, goals: [...others.slice(0, 1), goal, ...others.slice(1)] };
      case 'do-strict':
        return args.reduce((current, one) => this.next(current, one), stage);
      case 'do-all':
      case 'succeed':
        return args.reduce((current, one) => this.attempt(current, one) ?? current, stage);
      case 'orelse':
        return this.attempt(stage, args[0]) ?? this.next(stage, args[1]);
      case 'repeat':
        return this.repeat(stage, args[0]);
      case 'then':
        return this.onEachSubgoal(stage, args[0], args[1] ?? keyword('prove'));
      default: {
        const made = findCommand(name)(goal, args, { state, usage, theory: stage.theory });
        return { ...stage, goals: [...made.filter((one) => !isSettled(one)), ...others] };
      }
    }
  }
}

function build(formula: Term, instructions: LispObject, state: State, usage: Usage): readonly BuilderGoal[] {
  if (!isTrueList(instructions)) refuse(`:instructions needs a list, and has ${show(instructions)}`);
  const builder = new Builder(formula, state, usage);
  for (const [index, instruction] of toArray(instructions).entries()) {
    try {
      builder.run(instruction);
    } catch (error) {
      if (!(error instanceof Failure) || error instanceof Interruption) throw error;
      const detail =
        error.details.detail ?? (builder.goals.length > 0 ? DISPLAYS.th(builder.goals) : undefined);
      throw new Failure(
        'unproved',
        `instruction ${index + 1}, ${show(instruction)}, failed: ${error.message}`,
        { detail },
      );
    }
  }
  return builder.goals;
}

/** For an `:instructions` hint: the goals that are left go on down the waterfall. */
export function runInstructions(
  clause: Clause,
  instructions: LispObject,
  state: State,
  usage: Usage,
): Clause[] {
  return build(clauseToTerm(clause), instructions, state, usage).map(clauseOfGoal);
}

export function proveByInstructions(
  formula: Term,
  instructions: LispObject,
  state: State,
  usage: Usage,
): void {
  const goals = build(formula, instructions, state, usage);
  if (goals.length > 0)
    throw new Failure('unproved', 'the instructions leave goals unproved', { detail: DISPLAYS.goals(goals) });
}
