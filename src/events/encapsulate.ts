import { equal, hashObject, type LispObject } from '../lisp/objects.js';
import { show } from '../lisp/printer.js';
import { homeSymbol, NIL, type Sym } from '../lisp/symbols.js';
import { lisp } from '../lisp/template.js';
import { FUNCTION, INTRODUCTION } from '../logic/definitions.js';
import type { State } from '../logic/state.js';
import { defaultSetting } from '../logic/tables.js';
import { sameSignature, showSignature } from '../logic/translate/results.js';
import { elementsOf } from '../logic/translate/variables.js';
import { Property, type World } from '../logic/world.js';
import { refuse } from '../runtime/failure.js';
import { type EventHandler, type EventResult, expectArguments } from './event.js';
import { expansionsOf } from './progn.js';
import { withConstrainedFunctions } from './proving/constrain.js';
import { runEvent } from './run.js';
import { type FunctionSignature, parseSignature } from './signatures.js';
import { keepingDefaults, runSecondPass, runsLocalEvents } from './two-passes.js';

interface Admitted {
  readonly form: LispObject;
  readonly defunMode: LispObject;
  readonly expansion: LispObject;
}

/** The encapsulates that introduced names, under the hash of their form. */
const ENCAPSULATES = new Property<readonly Admitted[]>('encapsulates', true);

function keyOf(form: LispObject): Sym {
  return homeSymbol('encapsulate', String(hashObject(form)));
}

function checkWitness({ name, stobjsIn, stobjsOut }: FunctionSignature, world: World): void {
  const witness = world.get(FUNCTION, name);
  if (witness?.mode !== 'logic') {
    refuse(`${show(name)} has a signature, but no local definition in :logic mode as its witness`);
  }
  if (!sameSignature(witness.stobjsIn, stobjsIn))
    refuse(`the witness of ${show(name)} takes other arguments than its signature`);
  if (!sameSignature(witness.stobjsOut, stobjsOut)) {
    const [found, wanted] = [witness.stobjsOut, stobjsOut].map(showSignature);
    refuse(`the witness of ${show(name)} returns ${found}, but its signature says ${wanted}`);
  }
}

function admit(
  signatures: readonly FunctionSignature[],
  events: readonly LispObject[],
  state: State,
  form: LispObject,
): EventResult[] {
  const runAll = () => events.map((event) => runEvent(event, state));
  if (!runsLocalEvents(state)) return withConstrainedFunctions(signatures, state, form, runAll);
  const before = state.world;
  const taken = signatures.find(({ name }) => before.get(INTRODUCTION, name));
  if (taken) refuse(`the name ${show(taken.name)} is in use, so a signature cannot introduce it`);
  const parts = runAll();
  const firstPass = state.world;
  if (signatures.length === 0 && !parts.some((part) => part.hadLocal)) return parts;
  for (const signature of signatures) checkWitness(signature, firstPass);
  state.world = before;
  withConstrainedFunctions(signatures, state, form, () =>
    runSecondPass(expansionsOf(parts), firstPass, state),
  );
  return parts;
}

export const encapsulate: EventHandler = (args, state, form) => {
  expectArguments(form, args, '(signature...) event...', 1, Number.POSITIVE_INFINITY);
  const before = state.world;
  const defunMode = defaultSetting(before, 'defun-mode') ?? NIL;
  const earlier = before.get(ENCAPSULATES, keyOf(form)) ?? [];
  const twin = earlier.find((old) => old.defunMode === defunMode && equal(old.form, form));
  if (twin) return { status: 'redundant', expansion: twin.expansion };

  const signatures = elementsOf(args[0], 'the signatures of ENCAPSULATE').map((item) =>
    parseSignature(item, state),
  );
  const nesting = {
    ...state.nesting,
    encapsulate: true,
    signatures: state.nesting.signatures || signatures.length > 0,
  };
  const parts = state.scoped({ nesting }, () =>
    keepingDefaults(state, () => admit(signatures, args.slice(1), state, form)),
  );
  const expansion = lisp`(record-expansion ${form} (encapsulate ${args[0]} ${expansionsOf(parts)}))`;
  if (state.world.updatesSince(before).some(({ property }) => property === INTRODUCTION)) {
    state.world = state.world.put(ENCAPSULATES, keyOf(form), [...earlier, { form, defunMode, expansion }]);
  }
  return { status: 'admitted', name: signatures[0]?.name, parts, expansion };
};
