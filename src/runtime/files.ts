import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, relative } from 'node:path';
import { refuse } from './failure.js';

const MAX_FILE_BYTES = 2 ** 28;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** A path as a message shows it: from the working folder, if it lies below that. */
export function displayPath(path: string): string {
  const shorter = isAbsolute(path) ? relative('.', path) : path;
  return shorter.startsWith('..') ? path : shorter;
}

export function readBytes(path: string): Buffer {
  let reason = `it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`;
  try {
    if (statSync(path).size <= MAX_FILE_BYTES) return readFileSync(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    reason = REASONS[code] ?? message;
  }
  return refuse(`cannot read ${displayPath(path)}: ${reason}`);
}

/** Makes the file's folder if need be. Returns a line that says where the file is, or why it is not. */
export function saveFile(path: string, what: string, content: string | Uint8Array): string {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return `${what} is in ${displayPath(path)}`;
  } catch (error) {
    return `${what} could not be written to ${displayPath(path)}: ${(error as Error).message}`;
  }
}
