// The formulas that names and runes stand for.
import type { Sym } from '../lisp/symbols.js';
import { disjoin } from '../logic/connectives.js';
import { FUNCTION, type FunctionDefinition } from '../logic/definitions.js';
import { EQUAL } from '../logic/names.js';
import { DEFINITION, INDUCTION, type Rune, TYPE_PRESCRIPTION } from '../logic/rune.js';
import { app, call, type Term, TRUE } from '../logic/term.js';
import { removeGuardHolders } from '../logic/traverse.js';
import { Property, type World } from '../logic/world.js';
import type { RuleClass } from './rules/rule-class.js';
import { TYPE_PRESCRIPTIONS } from './rules/store.js';
import { theoremFormula } from './theorem.js';
import { typeToTerm } from './types/type-term.js';

export const RULE_CLASSES = new Property<readonly RuleClass[]>('rule-classes');

export function definitionalEquation({ name, formals, body, mode }: FunctionDefinition): Term | undefined {
  return body && mode === 'logic' ? call(EQUAL, app(name, formals), removeGuardHolders(body)) : undefined;
}

export function formulaOfName(name: Sym, world: World): Term | undefined {
  const definition = world.get(FUNCTION, name);
  return theoremFormula(name, world) ?? (definition && definitionalEquation(definition));
}

function inferredType(rule: Rune, world: World): Term {
  const inferred = world.list(TYPE_PRESCRIPTIONS, rule.name).find(({ rune }) => rune === rule);
  if (!inferred) return TRUE;
  const { term, type, variables } = inferred;
  return disjoin([typeToTerm(type, term), ...variables.map((variable) => call(EQUAL, term, variable))]);
}

export function formulaOfRune(rule: Rune, world: World): Term | undefined {
  const ruleClass = world.get(RULE_CLASSES, rule.name)?.find(({ rune }) => rune === rule);
  if (ruleClass) return ruleClass.corollary;
  if (rule.ruleClass === TYPE_PRESCRIPTION) return inferredType(rule, world);
  if (rule.ruleClass === INDUCTION) return TRUE;
  return rule.ruleClass === DEFINITION ? formulaOfName(rule.name, world) : undefined;
}
