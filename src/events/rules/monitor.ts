// `:brr` and `:monitor`: a report on each attempt at a rule, and on what stopped it.
import { car, cdr, toList } from '../../lisp/lists.js';
import { Cons, equal, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { keyword, NIL, Sym, T } from '../../lisp/symbols.js';
import { evaluateForm } from '../../logic/eval/index.js';
import { defineEffects } from '../../logic/natives/registry.js';
import { writeLine } from '../../logic/output.js';
import { DEFINITION, RUNES, type Rune } from '../../logic/rune.js';
import type { State } from '../../logic/state.js';
import type { Term } from '../../logic/term.js';
import { termToObject } from '../../logic/term-objects.js';
import { showTerm } from '../../logic/untranslate.js';
import type { World } from '../../logic/world.js';
import type { Bindings } from '../../prover/rewrite/match.js';
import { type Observer, type Obstacle, setObserver } from '../../prover/rewrite/observer.js';
import { functionNamed } from '../../prover/rules/rewrite.js';
import { refuse } from '../../runtime/failure.js';
import { type EventHandler, expectArguments } from '../event.js';
import { showBindings } from './describe.js';
import { bindingsToObject } from './mfc.js';

const WATCHABLE_CLASSES = ['REWRITE', 'REWRITE-QUOTED-CONSTANT', 'DEFINITION', 'LINEAR', 'META'];

interface Attempt {
  readonly rule: Rune;
  readonly target: Term;
  readonly bindings: Bindings;
  readonly depth: number;
}

/** For each monitored rule, the form that says whether an attempt is shown. */
const monitors = new WeakMap<State, Map<Rune, LispObject>>();
/** The attempt that a condition is being asked about. */
let inQuestion: Attempt | undefined;

function monitorsOf(state: State): Map<Rune, LispObject> {
  const known = monitors.get(state) ?? new Map<Rune, LispObject>();
  monitors.set(state, known);
  return known;
}

function explain({ kind, position, term }: Obstacle): string {
  const hypothesis = `hypothesis ${(position ?? 0) + 1}`;
  const shown = term ? showTerm(term) : '';
  const reasons: Record<Obstacle['kind'], string> = {
    equivalence: 'its equivalence is not allowed at this place',
    'loop-stopper': 'its loop-stopper forbids moving a larger term to the left',
    rewrote: `${hypothesis} rewrote to ${shown}`,
    false: `${hypothesis}, ${shown}, is false here`,
    'free-variables': `${hypothesis}, ${shown}, has free variables, and no assumption matches it`,
    syntactic: `${hypothesis}, ${shown}, evaluated to NIL`,
    ancestors: `${hypothesis}, ${shown}, is no simpler than one that is being relieved already`,
    'backchain-limit': `${hypothesis}, ${shown}, is beyond the backchain limit`,
    recursion: term ? `the recursive calls of ${shown} are no simpler` : 'the call is to stay closed here',
    'too-many-ifs': `${shown} would copy the IFs of the arguments`,
  };
  return reasons[kind];
}

class Monitor implements Observer {
  /** For each attempt under way, its rule if it is shown. */
  private readonly attempts: (Rune | undefined)[] = [];
  private depth = 0;

  constructor(private readonly state: State) {}

  begin(rule: Rune, target: Term, bindings: Bindings): void {
    const isShown = this.isWanted({ rule, target, bindings, depth: this.depth + 1 });
    this.attempts.push(isShown ? rule : undefined);
    if (!isShown) return;
    this.say(`${show(rule.toObject())} on ${showTerm(target)}`);
    this.depth++;
    this.say(`substitution: ${showBindings(bindings)}`);
  }

  end(result: Term | undefined, obstacle: Obstacle | undefined): void {
    if (!this.attempts.pop()) return;
    this.say(result ? `produced ${showTerm(result)}` : `failed${obstacle ? `: ${explain(obstacle)}` : ''}`);
    this.depth--;
  }

  private isWanted(attempt: Attempt): boolean {
    const condition = monitorsOf(this.state).get(attempt.rule);
    if (condition === undefined || condition === T) return condition === T;
    inQuestion = attempt;
    try {
      return evaluateForm(condition, this.state) !== NIL;
    } finally {
      inQuestion = undefined;
    }
  }

  private say(text: string): void {
    writeLine(`${'  '.repeat(this.depth)}${text}`);
  }
}

/** The runes that a name, or a rune with or without its number, stands for. */
export function runesDesignated(designator: LispObject, world: World): Rune[] {
  const stated = designator instanceof Cons ? car(cdr(designator)) : designator;
  const name = functionNamed(stated, world) ?? stated;
  const runes = name instanceof Sym ? world.list(RUNES, name).toReversed() : [];
  if (!(designator instanceof Cons)) return runes;
  const token = designator.car === keyword('d') ? DEFINITION : designator.car;
  const index = cdr(designator.cdr);
  return runes.filter(
    (rule) => rule.ruleClass === token && (index === NIL || equal(index, BigInt(rule.index))),
  );
}

function watchableRunes(form: LispObject, state: State): Rune[] {
  const designator = evaluateForm(form, state);
  const runes = runesDesignated(designator, state.world).filter(({ ruleClass }) =>
    WATCHABLE_CLASSES.includes(ruleClass.name),
  );
  return runes.length > 0
    ? runes
    : refuse(`${show(designator)} names no rewrite, definition, linear or meta rule`);
}

function switchMonitoring(state: State, on: boolean): void {
  setObserver(state, 'brr', on ? () => new Monitor(state) : undefined);
}

export const monitoredRunes: EventHandler = (_args, state) => ({
  status: 'evaluated',
  value: toList([...monitorsOf(state)].map(([rule, condition]) => toList([rule.toObject(), condition]))),
});

export const brr: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'flag', 1, 2);
  const flag = evaluateForm(args[0], state);
  switchMonitoring(state, flag !== NIL);
  return { status: 'evaluated', value: flag };
};

export const monitor: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'rune condition', 2, 3);
  const condition = evaluateForm(args[1], state);
  for (const rule of watchableRunes(args[0], state)) monitorsOf(state).set(rule, condition);
  return monitoredRunes(args, state, form);
};

export const monitorAtOnce: EventHandler = (args, state, form) => {
  const result = monitor(args, state, form);
  switchMonitoring(state, true);
  return result;
};

export const unmonitor: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'rune', 1);
  if (evaluateForm(args[0], state) === keyword('all')) monitorsOf(state).clear();
  else for (const rule of watchableRunes(args[0], state)) monitorsOf(state).delete(rule);
  return monitoredRunes(args, state, form);
};

defineEffects({
  'brr@': (key) => {
    if (!inQuestion) refuse('BRR@ has a value only in the condition of a monitor');
    if (key === keyword('target')) return termToObject(inQuestion.target);
    if (key === keyword('unify-subst')) return bindingsToObject(inQuestion.bindings);
    return key === keyword('depth')
      ? BigInt(inQuestion.depth)
      : refuse(`BRR@ takes :TARGET, :UNIFY-SUBST or :DEPTH, not ${show(key)}`);
  },
});
