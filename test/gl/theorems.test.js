import { describe, expect, it } from 'vitest';
import { run } from '../support.js';
import { GL, last } from './support.js';

const thm = (hyp, concl, rest = '') =>
  `(def-gl-thm claim :hyp ${hyp} :concl ${concl} :rule-classes nil ${rest})`;
const BYTES = '(and (unsigned-byte-p 8 a) (unsigned-byte-p 8 b))';

describe.each(['bdd', 'sat', 'auto'])('on %s', (engine) => {
  it('proves and refutes', () => {
    const proved = last(thm(BYTES, '(equal (+ (logior a b) (logand a b)) (+ a b))'), { engine });
    expect(proved.status).toBe('proved');
    if (engine !== 'auto') expect(proved.engine).toBe(engine);
    const refuted = last(thm(BYTES, '(not (and (equal (+ a b) 300) (equal (- a b) 100)))'), { engine });
    expect(refuted.counterexamples).toEqual([{ A: '200', B: '100' }]);
  });

  it('ends a recursion that only the hypothesis bounds', () => {
    const triangle = '(defun triangle (n) (if (zp n) 0 (+ n (triangle (- n 1)))))';
    const bindings = ':g-bindings (gl::auto-bindings (:nat n 32))';
    expect(
      last(triangle + thm('(and (natp n) (< n 11))', '(<= (triangle n) 55)', bindings), { engine }).status,
    ).toBe('proved');
    expect(
      last(triangle + thm('(and (natp n) (< n 12))', '(<= (triangle n) 55)', bindings), { engine }).status,
    ).toBe('disproved');
  });
});

describe('reports', () => {
  it('show a counterexample in hex, both sides, and a form that evaluates to nil', () => {
    const { output } = last(thm('(unsigned-byte-p 8 x)', '(equal (loghead 8 (+ x 1)) (+ x 1))'));
    expect(output).toContain('X = 255 = #xFF');
    expect(output).toContain('(LOGHEAD 8 (+ X 1)) = 0');
    expect(output).toContain('(+ X 1) = 256 = #x100');
    expect(last(output.slice(output.indexOf('(LET '))).output.trim()).toBe('NIL');
  });

  it('name the conjuncts that conflict, and no others', () => {
    const { status, output } = last(
      thm(`(and (unsigned-byte-p 8 x) (unsigned-byte-p 8 y) (< y x) (< 1000 x))`, '(< x 0)'),
    );
    expect(status).toBe('vacuous');
    expect(output).toMatch(/These conflict:\s+\(UNSIGNED-BYTE-P 8 X\)\s+\(< 1000 X\)\s+To accept/);
  });

  it('name the function that blew up', () => {
    const square = '(defun square (n x) (if (zp n) x (square (- n 1) (* x (+ x 1)))))';
    const report = last(
      square + thm(`(and (unsigned-byte-p 3 op) ${BYTES})`, '(< op (square 40 (+ a b 9)))'),
      { timeoutSeconds: 0.3 },
    );
    expect(report.status).toBe('timeout');
    expect(report.message).toContain('SQUARE');
    expect(report.output).toContain('each value of OP');
  });

  it('name the function on which the engines fail', () => {
    const book = `(defun mix (a b) (logxor a (ash b 1))) (defun product (a b) (* a b))
      ${thm('(and (unsigned-byte-p 40 a) (unsigned-byte-p 40 b))', '(/= (product (+ 2 (mix a b)) (+ 2 b)) (1- (expt 2 61)))')}`;
    expect(last(book, { engine: 'bdd', timeoutSeconds: 0.3 }).message).toContain('blows up in PRODUCT');
  });

  it('charge gates and nodes to functions', () => {
    const { output } = last(`(defun product (a b) (* a b)) ${thm(BYTES, '(< (product a b) 65026)')}`, {
      profile: true,
    });
    expect(output).toMatch(/\d{3} +\d{4,} +1 +[\d.]+ +PRODUCT/);
  });
});

describe('recursion on both branches of a symbolic test', () => {
  const gates = (text) => {
    const report = last(text);
    expect(report.status).toBe('proved');
    return report.statistics.aigGates;
  };

  it('merges tail calls', () => {
    const ones = `(defun ones (n x sum)
      (cond ((zp n) sum) ((logbitp 0 x) (ones (- n 1) (ash x -1) (+ sum 1))) (t (ones (- n 1) (ash x -1) sum))))`;
    expect(gates(ones + thm('(unsigned-byte-p 48 x)', '(equal (ones 48 x 0) (logcount x))'))).toBeLessThan(
      5000,
    );
  });

  it('merges the calls inside two branches', () => {
    const divide = `(defun divide (n r d)
      (cond ((zp n) 0)
            ((<= (ash d (- n 1)) r) (+ (ash 1 (- n 1)) (divide (- n 1) (- r (ash d (- n 1))) d)))
            (t (divide (- n 1) r d))))`;
    expect(gates(divide + thm('(unsigned-byte-p 32 x)', '(equal (divide 32 x 4) (ash x -2))'))).toBeLessThan(
      20000,
    );
  });

  it('remembers other calls', () => {
    const ones = `(defun ones (n x)
      (cond ((zp n) 0) ((logbitp 0 x) (+ 1 (ones (- n 1) (ash x -1)))) (t (ones (- n 1) (ash x -1)))))`;
    expect(gates(ones + thm('(unsigned-byte-p 48 x)', '(equal (ones 48 x) (logcount x))'))).toBeLessThan(
      5000,
    );
  });
});

