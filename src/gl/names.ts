import { homeSymbol, type Sym } from '../lisp/symbols.js';

/** A symbol whose home is the package GL. */
export function glSymbol(name: string): Sym {
  return homeSymbol('GL', name.toUpperCase());
}

/** GL's clause processor. */
export const GLCP = glSymbol('glcp');
