import { type Aig, type Bits, bits, FALSE, not } from '../../boolean/index.js';
import { integerLength } from '../../lisp/numbers.js';
import { NIL } from '../../lisp/symbols.js';
import type { Simulation } from '../simulation.js';
import {
  bitsOf,
  concatenate,
  GInteger,
  type Integer,
  integerOf,
  lowBitsOf,
  signOf,
} from '../values/integer.js';
import { booleanOf, type Value } from '../values/value.js';
import { ifix, nfix } from './coercions.js';
import type { Counterpart, CounterpartTable } from './counterpart.js';
import { ash, loghead, logtail, shiftLimit } from './integers.js';
import { fillPadding } from './sums.js';

type Coercion = typeof ifix;
type WordOperation = (run: Simulation, x: Integer, y: Integer, z: Integer) => Value;

/** An operation on integers, with the coercion of its first argument. The others are read by `ifix`. */
function word(first: Coercion, operation: WordOperation): Counterpart {
  return {
    opaque: true,
    apply(run, x, y, z) {
      const a = first(run, x);
      const b = ifix(run, y);
      const c = z === NIL ? 0n : ifix(run, z);
      return a === undefined || b === undefined || c === undefined ? undefined : operation(run, a, b, c);
    },
  };
}

const unary = (operation: (aig: Aig, x: Bits) => Bits) =>
  word(ifix, (run, x) => integerOf(operation(run.aig, bitsOf(x))));

/** No more of `x` than a mask can let through, so that masking a wide word does not copy it. */
function masked(x: Integer, mask: Integer): Bits {
  if (typeof x === 'bigint' || signOf(mask) !== FALSE) return bitsOf(x);
  const width = typeof mask === 'bigint' ? integerLength(mask) + 1 : mask.width;
  return width < x.width ? x.lowBits(width) : x.bits;
}

function disjunction(operation: (aig: Aig, x: Bits, y: Bits) => Bits): Counterpart {
  return word(ifix, (run, x, y) => {
    if (x === 0n || y === 0n) return x === 0n ? y : x;
    return fillPadding(x, y) ?? fillPadding(y, x) ?? integerOf(operation(run.aig, bitsOf(x), bitsOf(y)));
  });
}

function logbitp(run: Simulation, position: Integer, x: Integer): Value {
  if (typeof position !== 'bigint') return booleanOf(bits.logbitpBy(run.aig, position.bits, bitsOf(x)));
  return booleanOf(typeof x === 'bigint' ? Number((x >> position) & 1n) : x.bit(Number(position)));
}

function logapp(run: Simulation, size: Integer, low: Integer, high: Integer): Integer {
  if (high === 0n) return loghead(run, size, low);
  if (typeof size === 'bigint') return concatenate(lowBitsOf(Number(size), low), high);
  return integerOf(bits.logappBy(run.aig, size.bits, bitsOf(low), bitsOf(high), shiftLimit(run, size)));
}

function logext(run: Simulation, size: Integer, x: Integer): Integer {
  if (typeof size !== 'bigint') return integerOf(bits.logextBy(run.aig, size.bits, bitsOf(x)));
  if (typeof x === 'bigint') return integerOf(bits.logext(Number(size), bitsOf(x)));
  return size >= x.width ? x : integerOf(bits.trim(x.lowBits(Math.max(Number(size), 1))));
}

function unsignedByteP(run: Simulation, size: Value, x: Value): Value | undefined {
  if (typeof size !== 'bigint' || size < 0n || !(x instanceof GInteger)) return undefined;
  return booleanOf(run.aig.all(bitsOf(x.tail(Number(size))).map(not)));
}

function signedByteP(run: Simulation, size: Value, x: Value): Value | undefined {
  if (typeof size !== 'bigint' || size < 1n || !(x instanceof GInteger)) return undefined;
  return booleanOf(run.aig.all(bitsOf(x.tail(Number(size) - 1)).map((lit) => run.aig.iff(lit, x.sign))));
}

export function bitwiseCounterparts(): CounterpartTable {
  return {
    lognot: unary((_, x) => bits.lognot(x)),
    logcount: unary(bits.logcount),
    'integer-length': unary(bits.integerLength),
    'binary-logand': word(ifix, (run, x, y) => integerOf(bits.logand(run.aig, masked(x, y), masked(y, x)))),
    'binary-logior': disjunction(bits.logior),
    'binary-logxor': disjunction(bits.logxor),
    'binary-logeqv': word(ifix, (run, x, y) =>
      integerOf(bits.lognot(bits.logxor(run.aig, bitsOf(x), bitsOf(y)))),
    ),
    ash: word(ifix, ash),
    logbitp: { ...word(nfix, logbitp), boolean: true },
    loghead: word(nfix, loghead),
    logtail: word(nfix, logtail),
    logapp: word(nfix, logapp),
    logext: word(nfix, logext),
    logcar: word(ifix, (run, x) => loghead(run, 1n, x)),
    logcdr: word(ifix, (run, x) => logtail(run, 1n, x)),
    'unsigned-byte-p': { apply: unsignedByteP },
    'signed-byte-p': { apply: signedByteP },
  };
}
