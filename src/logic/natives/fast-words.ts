// Fast paths for the word operations of ihs/basic-definitions.
import { ifix, nfix, shift } from '../../lisp/numbers.js';
import type { LispObject } from '../../lisp/objects.js';
import { bitAt } from './fast-numbers.js';
import type { NativeTable } from './registry.js';

function loghead(size: LispObject, i: LispObject): bigint {
  const [width, value] = [nfix(size), ifix(i)];
  return value >> width === 0n ? value : value & (shift(1n, width) - 1n);
}

function logapp(size: LispObject, low: LispObject, high: LispObject): bigint {
  return loghead(size, low) + shift(ifix(high), nfix(size));
}

export const FAST_WORDS: NativeTable = {
  loghead,
  logapp,
  logtail: (position, i) => ifix(i) >> nfix(position),
  logbit: bitAt,
  logcar: (i) => ifix(i) & 1n,
  logcdr: (i) => ifix(i) >> 1n,
  logext: (size, i) => {
    const sign = nfix(ifix(size) - 1n);
    return logapp(sign, i, -bitAt(sign, i));
  },
};
