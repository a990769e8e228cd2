// Says where the gates and the time went: on request, and when a limit is reached.
import { show } from '../../lisp/printer.js';
import type { Sym } from '../../lisp/symbols.js';
import { Failure, isStackOverflow } from '../../runtime/failure.js';
import type { Account } from '../ledger.js';
import type { Simulation } from '../simulation.js';
import { GInteger } from '../values/integer.js';
import { GBoolean } from '../values/value.js';

const MAX_ROWS = 20;
/** A variable of at most this many bits gives a manageable number of cases. */
const MAX_SPLIT_WIDTH = 9;

const nameOf = (fn: Sym | undefined) => (fn ? show(fn) : 'the theorem itself');

export class Profile {
  private readonly accounts = new Map<Sym | undefined, Account>();
  solvingMilliseconds = 0;

  add(run: Simulation): void {
    run.ledger.switchTo(undefined);
    for (const [fn, { calls, gates, milliseconds }] of run.ledger.accounts) {
      const total = this.accounts.get(fn) ?? { calls: 0, gates: 0, milliseconds: 0 };
      this.accounts.set(fn, {
        calls: total.calls + calls,
        gates: total.gates + gates,
        milliseconds: total.milliseconds + milliseconds,
      });
    }
  }

  describe(): string {
    const row = (...cells: (string | number)[]) =>
      `${cells
        .slice(0, -1)
        .map((cell) => String(cell).padStart(10))
        .join('')}  ${cells.at(-1)}`;
    const rows = [...this.accounts]
      .sort(([, a], [, b]) => b.gates - a.gates || b.calls - a.calls)
      .slice(0, MAX_ROWS)
      .map(([fn, { calls, gates, milliseconds }]) => row(gates, calls, milliseconds.toFixed(1), nameOf(fn)));
    return [
      row('gates', 'calls', 'ms', 'function'),
      ...rows,
      row('', '', this.solvingMilliseconds.toFixed(1), 'the engines'),
    ].join('\n');
  }
}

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
  return `A case split with DEF-GL-PARAM-THM may help${example}.`;
}

function costliest(run: Simulation): string {
  run.ledger.switchTo(undefined);
  const [fn, account] = [...run.ledger.accounts].sort(([, a], [, b]) => b.gates - a.gates)[0] ?? [];
  return account ? `; ${account.gates} of the ${run.aig.size} gates come from ${nameOf(fn)}` : '';
}

/** Adds to the failure for a limit the function that blew up. Any other error is returned as it is. */
export function withBlame(
  error: unknown,
  run: Simulation,
  phase: 'interpreting' | 'solving',
  where: string,
): unknown {
  const running = nameOf(run.ledger.current);
  if (isStackOverflow(error)) {
    return new Failure(
      'timeout',
      `the stack limit was reached${where}, by symbolic recursion in ${running}`,
      {
        detail: 'Bound the recursion in the hypothesis, or give GL a closed form with GL::SET-PREFERRED-DEF.',
      },
    );
  }
  if (!(error instanceof Failure) || error.status !== 'timeout') return error;
  error.message +=
    phase === 'interpreting' ? `${where}, while interpreting ${running}` : `${where}${costliest(run)}`;
  error.details = {
    ...error.details,
    detail: `${splitAdvice(run)} --profile shows the cost of each function.`,
  };
  return error;
}
