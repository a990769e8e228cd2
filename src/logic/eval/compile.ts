// Turns a term into closures, once, with its variables resolved to slots of a frame.
import { Cons, equal, type LispObject, Opaque } from '../../lisp/objects.js';
import { show } from '../../lisp/printer.js';
import { NIL, Sym, T } from '../../lisp/symbols.js';
import { refuse } from '../../runtime/failure.js';
import { poll } from '../../runtime/limits.js';
import {
  CAR,
  CDR,
  CONS,
  CONSP,
  EC_CALL1_RAW,
  EQUAL,
  IF,
  MBE1_RAW,
  MV_LIST,
  NOT,
  RETURN_LAST,
  THE_CHECK,
} from '../names.js';
import type { Native } from '../natives/registry.js';
import { type App, argumentsOf, constant, isCall, type Lambda, type Term, type Var } from '../term.js';
import type { Code, Frame, Mode, Routine } from './routine.js';

export type Resolver = (fn: Sym, mode: Mode) => Native | Routine;

/** The function being compiled, so that its calls of itself need no guard check, and in tail position no stack. */
export interface Self {
  readonly name: Sym;
  readonly routine: Routine;
}

type Slots = ReadonlyMap<Var, number>;

class TailCall extends Opaque {
  describe(): string {
    return 'a tail call';
  }
}

/** Returned by a body that has stored new arguments in its frame and wants to run again. */
const TAIL_CALL = new TailCall();

function callNative(native: Native, args: readonly Code[]): Code {
  const [a, b, c] = args;
  if (args.length === 1) return (frame) => native(a(frame));
  if (args.length === 2) return (frame) => native(a(frame), b(frame));
  if (args.length === 3) return (frame) => native(a(frame), b(frame), c(frame));
  return (frame) => native(...args.map((arg) => arg(frame)));
}

function callRoutine(routine: Routine, args: readonly Code[]): Code {
  return (frame) => {
    const inner: Frame = new Array(routine.frameSize);
    for (let i = 0; i < args.length; i++) inner[i] = args[i](frame);
    return routine.run(inner);
  };
}

/** The commonest primitives, without the cost of a call. */
function inlinePrimitive(fn: Sym, [a, b]: readonly Code[], mode: Mode): Code | undefined {
  if (fn === CONS) return (frame) => new Cons(a(frame), b(frame));
  if (fn === CONSP) return (frame) => (a(frame) instanceof Cons ? T : NIL);
  if (fn === EQUAL) return (frame) => (equal(a(frame), b(frame)) ? T : NIL);
  if (mode === 'checked') return undefined;
  if (fn === CAR) {
    return (frame) => {
      const x = a(frame);
      return x instanceof Cons ? x.car : NIL;
    };
  }
  if (fn !== CDR) return undefined;
  return (frame) => {
    const x = a(frame);
    return x instanceof Cons ? x.cdr : NIL;
  };
}

class Compiler {
  constructor(
    public frameSize: number,
    private readonly mode: Mode,
    private readonly resolve: Resolver,
    private readonly self: Self | undefined,
  ) {}

  compile(term: Term, slots: Slots, isTail = false): Code {
    if (term.kind === 'const') {
      const { value } = term;
      return () => value;
    }
    if (term.kind === 'var') {
      const slot = slotOf(term, slots);
      return (frame) => frame[slot];
    }
    const { fn, args } = term;
    if (!(fn instanceof Sym)) return this.compileLet(fn, args, slots, isTail);
    if (fn === IF) return this.compileIf(args, slots, isTail);
    if (fn === RETURN_LAST) return this.compileReturnLast(args, slots, isTail);
    if (fn === THE_CHECK) return this.compileTypeCheck(args, slots);
    if (fn === MV_LIST) return this.compile(args[1], slots);
    return this.compileCall(fn, term, slots, isTail, this.mode);
  }

