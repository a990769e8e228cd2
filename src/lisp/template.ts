import { cons, toList } from './lists.js';
import { Cons, type LispObject } from './objects.js';
import { readForm } from './reader.js';
import { Sym } from './symbols.js';

type Filler = LispObject | readonly LispObject[];

const HOLE_PREFIX = '%HOLE-';
const parsed = new WeakMap<TemplateStringsArray, LispObject>();

function fillerFor(x: LispObject, fillers: readonly Filler[]): Filler | undefined {
  const isHole = x instanceof Sym && x.name.startsWith(HOLE_PREFIX);
  return isHole ? fillers[Number(x.name.slice(HOLE_PREFIX.length))] : undefined;
}

function isSplice(filler: Filler | undefined): filler is readonly LispObject[] {
  return Array.isArray(filler);
}

function fill(template: LispObject, fillers: readonly Filler[]): LispObject {
  if (!(template instanceof Cons)) {
    const filler = fillerFor(template, fillers) ?? template;
    return isSplice(filler) ? toList(filler) : filler;
  }
  const first = fillerFor(template.car, fillers);
  const rest = fill(template.cdr, fillers);
  return isSplice(first) ? toList(first, rest) : cons(fill(template.car, fillers), rest);
}

/** Builds a form from text in the package ACL2. An array is spliced in: lisp`(implies (and ${hyps}) ${concl})`. */
export function lisp(parts: TemplateStringsArray, ...fillers: Filler[]): LispObject {
  let template = parsed.get(parts);
  if (template === undefined) {
    template = readForm(parts.reduce((text, part, i) => `${text} ${HOLE_PREFIX}${i - 1} ${part}`));
    parsed.set(parts, template);
  }
  return fill(template, fillers);
}
