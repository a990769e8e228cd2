import { prove } from '../index.js';
import { checkReadable, type SessionFlags, sessionOptions } from './options.js';
import { Terminal } from './terminal.js';

interface ProveFlags extends SessionFlags {
  readonly json?: boolean;
  readonly keepGoing?: boolean;
}

/** Returns whether every form succeeded. */
export async function proveCommand(files: string[], flags: ProveFlags): Promise<boolean> {
  checkReadable(files);
  const terminal = flags.json ? undefined : new Terminal();
  const report = await prove(files, {
    ...sessionOptions(flags),
    keepGoing: flags.keepGoing,
    ...terminal?.listeners,
  });
  if (terminal) terminal.showSummary(report.events);
  else process.stdout.write(`${JSON.stringify(report)}\n`);
  return report.ok;
}
