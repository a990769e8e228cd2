// Problems with the structure of real designs.
import { Aig, bits, FALSE, TRUE } from '../../src/boolean/index.js';
import { word } from './support.js';

/** A Kogge-Stone adder without its carry out. */
export function prefixAdd(aig, x, y) {
  const width = x.length - 1;
  const half = Array.from({ length: width }, (_, i) => aig.xor(x[i], y[i]));
  let generate = half.map((_, i) => aig.and(x[i], y[i]));
  let propagate = half;
  for (let span = 1; span < width; span *= 2) {
    generate = generate.map((lit, i) => aig.or(lit, aig.and(propagate[i], generate[i - span] ?? FALSE)));
    propagate = propagate.map((lit, i) => aig.and(lit, propagate[i - span] ?? FALSE));
  }
  return [...half.map((lit, i) => aig.xor(lit, generate[i - 1] ?? FALSE)), FALSE];
}

const claim = (aig, left, right, hypothesis = TRUE) => ({
  graph: aig,
  hypothesis,
  goal: bits.equal(aig, left, right),
});

/** `(x + y) * z = x * z + y * z` on the low bits: hard for every engine from about 12 bits. */
export function distributivity(width) {
  const aig = new Aig();
  const [x, y, z] = [0, 1, 2].map((i) => word(aig, width, i, 3));
  const sum = bits.add(aig, bits.multiply(aig, x, z), bits.multiply(aig, y, z));
  return claim(aig, bits.multiply(aig, bits.add(aig, x, y), z, width), bits.loghead(width, sum));
}

/** Four words summed from either end, in an order with one word after another. */
export function poorlyOrderedSum(width) {
  const aig = new Aig();
  const words = [0, 1, 2, 3].map((i) => word(aig, width, i * width));
  const add = (x, y) => bits.add(aig, x, y);
  return claim(aig, words.reduce(add), words.reduceRight(add));
}

/** Additions and rotations, by prefix adders and by ripple adders. `spoil` may change the first side's sums. */
export function mixingRounds(width, rounds, spoil = (_aig, sum) => sum) {
  const aig = new Aig();
  const run = (add) => {
    let [x, y] = [word(aig, width, 0, 2), word(aig, width, 1, 2)];
    for (let round = 0; round < rounds; round++) {
      x = add(x, y, round);
      y = y.map((lit, i) => (i < width ? aig.xor(x[i], y[(i + 7) % width]) : lit));
    }
    return bits.logapp(width, x, y);
  };
  const left = run((x, y, round) => spoil(aig, prefixAdd(aig, x, y), round));
  return claim(
    aig,
    left,
    run((x, y) => bits.loghead(width, bits.add(aig, x, y))),
  );
}

/** `x + y = y + x`, or with `offset` a false claim. */
export function smallSum(offset = 0) {
  const aig = new Aig();
  const [x, y] = [word(aig, 8, 0, 2), word(aig, 8, 1, 2)];
  return claim(
    aig,
    prefixAdd(aig, x, y),
    bits.loghead(8, bits.add(aig, bits.add(aig, y, bits.constant(offset)), x)),
  );
}
