// Clause processors that a program supplies. They run on the program's thread, while the kernel waits for them.
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { readContext } from '../events/packages.js';
import { print, show } from '../lisp/printer.js';
import { readForm } from '../lisp/reader.js';
import { Sym } from '../lisp/symbols.js';
import type { State } from '../logic/state.js';
import { termToObject } from '../logic/term-objects.js';
import { translateTerm } from '../logic/translate/index.js';
import {
  findNativeProcessor,
  type NativeProcessor,
  withForeignProcessor,
} from '../prover/clause-processor.js';
import { fromUnicode, toUnicode } from '../runtime/encoding.js';
import { Failure, refuse } from '../runtime/failure.js';
import { checkLimits } from '../runtime/limits.js';
import type { ProcessorAnswer, ProcessorCall, Request } from './protocol.js';

const WAIT_MILLISECONDS = 20;

let callCount = 0;

function callProgram(port: MessagePort, answered: Int32Array, call: ProcessorCall): ProcessorAnswer {
  port.postMessage(call);
  for (;;) {
    const seen = Atomics.load(answered, 0);
    const answer: ProcessorAnswer | undefined = receiveMessageOnPort(port)?.message;
    // An answer to a call that was interrupted may still arrive, and must not be taken for this one's.
    if (answer?.id === call.id) return answer;
    checkLimits();
    if (!answer) Atomics.wait(answered, 0, seen, WAIT_MILLISECONDS);
  }
}

function isClauseList(value: unknown): value is string[][] {
  const isClause = (clause: unknown) =>
    Array.isArray(clause) && clause.every((literal) => typeof literal === 'string');
  return Array.isArray(value) && value.every(isClause);
}

export function addForeignProcessor(
  { name: text, trustTag, port, answered }: Request & { type: 'processor' },
  state: State,
): void {
  const name = readForm(fromUnicode(text), readContext(state));
  if (!(name instanceof Sym)) refuse(`${text} cannot name a clause processor: use a symbol`);
  if (findNativeProcessor(name, state.world)) refuse(`${show(name)} is a clause processor already`);
  if (typeof trustTag !== 'string' || trustTag === '') refuse('a clause processor needs a trust tag');

  const run: NativeProcessor = (literals, hint, current) => {
    const clause = literals.map((literal) => toUnicode(print(termToObject(literal))));
    const { goals, error } = callProgram(port, answered, {
      id: ++callCount,
      clause,
      hint: toUnicode(print(hint)),
    });
    if (error !== undefined)
      throw new Failure('unproved', `the clause processor ${show(name)} failed: ${error}`);
    if (!isClauseList(goals))
      refuse(`the clause processor ${show(name)} must return an array of arrays of strings`);
    const toTerm = (literal: string) =>
      translateTerm(readForm(fromUnicode(literal), readContext(current)), current.world);
    return { goals: goals.map((goal) => ({ clause: goal.map(toTerm) })) };
  };
  state.world = withForeignProcessor(state.world, name, run, trustTag);
}
