import { assetPath } from '../runtime/assets.js';
import type * as bundle from '../session/equiv.js';
import { reportOf } from '../session/session.js';
import { checkReadable, type SessionFlags, sessionOptions } from './options.js';
import { Terminal } from './terminal.js';

interface EquivFlags extends SessionFlags {
  readonly top?: string;
  readonly export?: string;
  readonly json?: boolean;
}

/** Returns whether the circuits are equal. */
export async function equivCommand(a: string, b: string, flags: EquivFlags): Promise<boolean> {
  checkReadable([a, b]);
  const path = assetPath('dist', 'equiv.cjs');
  const { equiv }: typeof bundle = process.getBuiltinModule('node:module').createRequire(path)(path);
  const { event, printed } = equiv([a, b], {
    ...sessionOptions(flags),
    top: flags.top,
    exportFolder: flags.export,
  });
  const report = reportOf([event]);
  if (flags.json) process.stdout.write(`${JSON.stringify(report)}\n`);
  else {
    const terminal = new Terminal();
    terminal.write(printed);
    terminal.listeners.onEvent?.(event);
  }
  return report.ok;
}
