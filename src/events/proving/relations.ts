// The events that state an equivalence, a congruence or a refinement.
import { keywordArguments } from '../../lisp/keyword-arguments.js';
import { toArray, toList } from '../../lisp/lists.js';
import type { LispObject } from '../../lisp/objects.js';
import { printSettings, show } from '../../lisp/printer.js';
import { intern, internInPackageOf, keyword, Sym } from '../../lisp/symbols.js';
import { lisp } from '../../lisp/template.js';
import type { State } from '../../logic/state.js';
import { refuse } from '../../runtime/failure.js';
import { type EventHandler, type EventResult, expectArguments } from '../event.js';
import { runEvent } from '../run.js';

const PASSED_ON = ['hints', 'instructions', 'otf-flg'] as const;

interface Statement {
  readonly ruleClass: string;
  readonly name: string;
  /** The symbols whose packages `:package` can select for the new names. */
  readonly homes: Readonly<Record<string, Sym>>;
  formula(named: (name: string) => Sym): LispObject;
}

function symbolOf(form: LispObject): Sym {
  return form instanceof Sym ? form : refuse(`${show(form)} is not a symbol`, { culprit: form });
}

function stateTheorem(statement: Statement, rest: readonly LispObject[], state: State): EventResult {
  const options = keywordArguments(
    rest,
    [...PASSED_ON, 'rule-classes', 'event-name', 'package', 'doc'],
    'this event',
  );
  const home = statement.homes[symbolOf(options.package ?? keyword('current')).name];
  const named = (name: string) =>
    home ? internInPackageOf(name, home) : intern(name, printSettings.package);
  const advice = PASSED_ON.flatMap((key) => (options[key] === undefined ? [] : [keyword(key), options[key]]));
  const classes = options['rule-classes'] ?? toList([keyword(statement.ruleClass)]);
  const name = options['event-name'] ?? named(statement.name);
  return runEvent(
    lisp`(defthm ${name} ${statement.formula(named)} :rule-classes ${classes} ${advice})`,
    state,
  );
}

export const defequiv: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'relation', 1, Number.POSITIVE_INFINITY);
  const equiv = symbolOf(args[0]);
  const formula = (named: (name: string) => Sym) => {
    const [x, y, z] = ['X', 'Y', 'Z'].map(named);
    const relates = (a: Sym, b: Sym) => lisp`(${equiv} ${a} ${b})`;
    return lisp`(and (booleanp ${relates(x, y)}) ${relates(x, x)} (implies ${relates(x, y)} ${relates(y, x)})
                     (implies (and ${relates(x, y)} ${relates(y, z)}) ${relates(x, z)}))`;
  };
  const homes = { EQUIV: equiv, LEGACY: equiv };
  return stateTheorem(
    { ruleClass: 'equivalence', name: `${equiv.name}-IS-AN-EQUIVALENCE`, homes, formula },
    args.slice(1),
    state,
  );
};

export const defrefinement: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'finer coarser', 2, Number.POSITIVE_INFINITY);
  const [finer, coarser] = args.slice(0, 2).map(symbolOf);
  const formula = (named: (name: string) => Sym) => {
    const variables = ['X', 'Y'].map(named);
    return lisp`(implies (${finer} ${variables}) (${coarser} ${variables}))`;
  };
  const homes = { EQUIV1: finer, LEGACY: finer, EQUIV2: coarser };
  return stateTheorem(
    { ruleClass: 'refinement', name: `${finer.name}-REFINES-${coarser.name}`, homes, formula },
    args.slice(2),
    state,
  );
};

export const defcong: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'inner outer (fn argument...) position', 4, Number.POSITIVE_INFINITY);
  const [inner, outer] = args.slice(0, 2).map(symbolOf);
  const call = toArray(args[2]);
  const position = typeof args[3] === 'bigint' ? Number(args[3]) : 0;
  if (position < 1 || position >= call.length)
    refuse(`${show(args[3])} is not the position of an argument of ${show(args[2])}`);
  const [fn, changed] = [call[0], call[position]].map(symbolOf);
  const formula = (named: (name: string) => Sym) => {
    const twin = named(`${changed.name}-EQUIV`);
    return lisp`(implies (${inner} ${changed} ${twin}) (${outer} ${args[2]} (${call.with(position, twin)})))`;
  };
  const name = `${inner.name}-IMPLIES-${outer.name}-${fn.name}-${position}`;
  const homes = { EQUIV1: inner, LEGACY: inner, EQUIV2: outer, FUNCTION: fn };
  return stateTheorem({ ruleClass: 'congruence', name, homes, formula }, args.slice(4), state);
};
