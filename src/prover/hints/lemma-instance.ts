// What may follow `:use` and `:by`.
import { car, isTrueList, nth, toArray } from '../../lisp/lists.js';
import { Cons, isKeyword, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { keyword, NIL, Sym } from '../../lisp/symbols.js';
import { FUNCTION, NAMES } from '../../logic/definitions.js';
import type { Term, Var } from '../../logic/term.js';
import { translateTerm } from '../../logic/translate/index.js';
import { freeVariables, removeGuardHolders, substitute } from '../../logic/traverse.js';
import { showTerm } from '../../logic/untranslate.js';
import type { World } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import { didYouMean } from '../../runtime/suggest.js';
import { guardTheorem } from '../admission/guard-clauses.js';
import { terminationTheorem } from '../admission/recursion.js';
import { functionalInstance } from '../constraints/instantiate.js';
import { formulaOfName, formulaOfRune } from '../named-formula.js';
import { designatedRunes, resolveAlias } from '../theories/designators.js';
import type { LemmaInstance } from './advice.js';

const EXTRA_BINDINGS_OK = keyword('extra-bindings-ok');

function fact(formula: Term, source: Sym): LemmaInstance {
  return { formula: removeGuardHolders(formula), obligations: [], sources: [source] };
}

function namedLemma(written: Sym, world: World): LemmaInstance {
  const name = resolveAlias(written, world);
  const formula = formulaOfName(name, world);
  if (formula) return fact(formula, name);
  const reason = world.get(FUNCTION, name)
    ? ': that function has no definition in the logic'
    : didYouMean(show(name), world.list(NAMES).map(show));
  return refuse(`${show(name)} names no theorem or definition to use${reason}`, { culprit: written });
}

function ruleLemma(designator: LispObject, world: World): LemmaInstance {
  const runes = designatedRunes(designator, world);
  const formula = runes.length === 1 ? formulaOfRune(runes[0], world) : undefined;
  if (!formula) refuse(`${show(designator)} does not stand for one formula`, { culprit: designator });
  return fact(formula, runes[0].name);
}

/** A variable may be written in another package than the lemma's, if that leaves no doubt. */
function findVariable(name: Sym, variables: readonly Var[]): Var | undefined {
  const namesakes = variables.filter((variable) => variable.name.name === name.name);
  return namesakes.length === 1 ? namesakes[0] : namesakes.find((variable) => variable.name === name);
}

function instance(args: readonly LispObject[], world: World): LemmaInstance {
  const lemma = readLemmaInstance(args[0], world);
  const allowsExtra = args[1] === EXTRA_BINDINGS_OK;
  const variables = freeVariables(lemma.formula);
  const substitution = new Map<Var, Term>();
  for (const pair of args.slice(allowsExtra ? 2 : 1)) {
    const [name, value, ...rest] = toArray(pair);
    if (!(name instanceof Sym) || value === undefined || rest.length > 0) {
      refuse(`:instance expects pairs (variable term), and has ${show(pair)}`, { culprit: pair });
    }
    const variable = findVariable(name, variables);
    if (!variable && allowsExtra) continue;
    if (!variable) {
      refuse(`:instance binds ${show(name)}, which is not a variable of ${show(args[0])}`, {
        detail: `Its variables are: ${variables.map(showTerm).join(' ') || 'none'}.`,
        culprit: pair,
      });
    }
    if (substitution.has(variable)) refuse(`:instance binds ${show(name)} twice`, { culprit: pair });
    substitution.set(variable, removeGuardHolders(translateTerm(value, world)));
  }
  return { ...lemma, formula: substitute(lemma.formula, substitution) };
}

function functionName(form: LispObject, world: World): Sym {
  if (!(form instanceof Sym)) refuse(`${show(form)} is not the name of a function`);
  return resolveAlias(form, world);
}

export function readLemmaInstance(form: LispObject, world: World): LemmaInstance {
  if (form instanceof Sym) return namedLemma(form, world);
  const head = car(form);
  if (!isKeyword(head) || !(form instanceof Cons) || !(form.cdr instanceof Cons)) {
    return refuse(`${show(form)} is not a lemma instance`, {
      detail: 'Write a name, a rune, (:instance ...), (:theorem ...) or (:functional-instance ...).',
      culprit: form,
    });
  }
  const args = toArray(form.cdr);
  switch (head.name) {
    case 'INSTANCE':
      return instance(args, world);
    case 'THEOREM': {
      const formula = removeGuardHolders(translateTerm(args[0], world));
      return { formula, obligations: [formula], sources: [] };
    }
    case 'FUNCTIONAL-INSTANCE':
      return functionalInstance(readLemmaInstance(args[0], world), args.slice(1), world);
    case 'TERMINATION-THEOREM':
    case 'TERMINATION-THEOREM!': {
      const name = functionName(args[0], world);
      return fact(terminationTheorem(name, world), name);
    }
    case 'GUARD-THEOREM': {
      const name = functionName(args[0], world);
      return fact(guardTheorem(name, world), name);
    }
    default:
      return ruleLemma(form, world);
  }
}

/** One lemma instance, or a list of them. */
export function readLemmaInstances(form: LispObject, world: World): LemmaInstance[] {
  if (form === NIL) refuse('a :use hint needs at least one lemma');
  const isSingle = !(form instanceof Cons) || isKeyword(form.car);
  if (!isSingle && !isTrueList(form))
    refuse(`${show(nth(0, form))} does not start a list of lemma instances`);
  return (isSingle ? [form] : toArray(form)).map((item) => readLemmaInstance(item, world));
}