it('builds only the bits that are kept of a shift by a whole word', () => {
  const hyp = '(and (unsigned-byte-p 32 x) (unsigned-byte-p 64 n))';
  expect(last(thm(hyp, '(implies (< 31 n) (equal (loghead 32 (ash x n)) 0))')).status).toBe('proved');
});

describe('case splits', () => {
  const split = (
    concl,
    values,
    rest = '',
  ) => `(def-gl-param-thm claim :hyp (unsigned-byte-p 6 x) :concl ${concl}
    :param-hyp (equal (mod x 3) r) :param-bindings '(${values.map((r) => `(((r ${r})) nil)`).join(' ')}) :rule-classes nil ${rest})`;

  it('print around each case, in order', () => {
    const hooks = ':run-before-cases (cw "<~x0" (cadar id)) :run-after-cases (cw "~x0>" (cadar id))';
    const { status, output } = last(split('(progn$ (gl-aside (cw "-")) (< x 64))', [2, 0, 1], hooks));
    expect(status).toBe('proved');
    expect(output).toContain('<2-2><0-0><1-1>');
  });

  it('show a value that is in no case', () => {
    const { status, output } = last(split('(< x 64)', [0, 2]));
    expect(status).toBe('uncovered');
    expect(Number(/X = (\d+)/.exec(output)[1]) % 3).toBe(1);
  });

  it('do not pass over the cases after an empty one', () => {
    expect(last(split('(/= x 5)', [0, 7, 1, 2])).status).toBe('vacuous');
    expect(last(split('(/= x 5)', [0, 7, 1, 2], ':abort-vacuous nil')).status).toBe('disproved');
  });

  it('refuse an empty list of cases', () => {
    expect(last(split('(< x 0)', [])).status).toBe('uncovered');
  });
});

describe('bad input', () => {
  it.each([
    [
      ":g-bindings '((a (:g-integer 0 1)) (b (:g-integer 1 2)))",
      'the index 1 occurs in the shapes of both A and B',
    ],
    [":g-bindings '((a (:g-intger 0 1)))", 'did you mean :G-INTEGER'],
    [":g-bindings '((a (:g-number (0 1) (2 3))))", 'only integers'],
    [":g-bindings '((a . 3))", '(variable shape)'],
    [':g-bindings (gl::auto-bindings (:mix (:nat a 8) (:nat b 4)))', 'its parts take 9, 5 indices'],
    [':g-binding nil', 'did you mean :G-BINDINGS'],
    [':param-hyp t', 'DEF-GL-PARAM-THM'],
    [':concl-clk -1', 'natural number'],
    [':cov-hints-position :middle', ':REPLACE, :BEFORE or :AFTER'],
    [":cov-theory-add '(no-such-rule)", 'NO-SUCH-RULE'],
    [":do-not-expand '(no-such-function)", 'NO-SUCH-FUNCTION'],
    [':clause-proc nobody', 'NOBODY'],
  ])('%s', (keys, message) => {
    const report = last(thm(BYTES, '(<= 0 (+ a b))', keys));
    expect(report.status).toBe('error');
    expect(report.message).toContain(message);
  });
});

it('numbers bits as auto-bindings and flex-bindings describe', () => {
  const value = (form) => last(form).output.replace(/\s+/g, ' ').trim();
  expect(value('(gl::auto-bindings (:bool c) (:mix (:rev (:int a 3)) (:seq (:nat b 1) (:skip 1))))')).toBe(
    '((C (:G-BOOLEAN . 0)) (A (:G-INTEGER 5 3 1)) (B (:G-INTEGER 2 4)))',
  );
  expect(
    value(
      '(gl::flex-bindings ((:int lo 2) (:bool p) (:int hi 2)) :arrange ((:int a lo hi) (:bool q p)) :start 10)',
    ),
  ).toBe('((A (:G-INTEGER 10 11 13 14)) (Q (:G-BOOLEAN . 12)))');
});

it('lets the flag override the mode events', () => {
  const book = `${GL} (gl::gl-satlink-mode) ${thm(BYTES, '(<= a (+ a b))')} (gl-bdd-mode) ${thm(BYTES, '(<= b (+ a b))').replace('claim', 'other')}`;
  const engines = (options) => run(book, options).flatMap(({ engine }) => engine ?? []);
  expect(engines({})).toEqual(['sat', 'bdd']);
  expect(engines({ engine: 'bdd' })).toEqual(['bdd', 'bdd']);
});
