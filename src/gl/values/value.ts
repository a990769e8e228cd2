// Symbolic objects. Each stands for one Lisp object under each assignment of the inputs.
import { FALSE, type Lit, TRUE } from '../../boolean/index.js';
import { Cons, type LispObject, Ratio } from '../../lisp/objects.js';
import { NIL, type Sym, T } from '../../lisp/symbols.js';
import { GInteger, type Integer } from './integer.js';
import { Symbolic } from './symbolic.js';

export type Value = LispObject | GBoolean | GInteger | GFraction | GCons | GUnion | GTerm;
export type GTerm = GApply | GVar;
export type RationalValue = Integer | Ratio | GFraction;

/** `t` or `nil`. The literal is not a constant. */
export class GBoolean extends Symbolic {
  constructor(readonly lit: Lit) {
    super();
  }
}

/** A quotient, not in lowest terms, so it may be an integer. The denominator is positive wherever it is used. */
export class GFraction extends Symbolic {
  constructor(
    readonly numerator: Integer,
    readonly denominator: Integer,
  ) {
    super();
  }
}

/** A cons with a symbolic part. */
export class GCons extends Symbolic {
  constructor(
    readonly car: Value,
    readonly cdr: Value,
  ) {
    super();
  }
}

export interface Alternative {
  readonly guard: Lit;
  /** Never a union. */
  readonly value: Value;
}

/**
 * A value whose type depends on the inputs. Exactly one guard holds under any assignment.
 * Among the alternatives there is at most one Boolean, one integer, one fraction and one cons.
 */
export class GUnion extends Symbolic {
  constructor(readonly alternatives: readonly Alternative[]) {
    super();
  }
}

/** A call that was not interpreted. Interned by `Atoms`, so calls compare with `===`. */
export class GApply extends Symbolic {
  constructor(
    readonly fn: Sym,
    readonly args: readonly Value[],
    readonly id: number,
  ) {
    super();
  }
}

/** Any object at all. */
export class GVar extends Symbolic {
  constructor(
    readonly name: LispObject,
    readonly id: number,
  ) {
    super();
  }
}

export function isConcrete(x: Value): x is LispObject {
  return !(x instanceof Symbolic);
}

export function allConcrete(values: readonly Value[]): values is readonly LispObject[] {
  for (let i = 0; i < values.length; i++) if (values[i] instanceof Symbolic) return false;
  return true;
}

export function isTerm(x: Value): x is GTerm {
  return x instanceof GApply || x instanceof GVar;
}

export function isPair(x: Value): x is Cons | GCons {
  return x instanceof GCons || x instanceof Cons;
}

export function isFraction(x: Value): x is Ratio | GFraction {
  return x instanceof GFraction || x instanceof Ratio;
}

export function isRationalValue(x: Value): x is RationalValue {
  return typeof x === 'bigint' || x instanceof GInteger || isFraction(x);
}

/** Whether it is a term, or a union with a term among its alternatives. */
export function mayBeTerm(x: Value): boolean {
  return x instanceof GUnion ? x.alternatives.some(({ value }) => isTerm(value)) : isTerm(x);
}

export function booleanOf(lit: Lit): Value {
  if (lit > TRUE) return new GBoolean(lit);
  return lit === TRUE ? T : NIL;
}

/** The literal of a Boolean value, and -1 for any other. */
export function booleanLiteral(x: Value): Lit {
  if (x instanceof GBoolean) return x.lit;
  if (x === NIL) return FALSE;
  return x === T ? TRUE : -1;
}

export function pairOf(car: Value, cdr: Value): Cons | GCons {
  return isConcrete(car) && isConcrete(cdr) ? new Cons(car, cdr) : new GCons(car, cdr);
}

export function alternativesOf(x: Value): readonly Alternative[] {
  return x instanceof GUnion ? x.alternatives : [{ guard: TRUE, value: x }];
}
