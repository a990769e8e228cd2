import { show } from '../../lisp/printer.js';
import type { Sym } from '../../lisp/symbols.js';
import type { Rune } from '../../logic/rune.js';
import type { Term } from '../../logic/term.js';
import { refuse } from '../../runtime/failure.js';
import type { Clause } from '../clause.js';
import { Inequalities } from '../linear/inequalities.js';
import { globalBackchainLimit, rewriteStackLimit } from '../rules/settings.js';
import type { Context } from '../simplify/context.js';
import { TypeReasoner } from '../types/reasoner.js';
import { TypeAlist } from '../types/type-alist.js';
import type { Ancestor } from './ancestors.js';
import { type Expansion, expansionsOf } from './expand.js';
import { type Observer, type Obstacle, observerOf } from './observer.js';

/** What the caller hopes that a term rewrites to. It only decides where effort goes. */
export type Objective = boolean | undefined;

/** A definition that is being opened, or a call whose opened form is being rewritten again. */
export interface Opening {
  readonly subject: Sym | Term;
  readonly recursive: boolean;
  readonly older: Opening | undefined;
}

/** Refuses a rewrite that has gone too deep, and names the rules that it keeps applying. */
export function refuseLoop(rules: readonly Rune[]): never {
  const latest = [...new Set(rules.slice(-Math.ceil(rules.length / 4)))];
  const names = latest.map((rule) => show(rule.toObject())).join(', ');
  return refuse(`rewriting loops: ${rules.length} nested steps, the last of them by ${names}`, {
    detail:
      'Disable one of these rules, or restrict it with syntaxp or :loop-stopper. If it is no loop, use set-rewrite-stack-limit.',
  });
}

/** Where the rewriter stands. Whoever changes a field for a subterm puts it back afterwards. */
export class Rewriter {
  types: TypeReasoner;
  typeAlist = TypeAlist.empty;
  /** How many undecided tests the type-alist has beyond the goal. */
  ifDepth = 0;
  readonly inequalities = new Inequalities();
  ancestors: Ancestor | undefined = undefined;
  /** Whether the negation of an ancestor relieves a hypothesis, and how often one has. */
  assumesAncestors = true;
  ancestorsAssumed = 0;
  backchainLimit: number;
  openings: Opening | undefined = undefined;
  /** The goal as it stands at the current literal. */
  currentClause: Clause;
  readonly expansions: readonly Expansion[];
  readonly observer: Observer | undefined;
  /** Why the latest rule did not apply. Kept only for an observer. */
  obstacle: Obstacle | undefined = undefined;
  /** The rules whose results are being rewritten, outermost first. */
  private readonly activeRules: Rune[] = [];
  private readonly stackLimit: number;

  constructor(
    readonly context: Context,
    readonly goal: Clause,
    forces: boolean,
  ) {
    this.types = new TypeReasoner(context, forces);
    this.backchainLimit = context.settings.backchainLimit ?? globalBackchainLimit(context.world, 'rewriting');
    this.currentClause = goal;
    this.expansions = expansionsOf(context);
    this.observer = observerOf(context.state);
    this.stackLimit = rewriteStackLimit(context.world);
  }

  enterRule(rule: Rune): void {
    if (this.activeRules.push(rule) > this.stackLimit) refuseLoop(this.activeRules);
  }

  leaveRule(): void {
    this.activeRules.pop();
  }

  isOpening(subject: Sym | Term): boolean {
    for (let opening = this.openings; opening; opening = opening.older) {
      if (opening.subject === subject) return true;
    }
    return false;
  }

  /** Notes why a rule fails, and returns the failure. */
  fail(kind: Obstacle['kind'], position?: number, term?: Term): undefined {
    if (this.observer) this.obstacle = { kind, position, term };
    return undefined;
  }

  /** Runs `work` without forcing, for code that may catch its failure. It leaves no trace, however it ends. */
  aside<T>(work: () => T): T {
    const { types, typeAlist, ifDepth, ancestors, backchainLimit, openings } = this;
    const { support } = this.context;
    const [depth, mark] = [this.activeRules.length, this.inequalities.mark()];
    try {
      return this.withoutForcing(work);
    } finally {
      Object.assign(this, { types, typeAlist, ifDepth, ancestors, backchainLimit, openings });
      this.context.support = support;
      this.activeRules.length = depth;
      this.inequalities.undo(mark);
    }
  }

  withoutForcing<T>(work: () => T): T {
    const { types } = this;
    this.types = types.cautious;
    const result = work();
    this.types = types;
    return result;
  }
}
