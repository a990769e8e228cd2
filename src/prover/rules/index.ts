import { keywordArguments } from '../../lisp/keyword-arguments.js';
import { car, cdr, isTrueList, toArray } from '../../lisp/lists.js';
import { Cons, isKeyword, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import type { Sym } from '../../lisp/symbols.js';
import { implication } from '../../logic/connectives.js';
import { RUNES, rune } from '../../logic/rune.js';
import type { Term } from '../../logic/term.js';
import { translateTerm } from '../../logic/translate/index.js';
import type { World } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import { didYouMean } from '../../runtime/suggest.js';
import type { RuleClass, RuleKind } from './rule-class.js';
import { RULE_KINDS } from './table.js';

export { installDefinitions } from './definition.js';

const COMMON_FIELDS = ['corollary', 'hints', 'instructions', 'otf-flg'];

function kindOf(token: Sym): RuleKind {
  const name = token.name.toLowerCase();
  if (Object.hasOwn(RULE_KINDS, name)) return RULE_KINDS[name];
  const known = Object.keys(RULE_KINDS).map((other) => `:${other.toUpperCase()}`);
  return refuse(`${show(token)} is not a rule class${didYouMean(show(token), known)}`, { culprit: token });
}

/** Reads the `:rule-classes` of the theorem `name`. */
export function parseRuleClasses(form: LispObject, name: Sym, formula: Term, world: World): RuleClass[] {
  if (!isKeyword(form) && !isTrueList(form))
    refuse(`:RULE-CLASSES must be a keyword or a list, not ${show(form)}`);
  const entries = isKeyword(form) ? [form] : toArray(form);
  const tokens = entries.map((entry) => {
    const token = entry instanceof Cons ? car(entry) : entry;
    return isKeyword(token) ? token : refuse(`${show(entry)} is not a rule class`, { culprit: entry });
  });
  return tokens.map((token, position) => {
    const allowed = [...COMMON_FIELDS, ...kindOf(token).fields];
    const fields = keywordArguments(
      toArray(cdr(entries[position])),
      allowed,
      `the rule class ${show(token)}`,
    );
    const corollary = fields.corollary === undefined ? formula : translateTerm(fields.corollary, world);
    const rank = tokens.slice(0, position + 1).filter((other) => other === token).length;
    const index = tokens.indexOf(token) === tokens.lastIndexOf(token) ? 0 : rank;
    const obligation = corollary === formula ? undefined : implication(formula, corollary);
    return { rune: rune(token, name, index), corollary, obligation, fields };
  });
}

/** Refuses a formula that has the wrong shape for one of its classes. */
export function addRules(original: World, classes: readonly RuleClass[]): World {
  let world = original;
  for (const ruleClass of classes) {
    const { rune: added } = ruleClass;
    world = kindOf(added.ruleClass).add(world.add(RUNES, added.name, added), ruleClass);
  }
  return world;
}
