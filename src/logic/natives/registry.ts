import type { LispObject } from '../../lisp/objects.js';
import type { Sym } from '../../lisp/symbols.js';

/** A function of a built-in book, in TypeScript. Several values are returned as their list. */
export type Native = (...args: LispObject[]) => LispObject;

/** By name, in any case. A name outside the package ACL2 is written `gl::name`. */
export type NativeTable = Readonly<Record<string, Native>>;

const natives = new Map<string, Native>();
const effects = new Map<string, Native>();

function register(target: Map<string, Native>, table: NativeTable): void {
  for (const name in table) target.set(name.toUpperCase(), table[name]);
}

function keyOf({ name, packageName }: Sym): string {
  return packageName === 'ACL2' || packageName === 'COMMON-LISP' ? name : `${packageName}::${name}`;
}

/** Proofs run these, so each must give the logical value on all arguments. */
export function defineNatives(table: NativeTable): void {
  register(natives, table);
}

/** These print, signal, or read the session. They run only outside proofs. */
export function defineEffects(table: NativeTable): void {
  register(effects, table);
}

export function findNative(name: Sym): Native | undefined {
  return natives.get(keyOf(name));
}

export function findEffect(name: Sym): Native | undefined {
  return effects.get(keyOf(name));
}
