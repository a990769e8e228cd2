// Reads the hint of GL's clause processor: the keywords of `def-gl-thm` and `def-gl-param-thm`, with their forms.
import { keywordArguments } from '../lisp/keyword-arguments.js';
import { isTrueList, toArray } from '../lisp/lists.js';
import type { LispObject } from '../lisp/objects.js';
import { quotedObject, show } from '../lisp/printer.js';
import { keyword, NIL, Sym } from '../lisp/symbols.js';
import { FUNCTION, MACRO } from '../logic/definitions.js';
import { evaluateForm } from '../logic/eval/index.js';
import type { State } from '../logic/state.js';
import type { Term } from '../logic/term.js';
import { translateTerm } from '../logic/translate/index.js';
import type { World } from '../logic/world.js';
import { refuse } from '../runtime/failure.js';
import type { CoverageOptions } from './coverage/hints.js';
import { type Bindings, readBindings } from './shapes/shape.js';
import { type Clock, DEFAULT_CLOCK } from './simulation.js';

export const FORMULA_KEYS = ['hyp', 'concl', 'param-hyp'] as const;
/** Their forms are evaluated. */
export const VALUE_KEYS = [
  'g-bindings',
  'param-bindings',
  'cov-bindings',
  'case-split-override',
  'hyp-clk',
  'concl-clk',
  'n-counterexamples',
  'abort-indeterminate',
  'abort-ctrex',
  'abort-vacuous',
  'check-vacuous',
  'test-side-goals',
  'do-not-expand',
  'cov-hints-position',
  'prof-enabledp',
] as const;
const FORM_KEYS = [
  'cov-theory-add',
  'cov-hints',
  'hyp-hints',
  'result-hints',
  'case-split-hints',
  'run-before-cases',
  'run-after-cases',
] as const;
/** They tune steps that are made differently here, and no verdict depends on them. */
const IDLE_KEYS = [
  'exec-ctrex',
  'ctrex-transform',
  'param-bfr',
  'term-level-counterexample-scheme',
  'split-conses',
  'split-fncalls',
  'lift-ifsp',
] as const;

export const HINT_KEYS = [...FORMULA_KEYS, ...VALUE_KEYS, ...FORM_KEYS, ...IDLE_KEYS] as const;
type Keys = Partial<Record<(typeof HINT_KEYS)[number], LispObject>>;

const DEFAULT_COUNTEREXAMPLES = 3;

export interface CaseSplit {
  readonly hypothesis: Term;
  /** The value of `:param-bindings`. */
  readonly cases: LispObject;
  readonly bindings: Bindings;
  /** Whether the prover, and not GL, is to show that the cases are complete. */
  readonly byProver: boolean;
  readonly hints: LispObject;
}

export interface Config {
  readonly hypothesis: Term;
  readonly conclusion: Term;
  readonly bindings: Bindings;
  readonly split?: CaseSplit | undefined;
  readonly coverage: CoverageOptions;
  readonly hypothesisClock: Clock;
  readonly conclusionClock: Clock;
  readonly counterexamples: number;
  readonly abortOnCounterexample: boolean;
  readonly abortIfIndeterminate: boolean;
  readonly abortIfVacuous: boolean;
  readonly sideGoalsOnly: boolean;
  readonly profile: boolean;
  readonly hypothesisHints: LispObject;
  readonly resultHints: LispObject;
  readonly beforeCase: LispObject;
  readonly afterCase: LispObject;
}

class KeyReader {
  constructor(
    readonly keys: Keys,
    private readonly state: State,
  ) {}

  value(key: keyof Keys): LispObject | undefined {
    const form = this.keys[key];
    return form === undefined ? undefined : (quotedObject(form) ?? evaluateForm(form, this.state));
  }

  flag(key: keyof Keys, fallback: boolean): boolean {
    const value = this.value(key);
    return value === undefined ? fallback : value !== NIL;
  }

  natural(key: keyof Keys, fallback: number): number {
    const value = this.value(key) ?? BigInt(fallback);
    if (typeof value === 'bigint' && value >= 0n) return Number(value);
    return refuse(`:${key.toUpperCase()} has to be a natural number, and ${show(value)} is not`);
  }

  term(key: keyof Keys): Term | undefined {
    const form = this.keys[key];
    return form === undefined ? undefined : translateTerm(form, this.state.world);
  }

