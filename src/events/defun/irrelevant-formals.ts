import { show } from '../../lisp/printer.js';
import { NIL, Sym } from '../../lisp/symbols.js';
import type { FunctionDefinition } from '../../logic/definitions.js';
import { defaultSetting } from '../../logic/tables.js';
import type { Term, Var } from '../../logic/term.js';
import { freeVariables } from '../../logic/traverse.js';
import type { World } from '../../logic/world.js';
import { refuse } from '../../runtime/failure.js';
import type { DefunSource } from './parse.js';

/** The variables that the value of the term can depend on, given which formals of the clique matter so far. */
function influences(
  root: Term,
  clique: readonly FunctionDefinition[],
  relevant: ReadonlyMap<Sym, Set<Var>>,
): Set<Var> {
  const found = new Set<Var>();
  const pending = new Set([root]);
  for (const term of pending) {
    if (term.kind === 'var') found.add(term);
    if (term.kind !== 'app') continue;
    const { fn } = term;
    const formals = fn instanceof Sym ? clique.find(({ name }) => name === fn)?.formals : fn.formals;
    const needed = fn instanceof Sym ? relevant.get(fn) : influences(fn.body, clique, relevant);
    for (const [i, arg] of term.args.entries()) {
      if (!formals || needed?.has(formals[i])) pending.add(arg);
    }
  }
  return found;
}

/** A formal that is only ever passed back to its own place is nearly always a slip. */
export function checkIrrelevantFormals(
  sources: readonly DefunSource[],
  clique: readonly FunctionDefinition[],
  world: World,
): void {
  const isAllowed = (name: string) => (defaultSetting(world, name) ?? NIL) !== NIL;
  if (clique[0].clique.length === 0 || isAllowed('irrelevant-formals-ok') || isAllowed('ignore-ok')) return;
  if (sources.some((source) => source.xargs.has('measure'))) return;
  const relevant = new Map(clique.map(({ name, guard }) => [name, new Set(freeVariables(guard))]));
  const count = () => [...relevant.values()].reduce((sum, formals) => sum + formals.size, 0);
  for (let before = -1; before !== count(); ) {
    before = count();
    for (const { name, body } of clique) {
      for (const formal of body ? influences(body, clique, relevant) : []) relevant.get(name)?.add(formal);
    }
  }
  for (const { name, formals, declared } of sources) {
    const excused = [...declared.ignored, ...declared.ignorable, ...declared.irrelevant];
    const idle = formals.find((formal) => !relevant.get(name)?.has(formal) && !excused.includes(formal.name));
    if (!idle) continue;
    refuse(`the formal ${show(idle.name)} of ${show(name)} is passed along, but has no effect on the value`, {
      detail: `If that is meant, add (declare (irrelevant ${show(idle.name)})).`,
    });
  }
}
