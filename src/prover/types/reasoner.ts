import type { Sym } from '../../lisp/symbols.js';
import { CONS, EQUAL, IF, IFF, LESS, NOT, PLUS, TIMES } from '../../logic/names.js';
import { type App, argumentsOf, Lambda, type Term } from '../../logic/term.js';
import { poll } from '../../runtime/limits.js';
import type { Ancestor } from '../rewrite/ancestors.js';
import { globalBackchainLimit } from '../rules/settings.js';
import type { Recognizer } from '../rules/store.js';
import type { Context } from '../simplify/context.js';
import { assume } from './assume.js';
import { knownEquivalent, representative } from './equivalence-classes.js';
import { integrality } from './integrality.js';
import { decideByBounds, decideLess, spanOf } from './order.js';
import { applyTypePrescriptions } from './prescriptions.js';
import { PRIMITIVE_TYPES } from './primitives.js';
import { join, type Support } from './support.js';

import { TypeAlist } from './type-alist.js';
import {
  soleMember,
  TS_BOOLEAN,
  TS_EMPTY,
  TS_INTEGER,
  TS_NIL,
  TS_NON_NIL,
  TS_T,
  TS_UNKNOWN,
  type TypeSet,
  truthOfType,
  typeOfObject,
} from './type-set.js';

let reasonerCount = 0;

function typeOfTruth(truth: boolean | undefined): TypeSet {
  if (truth === undefined) return TS_BOOLEAN;
  return truth ? TS_T : TS_NIL;
}

/** Whether `part` is reached from `whole` through conses alone, which makes it strictly smaller. */
function isComponent(part: Term, whole: Term): boolean {
  const args = argumentsOf(whole, CONS);
  return args !== undefined && (args.includes(part) || isComponent(part, args[1]));
}

/** Computes type sets. Each answer adds what it rests on to the context's support. */
export class TypeReasoner {
  /** The same reasoner, but it never forces a hypothesis. */
  readonly cautious: TypeReasoner;
  /** The hypotheses of type-prescription rules that are being relieved. */
  ancestors: Ancestor | undefined = undefined;
  backchainLimit: number;
  private readonly serial = reasonerCount++;

  constructor(
    readonly context: Context,
    readonly forces = false,
  ) {
    this.cautious = forces ? new TypeReasoner(context) : this;
    this.backchainLimit = globalBackchainLimit(context.world, 'types');
  }

  typeOf(term: Term, alist: TypeAlist): TypeSet {
    if (term.kind === 'const') return typeOfObject(term.value);
    if (term.kind === 'var') return this.assumedType(term, alist);
    const { context } = this;
    // Inside a hypothesis the answer depends on the ancestors, and must not depend on what happens to be remembered.
    const known = this.ancestors ? undefined : alist.memo.recall(this.serial, term);
    if (known) {
      context.rely(known.support);
      return known.type;
    }
    const outer = context.support;
    context.support = undefined;
    const type = this.typeOfApplication(term, alist);
    const support = type === TS_UNKNOWN ? undefined : context.support;
    if (!this.ancestors) alist.memo.remember(this.serial, term, type, support);
    context.support = join(outer, support);
    return type;
  }

  /** Whether the term is known to be true or false. An undecided question leaves the support as it was. */
  truthOf(term: Term, alist: TypeAlist): boolean | undefined {
    const before = this.context.support;
    const truth = truthOfType(this.typeOf(term, alist));
    if (truth === undefined) this.context.support = before;
    else if (this.hasForced(before))
      this.retryCautiously(before, (types) => types.truthOf(term, alist) === truth);
    return truth;
  }

  /** Whether the support may have gained an assumption since it was `before`. */
  hasForced(before: Support): boolean {
    return this.forces && this.context.support !== before && this.context.support?.assumes === true;
  }

  /** Drops the reasons that were gathered since `before`, if the same answer can be had without forcing. */
  retryCautiously(before: Support, givesSameAnswer: (types: TypeReasoner) => boolean): void {
    const forced = this.context.detach(before);
    if (!givesSameAnswer(this.cautious)) this.context.support = forced;
  }

  /** Whether the term is known to be in the set. If not, the support is left as it was. */
  isIn(term: Term, type: TypeSet, alist: TypeAlist): boolean {
    const before = this.context.support;
    if ((this.typeOf(term, alist) & ~type) === 0) return true;
    this.context.support = before;
    return false;
  }

  /** What the type-alist itself says about the term, or about an equal one. */
  assumedType(term: Term, alist: TypeAlist): TypeSet {
    const { context } = this;
    const entry = alist.find(term);
    context.rely(entry?.support);
    const type = entry ? entry.type : TS_UNKNOWN;
    if (!alist.equivalences) return type;
    const before = context.support;
    const equal = representative(EQUAL, term, alist, context);
    if (equal === term) return type;
    const shared =
      type & (equal.kind === 'const' ? typeOfObject(equal.value) : this.assumedType(equal, alist));
    if (shared === type) context.support = before;
    return shared;
  }

