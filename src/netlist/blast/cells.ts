// The combinational cells that Yosys makes of Verilog.
import { type Aig, type Bits, bits, FALSE, type Lit, not, TRUE } from '../../boolean/index.js';
import { type Cell, numberParameter } from '../verilog/rtlil.js';
import type { Blaster } from './blaster.js';
import { INDEX } from './repairs.js';

/** The integer whose low bits are the output. */
type Rule = (blaster: Blaster, cell: Cell) => Bits;

const isSigned = (cell: Cell, port: string) => numberParameter(cell, `${port}_SIGNED`) === 1;
const widthOf = (cell: Cell) => cell.ports.Y.length;
const truth = (lit: Lit): Bits => [lit, FALSE];

function operand(blaster: Blaster, cell: Cell, port: string, signed = isSigned(cell, port)): Bits {
  const lits = blaster.input(cell, port);
  return signed && lits.length > 0 ? bits.trim(lits) : bits.unsigned(lits);
}

/** Two operands are signed only if both are. */
function operands(blaster: Blaster, cell: Cell): [Bits, Bits] {
  const signed = isSigned(cell, 'A') && isSigned(cell, 'B');
  return [operand(blaster, cell, 'A', signed), operand(blaster, cell, 'B', signed)];
}

function binary(operation: (aig: Aig, x: Bits, y: Bits) => Bits): Rule {
  return (blaster, cell) => operation(blaster.aig, ...operands(blaster, cell));
}

function comparison(test: (aig: Aig, x: Bits, y: Bits) => Lit): Rule {
  return binary((aig, x, y) => truth(test(aig, x, y)));
}

function reduction(fold: (aig: Aig, lits: Lit[]) => Lit): Rule {
  return (blaster, cell) => truth(fold(blaster.aig, blaster.input(cell, 'A')));
}

function logical(connective: 'and' | 'or'): Rule {
  return binary((aig, x, y) => truth(aig[connective](aig.any(x), aig.any(y))));
}

const parity = (aig: Aig, lits: Lit[]) => lits.reduce((sum, lit) => aig.xor(sum, lit), FALSE);

/** The shortest integer with the same low bits. A sign that was extended by hand is a sign again. */
function narrowest(x: Bits, width: number): Bits {
  return x.length > width ? bits.trim(x.slice(0, width)) : x;
}

function multiply(blaster: Blaster, x: Bits, y: Bits, width: number): Bits {
  const reduced = (word: Bits) => (narrowest(word, width).length < width ? narrowest(word, width) : word);
  return blaster.builder.multiply(reduced(x), reduced(y), width);
}

function unknownIf(blaster: Blaster, cell: Cell, condition: Lit, value: Bits): Bits {
  return bits.lowBits(widthOf(cell), value).map((lit) => blaster.unknownIf(condition, lit, 'division', cell));
}

function division(operation: (aig: Aig, x: Bits, y: Bits) => Bits): Rule {
  return (blaster, cell) => {
    const [x, y] = operands(blaster, cell);
    return unknownIf(blaster, cell, bits.isZero(blaster.aig, y), operation(blaster.aig, x, y));
  };
}

const power: Rule = (blaster, cell) => {
  const { aig } = blaster;
  const [base, exponent] = [operand(blaster, cell, 'A'), operand(blaster, cell, 'B')];
  let [result, square] = [bits.ONE, base];
  for (const [i, lit] of exponent.slice(0, -1).entries()) {
    if (i > 0) square = multiply(blaster, square, square, widthOf(cell));
    if (lit !== FALSE) result = bits.ite(aig, lit, multiply(blaster, result, square, widthOf(cell)), result);
  }
  // Only 1 and -1 have a reciprocal that does not round to zero.
  const isUnit = aig.or(bits.equal(aig, base, bits.ONE), bits.equal(aig, base, bits.MINUS_ONE));
  const reciprocal = bits.ite(aig, isUnit, bits.ite(aig, exponent[0], base, bits.ONE), bits.ZERO);
  const isNegative = bits.sign(exponent);
  const value = bits.ite(aig, isNegative, reciprocal, result);
  return unknownIf(blaster, cell, aig.and(isNegative, bits.isZero(aig, base)), value);
};

/** Right in the low `width` bits, for a natural amount. */
function shiftLeft(aig: Aig, x: Bits, amount: Bits, width: number): Bits {
  const limit = Math.min(bits.rangeOf(amount).max, width);
  const isTooFar = bits.less(aig, bits.constant(limit), amount);
  return bits.ite(aig, isTooFar, bits.ZERO, bits.shiftLeftBy(aig, x, amount, limit));
}

/** To the right, or to the left by a negative amount. */
function shift(aig: Aig, x: Bits, amount: Bits, width: number): Bits {
  const right = bits.logtailBy(aig, amount, x);
  if (bits.sign(amount) === FALSE) return right;
  return bits.ite(
    aig,
    bits.sign(amount),
    shiftLeft(aig, x, bits.nfix(aig, bits.negate(aig, amount)), width),
    right,
  );
}

