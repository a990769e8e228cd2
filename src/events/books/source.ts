import type { Reader } from '../../lisp/reader.js';
import { decodeSource } from '../../runtime/encoding.js';
import type { Failure } from '../../runtime/failure.js';
import { displayPath, readBytes } from '../../runtime/files.js';

export { displayPath };

export function readSource(path: string): string {
  return decodeSource(readBytes(path));
}

/** Gives the failure the file and line of the innermost form that this reader read, unless it has a place already. */
export function locate(failure: Failure, reader: Reader, file: string): Failure {
  const { line, culprit } = failure.details;
  const innermost = [culprit, ...failure.enclosing].find((form) => reader.lines.has(form));
  failure.location ??= `${displayPath(file)}:${line ?? reader.lines.get(innermost) ?? reader.formLine}`;
  return failure;
}
