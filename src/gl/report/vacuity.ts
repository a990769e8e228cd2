// Explains a hypothesis that cannot hold, by a smallest set of its conjuncts that conflict.
import type { Lit } from '../../boolean/index.js';
import { conjuncts } from '../../logic/connectives.js';
import type { Term } from '../../logic/term.js';
import { showTerm } from '../../logic/untranslate.js';
import { Failure } from '../../runtime/failure.js';
import { join } from '../coverage/domain.js';
import { shapesFor } from '../coverage/infer.js';
import { Knowledge } from '../coverage/knowledge.js';
import { sampleOf, widthBeyond } from '../coverage/probe.js';
import { type Setting, tentatively, withSimulation } from '../setting.js';
import type { Bindings } from '../shapes/shape.js';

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

/** The search runs on samples of all that any one conjunct allows. The bindings would stand in for some conjuncts. */
function conflictIn(setting: Setting, hypothesis: Term, bindings: Bindings): readonly Term[] {
  const known = conjuncts(hypothesis).map(
    (term) => new Knowledge(setting, term, { closed: new Set(), conses: [] }),
  );
  const samples = [...bindings].map(([variable, shape]) => {
    const width = widthBeyond(shape, hypothesis);
    const each = known.map((knowledge) => sampleOf(knowledge.domainOf(variable), [shape], width, 0));
    return [variable, each.reduce(join)] as const;
  });
  const wider = shapesFor(new Map(samples), 0);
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
