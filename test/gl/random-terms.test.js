import { expect, it } from 'vitest';
import { decide } from '../../src/gl/decide.js';
import { newSetting, tentatively } from '../../src/gl/setting.js';
import { readBindings } from '../../src/gl/shapes/shape.js';
import { NIL } from '../../src/lisp/symbols.js';
import { evaluateForm, tryEvaluate } from '../../src/logic/eval/index.js';
import { runIn } from '../support.js';
import { compare, loadGl, read, seeded, term } from './support.js';

const ROUNDS = Number(process.env.GL_ROUNDS ?? 200);

const state = loadGl(`
  
  (defun count-ones (fuel x acc)
    (cond ((or (zp fuel) (zp x)) acc)
          ((oddp x) (count-ones (- fuel 1) (floor x 2) (+ acc 1)))
          (t (count-ones (- fuel 1) (floor x 2) acc))))
  (defun fib (n) (cond ((zp n) 0) ((equal n 1) 1) (t (+ (fib (- n 1)) (fib (- n 2))))))
  (defun keep-above (x xs)
    (cond ((atom xs) nil)
          ((< x (car xs)) (cons (car xs) (keep-above x (cdr xs))))
          (t (keep-above x (cdr xs)))))
  (defun merge-lists (xs ys)
    (declare (xargs :measure (+ (len xs) (len ys))))
    (cond ((atom xs) ys)
          ((atom ys) xs)
          ((< (car xs) (car ys)) (cons (car xs) (merge-lists (cdr xs) ys)))
          (t (cons (car ys) (merge-lists xs (cdr ys))))))
  (defun flags (n p q)
    (cond ((zp n) (if p 1 (if q 2 3)))
          (p (+ (flags (- n 1) p q) (flags (- n 1) q p)))
          (t (- (flags (- n 1) p q) (flags (- n 1) q p)))))
  (defun divide (n x r d)
    (cond ((zp n) (list r))
          ((<= d r) (let ((less (- r d))) (cons t (divide (- n 1) (ash x -1) (logapp 1 x less) d))))
          ((evenp x) (append (divide (- n 1) (ash x -1) (* 2 r) d) (list n)))
          (t (let ((rest (divide (- n 1) (ash x -1) (+ r r 1) d))) (if (car rest) rest (cons r rest))))))
  (defun two-ways (n x)
    (cond ((zp n) x)
          ((oddp x) (- (two-ways (- n 1) (+ x 3)) (two-ways (- n 1) (ash x -1))))
          (t (logxor (two-ways (- n 1) (- x)) (two-ways (- n 1) (lognot x))))))
  (defun upward (i n) (declare (xargs :measure (nfix (- (nfix n) (nfix i)))))
    (if (< (nfix i) (nfix n)) (cons i (upward (+ (nfix i) 1) n)) nil))`);

