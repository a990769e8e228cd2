// What each of the user's functions cost, for `--profile`.
import { type Problem, takeCensus } from '../../boolean/index.js';
import { show } from '../../lisp/printer.js';
import type { Sym } from '../../lisp/symbols.js';
import type { Simulation } from '../simulation.js';

const MAX_ROWS = 20;
/** The time for counting BDD nodes, shared among the cases. */
const CENSUS_MILLISECONDS = 2000;

interface Row {
  gates: number;
  nodes: number;
  calls: number;
  milliseconds: number;
}

export function ownerName(fn: Sym | undefined): string {
  return fn ? show(fn) : 'the theorem itself';
}

function line(name: string, ...cells: (string | number)[]): string {
  return `${cells.map((cell) => String(cell).padStart(11)).join('')}  ${name}`;
}

export class Profile {
  solvingMilliseconds = 0;
  private readonly rows = new Map<Sym | undefined, Row>();
  private hasAllNodes = true;

  constructor(private readonly caseCount: number) {}

  addInterpretation({ ledger }: Simulation): void {
    for (const [fn, { gates, calls, milliseconds }] of ledger.settledAccounts()) {
      const row = this.row(fn);
      row.gates += gates;
      row.calls += calls;
      row.milliseconds += milliseconds;
    }
  }

  addNodes({ ledger }: Simulation, problem: Problem): void {
    const { nodesMade, complete } = takeCensus(problem, CENSUS_MILLISECONDS / this.caseCount);
    for (const [fn, nodes] of ledger.totals(nodesMade)) this.row(fn).nodes += nodes;
    this.hasAllNodes &&= complete;
  }

  describe(): string {
    const rows = [...this.rows]
      .sort(([, a], [, b]) => b.nodes - a.nodes || b.gates - a.gates || b.calls - a.calls)
      .slice(0, MAX_ROWS)
      .map(([fn, row]) => line(ownerName(fn), row.gates, row.nodes, row.calls, row.milliseconds.toFixed(1)));
    return [
      line('function', 'gates', 'BDD nodes', 'calls', 'ms'),
      ...rows,
      line('the engines', '', '', '', this.solvingMilliseconds.toFixed(1)),
      ...(this.hasAllNodes
        ? []
        : ['BDDs in the order of the bindings grew too large, so the count of nodes stops there.']),
    ].join('\n');
  }

  private row(fn: Sym | undefined): Row {
    const row = this.rows.get(fn) ?? { gates: 0, nodes: 0, calls: 0, milliseconds: 0 };
    this.rows.set(fn, row);
    return row;
  }
}
