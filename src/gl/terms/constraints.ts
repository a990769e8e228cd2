import type { Lit } from '../../boolean/index.js';
import type { Simulation } from '../simulation.js';
import { booleanOf, type GTerm } from '../values/value.js';
import { instantiate, type Match, matchValue, passesInspection } from './rewrite.js';
import { BOOLEAN_CONSTRAINTS, type BooleanConstraint } from './rules.js';

/** The ways to match the patterns from `position` on to atoms, with the newest atom used at least once. */
function matches(
  atoms: readonly (readonly [GTerm, Lit])[],
  constraint: BooleanConstraint,
  position: number,
  match: Match,
  missing: GTerm | undefined,
): Match[] {
  if (position === constraint.bindings.length) return missing ? [] : [match];
  const { variable, pattern } = constraint.bindings[position];
  return atoms.flatMap(([term, lit]) => {
    const extended = new Map(match);
    if (!matchValue(pattern, term, extended)) return [];
    extended.set(variable, booleanOf(lit));
    return matches(atoms, constraint, position + 1, extended, term === missing ? undefined : missing);
  });
}

/** The instances of the Boolean constraints that a new atom completes. Each literal is true for the real atoms. */
export function constraintsOn(run: Simulation, newest: GTerm): Lit[] {
  const { aig, path, program } = run;
  return program.world.list(BOOLEAN_CONSTRAINTS).flatMap((constraint) =>
    matches([...run.atoms.literals], constraint, 0, new Map(), newest).flatMap((match) => {
      if (!passesInspection(run, constraint.test, match)) return [];
      const body = instantiate(run, constraint.body, match);
      if (body === undefined) return [];
      program.used.add(constraint.theorem);
      // The body was run on this path, and may have been simplified by it.
      return [aig.implies(aig.all(path.lits), run.truth(body))];
    }),
  );
}
