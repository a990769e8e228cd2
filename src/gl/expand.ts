// What `def-gl-thm`, its relatives and `gl-hint` expand to.
import { keywordArguments } from '../lisp/keyword-arguments.js';
import { list, quote, toArray, toList } from '../lisp/lists.js';
import type { LispObject } from '../lisp/objects.js';
import { show } from '../lisp/printer.js';
import { keyword, NIL, Sym, sym, T } from '../lisp/symbols.js';
import { lisp } from '../lisp/template.js';
import { refuse } from '../runtime/failure.js';
import { FORMULA_KEYS, HINT_KEYS, VALUE_KEYS } from './config.js';
import { GLCP, glSymbol } from './names.js';

const SPLIT_KEYS: readonly string[] = ['param-hyp', 'param-bindings', 'cov-bindings'];
const THEOREM_KEYS = [...HINT_KEYS, 'clause-proc', 'rule-classes', 'no-defthm'] as const;
const RULE_KEYS = [...THEOREM_KEYS, 'disabledp', 'local', 'parents', 'short', 'long'] as const;

type Keys = Partial<Record<(typeof RULE_KEYS)[number], LispObject>>;

function checkRequired(keys: Keys, macro: string, isSplit: boolean): void {
  const absent = (isSplit ? ['concl', 'param-hyp', 'param-bindings'] : ['concl']).find(
    (key) => !(key in keys),
  );
  if (absent) refuse(`${macro} needs :${absent.toUpperCase()}`);
  const misplaced = (isSplit ? ['g-bindings'] : SPLIT_KEYS).find((key) => key in keys);
  if (misplaced) {
    const other = isSplit
      ? 'each case has its own, in :PARAM-BINDINGS'
      : 'a case split is made with DEF-GL-PARAM-THM';
    refuse(`${macro} has no keyword :${misplaced.toUpperCase()}; ${other}`);
  }
}

function hintsFor(keys: Keys): LispObject {
  const hint = HINT_KEYS.flatMap((key) => (keys[key] === undefined ? [] : [keyword(key), keys[key]]));
  const processor = keys['clause-proc'] === NIL ? GLCP : (keys['clause-proc'] ?? GLCP);
  return lisp`(("Goal" :clause-processor (${processor} clause '(${hint}) state)))`;
}

/** `traits` lists what sets the macro apart from `def-gl-thm`: `:param`, `:rule`, `:disabled`, `:local`, `:unstored`. */
export function theoremEvent(
  macro: LispObject,
  traits: LispObject,
  name: LispObject,
  args: LispObject,
): LispObject {
  const has = (trait: string) => toArray(traits).includes(keyword(trait));
  if (!(name instanceof Sym) || name.packageName === 'KEYWORD')
    refuse(`${show(macro)} needs a name first, and ${show(name)} is none`);
  const keys: Keys = {
    hyp: T,
    ...keywordArguments(toArray(args), has('rule') ? RULE_KEYS : THEOREM_KEYS, show(macro)),
  };
  checkRequired(keys, show(macro), has('param'));
  const isSet = (key: keyof Keys) => (keys[key] ?? NIL) !== NIL;
  const hints = hintsFor(keys);
  if (isSet('test-side-goals')) return list(glSymbol('rehearse'), name, hints);
  const formula = list(sym('implies'), keys.hyp ?? T, keys.concl ?? T);
  if (has('unstored') || isSet('no-defthm')) return list(glSymbol('prove-unstored'), name, formula, hints);
  const ruleClasses = keys['rule-classes'] ?? keyword('rewrite');
  const head =
    (has('disabled') || isSet('disabledp')) && ruleClasses !== NIL ? sym('defthmd') : sym('defthm');
  const event = lisp`(${head} ${name} ${formula} :hints ${hints} :rule-classes ${ruleClasses})`;
  return has('local') || isSet('local') ? lisp`(local ${event})` : event;
}

/** Code for a computed hint. Formulas and values are evaluated where the hint stands, so they may depend on the goal. */
export function hintCode(args: LispObject): LispObject {
  const keys = keywordArguments(toArray(args), [...HINT_KEYS, 'clause-proc'], 'GL-HINT');
  const parts = HINT_KEYS.flatMap((key) => {
    const form = keys[key];
    if (form === undefined) return [];
    if (FORMULA_KEYS.some((formula) => formula === key)) return [keyword(key), form];
    return [
      keyword(key),
      VALUE_KEYS.some((value) => value === key) ? lisp`(list 'quote ${form})` : quote(form),
    ];
  });
  const processor = quote(keys['clause-proc'] ?? GLCP);
  const hint = toList([sym('list'), ...parts]);
  return lisp`(value (list :clause-processor (list ${processor} 'clause (list 'quote ${hint}) 'state)))`;
}
