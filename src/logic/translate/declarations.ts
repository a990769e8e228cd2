import { cdr, startsWith } from '../../lisp/lists.js';
import type { LispObject } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL, Sym } from '../../lisp/symbols.js';
import { refuse } from '../../runtime/failure.js';
import { DECLARE } from '../names.js';
import { defaultSetting } from '../tables.js';
import type { Var } from '../term.js';
import type { World } from '../world.js';
import { typeTest } from './type-specs.js';
import { elementsOf } from './variables.js';

/** The declarations and the body that end a binding form. */
export interface DeclaredBody {
  readonly body: LispObject;
  readonly ignored: Sym[];
  readonly ignorable: Sym[];
  readonly irrelevant: Sym[];
  /** One form for each variable of each type declaration. */
  readonly typeTests: LispObject[];
  /** The keywords and values of all `xargs`, run together. */
  readonly xargs: LispObject[];
}

function addDeclaration(
  declared: DeclaredBody,
  declaration: LispObject,
  bound: readonly Var[],
  binder: string,
): void {
  const [head, ...rest] = elementsOf(declaration, 'a declaration');
  const boundNames = (names: LispObject[]) =>
    names.map(
      (name) =>
        bound.find((formal) => formal.name === name)?.name ??
        refuse(`${show(declaration)} names ${show(name)}, which ${binder} does not bind`, {
          culprit: declaration,
        }),
    );
  switch (head instanceof Sym ? head.name : '') {
    case 'IGNORE':
      declared.ignored.push(...boundNames(rest));
      break;
    case 'IGNORABLE':
      declared.ignorable.push(...boundNames(rest));
      break;
    case 'IRRELEVANT':
      declared.irrelevant.push(...boundNames(rest));
      break;
    case 'TYPE':
      declared.typeTests.push(...boundNames(rest.slice(1)).map((name) => typeTest(rest[0], name)));
      break;
    case 'XARGS':
      declared.xargs.push(...rest);
      break;
    case 'OPTIMIZE':
      break;
    default:
      refuse(`${show(declaration)} is not a declaration: use ignore, ignorable, irrelevant, type or xargs`, {
        culprit: declaration,
      });
  }
}

/** `forms` are documentation strings and `declare` forms, and then one body. */
export function parseDeclaredBody(
  forms: readonly LispObject[],
  bound: readonly Var[],
  binder: string,
): DeclaredBody {
  const body = forms.at(-1);
  if (body === undefined || startsWith(body, DECLARE)) refuse(`${binder} has no body`);
  const declared: DeclaredBody = {
    body,
    ignored: [],
    ignorable: [],
    irrelevant: [],
    typeTests: [],
    xargs: [],
  };
  for (const form of forms.slice(0, -1)) {
    if (typeof form === 'string') continue;
    if (!startsWith(form, DECLARE)) {
      refuse(`${binder} has more than one body: ${show(form)} is followed by ${show(body)}`, {
        culprit: form,
        detail: 'Check the parentheses. To run one form and then another, use prog2$.',
      });
    }
    for (const declaration of elementsOf(cdr(form), 'declare'))
      addDeclaration(declared, declaration, bound, binder);
  }
  return declared;
}

/** Each bound variable must be used, or else be declared not to be. */
export function checkUsage(
  bound: readonly Var[],
  used: readonly Var[],
  declared: DeclaredBody,
  binder: string,
  world: World,
): void {
  for (const formal of bound) {
    const isUsed = used.includes(formal);
    if (declared.ignored.includes(formal.name)) {
      if (isUsed) refuse(`${binder} declares ${show(formal.name)} ignored, but uses it`);
    } else if (!isUsed && !declared.ignorable.includes(formal.name)) {
      if ((defaultSetting(world, 'ignore-ok') ?? NIL) !== NIL) continue;
      refuse(`${binder} binds ${show(formal.name)}, but does not use it`, {
        detail: `If that is meant, add (declare (ignore ${show(formal.name)})).`,
      });
    }
  }
}
