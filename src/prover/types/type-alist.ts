import { LESS } from '../../logic/names.js';
import { type Term, TRUE } from '../../logic/term.js';
import type { Support } from './support.js';
import { TS_T, type TypeSet } from './type-set.js';

/** Beyond this many links, a lookup builds an index instead of walking on. */
const LONGEST_WALK = 24;

/** The types that terms are assumed to have: a persistent list, newest first, in which each link is an entry. */
export class TypeAlist {
  static readonly empty: TypeAlist = new TypeAlist(TRUE, TS_T, undefined, undefined, false);

  /** The newest entry, at or below this one, that says an equivalence holds. */
  readonly equivalences: TypeAlist | undefined;
  /** Likewise, the newest entry that compares a term with a constant. */
  readonly bounds: TypeAlist | undefined;
  private index: Map<Term, TypeAlist> | undefined = undefined;
  private longWalks = 0;

  private constructor(
    readonly term: Term,
    readonly type: TypeSet,
    readonly support: Support,
    readonly older: TypeAlist | undefined,
    isEquivalence: boolean,
  ) {
    this.equivalences = isEquivalence ? this : older?.equivalences;
    const isBound = term.kind === 'app' && term.fn === LESS && (term.args[0].kind === 'const' || term.args[1].kind === 'const');
    this.bounds = isBound ? this : older?.bounds;
  }

  with(term: Term, type: TypeSet, support: Support): TypeAlist {
    return new TypeAlist(term, type, support, this, false);
  }

  /** `term` is a true call of an equivalence relation. Its left side is to be replaced by its right side. */
  withEquivalence(term: Term, support: Support): TypeAlist {
    return new TypeAlist(term, TS_T, support, this, true);
  }

  find(term: Term): TypeAlist | undefined {
    let steps = 0;
    for (let entry: TypeAlist = this; entry.older; entry = entry.older) {
      if (entry.term === term) return entry;
      if (entry.index) return entry.index.get(term);
      if (++steps === LONGEST_WALK && ++this.longWalks > 8) return this.indexed().get(term);
    }
    return undefined;
  }

  /** Newest first, without those that a newer entry for the same term hides. */
  entries(): Iterable<TypeAlist> {
    return this.indexed().values();
  }

  private indexed(): Map<Term, TypeAlist> {
    if (!this.index) {
      const index = new Map<Term, TypeAlist>();
      for (let entry: TypeAlist = this; entry.older; entry = entry.older) {
        if (!index.has(entry.term)) index.set(entry.term, entry);
      }
      this.index = index;
    }
    return this.index;
  }
}
