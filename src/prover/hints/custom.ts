// Keywords that a book adds to hints with `add-custom-keyword-hint`.
import { isTrueList, toArray, toList } from '../../lisp/lists.js';
import type { LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL, type Sym, sym } from '../../lisp/symbols.js';
import { runForm } from '../../logic/eval/index.js';
import type { State } from '../../logic/state.js';
import { tableGet } from '../../logic/tables.js';
import { refuse } from '../../runtime/failure.js';

/** Maps a keyword to the list of the form that rewrites the hint, and the form that checks its value. */
const CUSTOM_KEYWORDS = sym('custom-keywords-table');
const MAX_EXPANSIONS = 100;

/** Rewrites a list of keywords and values until it has only the standard keywords. */
export function expandCustomHints(
  items: readonly LispObject[],
  state: State,
  depth = 0,
): readonly LispObject[] {
  for (let i = 0; i + 1 < items.length; i += 2) {
    const entry = tableGet(state.world, CUSTOM_KEYWORDS, items[i]);
    if (entry === undefined || entry === NIL) continue;
    if (depth === MAX_EXPANSIONS) refuse(`the custom hint ${show(items[i])} never stops expanding`);
    const [generator, checker] = toArray(entry);
    const bindings = new Map<Sym, LispObject>([
      [sym('val'), items[i + 1]],
      [sym('keyword-alist'), toList(items)],
      [sym('world'), state.world],
      [sym('ctx'), sym('hint')],
    ]);
    const expansion = state.scoped({ world: state.world }, () => {
      runForm(checker, state, bindings);
      return runForm(generator, state, bindings);
    });
    if (!isTrueList(expansion)) refuse(`the custom hint ${show(items[i])} expanded to ${show(expansion)}`);
    return expandCustomHints(toArray(expansion), state, depth + 1);
  }
  return items;
}
