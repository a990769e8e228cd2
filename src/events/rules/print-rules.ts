// `:pl`, `:pl2` and `:pr`.

import type { LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL, QUOTE, Sym } from '../../lisp/symbols.js';
import { conjoin } from '../../logic/connectives.js';
import { INTRODUCTION } from '../../logic/definitions.js';
import { evaluateForm } from '../../logic/eval/index.js';
import { writeLine } from '../../logic/output.js';
import { currentTheory, type Rune } from '../../logic/rune.js';
import type { State } from '../../logic/state.js';
import { FALSE, isCall, type Term } from '../../logic/term.js';
import { translateTerm } from '../../logic/translate/index.js';
import { removeGuardHolders } from '../../logic/traverse.js';
import { allBound, type Bindings, instance, matchTerm, NO_BINDINGS } from '../../prover/rewrite/match.js';
import { runMetafunction } from '../../prover/rewrite/meta.js';
import { Rewriter } from '../../prover/rewrite/rewriter.js';
import { allLemmas } from '../../prover/rules/lemma-index.js';
import { functionNamed } from '../../prover/rules/rewrite.js';
import * as store from '../../prover/rules/store.js';
import { Context } from '../../prover/simplify/context.js';
import { waysToBind } from '../../prover/types/prescriptions.js';
import { refuse } from '../../runtime/failure.js';
import { type EventHandler, expectArguments } from '../event.js';
import {
  type Description,
  describeLemma,
  hypothesisTerm,
  prescribedType,
  printRule,
  rulesAbout,
  rulesOnNature,
  showBindings,
} from './describe.js';
import { runesDesignated } from './monitor.js';

/** The hypotheses that no context-free reasoning settles, and the bindings after those that it does. */
function remainingHypotheses(
  rw: Rewriter,
  rule: store.ConditionalRule,
  matched: Bindings,
): [Term[], Bindings] {
  const remaining: Term[] = [];
  let bindings = matched;
  for (const hypothesis of rule.hypotheses) {
    if (hypothesis.test || !allBound(hypothesis.variables, bindings)) {
      const [extended] = waysToBind(rw.types, hypothesis, bindings, rw.typeAlist);
      if (extended) bindings = extended.bindings;
      else remaining.push(hypothesis.test ? FALSE : instance(hypothesisTerm(hypothesis), bindings));
      continue;
    }
    const truth = rw.types.truthOf(instance(hypothesis.term, bindings), rw.typeAlist);
    if (!truth) remaining.push(truth === false ? FALSE : instance(hypothesisTerm(hypothesis), bindings));
  }
  return [remaining, bindings];
}

/** The rules that match a term, each with what it would give and what it still needs. */
function rulesMatching(term: Term, state: State): Description[] {
  const { world } = state;
  const rw = new Rewriter(new Context(state, currentTheory(world)), [], false);
  const applied = (
    rule: store.ConditionalRule,
    pattern: Term,
    label: string,
    result: Term,
    more = {},
  ): Description[] => {
    const matched = matchTerm(pattern, term, NO_BINDINGS);
    if (!matched) return [];
    const [hypotheses, bindings] = remainingHypotheses(rw, rule, matched);
    const Hypotheses = hypotheses.length > 0 ? conjoin(hypotheses) : 'none';
    return [
      {
        rune: rule.rune,
        fields: {
          [label]: instance(result, bindings),
          Hypotheses,
          Substitution: showBindings(bindings),
          ...more,
        },
      },
    ];
  };
  if (term.kind === 'const') {
    return world.list(store.QUOTED_CONSTANT_RULES).flatMap((rule) => {
      const Note = rule.normalizes ? 'the new term is used only if it rewrites to a constant' : undefined;
      return applied(rule, rule.lhs, 'New term', rule.rhs, { Equivalence: show(rule.equivalence), Note });
    });
  }
  if (!isCall(term))
    refuse('no rule rewrites a variable or a LET: give a function name, a call or a constant');
  const lemmas = allLemmas(term.fn, world);
  return [
    ...lemmas.flatMap((rule) =>
      rule.kind === 'meta'
        ? []
        : applied(rule, rule.lhs, 'New term', rule.rhs, { Equivalence: show(rule.equivalence) }),
    ),
    ...lemmas.flatMap((rule) => (rule.kind === 'meta' ? metaRuleMatching(rw, rule, term) : [])),
    ...world
      .list(store.LINEAR_RULES, term.fn)
      .flatMap((rule) => applied(rule, rule.trigger, 'Conclusion', rule.conclusion)),
    ...world
      .list(store.TYPE_PRESCRIPTIONS, term.fn)
      .flatMap((rule) => applied(rule, rule.term, 'Type', prescribedType(rule))),
  ];
}

function metaRuleMatching(rw: Rewriter, rule: store.MetaRule, term: Term): Description[] {
  const result = runMetafunction(rw, rule, rule.metafunction, term);
  if (!result || result === term) return [];
  const Hypotheses = rule.hypothesisFunction
    ? runMetafunction(rw, rule, rule.hypothesisFunction, term)
    : 'none';
  return Hypotheses
    ? [{ rune: rule.rune, fields: { 'New term': result, Hypotheses, Equivalence: show(rule.equivalence) } }]
    : [];
}

function rulesFor(subject: LispObject, state: State): Description[] {
  const { world } = state;
  if (subject === QUOTE) return world.list(store.QUOTED_CONSTANT_RULES).map(describeLemma);
  const fn = functionNamed(subject, world);
  if (fn) return rulesAbout(fn, world);
  const term = removeGuardHolders(translateTerm(subject, world));
  if (term.kind === 'var') refuse(`${show(subject)} is neither a function nor a macro alias for one`);
  return rulesMatching(term, state);
}

function printRules(rules: readonly Description[], state: State): ReturnType<EventHandler> {
  for (const rule of rules) printRule(rule, state.world);
  if (rules.length === 0) writeLine('There are no such rules.');
  return { status: 'evaluated' };
}

export const printLemmas: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'name-or-term', 1);
  return printRules(rulesFor(evaluateForm(args[0], state), state), state);
};

export const printChosenLemmas: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'term rule', 2);
  const [subject, designator] = args.map((arg) => evaluateForm(arg, state));
  const chosen = runesDesignated(designator, state.world);
  if (designator !== NIL && chosen.length === 0) refuse(`${show(designator)} names no rule`);
  return printRules(
    rulesFor(subject, state).filter(({ rune }) => designator === NIL || chosen.includes(rune)),
    state,
  );
};

export const printRulesOfEvent: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'name', 1);
  const { world } = state;
  const stated = evaluateForm(args[0], state);
  const name = functionNamed(stated, world) ?? stated;
  if (!(name instanceof Sym) || !world.get(INTRODUCTION, name))
    refuse(`${show(name)} is not the name of an event`);
  const filed = [name, ...world.list(store.FILED_UNDER, name)].flatMap((fn) => [
    ...rulesAbout(fn, world),
    ...rulesOnNature(fn, world),
  ]);
  const known = [...filed, ...world.list(store.QUOTED_CONSTANT_RULES).map(describeLemma)];
  const describe = (rune: Rune): Description[] => {
    const rules = known.filter((rule) => rule.rune === rune);
    return rules.length > 0 ? rules : [{ rune, fields: {} }];
  };
  return printRules(runesDesignated(name, world).flatMap(describe), state);
};
