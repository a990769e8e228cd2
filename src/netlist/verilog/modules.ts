// Finds the top module from the text, because elaborating every module at its defaults is slow, and may fail.
import { refuse } from '../../runtime/failure.js';

const TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:[^"\\\n]|\\.)*"|\\\S+|[`$']?[A-Za-z_][\w$]*|\S/g;
const IDENTIFIER = /^[\\A-Za-z_]/;
/** Stands for the colon before the name of a block. */
const LABEL = ':label';

function* tokensOf(text: string): Generator<string> {
  for (const [token] of text.matchAll(TOKEN)) {
    if (!/^\/[/*]/.test(token) && token !== 'automatic' && token !== 'static') yield token;
  }
}

const nameOf = (token: string) => (token[0] === '\\' ? token.slice(1) : token);

/** The modules of a text, and those among them that no other module instantiates. */
export function scanModules(text: string): { modules: string[]; roots: string[] } {
  const modules: string[] = [];
  const instantiated = new Set<string>();
  let [first, second, third] = ['', '', ''];
  for (const token of tokensOf(text)) {
    if ((third === 'module' || third === 'macromodule') && IDENTIFIER.test(token))
      modules.push(nameOf(token));
    // An instance starts as `name #(`, `name instance (` or `name instance [`.
    const isInstance = (third === '#' || IDENTIFIER.test(third)) && (token === '(' || token === '[');
    if (isInstance && first !== LABEL && nameOf(second) !== modules.at(-1)) instantiated.add(nameOf(second));
    const startsLabel = token === ':' && /^(begin|end\w*)$/.test(third);
    [first, second, third] = [second, third, startsLabel ? LABEL : token];
  }
  const distinct = [...new Set(modules)];
  return { modules: distinct, roots: distinct.filter((name) => !instantiated.has(name)) };
}

export function onlyRoot(text: string): string {
  const { modules, roots } = scanModules(text);
  if (roots.length === 1) return roots[0];
  if (modules.length === 0) refuse('the Verilog has no module');
  return refuse(`any of the modules ${(roots.length > 0 ? roots : modules).join(', ')} could be the top`, {
    detail: 'Name the top module: with :top in defcircuit, or with --top on the command line.',
  });
}
