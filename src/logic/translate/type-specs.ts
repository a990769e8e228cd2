import { quote, toArray } from '../../lisp/lists.js';
import { Cons, isRational, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL, Sym, sym, T } from '../../lisp/symbols.js';
import { lisp } from '../../lisp/template.js';
import { refuse } from '../../runtime/failure.js';

const RECOGNIZERS: Readonly<Record<string, string>> = {
  ATOM: 'atom',
  CHARACTER: 'characterp',
  COMPLEX: 'complex-rationalp',
  CONS: 'consp',
  INTEGER: 'integerp',
  LIST: 'listp',
  NUMBER: 'acl2-numberp',
  RATIONAL: 'rationalp',
  REAL: 'rationalp',
  'SIGNED-BYTE': 'integerp',
  STRING: 'stringp',
  SYMBOL: 'symbolp',
};

const STAR = sym('*');

function namedTest(name: string, x: LispObject): LispObject | undefined {
  if (name in RECOGNIZERS) return lisp`(${sym(RECOGNIZERS[name])} ${x})`;
  switch (name) {
    case 'T':
      return T;
    case 'NIL':
      return NIL;
    case 'NULL':
      return lisp`(eq ${x} nil)`;
    case 'BIT':
      return lisp`(or (equal ${x} 1) (equal ${x} 0))`;
    case 'RATIO':
      return lisp`(and (rationalp ${x}) (not (integerp ${x})))`;
    case 'STANDARD-CHAR':
      return lisp`(and (characterp ${x}) (standard-char-p ${x}))`;
    case 'UNSIGNED-BYTE':
      return lisp`(and (integerp ${x}) (<= 0 ${x}))`;
    default:
      return undefined;
  }
}

/** A bound is a number, a number in a list if it is exclusive, or `*`. */
function rangeTest(
  type: string,
  [low = STAR, high = STAR]: LispObject[],
  x: LispObject,
): LispObject | undefined {
  const isBound = (bound: LispObject) =>
    bound === STAR || isRational(bound instanceof Cons ? bound.car : bound);
  if (!isBound(low) || !isBound(high)) return undefined;
  const tests = [lisp`(${sym(RECOGNIZERS[type])} ${x})`];
  if (low !== STAR) tests.push(low instanceof Cons ? lisp`(< ${low.car} ${x})` : lisp`(<= ${low} ${x})`);
  if (high !== STAR) tests.push(high instanceof Cons ? lisp`(< ${x} ${high.car})` : lisp`(<= ${x} ${high})`);
  return lisp`(and ${tests})`;
}

function compoundTest(name: string, operands: LispObject[], x: LispObject): LispObject | undefined {
  const [first = STAR] = operands;
  const isSize = typeof first === 'bigint' && first >= 0n && operands.length === 1;
  switch (name) {
    case 'AND':
    case 'OR':
    case 'NOT':
      return lisp`(${sym(name)} ${operands.map((operand) => typeTest(operand, x))})`;
    case 'INTEGER':
    case 'RATIONAL':
    case 'REAL':
      return rangeTest(name, operands, x);
    case 'MEMBER':
      return lisp`(member ${x} ${quote(lisp`(${operands})`)})`;
    case 'SATISFIES':
      return first instanceof Sym ? lisp`(${first} ${x})` : undefined;
    case 'MOD':
      return isSize ? rangeTest('INTEGER', [0n, first - 1n], x) : undefined;
    case 'STRING':
      return isSize ? lisp`(and (stringp ${x}) (equal (length ${x}) ${first}))` : namedTest(name, x);
    case 'SIGNED-BYTE':
    case 'UNSIGNED-BYTE':
      if (first === STAR) return namedTest(name, x);
      return isSize ? lisp`(${sym(`${name}-p`)} ${first} ${x})` : undefined;
    default:
      return undefined;
  }
}

/** A form that tests whether the form `x` has a type, as written in `declare` and `the`. */
export function typeTest(type: LispObject, x: LispObject): LispObject {
  const [head, ...operands] = toArray(type);
  let test: LispObject | undefined;
  if (type instanceof Sym) test = namedTest(type.name, x);
  else if (head instanceof Sym) test = compoundTest(head.name, operands, x);
  return (
    test ??
    refuse(`${show(type)} is not a type`, {
      culprit: type,
      detail: 'Types are written like integer, (integer 0 *), (unsigned-byte 8) or (satisfies natp).',
    })
  );
}
