import { Worker } from 'node:worker_threads';
import { assetPath } from '../runtime/assets.js';
import type { Answers, Reply, Request } from './protocol.js';

const RESOURCE_LIMITS = { stackSizeMb: 400, maxOldGenerationSizeMb: 6000, maxYoungGenerationSizeMb: 48 };

interface Pending {
  resolve(answer: Answers[keyof Answers]): void;
  reject(error: Error): void;
  onNotice?(reply: Reply): void;
}

function startThread(): Worker {
  const execArgv = process.execArgv.filter((flag) => flag.startsWith('--cpu-prof'));
  return new Worker(assetPath('dist', 'thread.cjs'), { resourceLimits: RESOURCE_LIMITS, execArgv });
}

let spareThread: Worker | undefined;

/** Starts the thread of the next session now, so that it boots while the caller gets ready. */
export function prestartThread(): void {
  spareThread = startThread();
  spareThread.unref();
}

/** The line to one kernel thread, which answers requests in order. An idle thread does not keep Node alive. */
export class Channel {
  private readonly worker = spareThread ?? startThread();
  private readonly pending: Pending[] = [];
  private ended: Error | undefined;

  constructor() {
    spareThread = undefined;
    this.worker.on('message', (reply: Reply) => this.receive(reply));
    this.worker.on('error', (error) => this.end(new Error(`the prover's thread ended: ${error.message}`)));
    this.worker.on('exit', () => this.end(new Error('the session is closed')));
  }

  request<R extends Request>(request: R, onNotice?: Pending['onNotice']): Promise<Answers[R['type']]> {
    return new Promise((resolve, reject) => {
      if (this.ended) throw this.ended;
      this.pending.push({ resolve: (answer) => resolve(answer as Answers[R['type']]), reject, onNotice });
      this.worker.ref();
      this.worker.postMessage(request, 'port' in request ? [request.port] : []);
    });
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }

  private receive(reply: Reply): void {
    if (reply.type === 'done') this.pending.shift()?.resolve(reply.answer);
    else if (reply.type === 'refused') this.pending.shift()?.reject(new Error(reply.text));
    else this.pending[0]?.onNotice?.(reply);
    if (this.pending.length === 0) this.worker.unref();
  }

  private end(error: Error): void {
    this.ended ??= error;
    for (const { reject } of this.pending.splice(0)) reject(this.ended);
  }
}
