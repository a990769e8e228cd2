// What the logic knows of functions that have no definition, and which functions a formula depends on.
import type { Sym } from '../../lisp/symbols.js';
import { conjuncts } from '../../logic/connectives.js';
import { FUNCTION, functionOf } from '../../logic/definitions.js';
import { app, type Term } from '../../logic/term.js';
import { calledFunctions, removeGuardHolders } from '../../logic/traverse.js';
import { ListProperty, Property, type World } from '../../logic/world.js';
import { definitionalEquation, RULE_CLASSES } from '../named-formula.js';
import { assumptionsOf, theoremFormula, theoremsSince, withAssumptions } from '../theorem.js';

export interface Constraint {
  /** The functions that were introduced together. */
  readonly group: readonly Sym[];
  readonly formulas: readonly Term[];
  /** Present if there are further constraints that nobody has stated. They may mention these functions. */
  readonly supporters?: readonly Sym[];
}

export const CONSTRAINT = new Property<Constraint>('constraint');
/** Global: the names of the axioms of users' books, and those of the built-in books. */
export const USER_AXIOMS = new ListProperty<Sym>('user-axioms');
export const BUILT_IN_AXIOMS = new ListProperty<Sym>('built-in-axioms');
/** Global: the signature functions of the encapsulates that are being replayed. */
const PENDING = new Property<readonly Sym[]>('pending-functions', true);

/** Marks a function whose recursion may end only for the witnesses. That it exists says something about them. */
export const SUBVERSIVE = new Property<true>('subversive');

export function pendingFunctions(world: World): readonly Sym[] {
  return world.get(PENDING) ?? [];
}

export function genericCall(fn: Sym, world: World): Term {
  return app(fn, functionOf(fn, world).formals);
}

/** The axioms that came with the function. */
export function axiomsOf(name: Sym, world: World): readonly Term[] {
  const constraint = world.get(CONSTRAINT, name);
  const definition = constraint ? undefined : world.get(FUNCTION, name);
  const equation = definition && definitionalEquation(definition);
  return constraint?.formulas ?? (equation ? [equation] : []);
}

/**
 * The functions of the terms, those of their axioms, and so on. The functions of built-in books know nothing of
 * a user's, so a search for the latter need not go `throughBuiltIns`.
 */
export function ancestors(terms: readonly Term[], world: World, throughBuiltIns: boolean): Set<Sym> {
  const found = calledFunctions(...terms);
  for (const name of found) {
    if (!throughBuiltIns && world.get(FUNCTION, name)?.builtIn) continue;
    for (const callee of calledFunctions(...axiomsOf(name, world))) found.add(callee);
    for (const supporter of world.get(CONSTRAINT, name)?.supporters ?? []) found.add(supporter);
  }
  return found;
}

export function includesBuiltIn(functions: Iterable<Sym>, world: World): boolean {
  return [...functions].some((name) => world.get(FUNCTION, name)?.builtIn);
}

export function dependsOn(terms: readonly Term[], functions: readonly Sym[], world: World): boolean {
  if (functions.length === 0) return false;
  const found = ancestors(terms, world, includesBuiltIn(functions, world));
  return functions.some((name) => found.has(name));
}

export function dependsOnPending(terms: readonly Term[], world: World): boolean {
  return dependsOn(terms, pendingFunctions(world), world);
}

/** The axioms that could say something about one of the functions. */
export function axiomsAbout(functions: readonly Sym[], world: World): Term[] {
  const names = [
    ...world.list(USER_AXIOMS),
    ...(includesBuiltIn(functions, world) ? world.list(BUILT_IN_AXIOMS) : []),
  ];
  return names
    .flatMap((name) => theoremFormula(name, world) ?? [])
    .filter((axiom) => dependsOn([axiom], functions, world));
}

/** Call it once the signature functions are declared, and before the events that constrain them. */
export function beginConstraints(world: World, group: readonly Sym[]): World {
  return world.putGlobal(PENDING, [...pendingFunctions(world), ...group]);
}

/**
 * Each theorem since `before` that depends on the group was proved of its witnesses only, and is now a constraint.
 * So is the definition of each subversive function.
 */
export function endConstraints(world: World, group: readonly Sym[], before: World): World {
  const theorems = theoremsSince(world, before).filter(
    ({ name, formula }) =>
      !world.get(FUNCTION, name) && dependsOn([formula, ...corollariesOf(name, world)], group, world),
  );
  const stated = theorems.flatMap(({ name, formula }) => [formula, ...corollariesOf(name, world)]);
  const subversive = world
    .updatesSince(before)
    .flatMap(({ property, key }) => (property === SUBVERSIVE ? axiomsOf(key, world) : []));
  const formulas = [
    ...new Set([...stated, ...subversive].flatMap((formula) => conjuncts(removeGuardHolders(formula)))),
  ];
  const restsOn = theorems.flatMap(({ name }) => assumptionsOf(name, world));
  const stillPending = pendingFunctions(world).filter((name) => !group.includes(name));
  return group.reduce(
    (result, name) => withAssumptions(result.put(CONSTRAINT, name, { group, formulas }), name, restsOn),
    world.putGlobal(PENDING, stillPending),
  );
}

/** A corollary was proved of the witnesses too, so it can say more than its theorem does. */
function corollariesOf(name: Sym, world: World): Term[] {
  return (world.get(RULE_CLASSES, name) ?? []).map(({ corollary }) => corollary);
}
