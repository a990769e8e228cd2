// In the logic a stobj is the list of its fields, and its functions are ordinary definitions over that list.
import { quote, toArray } from '../../lisp/lists.js';
import { equal, type LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL, type Sym, sym } from '../../lisp/symbols.js';
import { lisp } from '../../lisp/template.js';
import { FUNCTION, functionOf, INTRODUCTION, STOBJ, type StobjOperation } from '../../logic/definitions.js';
import { evaluateForm } from '../../logic/eval/index.js';
import { CAR } from '../../logic/names.js';
import type { State } from '../../logic/state.js';
import { call, constant, variable } from '../../logic/term.js';
import { refuse } from '../../runtime/failure.js';
import { type EventHandler, introduce } from '../event.js';
import { runEvent } from '../run.js';
import { type FieldSource, parseStobj, type StobjSource, X } from './parse.js';

interface Generated {
  readonly name: Sym;
  readonly formals: LispObject;
  readonly guard: LispObject;
  readonly body: LispObject;
  readonly operation?: Omit<StobjOperation, 'stobj'>;
  /** Its logical body serves for the live stobj too. */
  readonly hasNoLiveOperation?: boolean;
}

function fieldRecognizer(field: FieldSource, stobj: StobjSource): Generated {
  const name = stobj.derive('', field.name, 'P');
  const body =
    field.length === undefined
      ? field.hasType(X)
      : lisp`(if (atom x) (equal x nil) (and ${field.hasType(call(CAR, X))} (${name} (cdr x))))`;
  return { name, formals: lisp`(x)`, guard: lisp`t`, body };
}

function recognizerAndCreator(stobj: StobjSource): Generated[] {
  const { name, fields, derive } = stobj;
  const tests = fields.flatMap((field, i) => {
    const slot = lisp`(nth ${BigInt(i)} ${name})`;
    const hasFixedLength = field.length !== undefined && !field.resizable;
    const typed = lisp`(${derive('', field.name, 'P')} ${slot})`;
    return hasFixedLength ? [typed, lisp`(equal (len ${slot}) ${BigInt(field.length)})`] : [typed];
  });
  const initial = fields.map(({ initially, length }) =>
    length === undefined ? quote(initially) : lisp`(make-list-ac ${BigInt(length)} ${quote(initially)} nil)`,
  );
  const recognizer = lisp`(and (true-listp ${name}) (= (length ${name}) ${BigInt(fields.length)}) ${tests} t)`;
  const guard = lisp`t`;
  return [
    {
      name: derive('', name, 'P'),
      formals: lisp`(${name})`,
      guard,
      body: recognizer,
      operation: { kind: 'recognize', field: 0 },
    },
    {
      name: derive('CREATE-', name, ''),
      formals: NIL,
      guard,
      body: lisp`(list ${initial})`,
      operation: { kind: 'create', field: 0 },
    },
  ];
}

function fieldFunctions(source: FieldSource, field: number, stobj: StobjSource): Generated[] {
  const st = stobj.name;
  const index = BigInt(field);
  const slot = lisp`(nth ${index} ${st})`;
  const make = (
    kind: StobjOperation['kind'],
    affixes: [string, string],
    formals: LispObject,
    tests: LispObject[],
    body: LispObject,
  ) => ({
    name: stobj.derive(affixes[0], source.name, affixes[1]),
    formals: lisp`(${toArray(formals)} ${st})`,
    guard: lisp`(and (${stobj.derive('', st, 'P')} ${st}) ${tests})`,
    body,
    operation: { kind, field },
  });
  const isTyped = source.hasType(variable(sym('v')));
  if (source.length === undefined) {
    return [
      make('read', ['', ''], NIL, [], slot),
      make('write', ['UPDATE-', ''], lisp`(v)`, [isTyped], lisp`(update-nth ${index} v ${st})`),
    ];
  }
  const inRange = lisp`(and (integerp i) (<= 0 i) (< i (${stobj.derive('', source.name, '-LENGTH')} ${st})))`;
  const resized = lisp`(update-nth ${index} (resize-list ${slot} i ${quote(source.initially)}) ${st})`;
  const unresizable = lisp`(prog2$ (hard-error 'defstobj "This array is not :resizable." nil) ${st})`;
  const resize = make('resize', ['RESIZE-', ''], lisp`(i)`, [], source.resizable ? resized : unresizable);
  return [
    make('length', ['', '-LENGTH'], NIL, [], source.resizable ? lisp`(len ${slot})` : BigInt(source.length)),
    { ...resize, hasNoLiveOperation: !source.resizable },
    make('read-item', ['', 'I'], lisp`(i)`, [inRange], lisp`(nth i ${slot})`),
    make(
      'write-item',
      ['UPDATE-', 'I'],
      lisp`(i v)`,
      [inRange, isTyped],
      lisp`(update-nth-array ${index} i v ${st})`,
    ),
  ];
}

/** These definitions have a fixed shape that terminates and meets its guards, so nothing is proved. */
function defineGenerated({ name, formals, guard, body }: Generated, state: State): void {
  if (state.world.get(INTRODUCTION, name))
    refuse(`the name ${show(name)} is in use: give DEFSTOBJ a :renaming for it`);
  const declarations = lisp`(declare (xargs :mode :logic :guard ${guard} :verify-guards t) (ignorable ${toArray(formals)}))`;
  state.scoped({ proofs: { kind: 'built-in' } }, () =>
    runEvent(lisp`(defun ${name} ${formals} ${declarations} ${body})`, state),
  );
}

function markOperation({ name, operation, hasNoLiveOperation }: Generated, stobj: Sym, state: State): void {
  if (!operation) return;
  const definition = functionOf(name, state.world);
  const returnsStobj = ['create', 'write', 'write-item', 'resize'].includes(operation.kind);
  state.world = state.world.put(FUNCTION, name, {
    ...definition,
    stobjsIn: definition.formals.map((formal) => (formal.name === stobj ? stobj : NIL)),
    stobjsOut: [returnsStobj ? stobj : NIL],
    stobjOperation: hasNoLiveOperation ? undefined : { ...operation, stobj },
  });
}

export const defstobj: EventHandler = (args, state, form) => {
  const stobj = parseStobj(args, state.world);
  const { name, fields, derive } = stobj;
  if (equal(state.world.get(INTRODUCTION, name)?.form ?? NIL, form)) return { status: 'redundant', name };
  introduce(state, name, 'stobj', form);
  for (const field of fields) {
    if (evaluateForm(field.hasType(constant(field.initially)), state) !== NIL) continue;
    refuse(
      `the field ${show(field.name)} starts as ${show(field.initially)}, which is not of its type: give it :initially`,
    );
  }
  const generated = [
    ...fields.map((field) => fieldRecognizer(field, stobj)),
    ...recognizerAndCreator(stobj),
    ...fields.flatMap((field, i) => fieldFunctions(field, i, stobj)),
  ];
  for (const definition of generated) defineGenerated(definition, state);
  for (const definition of generated) markOperation(definition, name, state);
  fields.forEach((field, i) => {
    const accessor = derive('', field.name, field.length === undefined ? '' : 'I');
    runEvent(lisp`(defconst ${derive('*', accessor, '*')} ${BigInt(i)})`, state);
  });
  const creator = derive('CREATE-', name, '');
  runEvent(lisp`(in-theory (disable (:executable-counterpart ${creator})))`, state);
  const layout = fields.map(({ initially, length }) => ({ initially, length }));
  state.world = state.world.put(STOBJ, name, {
    name,
    recognizer: derive('', name, 'P'),
    creator,
    fields: layout,
  });
  return { status: 'admitted', name };
};
