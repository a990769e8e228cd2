import { IF, IFF, LESS } from '../../logic/names.js';
import { argumentsOf, call, FALSE, type Term, TRUE } from '../../logic/term.js';
import { decideByPath } from '../linear/procedure.js';
import { assume } from '../types/assume.js';
import type { TypeAlist } from '../types/type-alist.js';
import { TS_BOOLEAN } from '../types/type-set.js';
import { type Geneqv, IFF_GENEQV, refines } from './geneqv.js';
import { rewriteWithRules } from './lemmas.js';
import type { Bindings } from './match.js';
import { rewrite } from './rewrite.js';
import type { Objective, Rewriter } from './rewriter.js';

/** Under this many undecided tests, cases are multiplying, and it pays to ask linear arithmetic about the next. */
const DEEP_NEST = 5;

/** The value of the test that the objective of the whole `if` calls for, where a constant branch settles it. */
function objectiveOfTest(test: Term, left: Term, right: Term, objective: Objective): Objective {
  if (objective === undefined) return undefined;
  if (left.kind === 'const') return (left !== FALSE) === objective;
  if (right.kind === 'const') return (right !== FALSE) !== objective;
  return left === test ? objective : undefined;
}

function rewriteUnder(
  rw: Rewriter,
  alist: TypeAlist,
  term: Term,
  bindings: Bindings,
  objective: Objective,
  geneqv: Geneqv,
): Term {
  const outer = rw.typeAlist;
  rw.typeAlist = alist;
  rw.ifDepth++;
  const result = rewrite(rw, term, bindings, objective, geneqv);
  rw.ifDepth--;
  rw.typeAlist = outer;
  return result;
}

export function rewriteIf(
  rw: Rewriter,
  originalTest: Term,
  originalLeft: Term,
  originalRight: Term,
  bindings: Bindings,
  objective: Objective,
  geneqv: Geneqv,
): Term {
  if (originalLeft === originalRight) return rewrite(rw, originalLeft, bindings, objective, geneqv);
  const wanted = objectiveOfTest(originalTest, originalLeft, originalRight, objective);
  let test = rewrite(rw, originalTest, bindings, wanted, IFF_GENEQV);
  let left = originalLeft === originalTest && refines(IFF, geneqv, rw.context) ? TRUE : originalLeft;
  let right = originalRight;
  const negated = argumentsOf(test, IF);
  if (negated?.[1] === FALSE && negated[2] === TRUE) [test, left, right] = [negated[0], right, left];
  const whenTrue = assume(rw.types, test, true, rw.typeAlist);
  if (!whenTrue) return rewrite(rw, right, bindings, objective, geneqv);
  const whenFalse = assume(rw.types, test, false, rw.typeAlist);
  if (!whenFalse) return rewrite(rw, left, bindings, objective, geneqv);
  const isDeep = rw.ifDepth >= DEEP_NEST && argumentsOf(test, LESS);
  const known = isDeep ? decideByPath(rw, test) : undefined;
  if (known !== undefined) return rewrite(rw, known ? left : right, bindings, objective, geneqv);
  const newLeft = rewriteUnder(rw, whenTrue, left, bindings, objective, geneqv);
  const newRight = rewriteUnder(rw, whenFalse, right, bindings, objective, geneqv);
  const result = buildIf(rw, test, newLeft, newRight, geneqv);
  if (result.kind !== 'app' || result.fn !== IF) return result;
  return rewriteWithRules(rw, result, IF, objective, geneqv, false) ?? result;
}

function buildIf(rw: Rewriter, test: Term, left: Term, right: Term, geneqv: Geneqv): Term {
  if (left === right) return left;
  if (right === FALSE) {
    if (left === test) return test;
    const isTest =
      left === TRUE &&
      (refines(IFF, geneqv, rw.context) || rw.types.cautious.isIn(test, TS_BOOLEAN, rw.typeAlist));
    if (isTest) return test;
  }
  return call(IF, test, left, right);
}
