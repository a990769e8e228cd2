// From symbolic objects to Lisp objects.
import { bits, type Lit, TRUE } from '../../boolean/index.js';
import { cons, list, toList } from '../../lisp/lists.js';
import { ratio } from '../../lisp/numbers.js';
import { bool, Cons, isKeyword, type LispObject } from '../../lisp/objects.js';
import { keyword } from '../../lisp/symbols.js';
import { RECIPROCAL, TIMES } from '../../logic/names.js';
import { GInteger, type Integer } from './integer.js';
import { GApply, GBoolean, GCons, GFraction, type GTerm, GUnion, isConcrete, type Value } from './value.js';

/** An assignment: the value of each literal, and of each term that has a known one. */
export interface Valuation {
  holds(lit: Lit): boolean;
  term(x: GTerm): LispObject | undefined;
}

function integerUnder(x: Integer, valuation: Valuation): bigint {
  return typeof x === 'bigint' ? x : bits.valueUnder(x.bits, (lit) => valuation.holds(lit));
}

/** The object that `x` stands for. It is undefined if that takes the value of a term that has none. */
export function valueUnder(x: Value, valuation: Valuation): LispObject | undefined {
  if (isConcrete(x)) return x;
  if (x instanceof GBoolean) return bool(valuation.holds(x.lit));
  if (x instanceof GInteger) return integerUnder(x, valuation);
  if (x instanceof GFraction) {
    return ratio(integerUnder(x.numerator, valuation), integerUnder(x.denominator, valuation));
  }
  if (x instanceof GCons) {
    const car = valueUnder(x.car, valuation);
    const cdr = valueUnder(x.cdr, valuation);
    return car === undefined || cdr === undefined ? undefined : cons(car, cdr);
  }
  if (!(x instanceof GUnion)) return valuation.term(x);
  const last = x.alternatives.length - 1;
  const index = x.alternatives.findIndex(({ guard }, i) => i === last || valuation.holds(guard));
  return valueUnder(x.alternatives[index].value, valuation);
}

function literalObject(lit: Lit): LispObject {
  return lit <= TRUE ? bool(lit === TRUE) : BigInt(lit);
}

function needsTag(x: LispObject): boolean {
  return (
    x instanceof Cons &&
    ((isKeyword(x.car) && x.car.name.startsWith('G-')) || needsTag(x.car) || needsTag(x.cdr))
  );
}

/** The tagged list by which ACL2 code, such as that of `syntaxp` or `gl-aside`, sees a symbolic object. */
export function taggedObject(x: Value): LispObject {
  if (isConcrete(x)) return needsTag(x) ? cons(keyword('g-concrete'), x) : x;
  if (x instanceof GBoolean) return cons(keyword('g-boolean'), literalObject(x.lit));
  if (x instanceof GInteger) return cons(keyword('g-integer'), toList(x.bits.map(literalObject)));
  if (x instanceof GCons) return cons(taggedObject(x.car), taggedObject(x.cdr));
  if (x instanceof GApply) return toList([keyword('g-apply'), x.fn, ...x.args.map(taggedObject)]);
  if (x instanceof GFraction) {
    const reciprocal = list(keyword('g-apply'), RECIPROCAL, taggedObject(x.denominator));
    return list(keyword('g-apply'), TIMES, taggedObject(x.numerator), reciprocal);
  }
  if (!(x instanceof GUnion)) return cons(keyword('g-var'), x.name);
  return x.alternatives
    .slice(0, -1)
    .reduceRight(
      (rest: LispObject, { guard, value }) =>
        toList([keyword('g-ite'), cons(taggedObject(new GBoolean(guard)), taggedObject(value))], rest),
      taggedObject(x.alternatives[x.alternatives.length - 1].value),
    );
}
