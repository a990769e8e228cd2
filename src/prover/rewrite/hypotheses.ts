// Relieves the hypotheses of a rule, from the left, backtracking over the values of free variables.
import { IF } from '../../logic/names.js';
import { FALSE, type Term, TRUE } from '../../logic/term.js';
import { atomOf, isIfTautology, isNegative } from '../clause.js';
import type { ConditionalRule, Hypothesis } from '../rules/store.js';
import { forceHypothesis } from '../simplify/forcing.js';
import { checkAncestors, pushAncestor } from './ancestors.js';
import { foldCall } from './fold.js';
import { assumedInstances, bindingOf, type Candidate, groundInstances, outright } from './free-variables.js';
import { geneqvOf, IFF_GENEQV } from './geneqv.js';
import { allBound, type Bindings, bind, instance } from './match.js';
import type { Obstacle } from './observer.js';
import { rewrite } from './rewrite.js';
import type { Rewriter } from './rewriter.js';
import { runSyntacticTest } from './syntactic.js';

/** Sees each way to relieve all of the hypotheses, and says whether to stop at it. */
type Acceptor = (bindings: Bindings) => boolean;

/** The bindings, extended to the free variables. After a failure the caller has to put the support back. */
export function relieveHypotheses(
  rw: Rewriter,
  rule: ConditionalRule,
  matched: Bindings,
  accept?: Acceptor,
  start = 0,
): Bindings | undefined {
  let bindings = matched;
  for (let position = start; position < rule.hypotheses.length; position++) {
    const hypothesis = rule.hypotheses[position];
    if (hypothesis.test) {
      const candidates = runSyntacticTest(hypothesis.test, bindings, rw.context, rw);
      if (candidates.length !== 1)
        return tryCandidates(rw, rule, position, candidates.map(outright), 'syntactic', accept);
      bindings = candidates[0];
    } else if (allBound(hypothesis.variables, bindings)) {
      if (!relieve(rw, rule, position, bindings)) return undefined;
    } else {
      const binding = bindingOf(hypothesis.term, bindings, rw.context);
      if (!binding)
        return tryCandidates(
          rw,
          rule,
          position,
          knownInstances(rw, hypothesis, bindings),
          'free-variables',
          accept,
        );
      const value = rewrite(rw, binding.value, bindings, undefined, geneqvOf(binding.relation, rw.context));
      bindings = bind(binding.variable, value, bindings);
    }
  }
  return accept?.(bindings) === false ? undefined : bindings;
}

function knownInstances(rw: Rewriter, { term }: Hypothesis, bindings: Bindings): Candidate[] {
  return assumedInstances(term, bindings, rw.typeAlist, rw.context).concat(
    groundInstances(term, bindings, rw.context),
  );
}

function tryCandidates(
  rw: Rewriter,
  rule: ConditionalRule,
  position: number,
  candidates: readonly Candidate[],
  obstacle: Obstacle['kind'],
  accept: Acceptor | undefined,
): Bindings | undefined {
  const before = rw.context.support;
  rw.fail(obstacle, position, rule.hypotheses[position].term);
  for (const candidate of candidates) {
    rw.context.rely(candidate.support);
    const bindings = relieveHypotheses(rw, rule, candidate.bindings, accept, position + 1);
    if (bindings || (rule.matchOnce && obstacle === 'free-variables')) return bindings;
    rw.context.support = before;
  }
  return undefined;
}

function relieve(
  rw: Rewriter,
  rule: ConditionalRule,
  position: number,
  bindings: Bindings,
): true | undefined {
  const { context, ancestors } = rw;
  const hypothesis = rule.hypotheses[position];
  const goal = instance(hypothesis.term, bindings);
  const known = rw.types.truthOf(goal, rw.typeAlist);
  if (known !== undefined) return known || rw.fail('false', position, goal);
  const ancestry = checkAncestors(goal, rule.rune, ancestors);
  if (ancestry === 'assumed' && rw.assumesAncestors) {
    rw.ancestorsAssumed++;
    return true;
  }
  const mayBackchain =
    ancestry === undefined && hypothesis.backchainLimit !== 0 && (ancestors?.depth ?? 0) < rw.backchainLimit;
  const remainder = mayBackchain ? backchain(rw, rule, hypothesis, goal, bindings) : goal;
  if (isIfTautology(remainder)) return true;
  if (remainder === FALSE) return rw.fail('rewrote', position, remainder);
  if (hypothesis.pragma && rw.types.forces) {
    const assumption = { term: remainder, typeAlist: rw.typeAlist, rule: rule.rune, rewritten: mayBackchain };
    forceHypothesis(context, assumption, hypothesis.pragma);
    return true;
  }
  if (mayBackchain) return rw.fail('rewrote', position, remainder);
  return rw.fail(ancestry ? 'ancestors' : 'backchain-limit', position, goal);
}

/** What the hypothesis rewrites to. */
function backchain(
  rw: Rewriter,
  rule: ConditionalRule,
  hypothesis: Hypothesis,
  goal: Term,
  bindings: Bindings,
): Term {
  const { ancestors, backchainLimit } = rw;
  const depth = ancestors?.depth ?? 0;
  const limit = Math.min(backchainLimit, depth + (hypothesis.backchainLimit ?? backchainLimit));
  const negative = isNegative(hypothesis.term);
  rw.ancestors = pushAncestor(goal, rule.rune, ancestors);
  rw.backchainLimit = limit;
  const { ancestorsAssumed } = rw;
  const before = rw.context.support;
  const attempt = () => rewrite(rw, atomOf(hypothesis.term), bindings, !negative, IFF_GENEQV);
  let atom = attempt();
  // Supposing an outer goal false can refute a hypothesis that an older rule would have proved.
  if (atom === (negative ? TRUE : FALSE) && rw.ancestorsAssumed > ancestorsAssumed) {
    rw.context.support = before;
    rw.assumesAncestors = false;
    atom = attempt();
    rw.assumesAncestors = true;
  }
  rw.ancestors = ancestors;
  rw.backchainLimit = backchainLimit;
  return negative ? foldCall(IF, [atom, FALSE, TRUE]) : atom;
}
