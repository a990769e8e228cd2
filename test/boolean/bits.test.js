import { expect, test } from 'vitest';
import { Aig, bits, evaluate } from '../../src/boolean/index.js';
import { randomSource } from './support.js';

const abs = (x) => (x < 0n ? -x : x);
const nfix = (x) => (x < 0n ? 0n : x);
const floor = (x, y) => (y === 0n ? 0n : x / y - (x % y !== 0n && x < 0n !== y < 0n ? 1n : 0n));
const digits = (x) => (x < 0n ? ~x : x).toString(2).replace(/^0$/, '');
const loghead = (n, x) => BigInt.asUintN(Number(nfix(n)), x);
const logext = (n, x) => BigInt.asIntN(Math.max(1, Number(n)), x);
const logapp = (n, x, y) => loghead(n, x) + (y << nfix(n));
const bit = (lit) => bits.unsigned([lit]);
const small = (x) => bits.logext(4, x);
const smallValue = (x) => logext(4n, x);

/** Each operation on vectors, and the same on integers. `k` is a small constant. */
const OPERATIONS = {
  add: [(g, x, y) => bits.add(g, x, y), (x, y) => x + y],
  addCarry: [(g, x, y, z) => bits.add(g, x, y, z[0]), (x, y, z) => x + y + (z & 1n)],
  subtract: [(g, x, y) => bits.subtract(g, x, y), (x, y) => x - y],
  subtractBorrow: [(g, x, y, z) => bits.subtract(g, x, y, z[0]), (x, y, z) => x - y - (z & 1n)],
  negate: [bits.negate, (x) => -x],
  abs: [bits.abs, abs],
  multiply: [(g, x, y) => bits.multiply(g, x, y), (x, y) => x * y],
  multiplyLow: [(g, x, y, _z, k) => bits.multiply(g, x, y, k), (x, y, _z, k) => loghead(k, x * y)],
  floor: [bits.floor, floor],
  mod: [bits.mod, (x, y) => x - floor(x, y) * y],
  truncate: [bits.truncate, (x, y) => (y === 0n ? 0n : x / y)],
  rem: [bits.rem, (x, y) => (y === 0n ? x : x % y)],
  logand: [bits.logand, (x, y) => x & y],
  logior: [bits.logior, (x, y) => x | y],
  logxor: [bits.logxor, (x, y) => x ^ y],
  lognot: [(_, x) => bits.lognot(x), (x) => ~x],
  less: [(g, x, y) => bit(bits.less(g, x, y)), (x, y) => BigInt(x < y)],
  equal: [(g, x, y) => bit(bits.equal(g, x, y)), (x, y) => BigInt(x === y)],
  ite: [(g, x, y, z) => bits.ite(g, z[0], x, y), (x, y, z) => (z & 1n ? x : y)],
  integerLength: [bits.integerLength, (x) => BigInt(digits(x).length)],
  logcount: [bits.logcount, (x) => BigInt(digits(x).replaceAll('0', '').length)],
  loghead: [(_g, x, _y, _z, k) => bits.loghead(k, x), (x, _y, _z, k) => loghead(k, x)],
  logext: [(_g, x, _y, _z, k) => bits.logext(k, x), (x, _y, _z, k) => logext(k, x)],
  logapp: [(_g, x, y, _z, k) => bits.logapp(k, x, y), (x, y, _z, k) => logapp(k, x, y)],
  ash: [(_g, x, _y, _z, k) => bits.ash(x, k - 5), (x, _y, _z, k) => x << (k - 5n)],
  ashBy: [(g, x, y) => bits.ashBy(g, x, small(y)), (x, y) => x << smallValue(y)],
  logtailBy: [bits.logtailBy, (n, x) => x >> (n > 999n ? 999n : nfix(n))],
  logbitpBy: [(g, n, x) => bit(bits.logbitpBy(g, n, x)), (n, x) => (x >> (n > 999n ? 999n : nfix(n))) & 1n],
  logheadBy: [(g, n, x) => bits.logheadBy(g, small(n), x), (n, x) => loghead(smallValue(n), x)],
  logextBy: [bits.logextBy, (n, x) => logext(n > 999n ? 999n : n, x)],
  logappBy: [(g, n, x, y) => bits.logappBy(g, small(n), x, y), (n, x, y) => logapp(smallValue(n), x, y)],
};

function randomLeaf(aig, random, models) {
  const lits = Array.from({ length: 1 + random.below(random.below(8) ? 6 : 60) }, () =>
    random.below(4) ? random.pick(aig.inputs) ^ random.below(2) : random.below(2),
  );
  const vector = random.below(4) ? bits.trim(lits) : bits.constant(random.below(24) - 6);
  return { vector, values: models.map((model) => bits.valueUnder(vector, evaluate(aig, model))) };
}

test('nested operations agree with bigint arithmetic, and stay trimmed and within their ranges', () => {
  const faults = [];
  for (let seed = 0; seed < 500; seed++) {
    const random = randomSource(seed);
    const aig = new Aig();
    for (let i = 0; i < 12; i++) aig.input(i);
    const models = Array.from({ length: 12 }, () => Uint8Array.from(aig.inputs, () => random.below(2)));
    const terms = Array.from({ length: 5 }, () => randomLeaf(aig, random, models));
    for (let step = 0; step < 25; step++) {
      const [name, [symbolic, concrete]] = random.pick(Object.entries(OPERATIONS));
      const operands = [0, 1, 2].map(() => random.pick(terms.filter((term) => term.vector.length < 70)));
      const k = random.below(10);
      const vectors = operands.map((term) => term.vector);
      const vector = symbolic(aig, ...vectors, k);
      const values = models.map((_, i) => concrete(...operands.map((term) => term.values[i]), BigInt(k)));
      terms.push({ name, vector, values });
    }
    models.forEach((model, i) => {
      const holds = evaluate(aig, model);
      for (const { name, vector, values } of terms) {
        const { min, max } = bits.rangeOf(vector);
        const right = bits.valueUnder(vector, holds) === values[i] && min <= values[i] && values[i] <= max;
        if (!right || vector.at(-1) === vector.at(-2)) faults.push(`${name}, seed ${seed}`);
      }
    });
  }
  expect(faults.slice(0, 3)).toEqual([]);
});

test('constants of any size read back', () => {
  for (const value of [0n, -1n, 5n, 2n ** 31n, -(2n ** 31n), -(2n ** 31n) - 1n, 3n ** 99n, -(2n ** 64n)]) {
    expect(bits.constantValue(bits.constant(value))).toBe(value);
  }
});

test('a counter is no wider than its count', () => {
  const aig = new Aig();
  let count = bits.ZERO;
  for (let i = 0; i < 100; i++) count = bits.add(aig, count, bit(aig.input(i)));
  expect(count).toHaveLength(8);
});

test('a shift by a huge amount names the limit', () => {
  const aig = new Aig();
  const amount = bits.unsigned(Array.from({ length: 64 }, (_, i) => aig.input(i)));
  expect(() => bits.ashBy(aig, bits.ONE, amount)).toThrow(/limit of \d+ bits/);
});
