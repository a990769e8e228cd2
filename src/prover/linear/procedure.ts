// The linear arithmetic procedure: inequalities, the types of their unknowns, and the linear rules about those.
import { EQUAL, LESS, NOT } from '../../logic/names.js';
import { type App, app, argumentsOf, call, FALSE, isCall, type Term, TRUE } from '../../logic/term.js';
import { atomOf, isNegative } from '../clause.js';
import { occursIn, worseThan } from '../rewrite/complexity.js';
import { EQUAL_ONLY } from '../rewrite/geneqv.js';
import { relieveHypotheses } from '../rewrite/hypotheses.js';
import { type Bindings, instance, matchTerm, NO_BINDINGS, toBindings } from '../rewrite/match.js';
import { rewrite } from '../rewrite/rewrite.js';
import type { Rewriter } from '../rewrite/rewriter.js';
import { isNonlinear } from '../rules/settings.js';
import type { LinearRule } from '../rules/store.js';
import type { Fact } from '../simplify/assumptions.js';
import { join, type Support } from '../types/support.js';
import { TS_WHOLE, truthOfType } from '../types/type-set.js';
import { type Alternatives, linearize, typeBounds } from './linearize.js';
import { products } from './nonlinear.js';
import { isLoose, type Polynomial, tightened } from './polynomial.js';

/** The result of adding inequalities is one that is plainly false, if they are contradictory. */
type Contradiction = Polynomial | undefined;

/** How many times linear rules may bring in unknowns that trigger further rules. */
const RULE_ROUNDS = 4;
const PRODUCT_ROUNDS = 3;

function tighten(rw: Rewriter, original: Polynomial): Polynomial {
  if (!isLoose(original)) return original;
  const { context, typeAlist } = rw;
  const outer = context.support;
  context.support = undefined;
  const isWhole = original.unknowns.every((unknown) => rw.types.cautious.isIn(unknown, TS_WHOLE, typeAlist));
  const support = context.detach(outer);
  return isWhole ? tightened(original, support) : original;
}

/** Adds the inequalities, and the bounds that types put on their unknowns. */
function addPlainly(rw: Rewriter, polynomials: readonly Polynomial[]): Contradiction {
  const strengthen = (derived: Polynomial) => tighten(rw, derived);
  for (const premise of polynomials) {
    for (const next of [premise, ...premise.unknowns.flatMap((unknown) => typeBounds(rw, unknown))]) {
      const contradiction = rw.inequalities.add(next, strengthen);
      if (contradiction) return contradiction;
    }
  }
  return undefined;
}

function addWithRules(rw: Rewriter, polynomials: readonly Polynomial[]): Contradiction {
  let contradiction = addPlainly(rw, polynomials);
  let latest = polynomials;
  for (let round = 0; !contradiction && round < RULE_ROUNDS && latest.length > 0; round++) {
    const unknowns = latest
      .flatMap((known) => known.unknowns)
      .filter((unknown) => rw.inequalities.study(unknown));
    const learned: Polynomial[] = [];
    for (const unknown of unknowns) {
      for (const rule of isCall(unknown) ? rw.context.rules(unknown.fn).linear : []) {
        const conclusions = applyLinearRule(rw, rule, unknown);
        contradiction = addPlainly(rw, conclusions);
        if (contradiction) return contradiction;
        learned.push(...conclusions);
      }
    }
    latest = learned;
  }
  return contradiction;
}

function addWithProducts(rw: Rewriter, polynomials: readonly Polynomial[]): Contradiction {
  const { settings, world } = rw.context;
  let contradiction = addWithRules(rw, polynomials);
  if (contradiction || rw.ancestors?.older || !(settings.nonlinear ?? isNonlinear(world)))
    return contradiction;
  for (let round = 0; !contradiction && round < PRODUCT_ROUNDS; round++) {
    const known = rw.inequalities.premises.length;
    contradiction = addWithRules(rw, products(rw, round));
    if (round > 0 && rw.inequalities.premises.length === known) break;
  }
  return contradiction;
}

function applyLinearRule(rw: Rewriter, rule: LinearRule, unknown: Term): readonly Polynomial[] {
  const { context } = rw;
  const restrictions = context.settings.restrict?.get(rule.rune)?.map(toBindings) ?? [NO_BINDINGS];
  const matched = restrictions.map((initial) => matchTerm(rule.trigger, unknown, initial)).find(Boolean);
  if (!matched) return [];
  const outer = context.support;
  context.support = undefined;
  rw.observer?.begin(rule.rune, unknown, matched);
  rw.enterRule(rule.rune);
  const conclusions: Polynomial[] = [];
  let latest: Term | undefined;
  relieveHypotheses(rw, rule, matched, (bindings) => {
    context.use(rule.rune);
    conclusions.push(...conclusionsOf(rw, rule, bindings, unknown));
    latest = instance(rule.conclusion, bindings);
    return false;
  });
  rw.leaveRule();
  rw.observer?.end(latest, rw.obstacle);
  context.support = outer;
  const isRunaway = (other: Term) =>
    isCall(other) &&
    isCall(unknown) &&
    other.fn === unknown.fn &&
    worseThan(other, unknown) &&
    !occursIn(other, rw.goal);
  return conclusions.filter((conclusion) => !conclusion.unknowns.some(isRunaway));
}

