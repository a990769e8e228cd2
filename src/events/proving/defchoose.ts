// Skolem functions.
import { keywordArguments } from '../../lisp/keyword-arguments.js';
import { Cons, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL, type Sym, sym } from '../../lisp/symbols.js';
import { conjoin, disjoin } from '../../logic/connectives.js';
import { EQUAL, IMPLIES, MV_NTH, NOT } from '../../logic/names.js';
import type { State } from '../../logic/state.js';
import { app, call, constant, type Term, type Var } from '../../logic/term.js';
import { translateTerm } from '../../logic/translate/index.js';
import { distinctVariables, elementsOf } from '../../logic/translate/variables.js';
import { bindVariables, freeVariables, makeLet, substitute } from '../../logic/traverse.js';
import { CONSTRAINT } from '../../prover/constraints/constraint.js';
import { byConstruction } from '../../prover/establish.js';
import { theoremFormula } from '../../prover/theorem.js';
import { FreshVariables } from '../../prover/waterfall/fresh-variables.js';
import { refuse } from '../../runtime/failure.js';
import { type EventHandler, expectArguments } from '../event.js';
import { checkName } from '../names.js';
import { declareFunction } from '../signatures.js';
import { plainSignature } from './constrain.js';

/** `name`, applied to `free`, picks values of `bound` that make the body true if any do. */
export interface Choice {
  readonly name: Sym;
  readonly bound: readonly Var[];
  readonly free: readonly Var[];
  readonly body: Term;
}

export function readChoice(
  name: Sym,
  boundForm: LispObject,
  freeForm: LispObject,
  bodyForm: LispObject,
  state: State,
): Choice {
  const owner = show(name);
  const boundNames =
    boundForm instanceof Cons || boundForm === NIL
      ? elementsOf(boundForm, 'the bound variables')
      : [boundForm];
  const bound = distinctVariables(boundNames, owner);
  const free = distinctVariables(elementsOf(freeForm, `the formals of ${owner}`), owner);
  if (bound.length === 0) refuse(`${owner} needs at least one bound variable`);
  const shared = bound.find((variable) => free.includes(variable));
  if (shared) refuse(`${show(shared.name)} cannot be both a formal and a bound variable of ${owner}`);
  const body = translateTerm(bodyForm, state.world);
  const stray = freeVariables(body).find((variable) => !bound.includes(variable) && !free.includes(variable));
  if (stray)
    refuse(`the body of ${owner} uses ${show(stray.name)}, which is neither a formal nor a bound variable`);
  return { name, bound, free, body };
}

/** `term` with the bound variables set to what is chosen for `args`. */
export function withChosen({ name, bound, free }: Choice, term: Term, args: readonly Term[] = free): Term {
  const chosen = app(name, args);
  const values =
    bound.length === 1 ? [chosen] : bound.map((_, i) => call(MV_NTH, constant(BigInt(i)), chosen));
  return makeLet(bound, values, term);
}

/** The choices for two lists of arguments differ only if one of them is no solution for the other. */
export function canonicity(choice: Choice): Term {
  const { name, bound, free, body } = choice;
  const fresh = new FreshVariables([...bound, ...free]);
  const others = free.map((variable) => fresh.like(variable));
  const otherBody = substitute(body, bindVariables(free, others));
  return disjoin([
    call(EQUAL, app(name, free), app(name, others)),
    withChosen(choice, conjoin([body, call(NOT, otherBody)])),
    withChosen(choice, conjoin([otherBody, call(NOT, body)]), others),
  ]);
}

export const defchoose: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'name (bound...) (formal...) body', 4, 8);
  const options = keywordArguments(args.slice(4), ['strengthen', 'doc'], 'DEFCHOOSE');
  const name = checkName(args[0], 'function', state);
  const choice = readChoice(name, args[1], args[2], args[3], state);
  const axiom = conjoin([
    ...(choice.bound.length > 1 ? [call(sym('true-listp'), app(name, choice.free))] : []),
    call(IMPLIES, choice.body, withChosen(choice, choice.body)),
    ...((options.strengthen ?? NIL) === NIL ? [] : [canonicity(choice)]),
  ]);
  if (theoremFormula(name, state.world) === axiom) return { status: 'redundant', name };
  const { proofs } = state;
  if (proofs.kind === 'second-pass' && theoremFormula(name, proofs.firstPass) !== axiom) {
    refuse(`without the local events, ${show(name)} is not the function that was admitted with them`);
  }
  declareFunction(plainSignature(name, choice.free, choice.bound.length), 'logic', state, form);
  const world = state.world.put(CONSTRAINT, name, { group: [name], formulas: [axiom] });
  state.world = byConstruction(axiom, world).addTo(world, name);
  return { status: 'admitted', name };
};
