// The rules that are filed under a function, in a form for printing.

import { list, toList } from '../../lisp/lists.js';
import { print, show } from '../../lisp/printer.js';
import type { Sym } from '../../lisp/symbols.js';
import { sym } from '../../lisp/symbols.js';
import { conjoin, disjoin } from '../../logic/connectives.js';
import { EQUAL } from '../../logic/names.js';
import { writeLine } from '../../logic/output.js';
import { isEnabledIn, type Rune } from '../../logic/rune.js';
import { call, type Term, variable } from '../../logic/term.js';
import { prettyTerm, untranslate } from '../../logic/untranslate.js';
import type { World } from '../../logic/world.js';
import { INDUCTION_RULES } from '../../prover/induction/rules.js';
import { type Bindings, toSubstitution } from '../../prover/rewrite/match.js';
import { allLemmas } from '../../prover/rules/lemma-index.js';
import * as store from '../../prover/rules/store.js';
import { typeToTerm } from '../../prover/types/type-term.js';
import { ELIM_RULES } from '../../prover/waterfall/elim-rules.js';

const LABEL_WIDTH = 16;

export interface Description {
  readonly rune: Rune;
  /** By label. One without a value is left out. */
  readonly fields: Readonly<Record<string, Term | string | undefined>>;
}

export function printRule({ rune, fields }: Description, world: World): void {
  writeLine(`${show(rune.toObject())}${isEnabledIn(world, rune) ? '' : ' (disabled)'}`);
  for (const [label, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    writeLine(
      `${`  ${label}:`.padEnd(LABEL_WIDTH - 1)} ${typeof value === 'string' ? value : prettyTerm(value, LABEL_WIDTH)}`,
    );
  }
}

export function showBindings(bindings: Bindings): string {
  return print(
    toList([...toSubstitution(bindings)].map(([{ name }, value]) => list(name, untranslate(value)))),
  );
}

export function hypothesisTerm({ term, pragma }: store.Hypothesis): Term {
  return pragma ? call(sym(pragma), term) : term;
}

function conditions({ hypotheses, matchOnce }: store.ConditionalRule): Description['fields'] {
  const limits = hypotheses.map(({ backchainLimit }) => backchainLimit);
  return {
    Hypotheses: hypotheses.length > 0 ? conjoin(hypotheses.map(hypothesisTerm)) : undefined,
    Limits: limits.some((limit) => limit !== undefined)
      ? `(${limits.map((limit) => limit ?? 'NIL').join(' ')})`
      : undefined,
    'Match-free': matchOnce ? ':ONCE' : undefined,
  };
}

export function prescribedType({ term, type, variables }: store.TypePrescription): Term {
  return disjoin([typeToTerm(type, term), ...variables.map((same) => call(EQUAL, term, same))]);
}

export function describeLemma(rule: store.Lemma): Description {
  const Equivalence = show(rule.equivalence);
  if (rule.kind === 'meta') {
    const { rune, metafunction, hypothesisFunction } = rule;
    return {
      rune,
      fields: {
        Metafunction: show(metafunction),
        Hypothesis: hypothesisFunction && show(hypothesisFunction),
        Equivalence,
      },
    };
  }
  const stoppers = rule.kind === 'rewrite' ? rule.loopStoppers : [];
  const entries = stoppers.map(({ earlier, later, functions }) =>
    list(earlier.name, later.name, ...functions),
  );
  const stopper = entries.length > 0 ? print(toList(entries)) : undefined;
  return {
    rune: rule.rune,
    fields: { ...conditions(rule), Equivalence, Left: rule.lhs, Right: rule.rhs, 'Loop-stopper': stopper },
  };
}

/** The rules that apply to calls of the function: newest first, class by class. */
export function rulesAbout(fn: Sym, world: World): Description[] {
  return [
    ...allLemmas(fn, world).map(describeLemma),
    ...world.list(store.LINEAR_RULES, fn).map((rule) => ({
      rune: rule.rune,
      fields: { ...conditions(rule), Conclusion: rule.conclusion, Trigger: rule.trigger },
    })),
    ...world.list(store.TYPE_PRESCRIPTIONS, fn).map((rule) => ({
      rune: rule.rune,
      fields: { ...conditions(rule), Type: prescribedType(rule) },
    })),
    ...world.list(store.FORWARD_RULES, fn).map((rule) => ({
      rune: rule.rune,
      fields: { Trigger: rule.trigger, ...conditions(rule), Conclusions: conjoin(rule.conclusions) },
    })),
    ...world
      .list(ELIM_RULES, fn)
      .slice(0, 1)
      .map(({ rune, hypotheses, target, construction }) => ({
        rune,
        fields: { Hypotheses: conjoin(hypotheses), Replaces: target, By: construction },
      })),
    ...world.list(INDUCTION_RULES, fn).map(({ rune, pattern, condition, scheme }) => ({
      rune,
      fields: { Pattern: pattern, Condition: condition, Scheme: scheme },
    })),
  ];
}

/** The rules that say what kind of function it is. */
export function rulesOnNature(fn: Sym, world: World): Description[] {
  const x = variable(sym('x'));
  return [
    ...world
      .list(store.RECOGNIZERS, fn)
      .flatMap(({ rune, whenTrue, whenFalse }) =>
        rune
          ? [{ rune, fields: { 'If true': typeToTerm(whenTrue, x), 'If false': typeToTerm(whenFalse, x) } }]
          : [],
      ),
    ...world.list(store.CONGRUENCES, fn).map(({ rune, position, inner, outer }) => ({
      rune,
      fields: {
        Function: show(fn),
        Argument: String(position + 1),
        Allows: show(inner),
        Preserves: show(outer),
      },
    })),
    ...world
      .list(store.REFINEMENTS, fn)
      .map(({ rune, coarser }) => ({ rune, fields: { Finer: show(fn), Coarser: show(coarser) } })),
  ];
}
