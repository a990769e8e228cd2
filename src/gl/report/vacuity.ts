// Explains a hypothesis that cannot hold, by a smallest set of its conjuncts that conflict.
import type { Lit } from '../../boolean/index.js';
import { conjuncts } from '../../logic/connectives.js';
import type { Term } from '../../logic/term.js';
import { showTerm } from '../../logic/untranslate.js';
import { Failure } from '../../runtime/failure.js';
import { widened, widthBeyond } from '../coverage/probe.js';
import { type Setting, tentatively, withSimulation } from '../setting.js';
import { type Bindings, nextIndex } from '../shapes/shape.js';

const SECONDS_TO_EXPLAIN = 2;
/** Among more subsets than this, a minimal set will do for a smallest one. */
const MAX_SUBSETS = 400;
const CLOCK = { depth: 2000, keyword: ':HYP-CLK' };

function* subsets<T>(items: readonly T[], size: number): Generator<T[]> {
  if (size === 0) yield [];
  for (let i = 0; size > 0 && i + size <= items.length; i++) {
    for (const rest of subsets(items.slice(i + 1), size - 1)) yield [items[i], ...rest];
  }
}

function smallestConflict<T>(
  items: readonly T[],
  conflicts: (subset: readonly T[]) => boolean,
): readonly T[] {
  let minimal = items;
  for (const item of items) {
    const without = minimal.filter((other) => other !== item);
    if (conflicts(without)) minimal = without;
  }
  let tried = 0;
  for (let size = 1; size < minimal.length; size++) {
    for (const subset of subsets(items, size)) {
      if (++tried > MAX_SUBSETS) return minimal;
      if (conflicts(subset)) return subset;
    }
  }
  return minimal;
}

/** The shapes are widened first. Otherwise they would stand in for the conjuncts that bound the variables. */
function conflictIn(setting: Setting, hypothesis: Term, bindings: Bindings): readonly Term[] {
  let next = nextIndex(bindings.values());
  const wider = new Map(
    [...bindings].map(([variable, shape]) => [
      variable,
      widened(shape, widthBeyond(shape, hypothesis), () => next++),
    ]),
  );
  return withSimulation(setting, wider, (run) => {
    const parts = conjuncts(hypothesis).map((term): [Term, Lit] => [term, run.test(term, CLOCK)]);
    const conflict = smallestConflict(
      parts,
      (subset) =>
        run.oracle.canHold(
          subset.map(([, lit]) => lit),
          'full',
        ) === false,
    );
    return conflict.map(([term]) => term);
  });
}

export function vacuity(setting: Setting, hypothesis: Term, bindings: Bindings, where: string): Failure {
  const conflict =
    tentatively(() => conflictIn(setting, hypothesis, bindings), SECONDS_TO_EXPLAIN) ?? conjuncts(hypothesis);
  return new Failure('vacuous', `the hypothesis${where} can never hold`, {
    detail: [
      conflict.length === 1 ? 'This is always false:' : 'These conflict:',
      ...conflict.map((term) => `  ${showTerm(term)}`),
      'To accept that, give :ABORT-VACUOUS NIL.',
    ].join('\n'),
  });
}
