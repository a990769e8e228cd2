// The messages between a session and the thread that does its work.
import type { EventReport } from '../events/index.js';
import type { Options } from '../logic/state.js';

export type Source = { readonly path: string } | { readonly text: string; readonly name: string };

export type Request =
  | { readonly type: 'start'; readonly options: Options; readonly stopFlag: Int32Array }
  | { readonly type: 'run'; readonly source: Source; readonly keepGoing: boolean; readonly live: boolean }
  | { readonly type: 'is-complete'; readonly text: string }
  | { readonly type: 'completions'; readonly prefix: string }
  | { readonly type: 'prompt' | 'stop' };

export interface Answers {
  start: undefined;
  run: undefined;
  'is-complete': boolean;
  completions: string[];
  prompt: string;
  stop: undefined;
}

/** Each request is answered by any number of notices, and then by `done` or `refused`. */
export type Reply =
  | { readonly type: 'progress' | 'output' | 'refused'; readonly text: string }
  | { readonly type: 'report'; readonly report: EventReport }
  | { readonly type: 'done'; readonly answer: Answers[keyof Answers] };
