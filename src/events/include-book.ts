import { existsSync, realpathSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { keywordArguments } from '../lisp/keyword-arguments.js';
import { isKeyword, type LispObject } from '../lisp/objects.js';
import { show } from '../lisp/printer.js';
import { homeSymbol, keyword, NIL, type Sym, sym } from '../lisp/symbols.js';
import { lisp } from '../lisp/template.js';
import type { ProofPolicy, State } from '../logic/state.js';
import { tableGet, tablePut } from '../logic/tables.js';
import { Property } from '../logic/world.js';
import { assetPath } from '../runtime/assets.js';
import { toUnicode } from '../runtime/encoding.js';
import { refuse } from '../runtime/failure.js';
import { includeBuiltInBook, isAbridged, isBuiltInBook } from './books/built-in.js';
import { insideBook, loadBook } from './books/load.js';
import { displayPath } from './books/source.js';
import { type EventHandler, type EventResult, expectArguments } from './event.js';
import { runEvent } from './run.js';

const KEYWORDS = [
  'dir',
  'ttags',
  'load-compiled-file',
  'uncertified-okp',
  'defaxioms-okp',
  'skip-proofs-okp',
] as const;
const BOOK_DIRECTORIES = sym('include-book-dir!-table');

/** The expansion of each book that was loaded from its source, or `nil` while it is being loaded. */
const LOADED = new Property<LispObject>('loaded-book', true);

function bookKey(path: string): Sym {
  return homeSymbol('book', path);
}

export function currentFolder(state: State): string {
  return state.file === undefined ? process.cwd() : dirname(resolve(state.file));
}

function folderOf(dir: LispObject, state: State): string {
  if (dir === NIL) return currentFolder(state);
  if (dir === keyword('shape-specs')) return assetPath('shape-specs');
  const added = tableGet(state.world, BOOK_DIRECTORIES, dir);
  if (typeof added === 'string') return added;
  return refuse(
    `${show(dir)} names no folder of books: use :system or :shape-specs, or add it with add-include-book-dir`,
  );
}

function includeSource(name: string, file: string, proofs: ProofPolicy, state: State): EventResult {
  if (!existsSync(file)) {
    const detail = name.endsWith('.lisp')
      ? 'Leave ".lisp" out of the name.'
      : 'A name is relative to the including file.';
    refuse(`there is no book ${show(name)}: ${displayPath(file)} does not exist`, { detail });
  }
  const path = realpathSync(file);
  const known = state.world.get(LOADED, bookKey(path));
  if (known === NIL) refuse(`the book ${show(name)} includes itself`);
  if (known !== undefined) return { status: 'redundant', name, expansion: known };
  state.world = state.world.put(LOADED, bookKey(path), NIL);
  const expansion = lisp`(expanded-book ${path} ${state.scoped({ proofs }, () => loadBook(path, state))})`;
  state.world = state.world.put(LOADED, bookKey(path), expansion);
  return { status: 'admitted', name, expansion };
}

function includeSystemBook(name: string, state: State): EventResult {
  const root = state.inBuiltInBook ? undefined : process.env.ACL2_SYSTEM_BOOKS;
  if (isBuiltInBook(name) && !(root && isAbridged(name) && existsSync(resolve(root, `${name}.lisp`)))) {
    const status = includeBuiltInBook(name, state) ? 'admitted' : 'redundant';
    return { status, name, expansion: lisp`(include-book ${name} :dir :system)` };
  }
  if (!root) {
    refuse(`the system book ${show(name)} is not built in`, {
      detail:
        'To load it from source, without proof, set ACL2_SYSTEM_BOOKS to the folder of the community books.',
    });
  }
  includeBuiltInBook('usual-packages', state);
  return includeSource(name, resolve(root, `${name}.lisp`), { kind: 'unproved-book', book: name }, state);
}

/** The name under `:dir :system` of a book that was named by a relative path, if it lies among the system books. */
function systemName(file: string, state: State): string | undefined {
  const root = state.inBuiltInBook ? assetPath('src', 'books') : process.env.ACL2_SYSTEM_BOOKS;
  const name = root && relative(root, file).replaceAll(sep, '/');
  if (!name || name.startsWith('..')) return undefined;
  return isBuiltInBook(name) || (state.proofs.kind === 'unproved-book' && !state.inBuiltInBook)
    ? name
    : undefined;
}

export const includeBook: EventHandler = (args, state, form) => {
  expectArguments(form, args, '"name" :dir :system', 1, 1 + 2 * KEYWORDS.length);
  if (typeof args[0] !== 'string') refuse(`${show(args[0])} is not the name of a book: use a string`);
  const name = toUnicode(args[0]);
  const { dir = NIL } = keywordArguments(args.slice(1), KEYWORDS, 'INCLUDE-BOOK');
  if (state.nesting.signatures && !state.nesting.local) {
    refuse('in an encapsulate with signatures, INCLUDE-BOOK must be local');
  }
  if (dir === keyword('system')) return includeSystemBook(name, state);
  const stem = resolve(folderOf(dir, state), name);
  const asSystemBook = systemName(stem, state);
  return asSystemBook
    ? includeSystemBook(asSystemBook, state)
    : includeSource(name, `${stem}.lisp`, state.proofs, state);
};

/** A book as a second pass sees it. Its file is not read again, so it cannot have changed in between. */
export const expandedBook: EventHandler = ([path, ...events], state, form) => {
  if (typeof path !== 'string' || state.proofs.kind !== 'second-pass')
    refuse('use INCLUDE-BOOK to include a book');
  if (state.world.get(LOADED, bookKey(path))) return { status: 'redundant' };
  insideBook(path, state, () => {
    for (const event of events) runEvent(event, state);
  });
  state.world = state.world.put(LOADED, bookKey(path), form);
  return { status: 'admitted' };
};

export const addIncludeBookDir: EventHandler = (args, state, form) => {
  expectArguments(form, args, ':name "folder"', 2);
  const [name, folder] = args;
  if (!isKeyword(name) || typeof folder !== 'string')
    refuse('a folder of books is added with a keyword and a string');
  state.world = tablePut(
    state.world,
    BOOK_DIRECTORIES,
    name,
    resolve(currentFolder(state), toUnicode(folder)),
  );
  return { status: 'admitted' };
};
