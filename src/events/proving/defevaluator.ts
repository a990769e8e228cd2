import { keywordArguments } from '../../lisp/keyword-arguments.js';
import { car, cdr, listLength } from '../../lisp/lists.js';
import type { LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { internInPackageOf, NIL, Sym, sym } from '../../lisp/symbols.js';
import { FUNCTION } from '../../logic/definitions.js';
import { REWRITE, rune, setEnabled } from '../../logic/rune.js';
import { variable } from '../../logic/term.js';
import { elementsOf } from '../../logic/translate/variables.js';
import type { World } from '../../logic/world.js';
import { evaluatorAxioms } from '../../prover/constraints/evaluator.js';
import { byConstruction } from '../../prover/establish.js';
import { refuse } from '../../runtime/failure.js';
import { type EventHandler, expectArguments } from '../event.js';
import { checkName } from '../names.js';
import { plainSignature, wasIntroducedBy, withConstrainedFunctions } from './constrain.js';
import { addClaim, readClaim } from './defthm.js';

function knownFunction(pattern: LispObject, world: World): Sym {
  const head = car(pattern);
  const definition = head instanceof Sym ? world.get(FUNCTION, head) : undefined;
  if (definition?.mode !== 'logic' || definition.formals.length !== listLength(cdr(pattern))) {
    refuse(
      `${show(pattern)} is not a call of a function of the logic on as many variables as it has formals`,
      {
        culprit: pattern,
      },
    );
  }
  return definition.name;
}

/** The axioms need no proof: an interpreter of terms, by recursion on their size, satisfies them all. */
export const defevaluator: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'name list-name ((fn formal...)...)', 3, 7);
  const options = keywordArguments(args.slice(3), ['namedp', 'skip-checks'], 'DEFEVALUATOR');
  const [ev, evList] = args.slice(0, 2).map((name) => checkName(name, 'function', state));
  if (wasIntroducedBy(ev, form, state)) return { status: 'redundant', name: ev };
  const functions = elementsOf(args[2], 'the functions of an evaluator').map((one) =>
    knownFunction(one, state.world),
  );
  const axioms = evaluatorAxioms(ev, evList, [...new Set(functions)], state.world);
  const formals = [variable(sym('x')), variable(sym('a'))];
  withConstrainedFunctions(
    [plainSignature(ev, formals), plainSignature(evList, formals)],
    state,
    form,
    () => {
      for (const [index, axiom] of axioms.entries()) {
        const descriptive = (axiom.aboutLists ? evList : ev).name + axiom.suffix;
        const name = internInPackageOf(
          (options.namedp ?? NIL) === NIL ? `${ev.name}-CONSTRAINT-${index}` : descriptive,
          ev,
        );
        const claim = readClaim(name, axiom.form, undefined, state);
        addClaim(claim, state, form, () => byConstruction(claim.formula, state.world));
        if (axiom.isDisabled) state.world = setEnabled(state.world, rune(REWRITE, name), false);
      }
    },
  );
  return { status: 'admitted', name: ev };
};
