// Walks over terms. Each visits a shared subterm once, so its cost is that of the DAG and not of the tree.
import { Sym } from '../lisp/symbols.js';
import { MV_LIST, RETURN_LAST, THE_CHECK } from './names.js';
import { type App, app, Lambda, lambda, sameTerms, type Term, type Var } from './term.js';

export type Substitution = ReadonlyMap<Var, Term>;

/** Below this many applications, remembering what was visited costs more than it saves. */
const WORTH_REMEMBERING = 16;

export function bindVariables(formals: readonly Var[], actuals: readonly Term[]): Map<Var, Term> {
  const substitution = new Map<Var, Term>();
  for (let i = 0; i < formals.length; i++) substitution.set(formals[i], actuals[i]);
  return substitution;
}

/** Simultaneous substitution. Lambdas are closed, so nothing can be captured. */
export function substitute(term: Term, substitution: Substitution): Term {
  if (substitution.size === 0) return term;
  return substituteIn(term, substitution, term.callCount > WORTH_REMEMBERING ? new Map() : undefined);
}

function substituteIn(term: Term, substitution: Substitution, done: Map<Term, Term> | undefined): Term {
  if (term.kind === 'var') return substitution.get(term) ?? term;
  if (term.kind === 'const' || term.variableCount === 0) return term;
  let result = done?.get(term);
  if (!result) {
    const args = term.args.map((arg) => substituteIn(arg, substitution, done));
    result = app(term.fn, args);
    done?.set(term, result);
  }
  return result;
}

/** Calls `visit` on each distinct subterm, parents first and from the left. It does not enter lambda bodies. */
export function forEachSubterm(terms: readonly Term[], visit: (subterm: Term) => void): void {
  const seen = new Set<Term>();
  const walk = (term: Term): void => {
    if (seen.has(term)) return;
    seen.add(term);
    visit(term);
    if (term.kind === 'app') term.args.forEach(walk);
  };
  terms.forEach(walk);
}

/** In order of first occurrence. */
export function freeVariables(...terms: readonly Term[]): Var[] {
  const found: Var[] = [];
  forEachSubterm(terms, (term) => {
    if (term.kind === 'var') found.push(term);
  });
  return found;
}

/** Every function symbol that is called, inside lambda bodies too. */
export function calledFunctions(...terms: readonly Term[]): Set<Sym> {
  const functions = new Set<Sym>();
  const bodies = new Set<Term>(terms);
  for (const body of bodies) {
    forEachSubterm([body], (term) => {
      if (term.kind !== 'app') return;
      if (term.fn instanceof Sym) functions.add(term.fn);
      else bodies.add(term.fn.body);
    });
  }
  return functions;
}

/** `((lambda formals body) actuals)`, closed by passing the body's other variables through. */
export function makeLet(formals: readonly Var[], actuals: readonly Term[], body: Term): App {
  const others = freeVariables(body).filter((free) => !formals.includes(free));
  return app(lambda([...formals, ...others], body), [...actuals, ...others]);
}

/** Rebuilds the term from the leaves up, lambda bodies included. `step` must bring in no new variable. */
export function mapApplications(root: Term, step: (term: App) => Term): Term {
  const done = new Map<Term, Term>();
  const walk = (term: Term): Term => {
    if (term.kind !== 'app') return term;
    let result = done.get(term);
    if (!result) {
      const fn = term.fn instanceof Lambda ? lambda(term.fn.formals, walk(term.fn.body)) : term.fn;
      result = step(app(fn, term.args.map(walk)));
      done.set(term, result);
    }
    return result;
  };
  return walk(root);
}

export function expandLambdas(root: Term): Term {
  return mapApplications(root, (term) =>
    term.fn instanceof Lambda ? substitute(term.fn.body, bindVariables(term.fn.formals, term.args)) : term,
  );
}

/** An equal term without `mbe`, `prog2$`, `the`, `mv-list` and lambdas that do nothing. */
export function removeGuardHolders(root: Term): Term {
  return mapApplications(root, (term) => {
    const { fn, args } = term;
    if (fn === RETURN_LAST || fn === THE_CHECK || fn === MV_LIST) return args[args.length - 1];
    if (!(fn instanceof Lambda)) return term;
    if (fn.body.kind === 'var') return args[fn.formals.indexOf(fn.body)];
    return sameTerms(fn.formals, args) ? fn.body : term;
  });
}
