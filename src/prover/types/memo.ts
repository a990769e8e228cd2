import type { Term } from '../../logic/term.js';
import type { Support } from './support.js';
import type { TypeSet } from './type-set.js';

const SLOTS = 32;
/** Most type-alists are only a step towards another, and are asked too little to repay a table. */
const ANSWERS_BEFORE_TABLE = 3;

export interface Typing {
  /** The serial number of the reasoner. Its rules and its forcing are part of the question. */
  readonly reasoner: number;
  readonly term: Term;
  readonly type: TypeSet;
  readonly support: Support;
}

/** The types that were last computed under one type-alist. A new answer replaces whatever was in its slot. */
export class TypeMemo {
  private table: (Typing | undefined)[] | undefined = undefined;
  private answers = 0;

  recall(reasoner: number, term: Term): Typing | undefined {
    const known = this.table?.[(term.id + reasoner) & (SLOTS - 1)];
    return known !== undefined && known.term === term && known.reasoner === reasoner ? known : undefined;
  }

  remember(reasoner: number, term: Term, type: TypeSet, support: Support): void {
    if (++this.answers <= ANSWERS_BEFORE_TABLE) return;
    this.table ??= new Array(SLOTS);
    this.table[(term.id + reasoner) & (SLOTS - 1)] = { reasoner, term, type, support };
  }
}
