// The class :meta.
import { toArray } from '../../lisp/lists.js';
import { show } from '../../lisp/printer.js';
import { NIL, sym } from '../../lisp/symbols.js';
import { type Call, isCall, sameTerms, type Term } from '../../logic/term.js';
import { expandLambdas } from '../../logic/traverse.js';
import { showTerm } from '../../logic/untranslate.js';
import type { World } from '../../logic/world.js';
import { checkEvaluatorUse } from '../constraints/evaluator.js';
import { splitFormula } from '../formula.js';
import { refuseRule } from './hypotheses.js';
import { asEquation, functionNamed } from './rewrite.js';
import type { RuleClass, RuleKind } from './rule-class.js';
import { asLimit, defaultBackchainLimit } from './settings.js';
import { fileRule, LEMMAS, type MetaRule } from './store.js';

const PSEUDO_TERMP = sym('pseudo-termp');
const ALISTP = sym('alistp');
const SHAPE =
  'it must have the form (implies (ev (hyp-fn x) a) (equiv (ev x a) (ev (fn x) a))), where the hypothesis is optional';

/** The call of a function on `x`, or on `x`, `mfc` and `state`, that stands in place of `x` in `evaluation`. */
function transformation(term: Term, evaluation: Call): Call | undefined {
  const [input, alist] = evaluation.args;
  if (!isCall(term) || term.fn !== evaluation.fn || term.args[1] !== alist) return undefined;
  const [inner] = term.args;
  if (!isCall(inner) || inner.args[0] !== input || (inner.args.length !== 1 && inner.args.length !== 3))
    return undefined;
  const variables = [...inner.args, alist];
  return variables.every((arg) => arg.kind === 'var') && new Set(variables).size === variables.length
    ? inner
    : undefined;
}

function parseMetaRule(ruleClass: RuleClass, world: World): MetaRule {
  const parts = splitFormula(expandLambdas(ruleClass.corollary));
  const equation = parts.length === 1 ? asEquation(parts[0].conclusion, world) : undefined;
  if (!equation || !isCall(equation.lhs) || equation.lhs.args.length !== 2)
    return refuseRule(ruleClass, SHAPE);
  const { lhs, rhs, equivalence } = equation;
  const main = transformation(rhs, lhs) ?? refuseRule(ruleClass, SHAPE);
  const isWellFormedness = (term: Term) =>
    isCall(term) &&
    ((term.fn === PSEUDO_TERMP && term.args[0] === lhs.args[0]) ||
      (term.fn === ALISTP && term.args[0] === lhs.args[1]));
  const conditions = parts[0].hypotheses
    .filter((term) => !isWellFormedness(term))
    .map((term, position) => {
      const condition = transformation(term, lhs);
      if (position === 0 && condition && sameTerms(condition.args, main.args)) return condition.fn;
      return refuseRule(
        ruleClass,
        `its hypothesis ${showTerm(term)} is not supported`,
        `Besides PSEUDO-TERMP and ALISTP, ${SHAPE}.`,
      );
    });
  checkEvaluatorUse(lhs.fn, [main.fn, ...conditions], world);
  const limit = ruleClass.fields['backchain-limit-lst'];
  return {
    kind: 'meta',
    rune: ruleClass.rune,
    equivalence,
    metafunction: main.fn,
    hypothesisFunction: conditions[0],
    extended: main.args.length === 3,
    backchainLimit: limit === undefined ? defaultBackchainLimit(world, 'rewriting') : asLimit(limit),
  };
}

function addMetaRule(original: World, ruleClass: RuleClass): World {
  const names = toArray(ruleClass.fields['trigger-fns'] ?? NIL);
  if (names.length === 0)
    refuseRule(ruleClass, 'it needs :TRIGGER-FNS, a list of the functions whose calls it rewrites');
  const rule = parseMetaRule(ruleClass, original);
  let world = original;
  for (const name of names) {
    const fn =
      functionNamed(name, world) ??
      refuseRule(ruleClass, `${show(name)} in its :TRIGGER-FNS is not a function`);
    world = fileRule(world, LEMMAS, fn, rule);
  }
  return world;
}

export const META_KIND: RuleKind = {
  fields: ['trigger-fns', 'backchain-limit-lst', 'well-formedness-guarantee'],
  add: addMetaRule,
};
