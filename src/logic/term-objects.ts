// Terms as Lisp objects, which is how metafunctions, `syntaxp` and computed hints see them.
import { cons, isTrueList, list, quote, toArray, toList } from '../lisp/lists.js';
import { Cons, type LispObject } from '../lisp/objects.js';
import { quotedObject } from '../lisp/printer.js';
import { Sym } from '../lisp/symbols.js';
import { FUNCTION } from './definitions.js';
import { LAMBDA } from './names.js';
import { app, constant, type Lambda, lambda, type Term, variable } from './term.js';
import { isLegalVariable } from './translate/variables.js';
import { freeVariables } from './traverse.js';
import type { World } from './world.js';

const objects = new WeakMap<Term, LispObject>();

export function termToObject(term: Term): LispObject {
  if (term.kind === 'var') return term.name;
  let object = objects.get(term);
  if (object === undefined) {
    object =
      term.kind === 'const'
        ? quote(term.value)
        : cons(functionToObject(term.fn), toList(term.args.map(termToObject)));
    objects.set(term, object);
  }
  return object;
}

function functionToObject(fn: Sym | Lambda): LispObject {
  if (fn instanceof Sym) return fn;
  return list(LAMBDA, toList(fn.formals.map((formal) => formal.name)), termToObject(fn.body));
}

class TermParser {
  private readonly done = new Map<Cons, Term | undefined>();

  constructor(
    private readonly world: World,
    private readonly allowProgram: boolean,
  ) {}

  term(object: LispObject): Term | undefined {
    if (!(object instanceof Cons)) return isLegalVariable(object) ? variable(object) : undefined;
    if (!this.done.has(object)) this.done.set(object, this.compound(object));
    return this.done.get(object);
  }

  private compound(object: Cons): Term | undefined {
    const quoted = quotedObject(object);
    if (quoted !== undefined) return constant(quoted);
    if (!isTrueList(object)) return undefined;
    const args = toArray(object.cdr).map((arg) => this.term(arg));
    const fn = this.operator(object.car, args.length);
    return fn && args.every((arg) => arg !== undefined) ? app(fn, args) : undefined;
  }

  private operator(object: LispObject, arity: number): Sym | Lambda | undefined {
    if (object instanceof Sym) {
      const definition = this.world.get(FUNCTION, object);
      const usable =
        definition?.formals.length === arity && (this.allowProgram || definition.mode === 'logic');
      return usable ? object : undefined;
    }
    const parts = toArray(object);
    if (parts[0] !== LAMBDA || parts.length !== 3 || !isTrueList(object) || !isTrueList(parts[1]))
      return undefined;
    const names = toArray(parts[1]);
    if (!names.every(isLegalVariable) || names.length !== arity || new Set(names).size !== arity)
      return undefined;
    const body = this.term(parts[2]);
    if (!body || !freeVariables(body).every((free) => names.includes(free.name))) return undefined;
    return lambda(names.map(variable), body);
  }
}

/** The term that the object spells, if it is well formed and its functions are in logic mode. */
export function objectToTerm(
  object: LispObject,
  world: World,
  { allowProgram = false } = {},
): Term | undefined {
  return new TermParser(world, allowProgram).term(object);
}
