// Inside-out rewriting. Every function here returns a term that is equivalent to its input, by the geneqv and
// under the type-alist, and adds the reasons to the context's support.
import { Sym } from '../../lisp/symbols.js';
import { EQUAL, HIDE, IF, IMPLIES, MV_NTH, NOT, RETURN_LAST } from '../../logic/names.js';
import { type App, app, FALSE, type Term, TRUE } from '../../logic/term.js';
import { poll } from '../../runtime/limits.js';
import type { Context } from '../simplify/context.js';
import { soleMember } from '../types/type-set.js';
import { rewriteEquality } from './equality.js';
import { evaluateCall, selectValue } from './evaluate.js';
import { foldCall } from './fold.js';
import { DOUBLE_REWRITE } from './free-variables.js';
import { argumentGeneqvs, EQUAL_ONLY, type Geneqv, IFF_GENEQV } from './geneqv.js';
import { rewriteIf } from './if.js';
import { rewriteConstant, rewriteWithLemmas, rewriteWithRules } from './lemmas.js';
import { type Bindings, instance, lookup, NO_BINDINGS } from './match.js';
import type { Objective, Rewriter } from './rewriter.js';
import { solidify } from './solidify.js';

/** Rewrites the term under the bindings, whose values have been rewritten already. */
export function rewrite(
  rw: Rewriter,
  term: Term,
  bindings: Bindings,
  objective: Objective,
  geneqv: Geneqv,
): Term {
  if (term.kind === 'var') return revisit(rw, lookup(bindings, term) ?? term, objective, geneqv);
  if (term.kind === 'const') return rewriteConstant(rw, term, geneqv);
  poll();
  const { fn, args } = term;
  switch (fn) {
    case IF:
      return rewriteIf(rw, args[0], args[1], args[2], bindings, objective, geneqv);
    case IMPLIES:
      return rewriteImplication(rw, args, bindings);
    case RETURN_LAST:
      return rewrite(rw, args[2], bindings, objective, geneqv);
    case HIDE:
      return rewriteWithLemmas(rw, instance(term, bindings) as App, objective, geneqv);
    case DOUBLE_REWRITE:
      return rewrite(rw, rewrite(rw, args[0], bindings, objective, geneqv), NO_BINDINGS, objective, geneqv);
  }
  if (fn === NOT && opensPlainly(args, rw.context))
    return rewriteIf(rw, args[0], FALSE, TRUE, bindings, objective, geneqv);
  const geneqvs = argumentGeneqvs(fn, geneqv, rw.context);
  const rewritten = new Array<Term>(args.length);
  for (let i = 0; i < args.length; i++) {
    rewritten[i] = rewrite(rw, args[i], bindings, undefined, geneqvs ? geneqvs[i] : EQUAL_ONLY);
  }
  return rewriteCall(rw, fn, rewritten, objective, geneqv);
}

/** Whether the definition of `not` is the only rule about it. */
function opensPlainly(args: readonly Term[], context: Context): boolean {
  const lemmas = context.rules(NOT).lemmasFor(args);
  return lemmas.length === 1 && lemmas[0].rune.name === NOT;
}

/** A term that was rewritten elsewhere may yield to what is known here, or to a rule that needs `iff`. */
function revisit(rw: Rewriter, term: Term, objective: Objective, geneqv: Geneqv): Term {
  if (term.kind === 'const') return rewriteConstant(rw, term, geneqv);
  const solid = solidify(rw, term, objective, geneqv);
  if (solid !== term || objective === undefined || geneqv !== IFF_GENEQV) return solid;
  if (term.kind !== 'app' || !(term.fn instanceof Sym) || term.fn === IF) return term;
  if (rw.context.settings.handsOff?.includes(term.fn)) return term;
  return rewriteWithRules(rw, term, term.fn, objective, geneqv, false) ?? term;
}

/** The hypothesis is not assumed in the conclusion, so that an instance of a lemma survives its own use. */
function rewriteImplication(rw: Rewriter, args: readonly Term[], bindings: Bindings): Term {
  const hypothesis = rewrite(rw, args[0], bindings, undefined, IFF_GENEQV);
  if (hypothesis === FALSE) return TRUE;
  const conclusion = foldCall(IF, [rewrite(rw, args[1], bindings, undefined, IFF_GENEQV), TRUE, FALSE]);
  return conclusion === TRUE ? TRUE : foldCall(IF, [hypothesis, conclusion, TRUE]);
}

/** Rewrites a call whose arguments are rewritten. */
export function rewriteCall(
  rw: Rewriter,
  fn: App['fn'],
  args: readonly Term[],
  objective: Objective,
  geneqv: Geneqv,
): Term {
  if (!(fn instanceof Sym)) return rewriteWithLemmas(rw, app(fn, args), objective, geneqv);
  const value = evaluateCall(rw.context, fn, args);
  if (value) return value.kind === 'const' ? rewriteConstant(rw, value, geneqv) : value;
  const selected = fn === MV_NTH ? selectValue(args) : undefined;
  if (selected) return revisit(rw, selected, objective, geneqv);
  const term = fn === EQUAL ? rewriteEquality(rw, args[0], args[1]) : recognize(rw, fn, args);
  if (term.kind !== 'app') return revisit(rw, term, objective, geneqv);
  return term.fn === IF ? term : rewriteWithLemmas(rw, term, objective, geneqv);
}

function recognize(rw: Rewriter, fn: Sym, args: readonly Term[]): Term {
  const { context } = rw;
  const { recognizer } = context.rules(fn);
  if (!recognizer) return foldCall(fn, args);
  const before = context.support;
  const value = soleMember(rw.types.recognize(recognizer, args[0], rw.typeAlist));
  if (!value) context.support = before;
  else if (rw.types.hasForced(before)) {
    rw.types.retryCautiously(
      before,
      (types) => soleMember(types.recognize(recognizer, args[0], rw.typeAlist)) === value,
    );
  }
  return value ?? app(fn, args);
}
