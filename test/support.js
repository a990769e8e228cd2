// Runs ACL2 source in this process, on the snapshots that the build has made.
import { initialState, runText } from '../src/events/index.js';

/** Runs every form of the text in the state, and returns their reports. */
export function runIn(state, text, file = 'test.lisp') {
  const reports = [];
  runText(text, file, state, { onReport: (report) => reports.push(report) > 0 });
  return reports;
}

/** Runs every form of the text in a fresh world. */
export function run(text, options = {}) {
  return runIn(initialState(options), text);
}

export function statuses(text, options) {
  return run(text, options).map((report) => report.status);
}

/** The state after the text, every form of which has to succeed. */
export function load(text, options = {}) {
  const state = initialState(options);
  const failed = runIn(state, text).find((report) => report.message !== undefined);
  if (failed) throw new Error(failed.output);
  return state;
}
