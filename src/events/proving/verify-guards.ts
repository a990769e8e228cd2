import { keywordArguments } from '../../lisp/keyword-arguments.js';
import { show } from '../../lisp/printer.js';
import { Sym } from '../../lisp/symbols.js';
import { FUNCTION } from '../../logic/definitions.js';
import { verifyFormulaGuards, verifyFunctionGuards } from '../../prover/admission/guards.js';
import { theoremFormula } from '../../prover/theorem.js';
import { resolveAlias } from '../../prover/theories/designators.js';
import { refuse } from '../../runtime/failure.js';
import { type EventHandler, expectArguments } from '../event.js';

export const verifyGuards: EventHandler = (args, state, form) => {
  expectArguments(form, args, 'name :keyword value...', 1, Number.POSITIVE_INFINITY);
  const advice = keywordArguments(
    args.slice(1),
    ['hints', 'otf-flg', 'guard-debug', 'guard-simplify'],
    'VERIFY-GUARDS',
  );
  if (!(args[0] instanceof Sym))
    refuse(`VERIFY-GUARDS needs the name of a function or a theorem, not ${show(args[0])}`);
  const name = resolveAlias(args[0], state.world);
  const definition = state.world.get(FUNCTION, name);
  if (definition?.mode === 'program')
    refuse(`${show(name)} is in :program mode: use verify-termination first`);
  if (definition?.guardsVerified) return { status: 'redundant', name };
  if (definition) {
    verifyFunctionGuards(name, advice, state);
  } else {
    const formula =
      theoremFormula(name, state.world) ?? refuse(`${show(name)} is neither a function nor a theorem`);
    verifyFormulaGuards(name, formula, advice, state);
  }
  return { status: 'admitted', name };
};
