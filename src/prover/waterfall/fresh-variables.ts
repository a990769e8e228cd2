// Names for new variables. They follow ACL2's habits, because hints on later subgoals mention them.
import { internInPackageOf, Sym, sym } from '../../lisp/symbols.js';
import { CAR, CDR } from '../../logic/names.js';
import { type Term, type Var, variable } from '../../logic/term.js';
import { freeVariables } from '../../logic/traverse.js';
import {
  isSubset,
  TS_BOOLEAN,
  TS_CONS,
  TS_INTEGER,
  TS_RATIONAL,
  TS_STRING,
  type TypeSet,
} from '../types/type-set.js';

const NAMES_BY_TYPE: readonly (readonly [TypeSet, readonly string[]])[] = [
  [TS_INTEGER, ['I', 'J', 'K', 'L', 'M', 'N']],
  [TS_RATIONAL, ['R', 'S', 'I', 'J', 'K', 'L', 'M', 'N']],
  [TS_STRING, ['S', 'STR']],
  [TS_CONS, ['L', 'LST']],
  [TS_BOOLEAN, ['P', 'Q', 'R']],
];

/** The initials of the words of a name, and its last letter. */
function abbreviate(name: string): string {
  const words = name.split('-').filter((word) => /^[A-Z]/.test(word));
  const ending = /[^-][A-Z]$/.test(name) ? name.slice(-1) : '';
  return words.map((word) => word[0]).join('') + ending || 'V';
}

export class FreshVariables {
  private readonly taken: Set<Var>;

  constructor(terms: readonly Term[]) {
    this.taken = new Set(freeVariables(...terms));
  }

  /** The first free one of `names`, or else the first name with a number. */
  private choose(names: readonly string[], witness: Sym, firstNumber: number): Var {
    const home = witness.packageName === 'COMMON-LISP' ? sym('x') : witness;
    const named = (name: string) => variable(internInPackageOf(name, home));
    let found = firstNumber === 0 ? names.map(named).find((one) => !this.taken.has(one)) : undefined;
    for (let number = firstNumber; !found || this.taken.has(found); number++)
      found = named(`${names[0]}${number}`);
    this.taken.add(found);
    return found;
  }

  like(model: Var): Var {
    const [, stem, number] = /^(.+?)(\d{0,6})$/s.exec(model.name.name) ?? ['', 'X', ''];
    return this.choose([stem], model.name, Number(number) + 1);
  }

  standingFor(term: Term, type: TypeSet): Var {
    const [inner] = freeVariables(term);
    const fn = term.kind === 'app' && term.fn instanceof Sym ? term.fn : sym('v');
    if ((fn === CAR || fn === CDR) && inner) return this.like(inner);
    const byType = NAMES_BY_TYPE.find(([family]) => isSubset(type, family))?.[1];
    return this.choose(byType ?? [abbreviate(fn.name)], inner?.name ?? sym('x'), 0);
  }
}
