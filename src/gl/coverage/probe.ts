// Finite samples of domains that reach a little beyond a shape, to look for what the shape leaves out.
import { integerLength, ratio } from '../../lisp/numbers.js';
import { Char, type LispObject } from '../../lisp/objects.js';
import { NIL, sym, T } from '../../lisp/symbols.js';
import type { Term } from '../../logic/term.js';
import { forEachSubterm } from '../../logic/traverse.js';
import { partsOf, type Shape } from '../shapes/shape.js';
import { ANYTHING, type Domain } from './domain.js';

const EXTRA_BITS = 2;
const EXTRA_CONSES = 1;

function branchesOf(shape: Shape): Shape[] {
  return shape.kind === 'ite' ? [shape.yes, shape.no].flatMap(branchesOf) : [shape];
}

function widestIn(shape: Shape): number {
  if (shape.kind === 'integer') return shape.indices.length;
  if (shape.kind === 'constant') return typeof shape.value === 'bigint' ? integerLength(shape.value) + 1 : 0;
  return partsOf(shape).reduce((most, part) => Math.max(most, widestIn(part)), 0);
}

/** A width that exceeds that of the shape, and that of every constant in the term. */
export function widthBeyond(shape: Shape | undefined, term: Term): number {
  let width = shape ? widestIn(shape) : 0;
  forEachSubterm([term], (part) => {
    if (part.kind === 'const' && typeof part.value === 'bigint')
      width = Math.max(width, integerLength(part.value) + 1);
  });
  return width + EXTRA_BITS;
}

export function sampleOf(
  domain: Domain,
  shapes: readonly Shape[],
  width: number,
  spare = EXTRA_CONSES,
): Domain {
  const { integers, cons } = domain;
  const span = 1n << BigInt(width);
  const min =
    integers?.min ?? (integers?.max !== undefined && integers.max < 0n ? integers.max - span : -span);
  const max = integers?.max ?? (min > 0n ? min + span : span - 1n);
  const constants = new Set<LispObject>(domain.constants);
  if (domain.others) for (const atom of [NIL, T, sym('other'), 'text']) constants.add(atom);
  if (domain.characters) constants.add(Char.of(97)).add(Char.of(0));
  if (domain.fractions)
    constants.add(
      ratio(2n * (integers?.min ?? integers?.max ?? 0n) + (integers?.min === undefined ? -1n : 1n), 2n),
    );
  const pairs = shapes.flatMap(branchesOf).filter((shape) => shape.kind === 'cons');
  const isOpenEnded = cons?.car === ANYTHING && cons.cdr === ANYTHING && pairs.length === 0;
  const left = isOpenEnded ? spare - 1 : spare;
  return {
    integers: integers && { min, max },
    constants: [...constants],
    cons:
      cons && left >= 0
        ? {
            car: sampleOf(
              cons.car,
              pairs.map((pair) => pair.car),
              width,
              left,
            ),
            cdr: sampleOf(
              cons.cdr,
              pairs.map((pair) => pair.cdr),
              width,
              left,
            ),
          }
        : undefined,
  };
}
