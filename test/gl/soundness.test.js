// Each claim here is false, and each would be proved if one check on the way to `proved` were missing.
import { expect, it } from 'vitest';
import { run, statuses } from '../support.js';
import { GL } from './support.js';

const claim = (hyp, concl, rest = '') => `(gl::gl-thm claim :hyp ${hyp} :concl ${concl} ${rest})`;
const byHint = (formula, hint) =>
  `(thm ${formula} :hints (("Goal" :clause-processor (gl::glcp clause '${hint} state))))`;
const NIBBLE = '(unsigned-byte-p 4 x)';

it.each([
  [
    'a :g-ite whose test is a constant',
    claim("(member x '(a b))", "(equal x 'a)", ":g-bindings '((x (:g-ite (t . a) . b)))"),
  ],
  [
    'a :g-ite whose test is an integer',
    claim("(member x '(a b))", "(equal x 'a)", ":g-bindings '((x (:g-ite ((:g-integer 0 1) . a) . b)))"),
  ],
  [
    'a :g-integer with no bits',
    claim("(member x '(0 -1))", '(equal x 0)', ":g-bindings '((x (:g-integer)))"),
  ],
  [
    'a second, wider binding',
    claim(NIBBLE, '(< x 2)', ":g-bindings '((x (:g-integer 0 1)) (x (:g-integer 2 3 4 5 6)))"),
  ],
  ['a :g-var named as an unbound variable', claim('t', '(equal x y)', ":g-bindings '((x (:g-var . y)))")],
  ['a :g-var named as an inferred one', claim('t', '(equal x y)', ":g-bindings '((x (:g-var :any . 0)))")],
  [
    'a :g-call whose inverse is none',
    claim(
      '(integerp x)',
      '(natp x)',
      ":g-bindings '((x (:g-call (nfix (:g-integer 0 1)) . (lambda (x) (list (- x x))))))",
    ),
  ],
  [
    'a constant cons with a tag inside',
    claim('(booleanp x)', '(consp x)', ":g-bindings '((x (:g-concrete :g-boolean . 0)))"),
  ],
  [
    'a hint for another conclusion',
    byHint(`(implies ${NIBBLE} (< x 3))`, `(:hyp ${NIBBLE} :concl (< x 16))`),
  ],
  ['a hint that assumes more', byHint('(implies (natp x) (< x 16))', `(:hyp ${NIBBLE} :concl (< x 16))`)],
  [
    'a hint that assumes the impossible',
    byHint(`(implies ${NIBBLE} (< x 3))`, '(:hyp nil :abort-vacuous nil)'),
  ],
  ['a rehearsal used as a hint', byHint(`(implies ${NIBBLE} (< x 3))`, '(:test-side-goals t)')],
  ['no case at all', byHint(`(implies ${NIBBLE} (< x 3))`, '(:param-hyp t :param-bindings nil)')],
  [
    'a case variable named as a variable of the theorem',
    byHint(`(implies ${NIBBLE} (< x 3))`, "(:param-hyp (< x 3) :param-bindings '((((x 1)) ((x 1)))))"),
  ],
  ['a clock of zero', `(defun no (x) (< x 0)) ${claim(NIBBLE, '(no x)', ':concl-clk 0')}`],
  [
    'two calls of an unknown function',
    `(defstub f (x) t) ${claim(NIBBLE, '(equal (f x) (f (logand x 7)))')}`,
  ],
  [
    'an unknown that need not be Boolean',
    `(defstub f (x) t) ${claim(NIBBLE, '(or (not (f x)) (equal (f x) t))')}`,
  ],
  [
    'an attachment',
    `(defstub f (x) t) (defun g (x) (declare (xargs :guard t)) x) (defattach f g) ${claim(NIBBLE, '(equal (f 1) 1)')}`,
  ],
  [
    'an iff rule used for a value',
    `(defun f (x) (cons x x)) (gl::def-gl-rewrite f-holds (f x)) ${claim(NIBBLE, '(equal (f x) t)')}`,
  ],
  [
    'a rule whose hypothesis only may hold',
    `(defun f (x) (< x 8)) (gl::def-gl-rewrite f-small (implies (< x 8) (equal (f x) t))) ${claim(NIBBLE, '(f x)')}`,
  ],
  [
    'a result remembered from another branch',
    `(defun f (n p) (cond ((zp n) (if p 1 2)) (p (+ (f (- n 1) p) 0)) (t (* 1 (f (- n 1) p))))) ${claim('(booleanp p)', '(equal (f 2 p) 1)')}`,
  ],
  [
    'a shift bounded on one branch only',
    claim(
      '(unsigned-byte-p 11 x)',
      '(equal (if (< x 4) (integer-length (ash 1 x)) (min 4 (integer-length (ash 1 x)))) (integer-length (ash 1 x)))',
    ),
  ],
  [
    'a :bdd hint on variables that need not be Boolean',
    '(thm (equal (not (not p)) p) :hints (("Goal" :bdd (:vars (p)))))',
  ],
])('is not fooled by %s', (_, text) => {
  const reports = run(GL + text, { timeoutSeconds: 10 });
  expect(reports.slice(0, -1).filter(({ message }) => message)).toEqual([]);
  expect(['disproved', 'uncovered', 'unproved']).toContain(reports.at(-1).status);
});

it('gives no counterpart to a function of the user that has the name of one', () => {
  const book = `(include-book "centaur/gl/portcullis" :dir :system) (defun loghead (n x) (+ n x))
    ${byHint(`(implies ${NIBBLE} (< (loghead 2 x) 4))`, '()')}`;
  expect(statuses(book).at(-1)).toBe('disproved');
});

it.each([
  ['with a repeated variable', '(equal (f x x) 0)'],
  ['with a constant', '(equal (f x 0) (fix x))'],
  ['with a hypothesis', '(implies (equal x y) (equal (f x y) 0))'],
])('refuses a preferred definition %s', (_, formula) => {
  const book = `${GL} (defun f (x y) (- x y)) (defthm about-f ${formula} :rule-classes nil) (gl::set-preferred-def f about-f)`;
  expect(statuses(book).slice(-2)).toEqual(['proved', 'error']);
});

it('does not run a definition inside its own termination proof', () => {
  const book = `${GL} (defun liar (x)
    (declare (ignorable x) (xargs :measure 0 :hints ((gl-hint :abort-vacuous nil))))
    (if (liar 0) (not (liar 0)) t))`;
  expect(statuses(book, { timeoutSeconds: 5 }).at(-1)).toMatch(/unproved|disproved/);
});

it('lets no rule outlive a local theorem', () => {
  const book = `${GL} (encapsulate (((f *) => *)) (local (defun f (x) x))
    (local (defthm f-is-x (equal (f x) x))) (gl::add-gl-rewrite f-is-x))`;
  expect(statuses(book).at(-1)).toBe('error');
});
