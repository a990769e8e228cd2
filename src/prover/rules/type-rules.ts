// The classes :type-prescription and :compound-recognizer. A formula is read by asking, for each primitive type,
// whether it can hold of a value of that type, so that what is stored is never more than it says.
import { homeSymbol } from '../../lisp/symbols.js';
import { conjoin } from '../../logic/connectives.js';
import { EQUAL, IF, IFF, IMPLIES, LESS, NOT } from '../../logic/names.js';
import { call, FALSE, isCall, type Term, TRUE, type Var, variable } from '../../logic/term.js';
import { translateTerm } from '../../logic/translate/index.js';
import { expandLambdas, freeVariables, mapApplications, removeGuardHolders } from '../../logic/traverse.js';
import { showTerm } from '../../logic/untranslate.js';
import type { World } from '../../logic/world.js';
import { splitFormula } from '../formula.js';
import { expandConnectives, expandSynonyms } from '../types/normalize.js';
import { BUILT_IN_RECOGNIZERS } from '../types/primitives.js';
import type { TypeReasoner } from '../types/reasoner.js';
import { TypeAlist } from '../types/type-alist.js';
import { TS_BOOLEAN, TS_UNKNOWN } from '../types/type-set.js';
import { typesAllowedBy } from '../types/type-term.js';
import { conditionalRule, refuseRule } from './hypotheses.js';
import type { RuleClass, RuleKind } from './rule-class.js';
import { scratchReasoner } from './scratch.js';
import { fileRule, RECOGNIZERS, recordBasis, TYPE_PRESCRIPTIONS } from './store.js';

/** Stands for the typed term. No user can write it. */
const VALUE = variable(homeSymbol('PROVER', 'VALUE'));

/** The term that a conclusion is about, found by looking through the tests that types can express. */
function subjectOf(claim: Term, types: TypeReasoner): Term {
  if (!isCall(claim)) return claim;
  const { fn, args } = claim;
  if (fn === IF || fn === NOT) return subjectOf(args[0], types);
  if (fn === LESS && args.some((arg) => arg.kind === 'const'))
    return args[0].kind === 'const' ? args[1] : args[0];
  if (fn === EQUAL) return args[0].kind === 'app' ? args[0] : args[1];
  return types.context.rules(fn).recognizer && args[0].kind === 'app' ? args[0] : claim;
}

function addPrescription(
  world: World,
  ruleClass: RuleClass,
  hypotheses: readonly Term[],
  conclusion: Term,
): World {
  const types = scratchReasoner(world);
  const claim = expandSynonyms(conclusion);
  const given = ruleClass.fields['typed-term'];
  const term =
    given === undefined
      ? subjectOf(claim, types)
      : expandLambdas(removeGuardHolders(translateTerm(given, world)));
  if (!isCall(term) || term.fn === IF)
    refuseRule(ruleClass, `${showTerm(term)} is not a call whose type could be prescribed`);
  // Either the term is one of its own variables, or the rest of the claim holds.
  const variables = new Set<Var>();
  const own: Term[] = freeVariables(term);
  const abstracted = mapApplications(claim, (application) => (application === term ? VALUE : application));
  const rest = mapApplications(abstracted, (application) => {
    const other =
      application.fn === EQUAL &&
      application.args.includes(VALUE) &&
      application.args.find((arg) => own.includes(arg));
    if (other === false || other?.kind !== 'var') return application;
    variables.add(other);
    return FALSE;
  });
  const type = typesAllowedBy(types, expandConnectives(rest), true, VALUE);
  if (type === TS_UNKNOWN) {
    refuseRule(ruleClass, `its conclusion does not confine ${showTerm(term)} to some of the primitive types`);
  }
  const conditional = conditionalRule(ruleClass, hypotheses, term, 'types', world);
  const rule = { ...conditional, term, type, variables: [...variables], variableType: TS_UNKNOWN };
  return recordBasis(
    fileRule(world, TYPE_PRESCRIPTIONS, term.fn, rule),
    ruleClass.rune.name,
    types.context.usedRunes(),
  );
}

function addPrescriptions(original: World, ruleClass: RuleClass): World {
  const groups = new Map<readonly Term[], Term[]>();
  for (const { hypotheses, conclusion } of splitFormula(expandLambdas(ruleClass.corollary))) {
    groups.set(hypotheses, [...(groups.get(hypotheses) ?? []), conclusion]);
  }
  let world = original;
  for (const [hypotheses, conclusions] of groups)
    world = addPrescription(world, ruleClass, hypotheses, conjoin(conclusions));
  return world;
}

/** The call that stands alone on the left of the formula's first implication or equivalence. */
function recognizerCall(formula: Term): Term {
  if (!isCall(formula)) return formula;
  const isConnective = [IF, IMPLIES, IFF, EQUAL, NOT].includes(formula.fn);
  return isConnective ? recognizerCall(formula.args[0]) : formula;
}

function addRecognizer(world: World, ruleClass: RuleClass): World {
  const formula = expandLambdas(removeGuardHolders(ruleClass.corollary));
  const test = recognizerCall(formula);
  if (
    !isCall(test) ||
    test.args.length !== 1 ||
    test.args[0].kind !== 'var' ||
    BUILT_IN_RECOGNIZERS.has(test.fn)
  ) {
    refuseRule(ruleClass, 'it must say what (fn x), or (not (fn x)), implies about the type of x');
  }
  const types = scratchReasoner(world);
  const isBoolean = types.isIn(test, TS_BOOLEAN, TypeAlist.empty);
  const supposing = (value: Term) =>
    expandConnectives(
      mapApplications(formula, (application) => (application === test ? value : application)),
    );
  // A true value that need not be T is written as a variable that is not NIL.
  const whenTrue = typesAllowedBy(
    types,
    isBoolean ? supposing(TRUE) : call(IF, VALUE, supposing(VALUE), FALSE),
    true,
    test.args[0],
  );
  const whenFalse = typesAllowedBy(types, supposing(FALSE), true, test.args[0]);
  if (whenTrue === TS_UNKNOWN && whenFalse === TS_UNKNOWN) {
    refuseRule(
      ruleClass,
      `it does not confine the argument of ${showTerm(test)} to some of the primitive types`,
    );
  }
  const rule = { rune: ruleClass.rune, whenTrue, whenFalse, range: isBoolean ? TS_BOOLEAN : TS_UNKNOWN };
  return recordBasis(
    fileRule(world, RECOGNIZERS, test.fn, rule),
    ruleClass.rune.name,
    types.context.usedRunes(),
  );
}

export const TYPE_PRESCRIPTION_KIND: RuleKind = {
  fields: ['typed-term', 'backchain-limit-lst'],
  add: addPrescriptions,
};
export const COMPOUND_RECOGNIZER_KIND: RuleKind = { fields: [], add: addRecognizer };
