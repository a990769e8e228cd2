// `auto-bindings` and `flex-bindings`: they number the bits of variables in the order of a description.
import { car, cons, isTrueList, list, toArray, toList } from '../../lisp/lists.js';
import { isKeyword, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { keyword, NIL, Sym } from '../../lisp/symbols.js';
import { refuse } from '../../runtime/failure.js';

const MAX_SIZE = 2n ** 22n;
const DIRECTIVES = '(:NAT x n), (:INT x n), (:BOOL x), (:SKIP n), (:MIX ...), (:SEQ ...) and (:REV ...)';

interface Word {
  readonly name: Sym;
  readonly isBoolean: boolean;
  readonly indices: bigint[];
}

/** One place in the order: a bit of a word, or a gap. */
type Slot = { readonly word: Word; readonly bit: number } | undefined;

function invalid(directive: LispObject, why: string): never {
  return refuse(`the auto-binding ${show(directive)} is invalid: ${why}`, { culprit: directive });
}

function sizeIn(directive: LispObject, size: LispObject | undefined): number {
  if (typeof size === 'bigint' && size >= 0n && size <= MAX_SIZE) return Number(size);
  return invalid(directive, `its size has to be a natural number up to ${MAX_SIZE}, written out`);
}

function wordSlots(directive: LispObject, kind: string, args: readonly LispObject[], words: Word[]): Slot[] {
  const [name, size] = args;
  const isBoolean = kind === 'BOOL';
  if (!(name instanceof Sym) || args.length !== (isBoolean ? 1 : 2)) {
    invalid(directive, `write (:${kind} variable${isBoolean ? '' : ' bits'})`);
  }
  if (words.some((word) => word.name === name)) invalid(directive, `${show(name)} is bound already`);
  const word: Word = { name, isBoolean, indices: [] };
  words.push(word);
  const length = isBoolean ? 1 : sizeIn(directive, size) + Number(kind === 'NAT');
  return Array.from({ length }, (_, bit) => ({ word, bit }));
}

function interleave(directive: LispObject, parts: readonly Slot[][]): Slot[] {
  if (parts.some((part) => part.length !== parts[0].length)) {
    const sizes = parts.map((part) => part.length).join(', ');
    invalid(
      directive,
      `its parts take ${sizes} indices; pad the short ones, as in (:SEQ (:NAT x 4) (:SKIP 4))`,
    );
  }
  return (parts[0] ?? []).flatMap((_, position) => parts.map((part) => part[position]));
}

function slotsOf(directive: LispObject, words: Word[]): Slot[] {
  const [head, ...args] = toArray(directive);
  const kind = head !== undefined && isKeyword(head) && isTrueList(directive) ? head.name : '';
  const parts = () => args.map((arg) => slotsOf(arg, words));
  switch (kind) {
    case 'NAT':
    case 'INT':
    case 'BOOL':
      return wordSlots(directive, kind, args, words);
    case 'SKIP':
      return new Array(sizeIn(directive, args.length === 1 ? args[0] : undefined)).fill(undefined);
    case 'SEQ':
      return parts().flat();
    case 'REV':
      return parts().flat().reverse();
    case 'MIX':
      return interleave(directive, parts());
    default:
      return invalid(directive, `the forms are ${DIRECTIVES}`);
  }
}

function numberWords(directives: LispObject, start: bigint): Word[] {
  const words: Word[] = [];
  const slots = toArray(directives).flatMap((directive) => slotsOf(directive, words));
  slots.forEach((slot, position) => {
    if (slot) slot.word.indices[slot.bit] = start + BigInt(position);
  });
  return words;
}

function bindingOf({ name, isBoolean, indices }: Word): LispObject {
  return list(
    name,
    isBoolean ? cons(keyword('g-boolean'), indices[0]) : cons(keyword('g-integer'), toList(indices)),
  );
}

export function autoBindings(directives: LispObject): LispObject {
  return toList(numberWords(directives, 0n).map(bindingOf));
}

/** `(:int x segment...)` joins segments, the lowest first. `(:bool x segment)` takes a single bit. */
function arranged(entry: LispObject, segments: readonly Word[]): Word {
  const [, name, ...parts] = toArray(entry);
  const isBoolean = car(entry) === keyword('bool');
  if (!(isBoolean || car(entry) === keyword('int')) || !(name instanceof Sym) || parts.length === 0) {
    refuse(
      `the arrangement ${show(entry)} is invalid: write (:INT variable segment...) or (:BOOL variable segment)`,
    );
  }
  const indices = parts.flatMap((part) => {
    const segment = segments.find((word) => word.name === part);
    return (
      segment?.indices ?? refuse(`the arrangement ${show(entry)} names ${show(part)}, which is not bound`)
    );
  });
  if (isBoolean && indices.length !== 1)
    refuse(`the arrangement ${show(entry)} gives a Boolean ${indices.length} bits`);
  return { name, isBoolean, indices };
}

export function flexBindings(directives: LispObject, arrangement: LispObject, start: LispObject): LispObject {
  if (typeof start !== 'bigint' || start < 0n)
    refuse(`the :START of FLEX-BINDINGS is ${show(start)}, not a natural number`);
  const segments = numberWords(directives, start);
  const words =
    arrangement === NIL ? segments : toArray(arrangement).map((entry) => arranged(entry, segments));
  return toList(words.map(bindingOf));
}
