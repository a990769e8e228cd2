import { expect, test } from 'vitest';
import { worldWith } from './expectations.js';

test('the newest rule whose hypotheses hold is the one that applies', () => {
  const { proves, leaves } = worldWith(
    'p q f g h',
    `
    (defaxiom older (implies (p x) (equal (f x) (g x))))
    (defaxiom newer (implies (q x) (equal (f x) (h x))))`,
  );
  proves('(implies (and (p a) (q a)) (equal (f a) (h a)))');
  leaves('(implies (and (p a) (q a)) (equal (f a) (g a)))');
  proves('(implies (p a) (equal (f a) (g a)))');
});

test('an equivalence is used only where a congruence allows it', () => {
  const { proves, leaves } = worldWith(
    'key f g shake',
    `
    (defun alike (x y) (equal (key x) (key y)))
    (defequiv alike)
    (defaxiom f-respects (implies (alike x y) (equal (f x) (f y))) :rule-classes :congruence)
    (defaxiom shake-alike (alike (shake x) x))
    (in-theory (disable alike))`,
  );
  proves('(equal (f (if c (shake a) a)) (f a))');
  proves('(implies (and (alike a b) (alike c b)) (equal (f a) (f c)))');
  leaves('(equal (g (shake a)) (g a))');
  leaves('(implies (alike a b) (equal (list (f a) a) (list (f b) b)))');
});

test('a patterned congruence holds only for calls that fit its pattern', () => {
  const { proves, leaves } = worldWith(
    'key shake',
    `
    (defstub f (mode x) t)
    (defun alike (x y) (equal (key x) (key y)))
    (defequiv alike)
    (defaxiom loose-mode (implies (alike x y) (equal (f :loose x) (f :loose y))) :rule-classes :congruence)
    (defaxiom shake-alike (alike (shake x) x))
    (in-theory (disable alike))`,
  );
  proves('(equal (f :loose (shake a)) (f :loose a))');
  leaves('(equal (f :exact (shake a)) (f :exact a))');
});

test('free variables are found among the assumptions, with backtracking', () => {
  const { proves, leaves } = worldWith('p q r', '(defaxiom chain (implies (and (p y) (q y)) (r x)))');
  proves('(implies (and (p a) (p b) (p c) (q b)) (r d))');
  leaves('(implies (and (p a) (q b)) (r d))');
});

test('syntaxp and bind-free see terms, and may ask the rewriter', () => {
  const { proves, leaves, refuses } = worldWith(
    'p q r',
    `
    (defaxiom typed (implies (syntaxp (ts-subsetp (mfc-ts x mfc state) *ts-integer*)) (p x)))
    (defaxiom by-head (implies (and (bind-free (and (consp x) (list (cons 'y (cadr x)))) (y)) (q y)) (r x)))`,
  );
  proves('(p (len a))');
  leaves('(p (car a))');
  proves('(implies (q a) (r (cons a b)))');
  leaves('(implies (q b) (r (cons a b)))');
  refuses('(defaxiom bad (implies (syntaxp (quotep z)) (q x)))', /uses Z, which nothing before it binds/);
});

test('a forced hypothesis is still to be proved, and a split one is a case', () => {
  const { attempt, proves, leaves } = worldWith(
    'p f g',
    `
    (defaxiom forced (implies (force (p x)) (equal (f x) 0)))
    (defaxiom plain (implies (not (p x)) (equal (g x) 1)))
    (defaxiom split (implies (case-split (p x)) (equal (g x) 0)))`,
  );
  expect(attempt('(equal (f a) 0)')).toMatchObject({
    status: 'unproved',
    output: expect.stringContaining('[1]Goal'),
  });
  proves('(bitp (g a))');
  leaves('(equal (g a) 0)');
});

test('a recursive definition opens on structure, and stays closed on a variable', () => {
  const { proves, leaves } = worldWith(
    'p',
    '(defun each (x) (if (consp x) (cons (p (car x)) (each (cdr x))) nil))',
  );
  const only = ":do-not '(eliminate-destructors)";
  proves('(equal (each (list a b)) (list (p a) (p b)))');
  leaves('(implies (consp a) (equal (car (each a)) (p (car a))))', only);
  proves('(implies (consp a) (equal (car (each a)) (p (car a))))', `${only} :expand ((each a))`);
});

