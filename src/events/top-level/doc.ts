// `:doc` reads the manual's own page of topics, so that the two cannot differ.
import { readFileSync } from 'node:fs';
import { cons, quote, toList } from '../../lisp/lists.js';
import { show } from '../../lisp/printer.js';
import { NIL, Sym, sym } from '../../lisp/symbols.js';
import { FUNCTION, MACRO, NAMES } from '../../logic/definitions.js';
import { evaluateForm } from '../../logic/eval/index.js';
import { writeLine } from '../../logic/output.js';
import type { State } from '../../logic/state.js';
import { TRUE } from '../../logic/term.js';
import { showTerm } from '../../logic/untranslate.js';
import type { World } from '../../logic/world.js';
import { assetPath } from '../../runtime/assets.js';
import { fromUnicode } from '../../runtime/encoding.js';
import { refuse } from '../../runtime/failure.js';
import { didYouMean } from '../../runtime/suggest.js';
import { type EventHandler, expectArguments } from '../event.js';

const DEFAULT_START_COLUMN = 15n;

interface Topic {
  readonly names: readonly string[];
  readonly summary: string;
  readonly text: string;
}

/** Code loses its fences, and prose is filled to 80 columns. */
function forTerminal(paragraph: string): string {
  if (paragraph.startsWith('```')) return paragraph.split('\n').slice(1, -1).join('\n');
  return paragraph
    .replaceAll('\n', ' ')
    .replace(/(.{1,80})( |$)/g, '$1\n')
    .trimEnd();
}

/** A topic is a heading of names, a one-line summary, and the rest. */
function readTopics(): Topic[] {
  const page = fromUnicode(readFileSync(assetPath('docs', 'topics.md'), 'utf8'));
  return page
    .split(/^## /m)
    .slice(1)
    .map((section) => {
      const [heading, summary, ...rest] = section.trim().split('\n\n');
      return { names: heading.toUpperCase().split(', '), summary, text: rest.map(forTerminal).join('\n\n') };
    });
}

function headline(name: string, summary: string, state: State): string {
  const column = state.globals.get(sym('print-doc-start-column')) ?? DEFAULT_START_COLUMN;
  if (typeof column !== 'bigint') return `${name}  ${summary}`;
  const start = name.length < column ? name.padEnd(Number(column)) : `${name}\n${' '.repeat(Number(column))}`;
  return start + summary;
}

function describeName(name: Sym, world: World): string | undefined {
  const macro = world.get(MACRO, name);
  if (macro) return `the macro ${show(cons(name, macro.lambdaList))}`;
  const definition = world.get(FUNCTION, name);
  if (!definition) return undefined;
  const call = show(cons(name, toList(definition.formals.map((formal) => formal.name))));
  return `the function ${call}${definition.guard === TRUE ? '' : `, with the guard ${showTerm(definition.guard)}`}`;
}

export const doc: EventHandler = (args, state, form) => {
  expectArguments(form, args, "'name", 1);
  const name = evaluateForm(args[0], state);
  if (!(name instanceof Sym) || name === NIL)
    refuse(`${show(name)} is not the name of a topic: try :doc topics`);
  const topics = readTopics();
  const topic = topics.find(({ names }) => names.includes(name.name));
  const description = describeName(name, state.world);
  if (name.name === 'TOPICS') {
    for (const { names, summary } of topics) writeLine(headline(names[0], summary, state));
  } else if (topic) {
    writeLine(`${headline(name.name, topic.summary, state)}\n\n${topic.text}`.trimEnd());
  } else if (description) {
    writeLine(`${headline(show(name), description, state)}\n\nTo see its definition: :pe ${show(name)}`);
  } else {
    const known = [...topics.flatMap(({ names }) => names), ...state.world.list(NAMES).map(show)];
    refuse(`there is no topic ${show(name)}${didYouMean(name.name, known)}`, {
      detail: 'For a list, use :doc topics',
    });
  }
  return { status: 'evaluated' };
};

export const help: EventHandler = (_args, state, form) => doc([quote(sym('help'))], state, form);
