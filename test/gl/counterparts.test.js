import { describe, expect, it } from 'vitest';
import { externalCounterparts } from '../../src/gl/counterparts/external.js';
import { counterparts } from '../../src/gl/counterparts/index.js';
import { print } from '../../src/lisp/printer.js';
import { functionOf } from '../../src/logic/definitions.js';
import { compare, loadGl, seeded } from './support.js';

const state = loadGl();
const BINDINGS = '(gl::auto-bindings (:int x 3) (:int y 3) (:bool p) (:bool q))';

/** Arguments of every kind of symbolic object. */
const ARGUMENTS = [
  ...['x', 'y', '(loghead 2 x)', '(- y)', '(+ x y)', '(ash 1 (loghead 2 y))', '0', '1', '-1', '2', '5', '-4'],
  ...['p', 'nil', 't', "'other", '"text"', '#\\a', '1/2', '-7/3', '#c(1 2)'],
  ...['(/ x 2)', '(/ x y)', '(* 2/3 y)', '(expt 2 y)', '(if p 1/2 x)', '(if q #c(0 1) y)'],
  ...[
    '(if p x nil)',
    '(if q "text" y)',
    '(if p (cons x y) q)',
    '(list x y p)',
    '(if q (list x) (list 1 y 3))',
  ],
];

describe('each symbolic counterpart agrees with concrete evaluation', () => {
  // Steering functions and circuits have tests of their own.
  const names = [...counterparts().keys()].filter(
    (name) => name.packageName !== 'GL' && !(name.name.toLowerCase() in externalCounterparts()),
  );
  it.each(names.map((name) => [print(name), functionOf(name, state.world).formals.length]))(
    '%s',
    (name, arity) => {
      const random = seeded(name.length * 31 + arity);
      const calls =
        arity === 1
          ? ARGUMENTS.map((argument) => [argument])
          : Array.from({ length: 45 }, () => Array.from({ length: arity }, () => random.pick(ARGUMENTS)));
      for (const args of calls) {
        expect(compare(state, `(${name} ${args.join(' ')})`, BINDINGS, random, 40)).toBeUndefined();
      }
    },
  );
});

describe('a primitive with no counterpart is applied to each value', () => {
  it.each([
    '(code-char (+ x 65))',
    '(char-code (if p #\\a x))',
    "(symbol-name (if p 'a (if q 'b x)))",
    "(coerce (list (code-char (+ x 70)) (if p #\\a #\\b)) 'string)",
    '(numerator (/ x y))',
    '(denominator (/ x 6))',
    '(* (complex x y) (complex y 1))',
    '(intern-in-package-of-symbol (if p "A" "B") (if q :k x))',
    '(round x y)',
    "(lexorder (if p 'a x) (if q #\\a y))",
  ])('%s', (form) => {
    expect(compare(state, form, BINDINGS, seeded(1), 256)).toBeUndefined();
  });
});
