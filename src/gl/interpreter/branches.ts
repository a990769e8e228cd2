// The code for `if`. A test that the path does not settle runs both branches, each under its side of the test.
import { FALSE, not, TRUE } from '../../boolean/index.js';
import { merge } from '../values/merge.js';
import type { Code, TailCode, TestCode } from './compile.js';

/** A branch may have no value: it is unreachable, or it has left a tail call to be made later. */
export function tailBranch(test: TestCode, yes: TailCode, no: TailCode): TailCode {
  return (frame, run) => {
    const lit = run.path.decide(test(frame, run));
    if (lit === TRUE) return yes(frame, run);
    if (lit === FALSE) return no(frame, run);
    const whenTrue = run.under(lit, yes, frame);
    const whenFalse = run.under(not(lit), no, frame);
    if (whenTrue === undefined || whenFalse === undefined) return whenTrue ?? whenFalse;
    return merge(run, lit, whenTrue, whenFalse);
  };
}

export function valueBranch(test: TestCode, yes: Code, no: Code): Code {
  return (frame, run) => {
    const lit = run.path.decide(test(frame, run));
    if (lit === TRUE) return yes(frame, run);
    if (lit === FALSE) return no(frame, run);
    const whenTrue = run.under(lit, yes, frame);
    const whenFalse = run.under(not(lit), no, frame);
    if (whenTrue === undefined || whenFalse === undefined) return whenTrue ?? whenFalse ?? run.unreachable();
    return merge(run, lit, whenTrue, whenFalse);
  };
}

/** For branches so simple that they gain nothing from the test. */
export function selection(test: TestCode, yes: Code, no: Code): Code {
  return (frame, run) => merge(run, run.path.decide(test(frame, run)), yes(frame, run), no(frame, run));
}

export function testBranch(test: TestCode, yes: TestCode, no: TestCode): TestCode {
  return (frame, run) => {
    const lit = run.path.decide(test(frame, run));
    if (lit === TRUE) return yes(frame, run);
    if (lit === FALSE) return no(frame, run);
    const whenTrue = run.under(lit, yes, frame);
    const whenFalse = run.under(not(lit), no, frame);
    if (whenTrue === undefined || whenFalse === undefined) return whenTrue ?? whenFalse ?? run.unreachable();
    return run.aig.ite(lit, whenTrue, whenFalse);
  };
}
