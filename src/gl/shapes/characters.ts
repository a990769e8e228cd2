// Any character, as the `code-char` of a byte.
import { sym } from '../../lisp/symbols.js';
import { lisp } from '../../lisp/template.js';
import type { Shape } from './shape.js';

const CODE_CHAR = sym('code-char');
/** A byte and a sign. */
const CHARACTER_WIDTH = 9;

export function characterShape(code: Shape): Shape {
  return { kind: 'call', fn: CODE_CHAR, args: [code], inverse: lisp`(lambda (x) (list (char-code x)))` };
}

export function isCharacterShape(shape: Shape): boolean {
  if (shape.kind !== 'call' || shape.fn !== CODE_CHAR) return false;
  const [code] = shape.args;
  return code.kind === 'integer' && code.indices.length >= CHARACTER_WIDTH;
}