/** A logical shift extends the sign to the width of the result, and then shifts zeros in. */
function extended(blaster: Blaster, cell: Cell): Bits {
  return bits.loghead(Math.max(cell.ports.A.length, widthOf(cell)), operand(blaster, cell, 'A'));
}

const distance = (blaster: Blaster, cell: Cell) => operand(blaster, cell, 'B', false);

const leftShift: Rule = (blaster, cell) =>
  shiftLeft(blaster.aig, operand(blaster, cell, 'A'), distance(blaster, cell), widthOf(cell));

const partSelect: Rule = (blaster, cell) => {
  const amount = operand(blaster, cell, 'B');
  const selected = (x: Bits) => bits.lowBits(widthOf(cell), shift(blaster.aig, x, amount, widthOf(cell)));
  const isInside = selected(bits.unsigned(cell.ports.A.map(() => TRUE)));
  const value = selected(operand(blaster, cell, 'A', false));
  return value.map((lit, i) => blaster.unknownIf(not(isInside[i]), lit, 'select', cell));
};

const index: Rule = (blaster, cell) => {
  const value = operand(blaster, cell, 'A');
  const isOutside = blaster.aig.any(bits.logtail(widthOf(cell), value));
  return bits.lowBits(widthOf(cell), value).map((lit) => blaster.unknownIf(isOutside, lit, 'index', cell));
};

const multiplexer: Rule = (blaster, cell) => {
  const [select] = blaster.input(cell, 'S');
  const [no, yes] = [blaster.input(cell, 'A'), blaster.input(cell, 'B')];
  return no.map((lit, i) => blaster.aig.ite(select, yes[i], lit));
};

/** It has no value where two selects are active at once. */
const parallelMultiplexer: Rule = (blaster, cell) => {
  const { aig } = blaster;
  const choices = blaster.input(cell, 'B');
  let result = blaster.input(cell, 'A');
  let [some, several] = [FALSE, FALSE];
  for (const [choice, select] of blaster.input(cell, 'S').entries()) {
    result = result.map((lit, i) => aig.ite(select, choices[choice * widthOf(cell) + i], lit));
    several = aig.or(several, aig.and(some, select));
    some = aig.or(some, select);
  }
  return blaster.canHold(several)
    ? result.map((lit) => blaster.unknownIf(several, lit, 'overlap', cell))
    : result;
};

let rules: ReadonlyMap<string, Rule> | undefined;

export function combinationalRules(): ReadonlyMap<string, Rule> {
  rules ??= new Map(
    Object.entries<Rule>({
      $pos: (blaster, cell) => operand(blaster, cell, 'A'),
      $not: (blaster, cell) => bits.lognot(operand(blaster, cell, 'A')),
      $neg: (blaster, cell) => bits.negate(blaster.aig, operand(blaster, cell, 'A')),
      $and: binary(bits.logand),
      $or: binary(bits.logior),
      $xor: binary(bits.logxor),
      $xnor: binary((aig, x, y) => bits.lognot(bits.logxor(aig, x, y))),
      $reduce_and: reduction((aig, lits) => aig.all(lits)),
      $reduce_or: reduction((aig, lits) => aig.any(lits)),
      $reduce_bool: reduction((aig, lits) => aig.any(lits)),
      $reduce_xor: reduction(parity),
      $reduce_xnor: reduction((aig, lits) => not(parity(aig, lits))),
      $logic_not: reduction((aig, lits) => not(aig.any(lits))),
      $logic_and: logical('and'),
      $logic_or: logical('or'),
      $eq: comparison(bits.equal),
      $eqx: comparison(bits.equal),
      $ne: comparison((aig, x, y) => not(bits.equal(aig, x, y))),
      $nex: comparison((aig, x, y) => not(bits.equal(aig, x, y))),
      $lt: comparison(bits.less),
      $gt: comparison((aig, x, y) => bits.less(aig, y, x)),
      $le: comparison((aig, x, y) => not(bits.less(aig, y, x))),
      $ge: comparison((aig, x, y) => not(bits.less(aig, x, y))),
      $add: binary(bits.add),
      $sub: binary(bits.subtract),
      $mul: (blaster, cell) => multiply(blaster, ...operands(blaster, cell), widthOf(cell)),
      $div: division(bits.truncate),
      $mod: division(bits.rem),
      $pow: power,
      $shl: leftShift,
      $sshl: leftShift,
      $shr: (blaster, cell) => bits.logtailBy(blaster.aig, distance(blaster, cell), extended(blaster, cell)),
      $sshr: (blaster, cell) =>
        bits.logtailBy(blaster.aig, distance(blaster, cell), operand(blaster, cell, 'A')),
      $shift: (blaster, cell) =>
        shift(blaster.aig, extended(blaster, cell), operand(blaster, cell, 'B'), widthOf(cell)),
      $shiftx: partSelect,
      [INDEX]: index,
      $mux: multiplexer,
      $pmux: parallelMultiplexer,
    }),
  );
  return rules;
}
