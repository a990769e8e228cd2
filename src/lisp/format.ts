// The directives of `fmt`. Lines are not refilled.
import { refuse } from '../runtime/failure.js';
import { assoc, car, cdr, cons, listLength, nthcdr, toArray, toList } from './lists.js';
import { Char, Cons, type LispObject } from './objects.js';
import { pretty } from './pretty.js';
import { print, show } from './printer.js';
import { NIL, Sym } from './symbols.js';

const NUMBER_WORDS = 'zero one two three four five six seven eight nine ten eleven twelve thirteen'.split(
  ' ',
);
const ORDINAL_WORDS = [
  ...'zeroth first second third fourth fifth sixth seventh'.split(' '),
  ...'eighth ninth tenth eleventh twelfth thirteenth'.split(' '),
];

/** The alternatives of `~[a~/b~]`, which starts at `start`, and the position after it. */
function splitAlternatives(text: string, start: number): { alternatives: string[]; end: number } {
  const alternatives: string[] = [];
  let from = start + 2;
  let depth = 0;
  for (let i = text.indexOf('~', from); i >= 0; i = text.indexOf('~', i + 2)) {
    const mark = text[i + 1];
    if (depth === 0 && (mark === '/' || mark === ']')) {
      alternatives.push(text.slice(from, i));
      from = i + 2;
      if (mark === ']') return { alternatives, end: from };
    } else if (mark === '[' || mark === ']') {
      depth += mark === '[' ? 1 : -1;
    }
  }
  return refuse(`the format string ${show(text)} has a ~# without its ~[ and ~]`);
}

function numberWord(value: LispObject): string {
  const n = value instanceof Cons ? value.car : value;
  const words = value instanceof Cons ? ORDINAL_WORDS : NUMBER_WORDS;
  return (typeof n === 'bigint' ? words[Number(n)] : undefined) ?? print(n);
}

function extend(alist: LispObject, bindings: LispObject): LispObject {
  return toList(toArray(bindings), alist);
}

class Formatter {
  text = '';

  constructor(private column: number) {}

  private emit(piece: string): void {
    const lastBreak = piece.lastIndexOf('\n');
    this.column = lastBreak < 0 ? this.column + piece.length : piece.length - lastBreak - 1;
    this.text += piece;
  }

  /** A string, or a string with bindings of its own. */
  message(message: LispObject, alist: LispObject): void {
    const text = message instanceof Cons ? message.car : message;
    if (typeof text !== 'string') refuse(`${show(message)} is not a message: a format string was expected`);
    const bindings = extend(alist, cdr(message));
    let position = 0;
    for (let tilde = text.indexOf('~'); tilde >= 0; tilde = text.indexOf('~', position)) {
      this.emit(text.slice(position, tilde));
      position = this.directive(text, tilde + 1, bindings);
    }
    this.emit(text.slice(position));
  }

  /** Carries out the directive whose letter is at `at`, and returns the position after it. */
  private directive(text: string, at: number, alist: LispObject): number {
    const letter = text.charAt(at);
    if (letter === '\n') return at + text.slice(at).search(/\S|$/);
    const plain = { '%': '\n', '|': this.column === 0 ? '' : '\n', '~': '~', ' ': ' ', '-': '' }[letter];
    if (plain !== undefined) {
      this.emit(plain);
      return at + 1;
    }
    const entry = assoc(Char.of(text.charCodeAt(at + 1) || 0), alist);
    if (entry === NIL)
      refuse(`the format string ${show(text)} has no argument for ~${text.slice(at, at + 2)}`);
    const value = cdr(entry);
    if (letter === '#') {
      const { alternatives, end } = splitAlternatives(text, at + 2);
      const choice = typeof value === 'bigint' ? Number(value) : Number(listLength(value) !== 1);
      this.message(alternatives[choice] ?? refuse(`~#${text[at + 1]} has no alternative ${choice}`), alist);
      return end;
    }
    this.argument(letter, value, alist);
    return at + ('XYPQ'.includes(letter) ? 3 : 2);
  }

  private argument(letter: string, value: LispObject, alist: LispObject): void {
    if (letter === '@') this.message(value, alist);
    else if (letter === '*') this.iterate(value, alist);
    else this.emit(this.render(letter, value));
  }

  private render(letter: string, value: LispObject): string {
    if ('xXpP'.includes(letter)) return pretty(value, this.column);
    if ('yYqQ'.includes(letter)) return `${pretty(value, this.column)}\n`;
    switch (letter) {
      case 'f':
      case 'F':
        return print(value);
      case 's':
      case 'S':
        if (value instanceof Sym) return print(value).replace(/\|/g, '');
        return typeof value === 'string' ? value : print(value);
      case '&':
      case 'v': {
        const items = toArray(value).map((item) => print(item));
        const last = items.pop() ?? '';
        return items.length === 0 ? last : `${items.join(', ')} ${letter === '&' ? 'and' : 'or'} ${last}`;
      }
      case 'n':
        return numberWord(value);
      case 'N':
        return numberWord(value).replace(/^./, (initial) => initial.toUpperCase());
      case 't': {
        const goal = Number(value) || 0;
        return this.column > goal ? `\n${' '.repeat(goal)}` : ' '.repeat(goal - this.column);
      }
      case 'c':
        return print(car(value)).padStart(Number(cdr(value)) || 0);
      case '_':
        return ' '.repeat(Math.max(0, Number(value) || 0));
      default:
        return refuse(`~${letter} is not a format directive`);
    }
  }

  /** The value is `(none last next-to-last other items . bindings)`. */
  private iterate(value: LispObject, alist: LispObject): void {
    const [none = '', last = '', nextToLast = '', other = '', list = NIL] = toArray(value);
    const bindings = extend(alist, nthcdr(5, value));
    const items = toArray(list);
    if (items.length === 0) this.message(none, bindings);
    items.forEach((item, i) => {
      const format = [last, nextToLast][items.length - 1 - i] ?? other;
      this.message(format, cons(cons(Char.of(42), item), bindings));
    });
  }
}

export function formatMessage(text: LispObject, alist: LispObject, column = 0): string {
  const formatter = new Formatter(column);
  formatter.message(text, alist);
  return formatter.text;
}

/** A string or a `(string . alist)` as the text that it stands for, and any other object as it prints. */
export function formatObject(message: LispObject): string {
  const isMessage = typeof message === 'string' || typeof car(message) === 'string';
  return isMessage ? formatMessage(message, NIL) : print(message);
}
