// Definitions with a quantifier. The quantified variables become the values of a witness function.
import { keywordArguments } from '../../lisp/keyword-arguments.js';
import { car, isTrueList, nth, startsWith, toArray } from '../../lisp/lists.js';
import { isKeyword, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { internInPackageOf, keyword, NIL, Sym, T } from '../../lisp/symbols.js';
import { lisp } from '../../lisp/template.js';
import { functionOf } from '../../logic/definitions.js';
import { DECLARE, EQUAL, IMPLIES, NOT } from '../../logic/names.js';
import type { State } from '../../logic/state.js';
import { app, call, type Term, TRUE } from '../../logic/term.js';
import { translateTerm } from '../../logic/translate/index.js';
import { expandLambdas, removeGuardHolders } from '../../logic/traverse.js';
import { byConstruction, establish } from '../../prover/establish.js';
import { parseRuleClasses } from '../../prover/rules/index.js';
import { refuse } from '../../runtime/failure.js';
import { type EventHandler, expectArguments } from '../event.js';
import { checkName } from '../names.js';
import { runEvent } from '../run.js';
import { plainSignature, wasIntroducedBy, withConstrainedFunctions } from './constrain.js';
import { type Choice, canonicity, readChoice, withChosen } from './defchoose.js';
import { addClaim } from './defthm.js';

const KEYWORDS = [
  'quant-ok',
  'skolem-name',
  'thm-name',
  'rewrite',
  'witness-dcls',
  'strengthen',
  'constrain',
  'verify-guards',
  'doc',
] as const;

interface Quantified {
  readonly name: Sym;
  readonly isUniversal: boolean;
  /** Its body is the formula under the quantifier. For `forall`, the witness is a counterexample to that. */
  readonly choice: Choice;
  readonly bodyForm: LispObject;
  readonly declarations: readonly LispObject[];
  readonly options: Partial<Record<(typeof KEYWORDS)[number], LispObject>>;
}

function derivedName(given: LispObject | undefined, base: Sym, suffix: string): Sym {
  return given instanceof Sym && given !== NIL && given !== T
    ? given
    : internInPackageOf(base.name + suffix, base);
}

function readQuantified([head, formals, ...rest]: readonly LispObject[], state: State): Quantified {
  const name = checkName(head, 'function', state);
  const pairs: LispObject[] = [];
  const parts: LispObject[] = [];
  for (let i = 0; i < rest.length; i++) {
    if (isKeyword(rest[i])) pairs.push(...rest.slice(i, ++i + 1));
    else if (typeof rest[i] !== 'string') parts.push(rest[i]);
  }
  const options = keywordArguments(pairs, KEYWORDS, 'DEFUN-SK');
  const [quantified = NIL, ...extra] = parts.filter((part) => !startsWith(part, DECLARE));
  const [quantifier, bound, bodyForm, ...more] = toArray(quantified);
  const kind = quantifier instanceof Sym ? quantifier.name : '';
  if (
    !['FORALL', 'EXISTS'].includes(kind) ||
    bodyForm === undefined ||
    more.length + extra.length > 0 ||
    !isTrueList(quantified)
  ) {
    refuse(`the body of ${show(name)} must be (forall variables term) or (exists variables term)`);
  }
  const witness = checkName(derivedName(options['skolem-name'], name, '-WITNESS'), 'function', state);
  const declarations = [
    ...parts.filter((part) => startsWith(part, DECLARE)),
    ...toArray(options['witness-dcls'] ?? NIL),
  ];
  const choice = readChoice(witness, bound, formals, bodyForm, state);
  return { name, isUniversal: kind === 'FORALL', choice, bodyForm, declarations, options };
}

function define({ name, choice, bodyForm, declarations, options }: Quantified, state: State): void {
  const [bound, formals] = [choice.bound, choice.free].map((variables) => variables.map((one) => one.name));
  const chosen = lisp`(${choice.name} ${formals})`;
  const ignorable = lisp`(declare (ignorable ${bound}))`;
  const body =
    bound.length === 1
      ? lisp`(let ((${bound[0]} ${chosen})) ${ignorable} ${bodyForm})`
      : lisp`(mv-let (${bound}) ${chosen} ${ignorable} ${bodyForm})`;
  const verify = options['verify-guards'];
  const xargs = verify === undefined ? [] : [keyword('verify-guards'), verify];
  const own = lisp`(declare (xargs :mode :logic :non-executable t ${xargs}))`;
  const kept = declarations.filter((declaration) => !isOnlyNonExecutable(declaration));
  runEvent(
    lisp`(defun ${name} (${formals}) ${own} ${kept} (prog2$ (throw-nonexec-error (quote ${name}) (list ${formals})) ${body}))`,
    state,
  );
  runEvent(lisp`(in-theory (disable (:executable-counterpart ${name})))`, state);
  const meaning = (term: Term) => expandLambdas(removeGuardHolders(term));
  if (meaning(functionOf(name, state.world).body ?? TRUE) !== meaning(withChosen(choice, choice.body))) {
    refuse(`the declarations of ${show(name)} change the meaning of its body`);
  }
}

function isOnlyNonExecutable(declaration: LispObject): boolean {
  const xargs = toArray(nth(1, declaration));
  return xargs.length === 3 && xargs[1] === keyword('non-executable') && car(nth(2, declaration)) === NIL;
}

function addAxiom(name: Sym, formula: Term, classes: LispObject, state: State, form: LispObject): void {
  const claim = { name, formula, classes: parseRuleClasses(classes, name, formula, state.world) };
  addClaim(claim, state, form, () => byConstruction(formula, state.world));
}

/** The rule that brings in `exists`, or that uses `forall`. */
function addQuantifierRule(
  { name, isUniversal, choice, options }: Quantified,
  state: State,
  form: LispObject,
): void {
  const { body, free } = choice;
  const head = app(name, free);
  const ruleName = derivedName(options['thm-name'], name, isUniversal ? '-NECC' : '-SUFF');
  const style =
    options.rewrite === undefined || options.rewrite === NIL ? keyword('default') : options.rewrite;
  if (!isUniversal && style !== keyword('default')) refuse(':rewrite is only for forall');
  const direct = isUniversal ? call(IMPLIES, head, body) : call(IMPLIES, body, head);
  if (isKeyword(style)) {
    if (style !== keyword('default') && style !== keyword('direct'))
      refuse(':rewrite is :default, :direct or a formula');
    const isContrapositive = isUniversal && style === keyword('default');
    addAxiom(
      ruleName,
      isContrapositive ? call(IMPLIES, call(NOT, body), call(NOT, head)) : direct,
      keyword('rewrite'),
      state,
      form,
    );
    return;
  }
  const formula = translateTerm(style, state.world);
  const claim = {
    name: ruleName,
    formula,
    classes: parseRuleClasses(keyword('rewrite'), ruleName, formula, state.world),
  };
  const step = establish(
    call(IMPLIES, direct, formula),
    { hints: lisp`(("Goal" :in-theory (disable ${name})))` },
    ruleName,
    state,
  );
  addClaim(claim, state, form, () => byConstruction(formula, state.world, step.restsOn));
}

export const defunSk: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'name (formal...) (forall variables term)', 3, Number.POSITIVE_INFINITY);
  const quantified = readQuantified(args, state);
  const { name, isUniversal, choice, options } = quantified;
  if (wasIntroducedBy(choice.name, form, state)) return { status: 'redundant', name };
  const isConstrained = (options.constrain ?? NIL) !== NIL;
  const witness = plainSignature(choice.name, choice.free, choice.bound.length);
  withConstrainedFunctions(
    isConstrained ? [witness, plainSignature(name, choice.free)] : [witness],
    state,
    form,
    () => {
      if (isConstrained) {
        const equation = call(EQUAL, app(name, choice.free), withChosen(choice, choice.body));
        addAxiom(
          derivedName(options.constrain, name, '-DEFINITION'),
          equation,
          keyword('definition'),
          state,
          form,
        );
      } else {
        define(quantified, state);
      }
      if ((options.strengthen ?? NIL) !== NIL) {
        const sought = isUniversal ? { ...choice, body: call(NOT, choice.body) } : choice;
        addAxiom(derivedName(undefined, choice.name, '-STRENGTHEN'), canonicity(sought), NIL, state, form);
      }
      addQuantifierRule(quantified, state, form);
    },
  );
  return { status: 'admitted', name };
};
