import { refuse } from '../runtime/failure.js';
import { list, quote } from './lists.js';
import { Cons, type LispObject, Opaque } from './objects.js';
import { NIL, sym } from './symbols.js';

/** `,form` or `,@form`, between the reading of the comma and the expansion of its backquote. */
export class Comma extends Opaque {
  constructor(
    readonly form: LispObject,
    readonly splices: boolean,
  ) {
    super();
  }

  describe(): string {
    return 'a comma';
  }
}

const CONS = sym('cons');
const APPEND = sym('append');

/** The form that builds `template`. An inner backquote is expanded first, so its commas are gone by now. */
export function expandBackquote(template: LispObject): LispObject {
  return expandCommas(template) ?? quote(template);
}

function expandCommas(template: LispObject): LispObject | undefined {
  if (template instanceof Comma) {
    if (template.splices) refuse(',@ may not follow a backquote or a dot directly');
    return template.form;
  }
  if (!(template instanceof Cons)) return undefined;
  const { car, cdr } = template;
  if (car instanceof Comma && car.splices) {
    return cdr === NIL ? car.form : list(APPEND, car.form, expandBackquote(cdr));
  }
  const head = expandCommas(car);
  const tail = expandCommas(cdr);
  if (head === undefined && tail === undefined) return undefined;
  return list(CONS, head ?? quote(car), tail ?? quote(cdr));
}
