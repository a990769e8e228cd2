import { MessageChannel } from 'node:worker_threads';
import type { EventReport } from '../events/top-level/report.js';
import type { Options } from '../logic/options.js';
import { Channel } from './channel.js';
import type { ProcessorAnswer, ProcessorCall, Source } from './protocol.js';

export type SessionOptions = Options;

export interface RunOptions {
  /** Go on after a form fails. */
  readonly keepGoing?: boolean;
  /** Called as each form ends. */
  readonly onEvent?: (event: EventReport) => void;
  /** Called with what a form prints, as it prints it. The event's `output` has the same text. */
  readonly onOutput?: (text: string) => void;
  /** Called with one line on what the prover is doing now. */
  readonly onProgress?: (text: string) => void;
}

/** A disjunction of formulas, each as ACL2 text. */
export type Clause = readonly string[];

/** Returns goals that together imply the clause: none, if it is a theorem. To give up, it throws. */
export type ClauseProcessor = (
  clause: Clause,
  hint: string,
) => readonly Clause[] | Promise<readonly Clause[]>;

/** The object that `glaive prove --json` prints. */
export interface Report {
  readonly version: 1;
  readonly ok: boolean;
  readonly events: readonly EventReport[];
}

export function reportOf(events: readonly EventReport[]): Report {
  return { version: 1, ok: events.every((event) => event.message === undefined), events };
}

/** A logical world, which grows as forms are run. The work is done on a thread of its own. */
export class Session {
  private readonly channel = new Channel();
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(4));
  private readonly started: Promise<undefined>;

  constructor(options: SessionOptions = {}) {
    this.started = this.channel.request({ type: 'start', options, stopFlag: this.stopFlag });
    // The first call reports a failure to start.
    this.started.catch(() => {});
  }

  /** Runs the forms of a file, starting in the package ACL2. Rejects only if the file cannot be read. */
  load(path: string, options: RunOptions = {}): Promise<Report> {
    return this.runSource({ path }, options);
  }

  /** Runs the forms of a text. `file` names it in reports, and relative paths start from that file's folder. */
  run(text: string, options: RunOptions & { readonly file?: string } = {}): Promise<Report> {
    return this.runSource({ text, name: options.file ?? 'input' }, options);
  }

  /**
   * Makes `:clause-processor (name clause hint)` call the function. Its word is taken, so every theorem that it
   * helps to prove rests on the trust tag.
   */
  async addClauseProcessor(name: string, trustTag: string, processor: ClauseProcessor): Promise<void> {
    const { port1: ownPort, port2: port } = new MessageChannel();
    const answered = new Int32Array(new SharedArrayBuffer(4));
    const reply = (answer: ProcessorAnswer) => ownPort.postMessage(answer);
    ownPort.on('message', async ({ id, clause, hint }: ProcessorCall) => {
      try {
        reply({ id, goals: await processor(clause, hint) });
      } catch (error) {
        reply({ id, error: error instanceof Error ? error.message : String(error) });
      }
      Atomics.add(answered, 0, 1);
      Atomics.notify(answered, 0);
    });
    ownPort.unref();
    await this.channel.request({ type: 'processor', name, trustTag, port, answered });
  }

  /** Fails the form that is running, and skips the rest of its text. The world is kept. */
  interrupt(): void {
    Atomics.store(this.stopFlag, 0, 1);
  }

  /** Whether the text ends between forms, and not inside one. */
  isComplete(text: string): Promise<boolean> {
    return this.channel.request({ type: 'is-complete', text });
  }

  /** The known names that start with the prefix. */
  completions(prefix: string): Promise<string[]> {
    return this.channel.request({ type: 'completions', prefix });
  }

  prompt(): Promise<string> {
    return this.channel.request({ type: 'prompt' });
  }

  close(): Promise<void> {
    this.interrupt();
    return this.channel.close();
  }

  private async runSource(
    source: Source,
    { keepGoing = false, onEvent, onOutput, onProgress }: RunOptions,
  ): Promise<Report> {
    const events: EventReport[] = [];
    const live = onOutput !== undefined || onProgress !== undefined;
    Atomics.store(this.stopFlag, 0, 0);
    const finished = this.channel.request({ type: 'run', source, keepGoing, live }, (notice) => {
      if (notice.type === 'output') onOutput?.(notice.text);
      if (notice.type === 'progress') onProgress?.(notice.text);
      if (notice.type !== 'report') return;
      events.push(notice.report);
      onEvent?.(notice.report);
    });
    await Promise.all([this.started, finished]);
    return reportOf(events);
  }
}
