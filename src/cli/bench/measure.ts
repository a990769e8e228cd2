import type { Report, Status } from '../../index.js';
import type { Engine } from '../options.js';

export interface Trial {
  readonly file: string;
  readonly engine: Engine;
  /** The value of the constant that is swept, if there is one. */
  readonly value?: string;
}

/** One theorem under one engine. A form that failed before it reached an engine has no statistics. */
export interface Measurement extends Trial {
  readonly theorem: string;
  readonly status: Status;
  readonly seconds: number;
  readonly bddNodes?: number;
  readonly aigGates?: number;
  readonly satConflicts?: number;
  readonly peakMegabytes?: number;
}

/** Each trial has a process of its own, so that it starts cold and its peak memory is its own. */
export function measure(trial: Trial, flags: readonly string[]): Measurement[] {
  const args = [
    process.argv[1],
    'prove',
    '--json',
    '--keep-going',
    '--engine',
    trial.engine,
    ...flags,
    '--',
    trial.file,
  ];
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (!stdout) throw new Error(stderr.replace(/^glaive: /, '').trim() || `${trial.file} gave no report`);
  const report: Report = JSON.parse(stdout);
  return report.events
    .filter((event) => event.engine !== undefined || event.message !== undefined)
    .map(({ name, line, status, seconds, statistics }) => ({
      ...trial,
      theorem: name ?? `line ${line}`,
      status,
      seconds,
      ...statistics,
    }));
}
