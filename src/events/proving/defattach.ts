// Gives constrained functions something to run. Proofs never see an attachment.
import { keywordArguments } from '../../lisp/keyword-arguments.js';
import { list, toArray, toList } from '../../lisp/lists.js';
import { Cons, isKeyword, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL, Sym } from '../../lisp/symbols.js';
import { conjoin, implication } from '../../logic/connectives.js';
import { ATTACHMENT, FUNCTION, type FunctionDefinition, withAttachment } from '../../logic/definitions.js';
import type { State } from '../../logic/state.js';
import { defaultSetting } from '../../logic/tables.js';
import { TRUE } from '../../logic/term.js';
import { sameSignature } from '../../logic/translate/results.js';
import { bindVariables, substitute } from '../../logic/traverse.js';
import type { World } from '../../logic/world.js';
import { provingThat } from '../../prover/admission/obligations.js';
import { ancestors, axiomsAbout, CONSTRAINT, genericCall } from '../../prover/constraints/constraint.js';
import { instantiatedAxioms, readFunctionalSubstitution } from '../../prover/constraints/instantiate.js';
import { establish, type ProofAdvice } from '../../prover/establish.js';
import { resolveAlias } from '../../prover/theories/designators.js';
import { refuse } from '../../runtime/failure.js';
import { type EventHandler, expectArguments } from '../event.js';

const PROOF_KEYWORDS = ['hints', 'instructions', 'otf-flg'] as const;

interface Pair {
  readonly stub: FunctionDefinition;
  /** Nothing, to remove the attachment. */
  readonly code: FunctionDefinition | undefined;
  readonly options: ProofAdvice & { readonly attach?: LispObject };
}

function definitionOf(form: LispObject, world: World): FunctionDefinition {
  const found = form instanceof Sym ? world.get(FUNCTION, resolveAlias(form, world)) : undefined;
  return found ?? refuse(`${show(form)} is not a function`, { culprit: form });
}

function readPair(form: LispObject, world: World): Pair {
  const [first = NIL, second, ...rest] = toArray(form);
  if (second === undefined) refuse(`DEFATTACH needs pairs (constrained function), not ${show(form)}`);
  const options = keywordArguments(rest, [...PROOF_KEYWORDS, 'attach'], 'DEFATTACH');
  const stub = definitionOf(first, world);
  const code = second === NIL ? undefined : definitionOf(second, world);
  if (options.attach !== NIL && !world.get(CONSTRAINT, stub.name)) {
    refuse(`${show(stub.name)} is not a constrained function, so nothing can be attached to it`);
  }
  if (
    code &&
    !(sameSignature(stub.stobjsIn, code.stobjsIn) && sameSignature(stub.stobjsOut, code.stobjsOut))
  ) {
    refuse(`${show(code.name)} does not have the signature of ${show(stub.name)}`);
  }
  return { stub, code, options };
}

function checkPairs(pairs: readonly Pair[], advice: ProofAdvice, state: State): void {
  const { world } = state;
  const attached = pairs.flatMap(({ stub, code, options }) => (code ? [{ stub, code, options }] : []));
  for (const { stub, code, options } of attached) {
    if (!code.guardsVerified)
      refuse(`the guards of ${show(code.name)} have to be verified before it is attached`);
    if (axiomsAbout([stub.name], world).length > 0)
      refuse(`an axiom depends on ${show(stub.name)}, so it can have no attachment`);
    const needed = substitute(code.guard, bindVariables(code.formals, stub.formals));
    if (needed === TRUE || needed === stub.guard) continue;
    provingThat(`the guard of ${show(stub.name)} was not shown to imply that of ${show(code.name)}`, () =>
      establish(implication(stub.guard, needed), options, stub.name, state),
    );
  }
  const substitution = readFunctionalSubstitution(
    attached.map(({ stub, code }) => list(stub.name, code.name)),
    world,
  );
  const constraints = instantiatedAxioms(
    attached.map(({ stub }) => genericCall(stub.name, world)),
    substitution,
    world,
  );
  provingThat('the attachments were not shown to satisfy the constraints', () =>
    establish(conjoin(constraints), advice, pairs[0].stub.name, state),
  );
}

function checkNoCycle(stub: Sym, world: World): void {
  const reached = new Set([stub]);
  for (const name of reached) {
    const code = world.get(ATTACHMENT, name);
    const callees = code ? ancestors([genericCall(code, world)], world, false) : [];
    for (const callee of callees) {
      if (callee === stub) refuse(`the attachment of ${show(stub)} depends on ${show(stub)} itself`);
      reached.add(callee);
    }
  }
}

export const defattach: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'constrained function', 1, Number.POSITIVE_INFINITY);
  const firstKeyword = args.some(isKeyword) ? args.findIndex(isKeyword) : args.length;
  const written =
    args[0] instanceof Cons ? args.slice(0, firstKeyword) : [toList(args.slice(0, firstKeyword))];
  const options = keywordArguments(
    args.slice(firstKeyword),
    [...PROOF_KEYWORDS, 'skip-checks', 'system-ok', 'attach'],
    'DEFATTACH',
  );
  const pairs = written.map((pair) => readPair(pair, state.world));
  const skipsChecks = (options['skip-checks'] ?? NIL) !== NIL;
  if (skipsChecks && (defaultSetting(state.world, 'ttag') ?? NIL) === NIL)
    refuse(':skip-checks needs a trust tag: see defttag');
  if (!skipsChecks) checkPairs(pairs, options, state);
  for (const { stub, code, options: own } of pairs) {
    if ((own.attach ?? options.attach) !== NIL)
      state.world = withAttachment(state.world, stub.name, code?.name);
  }
  for (const { stub } of skipsChecks ? [] : pairs) checkNoCycle(stub.name, state.world);
  return { status: 'admitted', name: pairs[0].stub.name };
};