// In a pattern, I stands for an integer, S for a small one, B for a Boolean and L for a list.
const family = (names, operands) => names.split(' ').map((name) => `(${name} ${operands})`);
const GRAMMAR = {
  I: [
    ...family('+ - + - * floor mod truncate rem ceiling min max logand logior logxor logeqv lognand', 'I I'),
    ...family('- 1+ 1- lognot abs signum logcount integer-length nfix ifix fix logcar logcdr', 'I'),
    ...family('loghead logtail logext logbit', 'S I'),
    ...[
      '(+ I I (if B 1 0))',
      '(- I (+ I (if B 1 0)))',
      '(+ (if B 1 0) (* 2 I))',
      '(logior (logcar I) (ash I 3))',
    ],
    ...['(ash I S)', '(logapp S I I)', '(expt 2 S)', '(expt S (loghead 2 I))', '(* I (expt 2 S))', '(/ I S)'],
    ...[
      '(floor I (expt 2 S))',
      '(if B I I)',
      '(or (and B I) I)',
      '(let ((x I) (p B)) (if p x I))',
      '(len L)',
    ],
    ...[
      '(loghead 9 (ash I (logext 15 w)))',
      '(mod (* I (expt 2 (loghead 14 w))) 64)',
      '(numerator (/ I 12))',
    ],
    ...['(if B (if B x I) x)', '(if B y (if B I y))', '(denominator (/ I 8))', '(char-code (code-char I))'],
    ...['(nth S L)', '(car L)', '(count-ones 9 (loghead 5 I) I)', '(fib (loghead 3 I))', '(flags 3 B B)'],
  ],
  B: [
    ...family('< <= = /= equal logtest', 'I I'),
    ...family('evenp oddp zerop zp zip natp posp integerp booleanp bitp', 'I'),
    ...family('logbitp unsigned-byte-p signed-byte-p', 'S I'),
    ...family('and or xor iff implies', 'B B'),
    ...['(not B)', '(if B B B)', '(consp L)', '(equal L L)', '(consp (member-equal I L))', '(true-listp L)'],
  ],
  L: [
    ...[
      '(list I I)',
      '(cons I L)',
      '(cdr L)',
      '(append L L)',
      '(if B L L)',
      '(nthcdr S L)',
      '(revappend L L)',
    ],
    ...[
      '(keep-above I L)',
      '(merge-lists L L)',
      '(update-nth (loghead 2 I) I L)',
      '(upward 0 (loghead 2 I))',
      '(divide 3 I S S)',
      '(list (two-ways 2 I))',
      '(update-nth (logcar I) I (cons I L))',
    ],
  ],
};
const LEAVES = {
  I: ['x', 'x', 'y', 'y', 'w', '0', '1', '-1', '3', '-8', '255', '4294967296'],
  S: ['y', '(+ y 4)', '(logand x 3)', '0', '1', '5', '-2'],
  B: ['p', 'q', '(< x y)', 't', 'nil'],
  L: ['nil', '(list x y)', '(list y 2 x)', '(cons x y)'],
};

function randomTerm(random, type, depth) {
  if (type !== 'B' && random.below(25) === 0)
    return random.pick(['p', "'other", '(if p x nil)', '"text"', '1/2']);
  if (depth === 0 || !GRAMMAR[type] || random.below(8) === 0) return random.pick(LEAVES[type]);
  return random.pick(GRAMMAR[type]).replace(/\b[ISBL]\b/g, (inner) => randomTerm(random, inner, depth - 1));
}

it('interprets random terms as the evaluator runs them', { timeout: ROUNDS * 100 }, () => {
  const bindings = '(gl::auto-bindings (:bool p) (:bool q) (:int x 4) (:int y 3) (:int w 70))';
  for (let seed = 1; seed <= ROUNDS; seed++) {
    const random = seeded(seed * 7919);
    const form = `(list ${['I', 'B', 'L'].map((type) => randomTerm(random, type, 3)).join(' ')})`;
    const hypothesis = seed % 2 ? 't' : `(and ${randomTerm(random, 'B', 2)} ${randomTerm(random, 'B', 1)})`;
    expect(compare(state, form, bindings, random, 24, hypothesis), `seed ${seed}`).toBeUndefined();
  }
});

it('proves nothing false when some calls stay terms', { timeout: ROUNDS * 100 }, () => {
  const opaque = ['fib', 'keep-above', 'count-ones', 'signum', 'logtest', 'member-equal', 'min'];
  const before = state.world;
  runIn(state, opaque.map((name) => `(gl::gl-set-uninterpreted ${name})`).join(' '));
  const bindings = readBindings(
    evaluateForm(
      read("(cons '(w (:g-var . w)) (gl::auto-bindings (:bool p) (:bool q) (:int x 4) (:int y 3)))", state),
      state,
    ),
    state.world,
  );
  let proved = 0;
  for (let seed = 1; seed <= ROUNDS; seed++) {
    const random = seeded(seed * 6151);
    const point = {
      p: random.pick(['t', 'nil']),
      q: 't',
      x: random.below(16) - 8,
      y: random.below(8) - 4,
      w: random.below(9),
    };
    const claim = term(randomTerm(random, 'B', 3), state);
    const values = new Map(
      Object.entries(point).map(([name, value]) => [term(name, state), read(String(value), state)]),
    );
    const hypothesis = term(`(and (equal x ${point.x}) (or p q) (<= y ${point.y}))`, state);
    const verdict = tentatively(() => decide(newSetting(state, false), bindings, hypothesis, claim), 0.3);
    if (verdict?.kind !== 'true') continue;
    proved++;
    expect(tryEvaluate(claim, values, state.world), `seed ${seed}`).not.toBe(NIL);
  }
  state.world = before;
  expect(proved).toBeGreaterThan(ROUNDS / 10);
});
