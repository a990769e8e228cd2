import manifest from '../../../package.json' with { type: 'json' };
import { assetPath } from '../../runtime/assets.js';
import { Failure, refuse } from '../../runtime/failure.js';
import { checkLimits, secondsLeft } from '../../runtime/limits.js';
import { explainLog } from './diagnostics.js';
import type { Job, Outcome } from './job.js';
import type { Sources } from './sources.js';

/** The dependency is pinned to one version. */
export const YOSYS_VERSION = manifest.dependencies['@yowasp/yosys'];

/** A longer text would not fit in a string. */
const MAX_NETLIST_MEGABYTES = 500;
/** Each growth of Yosys's memory asks for a collection, and far fewer are run if none is concurrent. */
const NODE_FLAGS = ['--stack-size=4000', '--single-threaded-gc'];

/** The flattened netlist, as RTLIL text. */
export function runYosys(job: Job, sources: Sources): Buffer {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { deserialize, serialize } = process.getBuiltinModule('node:v8');
  checkLimits();
  const seconds = secondsLeft();
  const run = spawnSync(process.execPath, [...NODE_FLAGS, assetPath('dist', 'yosys.cjs')], {
    input: serialize(job),
    maxBuffer: MAX_NETLIST_MEGABYTES * 2 ** 20,
    timeout: seconds < 2 ** 21 ? Math.ceil(Math.max(seconds, 0) * 1000) + 10 : undefined,
    killSignal: 'SIGKILL',
  });
  checkLimits();
  if ((run.error as NodeJS.ErrnoException | undefined)?.code === 'ENOBUFS') {
    throw new Failure('timeout', `the limit of ${MAX_NETLIST_MEGABYTES} MB for a netlist was reached`);
  }
  if (run.status !== 0)
    refuse(`Yosys did not finish: ${run.signal ?? run.error?.message ?? `status ${run.status}`}`);
  const outcome: Outcome = deserialize(run.stdout);
  if ('refusal' in outcome) refuse(outcome.refusal, { detail: outcome.detail });
  if ('log' in outcome) throw explainLog(outcome.log, job, sources);
  return Buffer.from(outcome.netlist.buffer, outcome.netlist.byteOffset, outcome.netlist.length);
}