/** The conclusion with its sides rewritten, and also as it stands if rewriting loses the trigger. */
function conclusionsOf(
  rw: Rewriter,
  rule: LinearRule,
  bindings: Bindings,
  trigger: Term,
): readonly Polynomial[] {
  const { context } = rw;
  const reason = context.support;
  const atom = atomOf(rule.conclusion) as App;
  const stated = instance(rule.conclusion, bindings);
  const sides = atom.args.map((side) => rewrite(rw, side, bindings, undefined, EQUAL_ONLY));
  const rewritten = isNegative(rule.conclusion) ? call(NOT, app(atom.fn, sides)) : app(atom.fn, sides);
  const certain = (term: Term, support: Support) => {
    const alternatives = linearize(rw, term, true, support);
    return alternatives?.length === 1 ? alternatives[0] : [];
  };
  const conclusions = certain(rewritten, context.support);
  if (rewritten === stated || conclusions.some(({ unknowns }) => unknowns.includes(trigger)))
    return conclusions;
  return [
    ...conclusions,
    ...certain(stated, reason).map((known) => ({ ...known, origin: 'unrewritten' as const })),
  ];
}

function refute(rw: Rewriter, polynomials: readonly Polynomial[], add = addWithProducts): Contradiction {
  const mark = rw.inequalities.mark();
  const contradiction = add(rw, polynomials);
  rw.inequalities.undo(mark);
  return contradiction;
}

/** Settles each choice of which one side is impossible, until no more can be settled. */
function addChoices(rw: Rewriter, choices: readonly Alternatives[]): Contradiction {
  const open: Alternatives[] = [];
  for (const choice of choices) {
    let excluded = refute(rw, choice[0], addWithRules);
    const remaining = excluded ? choice[1] : choice[0];
    excluded ??= refute(rw, choice[1], addWithRules);
    if (!excluded) {
      open.push(choice);
      continue;
    }
    const { support } = excluded;
    const contradiction = addWithProducts(
      rw,
      remaining.map((known) => ({ ...known, support: join(known.support, support) })),
    );
    if (contradiction) return contradiction;
  }
  return open.length < choices.length ? addChoices(rw, open) : undefined;
}

/** Enters facts for good. If they are contradictory, the reasons join the support. */
export function assumeInequalities(rw: Rewriter, facts: readonly Fact[]): 'contradiction' | undefined {
  const all = facts.map(({ term, support }) => linearize(rw, term, true, support) ?? []);
  const certain = all.flatMap((alternatives) => (alternatives.length === 1 ? alternatives[0] : []));
  rw.inequalities.tracksLiterals = true;
  const contradiction =
    addWithProducts(rw, certain) ??
    addChoices(
      rw,
      all.filter(({ length }) => length === 2),
    );
  rw.inequalities.tracksLiterals = false;
  rw.context.rely(contradiction?.support);
  return contradiction && 'contradiction';
}

/** The objective as a term, if the opposite is contradictory. */
export function decideByLinear(rw: Rewriter, term: App, objective: boolean): Term | undefined {
  if (term.fn !== LESS && term.fn !== EQUAL) return undefined;
  const alternatives = linearize(rw, term, !objective, undefined);
  if (!alternatives) return undefined;
  let support: Support;
  for (const polynomials of alternatives) {
    const contradiction = refute(rw, polynomials);
    if (!contradiction) return undefined;
    support = join(support, contradiction.support);
  }
  rw.context.rely(support);
  return objective ? TRUE : FALSE;
}

/** Decides an inequality with the help of all those in the type-alist, which has the tests of the enclosing `if`s. */
export function decideByPath(rw: Rewriter, test: Term): boolean | undefined {
  const polynomialsOf = (term: Term, truth: boolean, support: Support) =>
    linearize(rw, term, truth, support)?.[0] ?? [];
  const path = rw.typeAlist.entries().flatMap(({ term, type, support }) => {
    const truth = argumentsOf(term, LESS) && truthOfType(type);
    return truth === undefined ? [] : polynomialsOf(term, truth, support);
  });
  const mark = rw.inequalities.mark();
  let contradiction = addPlainly(rw, path);
  contradiction ??= refute(rw, polynomialsOf(test, false, undefined), addPlainly);
  const holds = contradiction !== undefined;
  contradiction ??= refute(rw, polynomialsOf(test, true, undefined), addPlainly);
  rw.inequalities.undo(mark);
  rw.context.rely(contradiction?.support);
  return contradiction && holds;
}
