// Well-founded relations: `o<`, and those that a theorem embeds into it.
import type { LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { Sym, sym } from '../../lisp/symbols.js';
import { conjoin, conjuncts, implication } from '../../logic/connectives.js';
import { defaultSetting } from '../../logic/tables.js';
import { argumentsOf, call, isCall, type Term } from '../../logic/term.js';
import { removeGuardHolders } from '../../logic/traverse.js';
import { Property, type World } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import { splitFormula } from '../formula.js';
import type { RuleKind } from '../rules/rule-class.js';

export interface WellFoundedRelation {
  readonly relation: Sym;
  /** The recognizer of the objects on which it is well-founded. Without one, it is so on all. */
  readonly domain?: Sym | undefined;
  readonly theorem?: Sym;
}

const ORDINAL_LESS = sym('o<');
const ORDINAL = sym('o-p');
export const ORDINALS: WellFoundedRelation = { relation: ORDINAL_LESS, domain: ORDINAL };
const WELL_FOUNDED = new Property<WellFoundedRelation>('well-founded');

export function findWellFoundedRelation(given: LispObject | undefined, world: World): WellFoundedRelation {
  const name = given ?? defaultSetting(world, 'well-founded-relation') ?? ORDINAL_LESS;
  const found = name === ORDINAL_LESS ? ORDINALS : name instanceof Sym && world.get(WELL_FOUNDED, name);
  return (
    found ||
    refuse(`${show(name)} is not known to be well-founded: prove a :well-founded-relation rule about it`)
  );
}

/** Reads the names off the formula, and then checks that it is exactly the embedding theorem for them. */
function readEmbedding(formula: Term): WellFoundedRelation | undefined {
  const [, ordering] = splitFormula(formula);
  const related = ordering?.hypotheses.at(-1);
  const image = ordering && argumentsOf(ordering.conclusion, ORDINAL_LESS)?.[0];
  if (!related || !image || !isCall(related) || !isCall(image) || related.args.length !== 2) return undefined;
  const [x, y] = related.args;
  if (x.kind !== 'var' || y.kind !== 'var' || x === y) return undefined;
  const [first] = ordering.hypotheses;
  const domain = first !== related && isCall(first) ? first.fn : undefined;
  const inDomain = (...terms: Term[]) => (domain ? terms.map((term) => call(domain, term)) : []);
  const expected = [
    implication(conjoin(inDomain(x)), call(ORDINAL, call(image.fn, x))),
    implication(
      conjoin([...inDomain(x, y), related]),
      call(ORDINAL_LESS, call(image.fn, x), call(image.fn, y)),
    ),
  ];
  return conjoin(conjuncts(formula)) === conjoin(expected) ? { relation: related.fn, domain } : undefined;
}

export const WELL_FOUNDED_KIND: RuleKind = {
  fields: [],
  add(world, { rune, corollary }) {
    const found = readEmbedding(removeGuardHolders(corollary));
    if (found) return world.put(WELL_FOUNDED, found.relation, { ...found, theorem: rune.name });
    return refuse(`${show(rune.name)} does not have the form of a :well-founded-relation rule`, {
      detail:
        'The form is (and (implies (mp x) (o-p (fn x)))\n                 (implies (and (mp x) (mp y) (rel x y)) (o< (fn x) (fn y)))),\nwhere mp may be left out.',
    });
  },
};
