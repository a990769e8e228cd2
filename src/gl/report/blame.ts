// When a limit is reached: names the function that blew up, and suggests a case split.
import { type Problem, takeCensus } from '../../boolean/index.js';
import { show } from '../../lisp/printer.js';
import type { Sym } from '../../lisp/symbols.js';
import { Failure, isStackOverflow } from '../../runtime/failure.js';
import { withOvertime } from '../../runtime/limits.js';
import { tentatively } from '../setting.js';
import type { Simulation } from '../simulation.js';
import { GInteger } from '../values/integer.js';
import { GBoolean } from '../values/value.js';
import { ownerName } from './profile.js';

/** A variable of at most this many bits gives a manageable number of cases. */
const MAX_SPLIT_WIDTH = 9;
const CENSUS_MILLISECONDS = 200;

function splitAdvice(run: Simulation): string {
  const widths = [...run.values].flatMap(([{ name }, value]) => {
    if (value instanceof GInteger) return [{ name, width: value.width }];
    return value instanceof GBoolean ? [{ name, width: 1 }] : [];
  });
  const widest = Math.max(0, ...widths.map(({ width }) => width));
  const [control] = widths
    .filter(({ width }) => width <= MAX_SPLIT_WIDTH && width < widest)
    .sort((a, b) => b.width - a.width);
  const example = control
    ? `, such as one case for each value of ${show(control.name)}`
    : ', on an opcode, a shift amount or a range';
  return `A case split with DEF-GL-PARAM-THM may help${example}. --profile shows the cost of each function.`;
}

function largest(costs: Iterable<[Sym | undefined, number]>): [Sym | undefined, number] {
  return [...costs].sort(([, a], [, b]) => b - a)[0] ?? [undefined, 0];
}

/** BDDs that explode show where the difficulty is. Failing that, the gates have to tell. */
function culprit(run: Simulation, problem: Problem): string {
  const census = withOvertime(() => tentatively(() => takeCensus(problem, CENSUS_MILLISECONDS)));
  const [exploded, nodes] = largest(census && !census.complete ? run.ledger.totals(census.nodesMade) : []);
  if (nodes > 0) return `the problem blows up in ${ownerName(exploded)}`;
  const [fn, gates] = largest(
    [...run.ledger.settledAccounts()].map(([owner, account]) => [owner, account.gates]),
  );
  return `${gates} of the ${run.aig.size} gates come from ${ownerName(fn)}`;
}

/** `problem` is the one that was being solved, if it got so far. An error that is about no limit is returned as it is. */
export function withBlame(error: unknown, run: Simulation, where: string, problem?: Problem): unknown {
  const running = ownerName(run.ledger.current);
  if (isStackOverflow(error) && !problem) {
    return new Failure(
      'timeout',
      `the stack limit was reached${where}, by symbolic recursion in ${running}`,
      {
        detail: 'Bound the recursion in the hypothesis, or give GL a closed form with GL::SET-PREFERRED-DEF.',
      },
    );
  }
  if (!(error instanceof Failure) || error.status !== 'timeout' || error.message === 'interrupted')
    return error;
  if (error.details.detail !== undefined) return error;
  error.message += problem ? `${where}; ${culprit(run, problem)}` : `${where}, while interpreting ${running}`;
  error.details = { ...error.details, detail: splitAdvice(run) };
  return error;
}
