export type FailureStatus = 'disproved' | 'uncovered' | 'vacuous' | 'unproved' | 'timeout' | 'error';

/** Variable names with their values, printed so that they read back. */
export type Counterexample = Readonly<Record<string, string>>;

export interface FailureDetails {
  /** Lines shown below the message: checkpoints, values, a suggestion. */
  readonly detail?: string;
  readonly counterexamples?: readonly Counterexample[];
  /** The piece of source text at fault, as the reader returned it. It gives the error its line. */
  readonly culprit?: unknown;
  readonly line?: number;
}

/** The one way in which a form fails. The message is a single line that names the cause. */
export class Failure extends Error {
  constructor(
    readonly status: FailureStatus,
    message: string,
    public details: FailureDetails = {},
  ) {
    super(message);
  }
}

/** Refuses an ill-formed, inadmissible or unsupported form. */
export function refuse(message: string, details?: FailureDetails): never {
  throw new Failure('error', message, details);
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}
