// Recursions that are seen to end without the prover: down a list or a tree, or down the natural numbers.
import { type Sym, sym } from '../../lisp/symbols.js';
import { negation } from '../../logic/connectives.js';
import { CAR, CDR, CONSP, IF, NOT, PLUS } from '../../logic/names.js';
import { argumentsOf, call, constant, FALSE, isCall, type Term, TRUE } from '../../logic/term.js';

export const ACL2_COUNT = sym('acl2-count');
const LEN = sym('len');
const NFIX = sym('nfix');

/** Terms whose conjunction is the test, found by going into `and`, `or` and `not`. */
export function consequences(test: Term): Term[] {
  const conjunction = argumentsOf(test, IF);
  if (conjunction?.[2] === FALSE) return [...consequences(conjunction[0]), ...consequences(conjunction[1])];
  const denied = argumentsOf(test, NOT)?.[0];
  const twice = denied && argumentsOf(denied, NOT);
  if (twice) return consequences(twice[0]);
  const disjunction = denied && argumentsOf(denied, IF);
  if (!disjunction || (disjunction[1] !== disjunction[0] && disjunction[1] !== TRUE)) return [test];
  return [...consequences(negation(disjunction[0])), ...consequences(negation(disjunction[2]))];
}

/** Whether `part` is reached from `whole` by one or more of the selectors. */
function isPartOf(part: Term, whole: Term, selectors: readonly Sym[]): boolean {
  return (
    isCall(part) &&
    selectors.includes(part.fn) &&
    (part.args[0] === whole || isPartOf(part.args[0], whole, selectors))
  );
}

function isKnownCons(term: Term, facts: readonly Term[]): boolean {
  return facts.some((fact) => {
    const denied = argumentsOf(fact, NOT)?.[0];
    const args = denied
      ? (argumentsOf(denied, sym('atom')) ?? argumentsOf(denied, sym('endp')))
      : argumentsOf(fact, CONSP);
    return args && (args[0] === term || isPartOf(args[0], term, [CAR, CDR]));
  });
}

function countsDown(next: Term, term: Term, facts: readonly Term[]): boolean {
  const minusOne = constant(-1n);
  const isDecrement = next === call(PLUS, minusOne, term) || next === call(PLUS, term, minusOne);
  return (
    isDecrement &&
    (facts.includes(call(NOT, call(sym('zp'), term))) || facts.includes(call(sym('posp'), term)))
  );
}

export function isNaturalMeasure(measure: Term): boolean {
  return isCall(measure) && [ACL2_COUNT, LEN, NFIX].includes(measure.fn);
}

/** Whether the tests plainly imply that `next` is a smaller natural number than `measure`. */
export function plainlyDecreases(next: Term, measure: Term, tests: readonly Term[]): boolean {
  if (!isCall(measure) || !isCall(next) || next.fn !== measure.fn || !isNaturalMeasure(measure)) return false;
  const [after] = next.args;
  const [before] = measure.args;
  const facts = tests.flatMap(consequences);
  if (measure.fn !== LEN && countsDown(after, before, facts)) return true;
  const selectors = measure.fn === LEN ? [CDR] : [CAR, CDR];
  return measure.fn !== NFIX && isPartOf(after, before, selectors) && isKnownCons(before, facts);
}
