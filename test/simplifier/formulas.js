// Seeded random formulas over the built-in functions, and values to try them on.
import { readForm } from '../../src/lisp/reader.js';
import { sym } from '../../src/lisp/symbols.js';
import { variable } from '../../src/logic/term.js';

/** Set these to run the property tests for longer, or on other formulas. */
export const SCALE = Number(process.env.GLAIVE_TEST_SCALE ?? 1);
export const SEED = Number(process.env.GLAIVE_TEST_SEED ?? 1);

const NAMES = ['x', 'y', 'z'];
const NUMBERS = [
  '0',
  '1',
  '-1',
  '2',
  '-2',
  '3',
  '7',
  '1/2',
  '-1/2',
  '3/2',
  '-5/3',
  '#c(0 1)',
  '#c(1 -1)',
  '#c(-1/2 2)',
];
const OTHERS = ['nil', 't', 'a', '(1)', '(0 . 1)', '(nil)', '(a b)', '((1) 2 . t)', '""', '"ab"', '#\\a'];

const RECOGNIZERS = `consp atom endp integerp rationalp acl2-numberp complex-rationalp symbolp stringp characterp
  true-listp null natp posp zp zip bitp booleanp eqlablep listp integer-listp alistp evenp not`;
const ARITHMETIC = {
  1: '- / fix nfix ifix abs 1+ 1- numerator denominator realpart imagpart',
  2: '+ + + - * * min max complex',
};
const STRUCTURAL = {
  1: 'car cdr cdr len acl2-count list true-list-fix last reverse length char-code code-char symbol-name hide force',
  2: 'cons cons append member-equal assoc-equal nth nthcdr mv-nth revappend intern-in-package-of-symbol',
};
const INTEGRAL = { 1: 'lognot integer-length', 2: 'floor mod logand logior' };

export class Generator {
  constructor(seed) {
    this.state = Math.imul(seed + SEED * 1000, 0x9e3779b1) | 1;
    this.values = [...NUMBERS, ...OTHERS].map((text) => readForm(text));
    this.restart();
  }

  below(limit) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) % limit;
  }

  pick(choices) {
    const items = typeof choices === 'string' ? choices.split(/\s+/) : choices;
    return items[this.below(items.length)];
  }

  /** Begins a new formula. Its terms repeat often, which is what gives a prover something to find. */
  restart() {
    this.earlier = [];
    this.families = this.pick([
      [ARITHMETIC],
      [ARITHMETIC],
      [STRUCTURAL],
      [ARITHMETIC, STRUCTURAL],
      [ARITHMETIC, INTEGRAL],
    ]);
  }

  leaf() {
    if (this.below(3) > 0) return this.pick(NAMES);
    return `'${this.pick(this.families.includes(STRUCTURAL) && this.below(2) ? OTHERS : NUMBERS)}`;
  }

  term(depth) {
    if (this.earlier.length > 0 && this.below(3) === 0) return this.pick(this.earlier);
    if (depth === 0 || this.below(4) === 0) return this.leaf();
    const term = this.compound(depth - 1);
    this.earlier.push(term);
    return term;
  }

  compound(depth) {
    const shape = this.below(14);
    if (shape === 0) return `(if ${this.formula(depth)} ${this.term(depth)} ${this.term(depth)})`;
    if (shape === 1) return this.formula(depth);
    if (shape === 2) {
      const name = this.pick(NAMES);
      return `(let ((${name} ${this.term(depth)})) (declare (ignorable ${name})) ${this.term(depth)})`;
    }
    const arity = 1 + this.below(2);
    const args = Array.from({ length: arity }, () => this.term(depth));
    return `(${this.pick(this.pick(this.families)[arity])} ${args.join(' ')})`;
  }

  formula(depth) {
    const shape = this.below(12);
    if (shape < 4) return `(${this.pick(RECOGNIZERS)} ${this.term(depth)})`;
    if (shape < 9) return `(${this.pick('< < <= <= equal equal')} ${this.term(depth)} ${this.term(depth)})`;
    if (shape === 9 || depth === 0) return this.term(depth);
    const parts = `${this.formula(depth - 1)} ${this.formula(depth - 1)}`;
    return `(${this.pick('and or iff implies equal')} ${parts})`;
  }

  literals(depth) {
    this.restart();
    const literal = () => (this.below(2) ? `(not ${this.formula(depth)})` : this.formula(depth));
    return Array.from({ length: 1 + this.below(5) }, literal);
  }

  /** Comparisons of sums of multiples, or of products, beside some types for the variables. */
  inequalities(nonlinear) {
    const factor = () =>
      this.pick(nonlinear ? [...NAMES, ...NAMES, '2', '-1', '(/ y)'] : '1 1 -1 2 -2 3 1/2');
    const addend = () => (this.below(4) ? `(* ${factor()} ${this.pick(NAMES)})` : this.pick(NUMBERS));
    const sum = () =>
      this.pick([addend(), this.pick(NAMES), `(+ ${addend()} ${addend()})`, this.pick('0 1 2')]);
    const comparison = () => `(${this.pick('< < <= <= equal /=')} ${sum()} ${sum()})`;
    const types = NAMES.filter(() => this.below(4)).map(
      (name) => `(not (${this.pick('integerp natp rationalp acl2-numberp')} ${name}))`,
    );
    return [...types, ...Array.from({ length: 2 + this.below(3) }, comparison)];
  }

  assignments(count) {
    return Array.from({ length: count }, () => {
      const pool = this.pick([this.values, this.values.slice(0, 7), this.values.slice(0, NUMBERS.length)]);
      return new Map(NAMES.map((name) => [variable(sym(name)), this.pick(pool)]));
    });
  }
}
