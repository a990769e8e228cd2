// Built-in books beside the community's, which a folder of small stand-ins plays here.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { statuses } from '../support.js';

const REV = '(defun rev (x) (if (atom x) nil (append (rev (cdr x)) (list (car x)))))';
const BOOKS = {
  'std/lists/rev': `${REV} (defun u::in-a-usual-package (x) x)`,
  'std/lists/top': '(defun only-in-the-source (x) x)',
  'textbook/trees': '(defun flatten (x) (if (atom x) (list x) (append (flatten (car x)) (flatten (cdr x)))))',
};
let root;

beforeAll(() => {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'glaive-books-')));
  for (const [name, text] of Object.entries(BOOKS)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, `${name}.lisp`), text);
  }
  vi.stubEnv('ACL2_SYSTEM_BOOKS', root);
});

afterAll(() => {
  vi.unstubAllEnvs();
  rmSync(root, { recursive: true });
});

function including(...names) {
  return statuses(names.map((name) => `(include-book "${name}" :dir :system)`).join(' '));
}

test('a standard library and a built-in book may define the same function, in either order', () => {
  expect(including('centaur/gl/gl', 'std/lists/rev')).toEqual(['admitted', 'admitted']);
  expect(including('std/lists/rev', 'centaur/gl/gl')).toEqual(['admitted', 'admitted']);
});

test('any other book that takes such a name clashes, in either order', () => {
  expect(including('centaur/gl/gl', 'textbook/trees')).toEqual(['admitted', 'error']);
  expect(including('textbook/trees', 'centaur/gl/gl')).toEqual(['admitted', 'error']);
  expect(statuses(`(include-book "centaur/gl/gl" :dir :system) ${REV}`)).toEqual(['admitted', 'error']);
});

test('an abridged book gives way to the source', () => {
  expect(statuses('(include-book "std/lists/top" :dir :system) (only-in-the-source 1)')).toEqual([
    'admitted',
    'evaluated',
  ]);
});
