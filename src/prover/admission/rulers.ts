// The tests that rule each recursive call. They give the termination conjecture and the induction scheme.
import { isTrueList, toArray } from '../../lisp/lists.js';
import { isKeyword, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { keyword, Sym } from '../../lisp/symbols.js';
import { negation } from '../../logic/connectives.js';
import { IF, MBE1_RAW, MV_LIST, RETURN_LAST } from '../../logic/names.js';
import { defaultSetting } from '../../logic/tables.js';
import { type App, app, type Call, constant, isCall, Lambda, type Term } from '../../logic/term.js';
import { bindVariables, removeGuardHolders, type Substitution, substitute } from '../../logic/traverse.js';
import type { World } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import { poll } from '../../runtime/limits.js';

const LAMBDAS = keyword('lambdas');
const ALL = keyword('all');
const BASIC = [IF, MV_LIST, RETURN_LAST];

/** The functions through whose arguments the analysis goes on. It may hold `:lambdas`, or `:all`. */
export type RulerExtenders = readonly Sym[];

function isExtender(name: LispObject): name is Sym {
  return name === LAMBDAS || (name instanceof Sym && !isKeyword(name));
}

export function readRulerExtenders(given: LispObject | undefined, world: World): RulerExtenders {
  const form = given ?? defaultSetting(world, 'ruler-extenders') ?? keyword('basic');
  if (form === keyword('basic')) return BASIC;
  if (form === ALL) return [ALL];
  if (form === LAMBDAS) return [LAMBDAS, ...BASIC];
  const names = toArray(form);
  if (isTrueList(form) && names.every(isExtender)) return names;
  return refuse(
    `the ruler-extenders are :basic, :all, :lambdas or a list of function names, not ${show(form)}`,
  );
}

/** Whenever evaluation reaches the call, the tests are true. */
export interface RuledCall {
  readonly tests: readonly Term[];
  readonly call: Call;
}

/** One of the exhaustive cases of a body. The tests include the rulers of each of the calls. */
export interface RecursionCase {
  readonly tests: readonly Term[];
  readonly calls: readonly Call[];
}

function product(left: readonly RecursionCase[], right: readonly RecursionCase[]): RecursionCase[] {
  poll();
  return left.flatMap((a) =>
    right.map((b) => ({ tests: [...a.tests, ...b.tests], calls: [...a.calls, ...b.calls] })),
  );
}

/** The `:logic` side, if the term is an `mbe`. The other side is no part of the logic. */
function logicOf({ fn, args }: App): Term | undefined {
  return fn === RETURN_LAST && args[0] === constant(MBE1_RAW) ? args[2] : undefined;
}

function resolve(term: Term, scope: Substitution): Term {
  return substitute(removeGuardHolders(term), scope);
}

function innerScope({ args }: App, { formals }: Lambda, scope: Substitution): Substitution {
  return bindVariables(
    formals,
    args.map((arg) => resolve(arg, scope)),
  );
}

export class RulerAnalysis {
  private readonly recursive = new Map<Term, boolean>();

  constructor(
    private readonly clique: readonly Sym[],
    private readonly extenders: RulerExtenders,
  ) {}

  private recurs(term: Term): boolean {
    if (term.kind !== 'app') return false;
    let found = this.recursive.get(term);
    if (found === undefined) {
      const atHead = term.fn instanceof Lambda ? this.recurs(term.fn.body) : this.clique.includes(term.fn);
      found = atHead || term.args.some((arg) => this.recurs(arg));
      this.recursive.set(term, found);
    }
    return found;
  }

  private extends({ fn }: App): boolean {
    return this.extenders[0] === ALL || this.extenders.includes(fn instanceof Lambda ? LAMBDAS : fn);
  }

  private ownCall(term: App, scope: Substitution): Call[] {
    if (!isCall(term) || !this.clique.includes(term.fn)) return [];
    return [
      app(
        term.fn,
        term.args.map((arg) => resolve(arg, scope)),
      ),
    ].filter(isCall);
  }

  /** Once a call has `blocked` the analysis, no test below it is a ruler. */
  ruledCalls(
    term: Term,
    scope: Substitution = new Map(),
    tests: readonly Term[] = [],
    blocked = false,
  ): RuledCall[] {
    if (term.kind !== 'app' || !this.recurs(term)) return [];
    const logic = logicOf(term);
    if (logic) return this.ruledCalls(logic, scope, tests, blocked);
    const blocksArguments = blocked || !this.extends(term);
    if (term.fn === IF && !blocked) {
      const test = resolve(term.args[0], scope);
      const isOr = term.args[1] === term.args[0];
      return [
        ...this.ruledCalls(term.args[0], scope, tests, blocksArguments),
        ...(isOr ? [] : this.ruledCalls(term.args[1], scope, [...tests, test])),
        ...this.ruledCalls(term.args[2], scope, [...tests, negation(test)]),
      ];
    }
    const inArguments = [...new Set(term.args)].flatMap((arg) =>
      this.ruledCalls(arg, scope, tests, blocksArguments),
    );
    if (!(term.fn instanceof Lambda))
      return [...this.ownCall(term, scope).map((call) => ({ tests, call })), ...inArguments];
    return [
      ...inArguments,
      ...this.ruledCalls(term.fn.body, innerScope(term, term.fn, scope), tests, blocked),
    ];
  }

  private argumentCases(arg: Term, parent: App, scope: Substitution): RecursionCase[] {
    if (this.extends(parent) && this.recurs(arg)) return this.cases(arg, scope);
    return [{ tests: [], calls: this.ruledCalls(arg, scope, [], true).map(({ call }) => call) }];
  }

  cases(term: Term, scope: Substitution = new Map()): RecursionCase[] {
    if (term.kind !== 'app') return [{ tests: [], calls: [] }];
    const logic = logicOf(term);
    if (logic) return this.cases(logic, scope);
    if (term.fn === IF) {
      const [condition, left, right] = term.args;
      const test = resolve(condition, scope);
      const branch = (ruler: Term, body: Term) =>
        product([{ tests: [ruler], calls: [] }], this.cases(body, scope));
      const whenTrue = left === condition ? [{ tests: [test], calls: [] }] : branch(test, left);
      return product(this.argumentCases(condition, term, scope), [
        ...whenTrue,
        ...branch(negation(test), right),
      ]);
    }
    const inArguments = term.args.map((arg) => this.argumentCases(arg, term, scope));
    if (term.fn instanceof Lambda) {
      return [...inArguments, this.cases(term.fn.body, innerScope(term, term.fn, scope))].reduce(product);
    }
    return inArguments.reduce(product, [{ tests: [], calls: this.ownCall(term, scope) }]);
  }
}
