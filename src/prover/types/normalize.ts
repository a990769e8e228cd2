// Puts the body of a definition into if-normal form: no `if` stands in a test or in an argument, and what types
// decide is decided.
import { Sym, sym } from '../../lisp/symbols.js';
import { CONSP, EQUAL, HIDE, IF, IFF, IMPLIES, LESS, NOT } from '../../logic/names.js';
import {
  type App,
  app,
  argumentsOf,
  call,
  FALSE,
  type Lambda,
  lambda,
  type Term,
  TRUE,
} from '../../logic/term.js';
import { mapApplications } from '../../logic/traverse.js';
import { foldCall } from '../rewrite/fold.js';
import { assume } from './assume.js';
import type { TypeReasoner } from './reasoner.js';
import { TypeAlist } from './type-alist.js';
import { soleMember, TS_BOOLEAN, TS_NIL, ZERO } from './type-set.js';

type Synonym = (args: readonly Term[]) => Term;

const equality: Synonym = (args) => app(EQUAL, args);
const identity: Synonym = (args) => args[0];
const isAtom: Synonym = (args) => call(NOT, app(CONSP, args));

/** Built-in functions that are only other ways to write a primitive. */
const SYNONYMS = new Map<Sym | Lambda, Synonym>([
  [sym('eq'), equality],
  [sym('eql'), equality],
  [sym('='), equality],
  [sym('/='), (args) => call(NOT, app(EQUAL, args))],
  [sym('null'), ([x]) => call(EQUAL, x, FALSE)],
  [sym('atom'), isAtom],
  [sym('endp'), isAtom],
  [sym('zerop'), ([x]) => call(EQUAL, x, ZERO)],
  [sym('plusp'), ([x]) => call(LESS, ZERO, x)],
  [sym('minusp'), ([x]) => call(LESS, x, ZERO)],
  [sym('listp'), ([x]) => call(IF, call(CONSP, x), TRUE, call(EQUAL, x, FALSE))],
  [sym('force'), identity],
  [sym('case-split'), identity],
  [sym('synp'), () => TRUE],
]);

/** Replaces a call of `eq`, `endp` or their like by what it stands for. */
export function expandSynonym(term: Term): Term {
  return (term.kind === 'app' && SYNONYMS.get(term.fn)?.(term.args)) || term;
}

export function expandSynonyms(term: Term): Term {
  return mapApplications(term, expandSynonym);
}

/** As `expandSynonyms`, and the propositional connectives become `if`. */
export function expandConnectives(term: Term): Term {
  return mapApplications(expandSynonyms(term), (application) => {
    const [p, q] = application.args;
    if (application.fn === NOT) return call(IF, p, FALSE, TRUE);
    if (application.fn === IMPLIES) return call(IF, p, call(IF, q, TRUE, FALSE), TRUE);
    if (application.fn === IFF) return call(IF, p, call(IF, q, TRUE, FALSE), call(IF, q, FALSE, TRUE));
    return application;
  });
}

/** The normal form can be exponentially large. Once this many steps are spent, the rest stays as it is. */
const STEP_BUDGET = 4000;

class Normalizer {
  private steps = 0;

  constructor(private readonly types: TypeReasoner) {}

  normalize(term: Term, iff: boolean, alist: TypeAlist): Term {
    if (term.kind !== 'app') return this.byType(term, iff, alist);
    if (term.fn === HIDE || ++this.steps > STEP_BUDGET) return term;
    if (term.fn === IF) {
      const [test, left, right] = term.args;
      const normalTest = this.normalize(test, true, alist);
      return this.branch(normalTest, iff && left === test ? TRUE : left, right, iff, alist);
    }
    const args = term.args.map((arg) => this.normalize(arg, false, alist));
    if (term.fn instanceof Sym) return this.distribute(term.fn, args, iff, alist);
    return app(lambda(term.fn.formals, this.normalize(term.fn.body, iff, TypeAlist.empty)), args);
  }

  private byType(term: Term, iff: boolean, alist: TypeAlist): Term {
    const { context } = this.types;
    const before = context.support;
    const type = this.types.typeOf(term, alist);
    const value = iff && (type & TS_NIL) === 0 ? TRUE : soleMember(type);
    if (!value) context.support = before;
    return value ?? term;
  }

  private branch(test: Term, left: Term, right: Term, iff: boolean, alist: TypeAlist): Term {
    const inner = this.steps > STEP_BUDGET ? undefined : argumentsOf(test, IF);
    if (inner) {
      const outcome = (value: Term) => call(IF, value, left, right);
      return this.branch(inner[0], outcome(inner[1]), outcome(inner[2]), iff, alist);
    }
    return this.split(test, iff, alist, (truth, governed) =>
      this.normalize(truth ? left : right, iff, governed),
    );
  }

  private split(
    test: Term,
    iff: boolean,
    alist: TypeAlist,
    side: (truth: boolean, alist: TypeAlist) => Term,
  ): Term {
    const whenTrue = assume(this.types, test, true, alist);
    const whenFalse = whenTrue && assume(this.types, test, false, alist);
    if (!whenTrue || !whenFalse) return side(whenTrue !== undefined, alist);
    const left = side(true, whenTrue);
    const right = side(false, whenFalse);
    if (left === right) return left;
    if (right !== FALSE) return call(IF, test, left, right);
    const isTest = left === test || (left === TRUE && (iff || this.types.isIn(test, TS_BOOLEAN, alist)));
    return isTest ? test : call(IF, test, left, right);
  }

  private distribute(fn: Sym, args: readonly Term[], iff: boolean, alist: TypeAlist): Term {
    const position = ++this.steps > STEP_BUDGET ? -1 : args.findIndex((arg) => argumentsOf(arg, IF));
    if (position < 0) return this.byType(foldCall(fn, args), iff, alist);
    const [test, left, right] = (args[position] as App).args;
    return this.split(test, iff, alist, (truth, governed) =>
      this.distribute(fn, args.with(position, truth ? left : right), iff, governed),
    );
  }
}

export function normalize(term: Term, iff: boolean, types: TypeReasoner): Term {
  return new Normalizer(types).normalize(expandConnectives(term), iff, TypeAlist.empty);
}
