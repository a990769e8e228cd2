// Holds the world of one session, and answers its requests.
import { completions, initialState, isComplete, promptOf, readSource, runText } from '../events/index.js';
import { keepingPackage, selectPackage } from '../events/packages.js';
import { ACL2_PACKAGE } from '../lisp/symbols.js';
import { onProgress } from '../logic/output.js';
import type { State } from '../logic/state.js';
import { fromUnicode, toUnicode } from '../runtime/encoding.js';
import { asFailure } from '../runtime/failure.js';
import { addForeignProcessor } from './foreign-processors.js';
import type { Answers, Reply, Request } from './protocol.js';

export { onStackOverflow } from '../runtime/failure.js';

// Failures steer the prover, and are thrown often. Their stack traces are never shown.
if (!process.env.GLAIVE_DEBUG) Error.stackTraceLimit = 0;

type Send = (reply: Reply) => void;

let state: State;
let stopFlag: Int32Array;

function run({ source, keepGoing, live }: Request & { type: 'run' }, send: Send): void {
  const showProgress = (text: string) => live && send({ type: 'progress', text: toUnicode(text) });
  let title = '';
  onProgress((text) => showProgress(`${title}: ${text}`));
  const runAll = (text: string, name: string) =>
    runText(text, name, state, {
      stopFlag,
      onStart(started) {
        title = started;
        showProgress(title);
      },
      onOutput: live ? (printed) => send({ type: 'output', text: printed }) : undefined,
      onReport(report) {
        send({ type: 'report', report });
        return Atomics.load(stopFlag, 0) === 0 && (keepGoing || report.message === undefined);
      },
    });
  if ('text' in source) {
    runAll(fromUnicode(source.text), source.name);
    return;
  }
  keepingPackage(state, () => {
    selectPackage(state, ACL2_PACKAGE);
    runAll(readSource(source.path), source.path);
  });
}

function answer(request: Request, send: Send): Answers[keyof Answers] {
  switch (request.type) {
    case 'start':
      state = initialState(request.options);
      stopFlag = request.stopFlag;
      return undefined;
    case 'run':
      run(request, send);
      return undefined;
    case 'processor':
      addForeignProcessor(request, state);
      return undefined;
    case 'is-complete':
      return isComplete(fromUnicode(request.text), state);
    case 'completions':
      return completions(request.prefix, state);
    case 'prompt':
      return promptOf(state);
  }
}

export function serve(request: Request, send: Send): void {
  try {
    send({ type: 'done', answer: answer(request, send) });
  } catch (error) {
    send({ type: 'refused', text: asFailure(error).message });
  }
}
