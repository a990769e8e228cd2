// The events that a circuit stands for. They are ordinary ones, over the primitive `defcircuit-output`.
import { list, quote, toList } from '../../lisp/lists.js';
import type { LispObject } from '../../lisp/objects.js';
import { ACL2_PACKAGE, intern, internInPackageOf, type Sym, sym } from '../../lisp/symbols.js';
import { lisp } from '../../lisp/template.js';
import { isLegalVariable } from '../../logic/translate/variables.js';
import { argumentsOf, type Clocking, type Port } from '../../netlist/index.js';
import { fromUnicode } from '../../runtime/encoding.js';
import { type LoadedCircuit, NEXT } from './primitive.js';

export interface CircuitFunction {
  readonly name: Sym;
  readonly formals: readonly Sym[];
  readonly body: LispObject;
  /** The width of its value, if that is a number. */
  readonly width?: number;
}

export interface Definitions {
  /** They come before the functions. */
  readonly constants: readonly LispObject[];
  readonly functions: readonly CircuitFunction[];
  readonly macros: readonly LispObject[];
}

type Namer = (prefix: string, suffix: string) => Sym;

const upperCase = (name: string) => name.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

/** Names as the reader would make them. Those that differ only in case keep it. */
function spellings(ports: readonly Port[]): string[] {
  const names = ports.map(({ name }) => fromUnicode(name));
  const counts = new Map<string, number>();
  for (const name of names.map(upperCase)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return names.map((name) => (counts.get(upperCase(name)) === 1 ? upperCase(name) : name));
}

function formalsFor(parameters: readonly Port[]): Sym[] {
  const taken = new Set([sym('state')]);
  return spellings(parameters).map((name, position) => {
    let formal = intern(name, ACL2_PACKAGE);
    for (let number = position; taken.has(formal) || !isLegalVariable(formal); number++)
      formal = sym(`in${number}`);
    taken.add(formal);
    return formal;
  });
}

function numberOf(digits: readonly boolean[]): bigint {
  return BigInt(`0b0${digits.map(Number).reverse().join('')}`);
}

function stateDefinitions({ state, registers }: Clocking, hasUnknowns: boolean, named: Namer): Definitions {
  const mask = numberOf(state.map(({ initial }) => initial !== undefined));
  const start = numberOf(state.map(({ initial }) => initial === 1));
  const layout = registers.map(({ name, offset, width }) =>
    list(fromUnicode(name), BigInt(offset), BigInt(width)),
  );
  const [layoutName, reader, initial] = [
    named('*', '-STATE-LAYOUT*'),
    named('', '-STATE-REF-FN'),
    named('', '-INITIAL-P'),
  ];
  const test = hasUnknowns ? named('', '-INITIAL-P-FN') : initial;
  const st = sym('st');
  // A misspelled register is an error, and not a value of 0 about which anything could be proved.
  const readerMacro = lisp`(defmacro ${named('', '-STATE-REF')} (name st)
    (if (assoc-equal name ${layoutName})
        (list ${quote(reader)} name st)
      (er hard ${quote(named('', '-STATE-REF'))} "~x0 is not the name of a register. They are listed in ~x1."
          name ${quote(layoutName)})))`;
  const testMacros = [
    lisp`(defmacro ${initial} (st &optional unknowns) (declare (ignore unknowns)) (list ${quote(test)} st))`,
    lisp`(add-macro-alias ${initial} ${test})`,
  ];
  return {
    constants: [
      lisp`(defconst ${named('*', '-STATE-BITS*')} ${BigInt(state.length)})`,
      lisp`(defconst ${layoutName} ${quote(toList(layout))})`,
    ],
    functions: [
      { name: test, formals: [st], body: lisp`(equal (logand (ifix st) ${mask}) ${start})` },
      { name: reader, formals: [sym('name'), st], body: lisp`(defcircuit-register name ${layoutName} st)` },
    ],
    macros: [
      readerMacro,
      lisp`(add-macro-alias ${named('', '-STATE-REF')} ${reader})`,
      ...(hasUnknowns ? testMacros : []),
    ],
  };
}

/** The functions of the outputs come first. */
export function definitionsOf(
  name: Sym,
  { digest, circuit }: LoadedCircuit,
  packageWitness: Sym,
): Definitions {
  const { clocking, outputs, unknowns } = circuit;
  const named: Namer = (prefix, suffix) => internInPackageOf(prefix + name.name + suffix, packageWitness);
  const parameters = argumentsOf(circuit);
  const formals = formalsFor(parameters);
  const args = formals.map(
    (formal, i) => lisp`(defcircuit-input ${BigInt(parameters[i].bits.length)} ${formal})`,
  );
  const output = (suffix: string, port: LispObject, width: number) => {
    return {
      name: named('', suffix),
      formals,
      body: lisp`(defcircuit-output ${digest} ${port} (list ${args}))`,
      width,
    };
  };
  const suffixes = spellings(outputs.ports);
  const ofState = clocking && stateDefinitions(clocking, unknowns !== undefined, named);
  const unknownBits = unknowns && lisp`(defconst ${named('*', '-UNKNOWN-BITS*')} ${BigInt(unknowns.length)})`;
  return {
    constants: [...(ofState?.constants ?? []), ...(unknownBits ? [unknownBits] : [])],
    functions: [
      ...outputs.ports.map((port, i) => output(`->${suffixes[i]}`, fromUnicode(port.name), port.bits.length)),
      ...(clocking ? [output('-NEXT', NEXT, clocking.state.length)] : []),
      ...(ofState?.functions ?? []),
    ],
    macros: ofState?.macros ?? [],
  };
}
