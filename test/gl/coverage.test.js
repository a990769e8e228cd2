import { describe, expect, it } from 'vitest';
import { termOf } from '../../src/gl/coverage/formula.js';
import { unfold } from '../../src/gl/coverage/unfold.js';
import { glProcessor } from '../../src/gl/processor.js';
import { NIL } from '../../src/lisp/symbols.js';
import { tryEvaluate } from '../../src/logic/eval/index.js';
import { runIn } from '../support.js';
import { last, loadGl, read, seeded, term } from './support.js';

const RECOGNIZERS = `
  (defun nibblep (x) (and (natp x) (< x 16)))
  (defund wordp (x) (unsigned-byte-p 32 x))
  (defun nibble-listp (xs) (if (atom xs) (null xs) (and (nibblep (car xs)) (nibble-listp (cdr xs)))))
  (defun word-vectorp (n xs) (if (zp n) (null xs) (and (consp xs) (wordp (car xs)) (word-vectorp (- n 1) (cdr xs)))))
  (defun words (n start) (if (zp n) nil (cons (gl::g-int start 1 33) (words (- n 1) (+ start 33)))))
  (defun second-of (p) (cadr p))`;

const claim = (hyp, concl, bindings = 'nil') =>
  last(`${RECOGNIZERS} (gl::gl-thm claim :hyp ${hyp} :concl ${concl} :g-bindings ${bindings})`);

describe('bindings are inferred from', () => {
  it.each([
    ['(and (nibble-listp x) (<= (len x) 3))', '(< (len (append x x)) 7)', '(< (len (append x x)) 6)'],
    ['(and (nibble-listp x) (equal (length x) 2))', '(< (cadr x) 16)', '(< (cadr x) 15)'],
    [
      '(and (true-listp x) (equal (len x) 2) (wordp (second-of x)) (booleanp (nth 0 x)))',
      '(natp (cadr x))',
      '(car x)',
    ],
    ["(or (nibblep x) (member-eq x '(idle busy)))", '(atom x)', "(not (equal x 'busy))"],
    ['(and (unsigned-byte-p 3 n) (unsigned-byte-p n x))', '(< x 128)', '(< x 127)'],
    ['(and (nibblep y) (natp x) (< x (* y y)))', '(< x 225)', '(< x 224)'],
    ['(and (integerp x) (< (abs x) 100))', '(< -100 x)', '(< -99 x)'],
    ['(and (natp x) (nibblep y) (equal (+ x (* 2 y)) 40))', '(< 9 x)', '(< 10 x)'],
    ['(and (natp x) (< x 15/2))', '(< x 8)', '(< x 7)'],
    ['(equal (loghead 8 x) x)', '(< x 256)', '(< x 255)'],
    ['(characterp x)', '(< (char-code x) 256)', '(standard-char-p x)'],
    ['(and (bitp x) (integer-range-p -3 5 y))', '(< (+ x y) 6)', '(< (+ x y) 5)'],
  ])('%s', (hyp, truth, falsehood) => {
    expect(claim(hyp, truth).status).toBe('proved');
    expect(claim(hyp, falsehood).status).toBe('disproved');
  });
});

it('covers where only bit-level reasoning shows that the shape is enough', () => {
  const hyp = '(and (unsigned-byte-p 16 x) (< (integer-length x) 5))';
  expect(claim(hyp, '(< x 16)', '(gl::auto-bindings (:nat x 4))').status).toBe('proved');
  expect(claim(hyp, '(< x 16)', '(gl::auto-bindings (:nat x 3))').status).toBe('uncovered');
});

it('names the variable, a missed value and a binding that would do', () => {
  const { message, output } = claim(
    '(and (nibblep a) (natp b) (<= b 256))',
    '(<= 0 (+ a b))',
    '(gl::auto-bindings (:nat a 4) (:nat b 8))',
  );
  expect(message).toBe('the binding of B misses the value 256');
  expect(output).toContain('(:NAT B 9)');
});

it.each([
  [":do-not-expand '(wordp)", 'uncovered'],
  [":do-not-expand '(wordp) :cov-theory-add '(wordp)", 'proved'],
  [":do-not-expand '(unsigned-byte-p)", 'proved'],
  [':cov-hints-position :replace', 'uncovered'],
  [":cov-hints-position :replace :cov-hints ('(:in-theory (enable wordp)))", 'proved'],
  [":do-not-expand '(wordp) :cov-hints-position :after :cov-hints ('(:expand (wordp x)))", 'proved'],
])('follows %s', (keys, status) => {
  expect(claim('(wordp x)', '(<= 0 x)', `(gl::auto-bindings (:nat x 32)) ${keys}`).status).toBe(status);
});

