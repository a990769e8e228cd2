import { bits, type Lit } from '../../boolean/index.js';
import type { Simulation } from '../simulation.js';
import { integerOf } from '../values/integer.js';
import { merge } from '../values/merge.js';
import { booleanOf, pairOf, type Value } from '../values/value.js';
import type { Shape } from './shape.js';

/** The symbolic object of a shape, with constants for the inputs that the hypothesis forces. */
export function buildValue(run: Simulation, root: Shape, forced: ReadonlyMap<Lit, Lit>): Value {
  const input = (index: number): Lit => {
    const lit = run.aig.input(index);
    return forced.get(lit) ?? lit;
  };
  const build = (shape: Shape): Value => {
    switch (shape.kind) {
      case 'constant':
        return shape.value;
      case 'boolean':
        return booleanOf(input(shape.index));
      case 'integer':
        return integerOf(bits.trim(shape.indices.map(input)));
      case 'cons':
        return pairOf(build(shape.car), build(shape.cdr));
      case 'ite':
        return merge(run, run.truth(build(shape.test)), build(shape.yes), build(shape.no));
      case 'variable':
        return run.atoms.variable(shape);
      case 'call':
        return run.program.procedure(shape.fn).apply(run, shape.args.map(build), false);
    }
  };
  return build(root);
}
