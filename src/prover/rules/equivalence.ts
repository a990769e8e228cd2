// The classes :equivalence, :congruence and :refinement.

import { show } from '../../lisp/printer.js';
import { type Sym, sym } from '../../lisp/symbols.js';
import { lisp } from '../../lisp/template.js';
import { negation } from '../../logic/connectives.js';
import { EQUAL } from '../../logic/names.js';
import type { Rune } from '../../logic/rune.js';
import { argumentsOf, type Call, call, isCall, type Term, type Var, variable } from '../../logic/term.js';
import { translateTerm } from '../../logic/translate/index.js';
import { expandLambdas, freeVariables, substitute } from '../../logic/traverse.js';
import type { World } from '../../logic/world.js';
import { subsumes } from '../clause.js';
import { splitFormula } from '../formula.js';
import { occurrences } from '../rewrite/complexity.js';
import { DOUBLE_REWRITE } from '../rewrite/free-variables.js';
import { isEquivalence } from '../rewrite/geneqv.js';
import { makeHypothesis, refuseRule } from './hypotheses.js';
import type { RuleClass, RuleKind } from './rule-class.js';
import { CONGRUENCES, EQUIVALENCE, fileRule, LEMMAS, REFINEMENTS, type RewriteRule } from './store.js';

const BOOLEANP = sym('booleanp');

function addEquivalence(world: World, ruleClass: RuleClass): World {
  const parts = splitFormula(ruleClass.corollary);
  const subject = parts.map(({ conclusion }) => argumentsOf(conclusion, BOOLEANP)?.[0]).find(Boolean);
  if (!subject || !isCall(subject) || subject.args.length !== 2) {
    refuseRule(ruleClass, 'it must say that a function of two arguments is Boolean, as (booleanp (fn x y))');
  }
  const { fn } = subject;
  if (isEquivalence(fn, world)) refuseRule(ruleClass, `${show(fn)} is known to be an equivalence already`);
  const [x, y, z] = ['x', 'y', 'z'].map((name) => variable(sym(name)));
  const laws = {
    Boolean: [call(BOOLEANP, call(fn, x, y))],
    reflexive: [call(fn, x, x)],
    symmetric: [negation(call(fn, x, y)), call(fn, y, x)],
    transitive: [negation(call(fn, x, y)), negation(call(fn, y, z)), call(fn, x, z)],
  };
  const stated = parts.map(({ hypotheses, conclusion }) => [...hypotheses.map(negation), conclusion]);
  for (const [name, law] of Object.entries(laws)) {
    if (!stated.some((clause) => subsumes(clause, law)))
      refuseRule(ruleClass, `it does not say that ${show(fn)} is ${name}`);
  }
  const { rune } = ruleClass;
  let result = world.put(EQUIVALENCE, fn, rune);
  for (const position of [0, 1])
    result = fileRule(result, CONGRUENCES, fn, { rune, arity: 2, position, inner: fn, outer: EQUAL });
  return result;
}

interface Entailment {
  readonly inner: Sym;
  readonly variables: readonly [Var, Var];
  readonly conclusion: Call;
}

/** Reads `(implies (equiv1 x y) (equiv2 a b))`. */
function entailments(ruleClass: RuleClass, shape: string, world: World): Entailment[] {
  const isRelation = (term: Term): term is Call => isCall(term) && isEquivalence(term.fn, world);
  return splitFormula(expandLambdas(ruleClass.corollary)).map(({ hypotheses, conclusion }) => {
    const [premise] = hypotheses;
    if (hypotheses.length === 1 && isRelation(premise) && isRelation(conclusion)) {
      const [x, y] = premise.args;
      if (x.kind === 'var' && y.kind === 'var' && x !== y)
        return { inner: premise.fn, variables: [x, y], conclusion };
    }
    return refuseRule(ruleClass, `it must have the form ${shape}, with two known equivalences`);
  });
}

/** A congruence for calls of one shape acts as a rule that rewrites the one place again, if that changes it. */
function patternedCongruence(
  rune: Rune,
  binding: Term,
  { fn, args: [lhs, rhs] }: Call,
  world: World,
): RewriteRule {
  const [fresh, old] = freeVariables(binding).map(({ name }) => name);
  const changes = translateTerm(lisp`(syntaxp (not (equal ${fresh} ${old})))`, world);
  const hypotheses = [binding, changes].map((term) => makeHypothesis(term, undefined, world));
  return {
    kind: 'rewrite',
    rune,
    hypotheses,
    equivalence: fn,
    lhs,
    rhs,
    abbreviation: false,
    loopStoppers: [],
  };
}

function addCongruences(original: World, ruleClass: RuleClass): World {
  let world = original;
  const shape = '(implies (equiv1 x y) (equiv2 (fn ... x ...) (fn ... y ...)))';
  for (const { inner, variables, conclusion } of entailments(ruleClass, shape, world)) {
    const [lhs, rhs] = conclusion.args;
    const [old, fresh] = occurrences(variables[0], lhs) > 0 ? variables : variables.toReversed();
    const isReplacement =
      occurrences(old, lhs) === 1 &&
      occurrences(fresh, lhs) === 0 &&
      substitute(lhs, new Map([[old, fresh]])) === rhs;
    if (!isCall(lhs) || !isReplacement) {
      refuseRule(
        ruleClass,
        `its two calls must differ just in that a new variable replaces the one occurrence of another`,
      );
    }
    const { rune } = ruleClass;
    const isGeneral = lhs.args.every(
      (arg, position) => arg.kind === 'var' && lhs.args.indexOf(arg) === position,
    );
    const rule = {
      rune,
      arity: lhs.args.length,
      position: lhs.args.indexOf(old),
      inner,
      outer: conclusion.fn,
    };
    world = isGeneral
      ? fileRule(world, CONGRUENCES, lhs.fn, rule)
      : fileRule(
          world,
          LEMMAS,
          lhs.fn,
          patternedCongruence(rune, call(inner, fresh, call(DOUBLE_REWRITE, old)), conclusion, world),
        );
  }
  return world;
}

function addRefinements(original: World, ruleClass: RuleClass): World {
  let world = original;
  for (const { inner, variables, conclusion } of entailments(
    ruleClass,
    '(implies (equiv1 x y) (equiv2 x y))',
    world,
  )) {
    if (!variables.every((side) => conclusion.args.includes(side))) {
      refuseRule(ruleClass, 'its hypothesis and its conclusion must relate the same two variables');
    }
    world = fileRule(world, REFINEMENTS, inner, { rune: ruleClass.rune, coarser: conclusion.fn });
  }
  return world;
}

export const EQUIVALENCE_KIND: RuleKind = { fields: [], add: addEquivalence };
export const CONGRUENCE_KIND: RuleKind = { fields: [], add: addCongruences };
export const REFINEMENT_KIND: RuleKind = { fields: [], add: addRefinements };