  private compileCall(fn: Sym, term: App, slots: Slots, isTail: boolean, mode: Mode): Code {
    const args = term.args.map((arg) => this.compile(arg, slots));
    if (fn === this.self?.name && mode === this.mode) {
      return isTail ? this.compileTailCall(args) : callRoutine(this.self.routine, args);
    }
    const inlined = inlinePrimitive(fn, args, mode);
    if (inlined) return inlined;
    const callee = this.resolve(fn, mode);
    return typeof callee === 'function' ? callNative(callee, args) : callRoutine(callee, args);
  }

  private compileTailCall(args: readonly Code[]): Code {
    const scratch = this.frameSize;
    this.frameSize += args.length;
    return (frame) => {
      for (let i = 0; i < args.length; i++) frame[scratch + i] = args[i](frame);
      for (let i = 0; i < args.length; i++) frame[i] = frame[scratch + i];
      return TAIL_CALL;
    };
  }

  private compileIf([test, then, otherwise]: readonly Term[], slots: Slots, isTail: boolean): Code {
    const negated = test === then ? undefined : argumentsOf(test, NOT);
    if (negated) return this.compileIf([negated[0], otherwise, then], slots, isTail);
    const condition = this.compile(test, slots);
    const second = this.compile(otherwise, slots, isTail);
    if (test === then) {
      return (frame) => {
        const value = condition(frame);
        return value !== NIL ? value : second(frame);
      };
    }
    const first = this.compile(then, slots, isTail);
    return (frame) => (condition(frame) !== NIL ? first(frame) : second(frame));
  }

  private compileLet(fn: Lambda, args: readonly Term[], slots: Slots, isTail: boolean): Code {
    const inner = new Map<Var, number>();
    const targets: number[] = [];
    const values: Code[] = [];
    args.forEach((arg, i) => {
      if (arg.kind === 'var') {
        inner.set(fn.formals[i], slotOf(arg, slots));
        return;
      }
      const slot = this.frameSize++;
      inner.set(fn.formals[i], slot);
      targets.push(slot);
      values.push(this.compile(arg, slots));
    });
    const body = this.compile(fn.body, inner, isTail);
    if (values.length === 0) return body;
    return (frame) => {
      for (let i = 0; i < values.length; i++) frame[targets[i]] = values[i](frame);
      return body(frame);
    };
  }

  private compileReturnLast([kind, first, last]: readonly Term[], slots: Slots, isTail: boolean): Code {
    if (this.mode === 'logic') return this.compile(last, slots, isTail);
    if (kind === constant(MBE1_RAW))
      return this.compile(this.mode === 'trusted' ? first : last, slots, isTail);
    if (kind === constant(EC_CALL1_RAW) && this.mode === 'trusted' && isCall(last) && last.fn !== IF) {
      return this.compileCall(last.fn, last, slots, false, 'checked');
    }
    const effect = this.compile(first, slots);
    const result = this.compile(last, slots, isTail);
    return (frame) => {
      effect(frame);
      return result(frame);
    };
  }

  private compileTypeCheck([test, type, value]: readonly Term[], slots: Slots): Code {
    const result = this.compile(value, slots);
    if (this.mode !== 'checked') return result;
    const holds = this.compile(test, slots);
    const declared = this.compile(type, slots);
    return (frame) => {
      if (holds(frame) !== NIL) return result(frame);
      const subject = value.kind === 'const' ? 'a variable' : show(result(frame));
      return refuse(`${subject} does not have the declared type ${show(declared(frame))}`);
    };
  }
}

function slotOf(name: Var, slots: Slots): number {
  return slots.get(name) ?? refuse(`the variable ${show(name.name)} has no value`);
}

export function compileBody(
  formals: readonly Var[],
  body: Term,
  mode: Mode,
  resolve: Resolver,
  self?: Self,
): Routine {
  const compiler = new Compiler(formals.length, mode, resolve, self);
  const code = compiler.compile(body, new Map(formals.map((formal, slot) => [formal, slot])), true);
  const run = (frame: Frame): LispObject => {
    for (;;) {
      poll();
      const value = code(frame);
      if (value !== TAIL_CALL) return value;
    }
  };
  return { frameSize: compiler.frameSize, run };
}
