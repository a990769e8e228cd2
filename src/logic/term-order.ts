import { Char, Complex, Cons, type LispObject, Ratio } from '../lisp/objects.js';
import { compareObjects } from '../lisp/order.js';
import { Sym } from '../lisp/symbols.js';
import type { Term } from './term.js';
import { termToObject } from './term-objects.js';

/** About how many constructors it takes to build the object. */
function constructorCount(x: LispObject): number {
  if (typeof x === 'bigint') return x < 0n ? 2 - Number(x) : 1 + Number(x);
  if (x instanceof Ratio) return 1 + constructorCount(x.numerator) + constructorCount(x.denominator);
  if (x instanceof Complex) return 1 + constructorCount(x.real) + constructorCount(x.imaginary);
  if (x instanceof Sym) return 2 + 2 * x.name.length;
  if (typeof x === 'string') return 1 + 2 * x.length;
  if (x instanceof Char) return 1;
  let count = 0;
  let rest: LispObject = x;
  for (; rest instanceof Cons; rest = rest.cdr) count += 1 + constructorCount(rest.car);
  return rest === x ? 1 : count + constructorCount(rest);
}

const constantWeights = new WeakMap<Term, number>();

function constantWeight(term: Term): number {
  if (term.kind === 'var') return 0;
  let weight = constantWeights.get(term);
  if (weight === undefined) {
    weight =
      term.kind === 'const'
        ? constructorCount(term.value)
        : term.args.reduce((sum, arg) => sum + constantWeight(arg), 0);
    constantWeights.set(term, weight);
  }
  return weight;
}

/** A total order: fewer variable occurrences first, then fewer calls, smaller constants, and `lexorder`. */
export function compareTerms(a: Term, b: Term): number {
  if (a === b) return 0;
  return (
    a.variableCount - b.variableCount ||
    a.callCount - b.callCount ||
    constantWeight(a) - constantWeight(b) ||
    compareObjects(termToObject(a), termToObject(b))
  );
}
