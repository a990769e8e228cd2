import type { Sym } from '../../lisp/symbols.js';
import { LESS } from '../../logic/names.js';
import { type Term, TRUE } from '../../logic/term.js';
import { TypeMemo } from './memo.js';
import type { Support } from './support.js';
import { TS_T, type TypeSet } from './type-set.js';

const lowBit = (term: Term): number => 1 << (term.id % 29);
const highBit = (term: Term): number => 1 << (term.id % 30);

/** The types that terms are assumed to have: a persistent list, newest first, in which each link is an entry. */
export class TypeAlist {
  static readonly empty: TypeAlist = new TypeAlist(TRUE, TS_T, undefined, undefined, false);

  /** The newest entry, at or below this one, that says an equivalence holds. */
  readonly equivalences: TypeAlist | undefined;
  /** Likewise, the newest entry that compares a term with a constant. */
  readonly bounds: TypeAlist | undefined;
  readonly memo = new TypeMemo();
  /** Two words with a bit for each term that has an entry, so that most failing lookups need no walk. */
  private readonly lowBits: number;
  private readonly highBits: number;

  private constructor(
    readonly term: Term,
    readonly type: TypeSet,
    readonly support: Support,
    readonly older: TypeAlist | undefined,
    isEquivalence: boolean,
  ) {
    this.lowBits = older ? older.lowBits | lowBit(term) : 0;
    this.highBits = older ? older.highBits | highBit(term) : 0;
    this.equivalences = isEquivalence ? this : older?.equivalences;
    const isBound =
      term.kind === 'app' &&
      term.fn === LESS &&
      (term.args[0].kind === 'const' || term.args[1].kind === 'const');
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
    const low = lowBit(term);
    const high = highBit(term);
    for (
      let entry: TypeAlist = this;
      entry.older && entry.lowBits & low && entry.highBits & high;
      entry = entry.older
    ) {
      if (entry.term === term) return entry;
    }
    return undefined;
  }

  /** The newest entry for a call of `relation` on the two terms, in either order. */
  findPair(relation: Sym, a: Term, b: Term): TypeAlist | undefined {
    for (let entry: TypeAlist = this; entry.older; entry = entry.older) {
      const { term } = entry;
      if (term.kind !== 'app' || term.fn !== relation) continue;
      const { args } = term;
      if (args[0] === a ? args[1] === b : args[0] === b && args[1] === a) return entry;
    }
    return undefined;
  }

  /** Newest first, without those that a newer entry for the same term hides. */
  entries(): TypeAlist[] {
    const entries: TypeAlist[] = [];
    for (let entry: TypeAlist = this; entry.older; entry = entry.older) {
      if (this.find(entry.term) === entry) entries.push(entry);
    }
    return entries;
  }
}