it('hands back a few goals for many words and many cases', () => {
  const state = loadGl(`${RECOGNIZERS}
    (defun cases (n) (if (zp n) nil (cons \`(((i ,(- n 1))) ((k ,(gl::g-int 5000 1 9)) (regs ,(words 32 0)))) (cases (- n 1)))))`);
  const clause = [
    term('(implies (and (natp k) (< k 100) (word-vectorp 32 regs)) (natp (+ k (car regs))))', state),
  ];
  const { goals } = glProcessor(
    clause,
    read('(:param-hyp (equal k i) :param-bindings (cases 100))', state),
    state,
  );
  expect(goals.length).toBeLessThan(8);
});

describe('on random hypotheses', () => {
  const ROUNDS = Number(process.env.GL_ROUNDS ?? 60);
  const state = loadGl(RECOGNIZERS);
  const SUBJECTS = ['x', 'x', 'x', 'x', 'y', '(car x)', '(cdr x)', '(second-of x)'];
  const ATOMS = [
    ...[
      '(nibblep $)',
      '(natp $)',
      '(integerp $)',
      '(booleanp $)',
      '(consp $)',
      '(signed-byte-p 3 $)',
      '(rationalp $)',
      '$',
    ],
    ...[
      '(< $ 8)',
      '(<= -2 $)',
      '(< $ $)',
      '(equal $ $)',
      '(equal $ (+ 1 $))',
      '(equal $ (logxor $ 9))',
      '(zp $)',
    ],
    ...[
      "(member $ '(nil 3 (1 . 2) a))",
      '(nibble-listp $)',
      '(equal (len $) 1)',
      '(< (length $) 2)',
      '(stringp $)',
      '(< (abs $) 3)',
      '(< $ 7/2)',
      '(equal $ (logand 7 $))',
      '(< (nfix $) (max 2 $))',
    ],
  ];
  const SHAPES = [
    '(:g-integer # # # #)',
    '(:g-integer # # # # #)',
    '(:g-boolean . #)',
    'nil',
    '3',
    '(% . %)',
    '(:g-ite ((:g-boolean . #) . %) . %)',
  ];
  const OBJECTS =
    'nil t a "s" "text" 1/2 -9 -4 -2 0 1 3 7 8 9 15 16 (1 . 2) (3) (15 0) (nil) (t . 8) (16) (0 . a)'.split(
      / (?![^(]*\))/,
    );
  const objects = OBJECTS.map((text) => read(text, state));

  function hypothesis(random, depth) {
    const part = () => hypothesis(random, depth - 1);
    if (depth === 0) return random.pick(ATOMS).replace(/\$/g, () => random.pick(SUBJECTS));
    return random.pick([
      () => `(and ${part()} ${part()})`,
      () => `(and ${part()} ${part()} ${part()})`,
      () => `(or ${part()} ${part()})`,
      () => `(if ${part()} ${part()} ${part()})`,
      () => `(and (not ${part()}) ${part()})`,
    ])();
  }

  function* satisfying(hyp) {
    const [x, y] = ['x', 'y'].map((name) => term(name, state));
    for (const first of objects) {
      for (const second of objects) {
        const values = new Map([
          [x, first],
          [y, second],
        ]);
        if (tryEvaluate(hyp, values, state.world) !== NIL) yield values;
      }
    }
  }

  it('the unfolded formula follows from the hypothesis', { timeout: ROUNDS * 100 }, () => {
    for (let seed = 1; seed <= ROUNDS; seed++) {
      const text = hypothesis(seeded(seed * 104729), 2);
      const hyp = term(text, state);
      const unfolded = termOf(unfold(hyp, state.world, { closed: new Set(), conses: [term('x', state)] }));
      for (const values of satisfying(hyp)) {
        if (tryEvaluate(unfolded, values, state.world) === NIL) expect.fail(text);
      }
    }
  });

  it('no shape is accepted that misses a value', { timeout: ROUNDS * 300 }, () => {
    let accepted = 0;
    for (let seed = 1; seed <= ROUNDS; seed++) {
      const random = seeded(seed * 15485863);
      const text = `(and (nibblep y) ${hypothesis(random, 1)} ${hypothesis(random, 0)})`;
      const shapeOf = (depth) =>
        random.pick(depth > 0 ? SHAPES : SHAPES.slice(0, 5)).replace(/%/g, () => shapeOf(depth - 1));
      let index = 0;
      const bindings = seed % 2 ? 'nil' : `((x ${shapeOf(2).replace(/#/g, () => index++)}))`;
      // The claim is false of one object that the hypothesis allows, so a proof would have missed that object.
      const allowed = [...satisfying(term(text, state))];
      const witness =
        allowed.length > 0 ? OBJECTS[objects.indexOf([...random.pick(allowed).values()][0])] : undefined;
      const prove = (concl) =>
        runIn(
          state,
          `(gl::gl-thm claim :hyp ${text} :concl ${concl} :g-bindings '${bindings} :abort-vacuous nil)`,
        )[0].status;
      if (witness)
        expect(['uncovered', 'disproved', 'unproved'], `${text} ${bindings}`).toContain(
          prove(`(not (equal x '${witness}))`),
        );
      accepted += Number(prove('(equal (list x) (list x))') === 'proved');
    }
    expect(accepted).toBeGreaterThan(ROUNDS / 4);
  });
});
