import { readFileSync, statSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { decodeSource } from '../../lisp/encoding.js';
import type { Reader } from '../../lisp/reader.js';
import { type Failure, refuse } from '../../runtime/failure.js';

export const MAX_FILE_BYTES = 2 ** 28;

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

export function readSource(path: string): string {
  let reason = `it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`;
  try {
    if (statSync(path).size <= MAX_FILE_BYTES) return decodeSource(readFileSync(path));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    reason = REASONS[code] ?? message;
  }
  return refuse(`cannot read ${displayPath(path)}: ${reason}`);
}

/** Gives the failure the file and line of the innermost form that this reader read, unless it has a place already. */
export function locate(failure: Failure, reader: Reader, file: string): Failure {
  const { line, culprit } = failure.details;
  const innermost = [culprit, ...failure.enclosing].find((form) => reader.lines.has(form));
  failure.location ??= `${displayPath(file)}:${line ?? reader.lines.get(innermost) ?? reader.formLine}`;
  return failure;
}
