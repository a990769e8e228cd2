// Rules of class `:clause-processor`.
import { show } from '../../lisp/printer.js';
import { type Sym, sym } from '../../lisp/symbols.js';
import { conjuncts } from '../../logic/connectives.js';
import { type FunctionDefinition, functionOf } from '../../logic/definitions.js';
import { NOT } from '../../logic/names.js';
import { currentTheory } from '../../logic/rune.js';
import { State } from '../../logic/state.js';
import { argumentsOf, call, isCall, type Term } from '../../logic/term.js';
import { freeVariables, removeGuardHolders } from '../../logic/traverse.js';
import { showTerm } from '../../logic/untranslate.js';
import { ListProperty, type World } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import { splitFormula } from '../formula.js';
import { checkProcessorSignature, PROCESSOR_WARRANT } from '../hints/processor-call.js';
import type { RuleClass, RuleKind } from '../rules/rule-class.js';
import { Context } from '../simplify/context.js';
import { isTrivialClause } from '../simplify/index.js';
import { checkEvaluatorUse } from './evaluator.js';

/** Global: the functions that have such a rule. */
export const VERIFIED_PROCESSORS = new ListProperty<Sym>('verified-processors');

const TERM_LIST = sym('pseudo-term-listp');

const EXPECTED_FORM = `The form is (implies (and (pseudo-term-listp cl) (alistp a) (ev (conjoin-clauses (f cl hint)) b))
                     (ev (disjoin cl) a)),
with clauses-result around a call that returns an error flag. Meta-extract hypotheses are not supported.`;

function checkGuard({ name, formals, guard }: FunctionDefinition, world: World): void {
  const [clause] = formals;
  const context = new Context(new State(world), currentTheory(world));
  const given = [TERM_LIST, sym('true-listp')].map((recognizer) => call(NOT, call(recognizer, clause)));
  for (const part of conjuncts(removeGuardHolders(guard))) {
    const isAboutClause = freeVariables(part).every((variable) => variable === clause);
    if (isAboutClause && !given.includes(call(NOT, part)) && !isTrivialClause([...given, part], context)) {
      refuse(
        `the guard of the clause processor ${show(name)} asks for ${showTerm(part)}, which a clause need not satisfy`,
      );
    }
  }
}

/** The evaluator and the processor, if the formula says that the processor's clauses imply its input. */
function readCorrectness(formula: Term, world: World): readonly [Sym, FunctionDefinition] | undefined {
  const [{ hypotheses, conclusion }, ...others] = splitFormula(formula);
  if (others.length > 0 || !isCall(conclusion) || conclusion.args.length !== 2) return undefined;
  const clause = argumentsOf(conclusion.args[0], sym('disjoin'))?.[0];
  const alist = conclusion.args[1];
  if (!clause) return undefined;
  const typing: Term[] = [call(TERM_LIST, clause), call(sym('alistp'), alist)];
  const [premise, ...extra] = hypotheses.filter((hypothesis) => !typing.includes(hypothesis));
  const evaluated = premise && extra.length === 0 ? argumentsOf(premise, conclusion.fn)?.[0] : undefined;
  const result = evaluated && argumentsOf(evaluated, sym('conjoin-clauses'))?.[0];
  const flagged = result && argumentsOf(result, sym('clauses-result'))?.[0];
  const run = flagged ?? result;
  if (!run || !isCall(run) || run.args[0] !== clause) return undefined;
  const variables = [alist, ...run.args];
  const processor = functionOf(run.fn, world);
  const areDistinct = variables.every((term, i) => term.kind === 'var' && variables.indexOf(term) === i);
  const hasFlag = processor.stobjsOut.length > 1;
  return areDistinct && hasFlag === (flagged !== undefined) ? [conclusion.fn, processor] : undefined;
}

function add(world: World, { rune, corollary }: RuleClass): World {
  const [evaluator, processor] =
    readCorrectness(corollary, world) ??
    refuse(`${show(rune.name)} does not have the form of a :clause-processor rule`, {
      detail: EXPECTED_FORM,
    });
  checkProcessorSignature(processor);
  checkEvaluatorUse(evaluator, [processor.name], world);
  checkGuard(processor, world);
  return world
    .put(PROCESSOR_WARRANT, processor.name, { theorem: rune.name })
    .addGlobal(VERIFIED_PROCESSORS, processor.name);
}

/** A guarantee of well-formedness only saves ACL2 a check of the result, which glaive makes in any case. */
export const CLAUSE_PROCESSOR_KIND: RuleKind = { fields: ['well-formedness-guarantee'], add };
