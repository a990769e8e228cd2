// A comparison of a list's length with a constant, spelled out as tests of its tails.
import { sym } from '../../lisp/symbols.js';
import { CDR, CONSP, EQUAL } from '../../logic/names.js';
import { type App, call, type Term } from '../../logic/term.js';
import { ALWAYS, allOf, anyOf, type Formula, isPath, literal, NEVER } from './formula.js';

const MAX_LENGTH = 2048n;
const LEN = sym('len');
const LENGTH = sym('length');
const STRINGP = sym('stringp');

function tails(list: Term, count: number): Term[] {
  const found: Term[] = [];
  for (let rest = list; found.length < count; rest = call(CDR, rest)) found.push(rest);
  return found;
}

function atLeast(list: Term, count: number): Formula {
  return count <= 0 ? ALWAYS : allOf(tails(list, count).map((tail) => literal(call(CONSP, tail))));
}

function fewerThan(list: Term, count: number): Formula {
  return count <= 0 ? NEVER : anyOf(tails(list, count).map((tail) => literal(call(CONSP, tail), false)));
}

function exactly(list: Term, count: number): Formula {
  return count < 0
    ? NEVER
    : allOf([atLeast(list, count), literal(call(CONSP, tails(list, count + 1)[count]), false)]);
}

/** For `equal` or `<`, if it has that form. The tails that may be conses are added to `conses`. */
export function lengthFormula(
  comparison: App,
  conses: Set<Term>,
): ((positive: boolean) => Formula) | undefined {
  const isReversed = comparison.args[0].kind === 'const';
  const [measure, bound] = isReversed ? comparison.args.toReversed() : comparison.args;
  if (measure.kind !== 'app' || (measure.fn !== LEN && measure.fn !== LENGTH) || !isPath(measure.args[0]))
    return undefined;
  if (bound.kind !== 'const' || typeof bound.value !== 'bigint' || bound.value > MAX_LENGTH) return undefined;
  const list = measure.args[0];
  const count = Number(bound.value);
  for (const tail of tails(list, count)) conses.add(tail);

  const ofList = (positive: boolean): Formula => {
    if (comparison.fn === EQUAL) {
      return positive ? exactly(list, count) : anyOf([fewerThan(list, count), atLeast(list, count + 1)]);
    }
    const threshold = isReversed ? count + 1 : count;
    return positive === isReversed ? atLeast(list, threshold) : fewerThan(list, threshold);
  };
  if (measure.fn === LEN) return ofList;
  return (positive) => anyOf([literal(call(STRINGP, list)), ofList(positive)]);
}