test('permutative rules sort, and a loop is stopped with its rules named', () => {
  const { attempt, proves } = worldWith(
    'p f g',
    `
    (defaxiom there (equal (f x) (g x)))
    (defaxiom back (implies (consp x) (equal (g x) (f x))))`,
  );
  proves('(equal (p (+ c (- a) b)) (p (+ b c (- a))))');
  const { status, message } = attempt('(p (f (cons a b)))');
  expect([status, /THERE/.test(message), /BACK/.test(message)]).toEqual(['error', true, true]);
});

test('backchaining stops at its limit and at its own question', () => {
  const { proves, leaves, run } = worldWith(
    'p q r s',
    `
    (defaxiom q-from-p (implies (p x) (q x)))
    (defaxiom r-from-q (implies (q x) (r x)))
    (defaxiom s-from-more (implies (s (list x)) (s x)))`,
  );
  const noTau = ':in-theory (disable (tau-system))';
  leaves('(s a)');
  proves('(implies (p a) (r a))', noTau);
  run('(set-backchain-limit 0)');
  leaves('(implies (p a) (r a))', noTau);
});

test('forward chaining feeds types and arithmetic, and ends on a rule that feeds itself', () => {
  const { proves, leaves } = worldWith(
    'p size',
    `
    (defaxiom facts (implies (p x) (and (consp x) (< 2 (size x)) (p (cdr x)))) :rule-classes :forward-chaining)`,
  );
  proves('(implies (p a) (and (consp (cdr a)) (< 1 (size a))))');
  leaves('(implies (p a) (< 3 (size a)))');
});

test.each([
  ['(equal x (car (list x)))', ':rewrite', /the variable X/],
  ['(p x)', ':linear', /not an inequality/],
  ['(< (f x) y)', ':linear', /can trigger/],
  ['(p (f x))', '((:type-prescription :typed-term (f x)))', /does not confine/],
  ['(implies (p x) (f x))', ':compound-recognizer', /does not confine/],
  ['(p x)', ':definition', /must have the form/],
  ['(implies (iff x y) (equal (cons x x) (cons y x)))', ':congruence', /one occurrence/],
  ['(implies (p x) (f x))', '((:rewrite :backchain-limit-lst (1 2)))', /2 limits/],
  ['(p x)', ':rewirte', /did you mean :REWRITE/],
])('%s is refused as %s', (formula, classes, cause) => {
  worldWith('p f').refuses(`(defaxiom bad ${formula} :rule-classes ${classes})`, cause);
});

test('rules filed under an inner function keep their place among the others', () => {
  const { proves } = worldWith(
    'p q wrap',
    `
    (defaxiom specific (implies (q x) (equal (last (wrap x)) 1)))
    (defaxiom general (implies (p x) (equal (last x) 2)))
    (defaxiom more-specific (implies (p x) (equal (last (wrap x)) 3)))`,
  );
  proves('(implies (q a) (equal (last (wrap a)) 1))');
  proves('(implies (and (q a) (p (wrap a))) (equal (last (wrap a)) 2))');
  proves('(implies (and (q a) (p (wrap a)) (p a)) (equal (last (wrap a)) 3))');
});

test('a used lemma closes the goal before its own rule can rewrite it away', () => {
  const { proves } = worldWith('p f', '(defaxiom skew (implies (p (cons x y)) (not (p (cons y x)))))');
  proves('(not (p (cons a a)))', ':use (:instance skew (x a) (y a))');
});

test('a type rule forces its hypothesis only where that decides something new', () => {
  const { proves, leaves } = worldWith(
    'p f',
    `
    (defaxiom pairs (p (cons x y)))
    (defaxiom f-type (implies (force (p x)) (or (integerp (f x)) (not (f x)))) :rule-classes :type-prescription)`,
  );
  proves('(implies (f (list a)) (integerp (f (list a))))');
  proves('(implies (rationalp (f a)) (equal (list (acl2-numberp (f a))) (list t)))');
  leaves('(implies (f a) (integerp (f a)))');
});

test('a hypothesis that only the denial of the outer goal refutes is tried again without it', () => {
  const { proves } = worldWith(
    'left right known fine',
    `
    (defaxiom by-knowledge (implies (known x) (left x)))
    (defaxiom not-left (implies (right x) (not (left x))))
    (defaxiom not-right (implies (left x) (not (right x))))
    (defaxiom fine-unless-right (implies (not (right x)) (fine x)))`,
  );
  proves('(implies (known a) (fine a))');
});