  bindings(key: keyof Keys): Bindings {
    return readBindings(this.value(key) ?? NIL, this.state.world);
  }

  /** A list of hints, which may be quoted. */
  hints(key: keyof Keys): LispObject {
    const form = this.keys[key] ?? NIL;
    const hints = quotedObject(form) ?? form;
    return isTrueList(hints)
      ? hints
      : refuse(`:${key.toUpperCase()} has to be a list of hints, and ${show(hints)} is not`);
  }
}

function closedFunctions(reader: KeyReader, world: World): Set<Sym> {
  const names = reader.value('do-not-expand') ?? NIL;
  if (!isTrueList(names)) refuse(`:DO-NOT-EXPAND has to be a list of functions, and ${show(names)} is not`);
  const closed = new Set<Sym>();
  for (const name of toArray(names)) {
    const isKnown = name instanceof Sym && (world.get(FUNCTION, name) ?? world.get(MACRO, name));
    if (!isKnown) refuse(`:DO-NOT-EXPAND names ${show(name)}, which is not a function`);
    // Books keep a built-in recognizer closed for the sake of rules about it, which opening it replaces.
    if (world.get(FUNCTION, name)?.builtIn === false) closed.add(name);
  }
  return closed;
}

function hintPosition(written: LispObject): CoverageOptions['position'] {
  if (written === NIL || written === keyword('before') || written === keyword('first')) return 'before';
  if (written === keyword('after') || written === keyword('last')) return 'after';
  if (written === keyword('replace')) return 'replace';
  return refuse(`:COV-HINTS-POSITION has to be :REPLACE, :BEFORE or :AFTER, and not ${show(written)}`);
}

function coverageOptions(reader: KeyReader, world: World): CoverageOptions {
  return {
    closed: closedFunctions(reader, world),
    theory: reader.keys['cov-theory-add'] ?? NIL,
    hints: reader.hints('cov-hints'),
    position: hintPosition(reader.value('cov-hints-position') ?? NIL),
  };
}

function caseSplit(reader: KeyReader): CaseSplit | undefined {
  const hypothesis = reader.term('param-hyp');
  const cases = reader.value('param-bindings');
  if (!hypothesis && cases === undefined) return undefined;
  if (!hypothesis || cases === undefined) refuse('a case split needs both :PARAM-HYP and :PARAM-BINDINGS');
  return {
    hypothesis,
    cases,
    bindings: reader.bindings('cov-bindings'),
    byProver: reader.flag('case-split-override', false),
    hints: reader.hints('case-split-hints'),
  };
}

/** `goal` stands in for a `:hyp` or a `:concl` that is left out. */
export function readConfig(
  hint: LispObject,
  state: State,
  goal: { hypothesis: Term; conclusion: Term },
): Config {
  const keys = keywordArguments(toArray(hint), HINT_KEYS, 'the hint for GL');
  const reader = new KeyReader(keys, state);
  return {
    hypothesis: reader.term('hyp') ?? goal.hypothesis,
    conclusion: reader.term('concl') ?? goal.conclusion,
    bindings: reader.bindings('g-bindings'),
    split: caseSplit(reader),
    coverage: coverageOptions(reader, state.world),
    hypothesisClock: { depth: reader.natural('hyp-clk', DEFAULT_CLOCK.depth), keyword: ':HYP-CLK' },
    conclusionClock: { depth: reader.natural('concl-clk', DEFAULT_CLOCK.depth), keyword: ':CONCL-CLK' },
    counterexamples: Math.max(1, reader.natural('n-counterexamples', DEFAULT_COUNTEREXAMPLES)),
    abortOnCounterexample: reader.flag('abort-ctrex', true),
    abortIfIndeterminate: reader.flag('abort-indeterminate', true),
    abortIfVacuous: reader.flag('abort-vacuous', true) && reader.flag('check-vacuous', true),
    sideGoalsOnly: reader.flag('test-side-goals', false),
    profile: reader.flag('prof-enabledp', false) || state.options.profile === true,
    hypothesisHints: reader.hints('hyp-hints'),
    resultHints: reader.hints('result-hints'),
    beforeCase: keys['run-before-cases'] ?? NIL,
    afterCase: keys['run-after-cases'] ?? NIL,
  };
}
