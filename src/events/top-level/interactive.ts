// What a prompt needs to know.
import { show } from '../../lisp/printer.js';
import { Reader } from '../../lisp/reader.js';
import { IncompleteInput } from '../../lisp/scanner.js';
import { keyword, NIL } from '../../lisp/symbols.js';
import { NAMES } from '../../logic/definitions.js';
import { GUARD_CHECKING } from '../../logic/eval/index.js';
import type { State } from '../../logic/state.js';
import { defaultSetting } from '../../logic/tables.js';
import { currentPackage } from '../packages.js';
import { isBuildingProof } from '../proving/verify.js';
import { COMMANDS, EVENTS } from '../run.js';
import { readCommand } from './command.js';

/** The package, `p` in program mode, and `!` while guards are checked. */
export function promptOf(state: State): string {
  if (isBuildingProof(state)) return '->: ';
  const mode = defaultSetting(state.world, 'defun-mode') === keyword('program') ? 'p' : '';
  const checking = state.globals.get(GUARD_CHECKING);
  return `${currentPackage(state).name} ${mode}${checking === NIL || checking === keyword('none') ? '' : '!'}>`;
}

/** Whether the text ends between forms. A form that is wrong in another way is complete: running it says why. */
export function isComplete(text: string, state: State): boolean {
  const reader = new Reader(text);
  for (;;) {
    try {
      if (!readCommand(reader, state)) return true;
    } catch (error) {
      if (error instanceof IncompleteInput) return false;
    }
  }
}

export function completions(prefix: string, state: State): string[] {
  const names = prefix.startsWith(':')
    ? Object.keys(COMMANDS).map((name) => `:${name}`)
    : [
        ...Object.keys({ ...EVENTS, ...COMMANDS }),
        ...state.world.list(NAMES).map((name) => show(name).toLowerCase()),
      ];
  const matches = names.filter((name) => name.startsWith(prefix.toLowerCase()));
  return [...new Set(matches)].sort().map((name) => prefix + name.slice(prefix.length));
}