  recognize(recognizer: Recognizer, arg: Term, alist: TypeAlist): TypeSet {
    const { context } = this;
    const before = context.support;
    const type = this.typeOf(arg, alist);
    const possible =
      (type & recognizer.whenTrue ? TS_NON_NIL : 0) | (type & recognizer.whenFalse ? TS_NIL : 0);
    if (possible === TS_UNKNOWN) context.support = before;
    context.use(recognizer.rune);
    return possible & recognizer.range;
  }

  decideEquality(left: Term, right: Term, alist: TypeAlist): boolean | undefined {
    const { context } = this;
    const known = knownEquivalent(EQUAL, left, right, alist, context);
    if (known !== undefined) return known;
    if (isComponent(left, right) || isComponent(right, left)) return false;
    const before = context.support;
    const leftType = this.typeOf(left, alist);
    const rightType = this.typeOf(right, alist);
    if ((leftType & rightType) === TS_EMPTY) return false;
    if (leftType === rightType && soleMember(leftType)) return true;
    context.support = before;
    return undefined;
  }

  private typeOfApplication(term: App, alist: TypeAlist): TypeSet {
    poll();
    const assumed = this.assumedType(term, alist);
    if (soleMember(assumed)) return assumed;
    const before = this.context.support;
    const type = this.narrow(term, assumed, alist);
    if (type === assumed) this.context.support = before;
    return type;
  }

  /** What is left of `known` after looking at the structure of the term and at the rules about it. */
  narrow(term: App, known: TypeSet, alist: TypeAlist): TypeSet {
    const { fn, args } = term;
    if (fn instanceof Lambda) return known & this.typeOfLambda(fn, args, alist);
    if (fn === IF) return known & this.typeOfIf(args, alist);
    let type = known & this.builtInType(fn, args, alist);
    if ((fn === PLUS || fn === TIMES) && type & TS_INTEGER && type & ~TS_INTEGER)
      type &= integrality(this, term, alist);
    return applyTypePrescriptions(this, term, this.context.rules(fn).typePrescriptions, type, alist);
  }

  private builtInType(fn: Sym, args: readonly Term[], alist: TypeAlist): TypeSet {
    const { recognizer, equivalence } = this.context.rules(fn);
    if (recognizer) return this.recognize(recognizer, args[0], alist);
    if (fn === EQUAL) return typeOfTruth(this.decideEquality(args[0], args[1], alist));
    if (fn === LESS) return typeOfTruth(this.decideLess(args[0], args[1], alist));
    if (fn === NOT) {
      const truth = this.truthOf(args[0], alist);
      return typeOfTruth(truth === undefined ? undefined : !truth);
    }
    if (equivalence || fn === IFF) {
      this.context.use(equivalence);
      return typeOfTruth(knownEquivalent(fn, args[0], args[1], alist, this.context));
    }
    return PRIMITIVE_TYPES.get(fn)?.(args, (arg) => this.typeOf(arg, alist)) ?? TS_UNKNOWN;
  }

  private decideLess(left: Term, right: Term, alist: TypeAlist): boolean | undefined {
    const { context } = this;
    const before = context.support;
    if (representative(EQUAL, left, alist, context) === representative(EQUAL, right, alist, context)) {
      return false;
    }
    const truth = decideLess(
      spanOf(left, this.typeOf(left, alist)),
      spanOf(right, this.typeOf(right, alist)),
    );
    if (truth !== undefined) return truth;
    context.support = before;
    const bound = decideByBounds([left, right], alist);
    context.rely(bound?.[1].support);
    return bound?.[0];
  }

  private typeOfIf([test, left, right]: readonly Term[], alist: TypeAlist): TypeSet {
    const whenTrue = assume(this, test, true, alist);
    const whenFalse = assume(this, test, false, alist);
    const leftType = whenTrue ? this.typeOf(left, whenTrue) : TS_EMPTY;
    return leftType | (whenFalse ? this.typeOf(right, whenFalse) : TS_EMPTY);
  }

  /** The body has variables of its own, so nothing about it may be forced, and no outer entry applies in it. */
  private typeOfLambda(fn: Lambda, args: readonly Term[], alist: TypeAlist): TypeSet {
    return this.cautious.typeOf(fn.body, this.typesOfFormals(fn, args, alist));
  }

  typesOfFormals(fn: Lambda, args: readonly Term[], alist: TypeAlist): TypeAlist {
    let inner = TypeAlist.empty;
    for (const [position, arg] of args.entries()) {
      const type = this.typeOf(arg, alist);
      if (type !== TS_UNKNOWN) inner = inner.with(fn.formals[position], type, undefined);
    }
    return inner;
  }
}
