// The facts that tau reasoning draws from theorems and definitions: how unary predicates imply each other, and
// which predicates hold of the value of a function. They are gathered from rules of any class, enabled or not.
import { keyword, NIL, type Sym, sym } from '../../lisp/symbols.js';
import { negation } from '../../logic/connectives.js';
import { type FunctionDefinition, functionOf } from '../../logic/definitions.js';
import { EQUAL, IF, IFF, LESS, MV_NTH, NOT } from '../../logic/names.js';
import { defaultSetting } from '../../logic/tables.js';
import { app, argumentsOf, call, isCall, type Term } from '../../logic/term.js';
import { freeVariables, removeGuardHolders } from '../../logic/traverse.js';
import { ListProperty, type World } from '../../logic/world.js';
import { atomOf, type Clause, clausify } from '../clause.js';
import { splitFormula } from '../formula.js';
import type { RuleClass } from '../rules/rule-class.js';
import { TYPE_PRESCRIPTIONS } from '../rules/store.js';
import { expandConnectives, expandSynonyms } from '../types/normalize.js';
import { BUILT_IN_RECOGNIZERS } from '../types/primitives.js';
import { isSubset, TS_BOOLEAN } from '../types/type-set.js';

/** A true clause. `subject` is its one variable, or the call that its last literal is about. */
export interface TauRule {
  readonly source: Sym;
  readonly subject: Term;
  readonly clause: Clause;
}

/** Under each predicate of the clause that type reasoning does not know. */
const IMPLICATIONS = new ListProperty<TauRule>('tau-implications');
/** Under the function that is called. */
const SIGNATURES = new ListProperty<TauRule>('tau-signatures');

export const TAU_SYSTEM = sym('tau-system');

function isPredicate(fn: Sym, world: World): boolean {
  if (BUILT_IN_RECOGNIZERS.has(fn)) return true;
  return world
    .list(TYPE_PRESCRIPTIONS, fn)
    .some((rule) => rule.hypotheses.length + rule.variables.length === 0 && isSubset(rule.type, TS_BOOLEAN));
}

/** What the literal is about, if it applies a Boolean predicate to one term or compares one with a constant. */
export function subjectOf(literal: Term, world: World): Term | undefined {
  const atom = atomOf(literal);
  if (!isCall(atom)) return atom.kind === 'var' ? atom : undefined;
  const { fn, args } = atom;
  if (args.length === 1) return isPredicate(fn, world) ? args[0] : undefined;
  const open = fn === EQUAL || fn === LESS ? args.filter((arg) => arg.kind !== 'const') : [];
  return open.length === 1 ? open[0] : undefined;
}

/** The predicate of the literal, unless it is one that type reasoning has built in. */
export function predicateOf(literal: Term): Sym | undefined {
  const atom = atomOf(literal);
  return isCall(atom) && atom.args.length === 1 && !BUILT_IN_RECOGNIZERS.has(atom.fn) ? atom.fn : undefined;
}

/** The call, also where one of its several values is meant. */
function producerOf(subject: Term): Term {
  const selection = argumentsOf(subject, MV_NTH);
  return selection?.[0].kind === 'const' ? selection[1] : subject;
}

function addClause(world: World, source: Sym, clause: Clause): World {
  const subject = subjectOf(clause[clause.length - 1], world);
  if (!subject) return world;
  const rule = { source, subject, clause };
  if (subject.kind === 'var') {
    if (!clause.every((literal) => subjectOf(literal, world) === subject)) return world;
    const predicates = new Set(clause.flatMap((literal) => predicateOf(literal) ?? []));
    return [...predicates].reduce((result, predicate) => result.add(IMPLICATIONS, predicate, rule), world);
  }
  const producer = producerOf(subject);
  if (
    !isCall(producer) ||
    !producer.args.every((arg, i) => arg.kind === 'var' && producer.args.indexOf(arg) === i)
  ) {
    return world;
  }
  return freeVariables(...clause).length === producer.args.length
    ? world.add(SIGNATURES, producer.fn, rule)
    : world;
}

export function addTauRules(start: World, classes: readonly RuleClass[]): World {
  const isAutomatic = defaultSetting(start, 'tau-auto-modep') !== NIL;
  const wanted = classes.filter(({ rune }) => isAutomatic || rune.ruleClass === keyword('tau-system'));
  let world = start;
  for (const formula of new Set(wanted.map(({ corollary }) => corollary))) {
    for (const { hypotheses, conclusion } of splitFormula(formula)) {
      world = addClause(
        world,
        classes[0].rune.name,
        [...hypotheses.map(negation), conclusion].map(expandSynonyms),
      );
    }
  }
  return world;
}

const definitionRules = new WeakMap<FunctionDefinition, readonly TauRule[]>();

/** A predicate that is a propositional combination of others is equivalent to it. */
function rulesOfDefinition({ name, formals, body, clique }: FunctionDefinition, world: World): TauRule[] {
  const [subject] = formals;
  const isCombination = (term: Term): boolean => {
    const parts = argumentsOf(term, IF) ?? argumentsOf(term, NOT);
    return parts ? parts.every(isCombination) : term.kind === 'const' || subjectOf(term, world) === subject;
  };
  const meaning = body && clique.length === 0 ? expandSynonyms(removeGuardHolders(body)) : undefined;
  if (!meaning || !isCombination(meaning)) return [];
  const equivalence = expandConnectives(call(IFF, app(name, formals), meaning));
  return clausify(equivalence).map((clause) => ({ source: name, subject, clause }));
}

export function implicationsOf(predicate: Sym, world: World): readonly TauRule[] {
  const definition = functionOf(predicate, world);
  const own = definitionRules.get(definition) ?? rulesOfDefinition(definition, world);
  definitionRules.set(definition, own);
  return [...own, ...world.list(IMPLICATIONS, predicate)];
}

export function signaturesOf(subject: Term, world: World): readonly TauRule[] {
  const producer = producerOf(subject);
  return isCall(producer) ? world.list(SIGNATURES, producer.fn) : [];
}

export function inputsOf(subject: Term): readonly Term[] {
  const producer = producerOf(subject);
  return isCall(producer) ? producer.args : [];
}
