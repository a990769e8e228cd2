// Destructor elimination: a goal about (car x) and (cdr x) becomes one about x1, x2 and (cons x1 x2).
import { negation } from '../../logic/connectives.js';
import { EQUAL, HIDE } from '../../logic/names.js';
import { FALSE, isCall, type Term, type Var } from '../../logic/term.js';
import { freeVariables, type Substitution, substitute } from '../../logic/traverse.js';
import { type Clause, isTautology } from '../clause.js';
import { matchTerm } from '../formula.js';
import { IFF_GENEQV } from '../rewrite/geneqv.js';
import type { Context } from '../simplify/context.js';
import { type ElimRule, elimRulesFor } from './elim-rules.js';
import { FreshVariables } from './fresh-variables.js';
import { generalizeTerms } from './generalize.js';
import type { Goal, Step } from './goal.js';
import { complexity } from './levels.js';
import { exchangeIn, occursIn, replaceTerms } from './replace.js';

interface Elimination {
  readonly rule: ElimRule;
  readonly bindings: Substitution;
  readonly target: Var;
  readonly destructors: readonly Term[];
}

/** Whether each occurrence of the variable outside the destructors may be replaced by something equivalent. */
function canReplace(
  { rule, bindings, target, destructors }: Elimination,
  clause: Clause,
  context: Context,
): boolean {
  if (rule.equivalence === EQUAL) return true;
  const hidden = new Map(destructors.map((term) => [term, FALSE]));
  const exchange = { equivalence: rule.equivalence, old: target, replacement: FALSE };
  const hypotheses = rule.hypotheses.map((hypothesis) => substitute(hypothesis, bindings));
  return [...hypotheses, ...clause].every(
    (literal) => !occursIn(target, exchangeIn(replaceTerms(literal, hidden), IFF_GENEQV, exchange, context)),
  );
}

function eliminationAt(term: Term, eliminable: readonly Var[], clause: Clause, context: Context) {
  for (const rule of isCall(term) ? elimRulesFor(term.fn, context) : []) {
    const bindings = new Map<Var, Term>();
    if (!rule.destructors.some((destructor) => matchTerm(destructor, term, bindings))) continue;
    const target = bindings.get(rule.target);
    if (target?.kind !== 'var' || !eliminable.includes(target)) continue;
    const isInOtherArgument = [...bindings].some(
      ([formal, actual]) => formal !== rule.target && occursIn(target, actual),
    );
    const destructors = rule.destructors.map((destructor) => substitute(destructor, bindings));
    const elimination = { rule, bindings, target, destructors };
    if (!isInOtherArgument && canReplace(elimination, clause, context)) return elimination;
  }
  return undefined;
}

/** The most elaborate destructor term, and the last one among equals. */
function chooseElimination(
  clause: Clause,
  eliminable: readonly Var[],
  context: Context,
): Elimination | undefined {
  let best: Elimination | undefined;
  let bestLevel = 0;
  const seen = new Set<Term>();
  const walk = (term: Term): void => {
    if (term.kind !== 'app' || term.fn === HIDE || seen.has(term)) return;
    seen.add(term);
    const elimination = eliminationAt(term, eliminable, clause, context);
    const level = elimination ? complexity(term, context.world) : -1;
    if (level >= bestLevel) [best, bestLevel] = [elimination, level];
    term.args.forEach(walk);
  };
  clause.forEach(walk);
  return best;
}

class Eliminator {
  readonly touched: Var[] = [];
  private readonly fresh: FreshVariables;

  constructor(
    goal: Goal,
    private readonly context: Context,
  ) {
    this.fresh = new FreshVariables([...goal.clause, ...(goal.history.eliminated ?? [])]);
  }

  /** The cases in which a hypothesis of the rule fails, and then the main case. */
  apply(
    { rule, bindings, target, destructors }: Elimination,
    clause: Clause,
    waiting: readonly Var[],
  ): Clause[] {
    const { context } = this;
    context.use(rule.rune);
    const hypotheses = rule.hypotheses.map((hypothesis) => substitute(hypothesis, bindings));
    const leftOver = hypotheses
      .map((hypothesis) => [hypothesis, ...clause])
      .filter((one) => !isTautology(one));
    const assumed = [...new Set([...hypotheses.map(negation), ...clause])];
    const general = generalizeTerms(assumed, destructors, this.fresh, context);
    const replacement = replaceTerms(substitute(rule.construction, bindings), general.variables);
    const exchange = { equivalence: rule.equivalence, old: target, replacement };
    const main = general.clause.map((literal) =>
      rule.equivalence === EQUAL
        ? substitute(literal, new Map([[target, replacement]]))
        : exchangeIn(literal, IFF_GENEQV, exchange, context),
    );
    const variables = [...general.variables.values()];
    this.touched.push(target, ...variables);
    // Nested destructors, as in (car (cdr x)), are eliminated in the same step.
    const eliminable = [...waiting.filter((variable) => variable !== target), ...variables];
    const next = chooseElimination(main, eliminable, context);
    return [...leftOver, ...(next ? this.apply(next, main, eliminable) : [main])];
  }
}

export function eliminateDestructors(goal: Goal, context: Context): Step | undefined {
  // To take apart what an earlier elimination brought in could go on for ever.
  const earlier = goal.history.eliminated ?? [];
  const eliminable = freeVariables(...goal.clause).filter((variable) => !earlier.includes(variable));
  const elimination = chooseElimination(goal.clause, eliminable, context);
  if (!elimination) return undefined;
  const eliminator = new Eliminator(goal, context);
  const clauses = eliminator.apply(elimination, goal.clause, []);
  const eliminated = [...earlier, ...eliminator.touched];
  return { by: 'eliminate-destructors', clauses, history: { beyondSimplification: true, eliminated } };
}
