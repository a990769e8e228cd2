// Random ACL2 objects for property tests. They are small, so that equal ones are common.
import fc from 'fast-check';
import { cons, toList } from '../../src/lisp/lists.js';
import { complex, ratio } from '../../src/lisp/numbers.js';
import { Char } from '../../src/lisp/objects.js';
import { keyword, NIL, sym, T } from '../../src/lisp/symbols.js';

const small = fc.bigInt(-9n, 12n);
const rational = fc.tuple(small, fc.bigInt(1n, 4n)).map(([top, bottom]) => ratio(top, bottom));
const number = fc.oneof(
  small,
  rational,
  fc.tuple(rational, rational).map(([real, imaginary]) => complex(real, imaginary)),
);
const character = fc.constantFrom(0, 48, 65, 97, 98, 255).map((code) => Char.of(code));
const string = fc.constantFrom('', 'a', 'ab', 'abc', 'B', 'CAR', 'ACL2', 'KEYWORD');
const symbol = fc.constantFrom(NIL, T, sym('a'), sym('car'), sym('list'), sym('string'), keyword('a'));
const atom = fc.oneof(number, character, string, symbol);
const element = fc.oneof(
  atom,
  fc.tuple(atom, atom).map(([key, value]) => cons(key, value)),
);

function listOf(items) {
  const end = fc.oneof({ arbitrary: fc.constant(NIL), weight: 4 }, atom);
  return fc
    .tuple(fc.array(items, { maxLength: 40, size: 'max' }), end)
    .map(([front, tail]) => toList(front, tail));
}

const shortList = fc.array(element, { maxLength: 3 }).map((items) => toList(items));
const anything = fc.oneof(
  small,
  number,
  string,
  symbol,
  element,
  shortList,
  listOf(element),
  listOf(character),
);
const wide = fc.bigInt(-(2n ** 70n), 2n ** 70n);

/** Tuples of one kind of object, and of mixed kinds. Wide integers stand only where `isWide` allows. */
export function argumentTuples(length, isWide = () => false) {
  const tuple = (pick) => fc.tuple(...Array.from({ length }, (_, position) => pick(position)));
  return fc.oneof(
    tuple((position) => (isWide(position) ? wide : small)),
    tuple(() => anything),
    tuple(() => anything),
    ...[small, number, string, symbol, character, shortList].map((kind) => tuple(() => kind)),
  );
}
