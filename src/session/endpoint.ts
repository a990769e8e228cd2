import { assetPath } from '../runtime/assets.js';
import type { Reply, Request } from './protocol.js';

const RESOURCE_LIMITS = { stackSizeMb: 400, maxOldGenerationSizeMb: 6000, maxYoungGenerationSizeMb: 48 };

/** A running kernel, which answers requests in order. */
export interface Endpoint {
  post(request: Request): void;
  /** Whether Node has to wait for it. */
  keepAlive(isWanted: boolean): void;
  close(): Promise<void>;
}

export interface EndpointListener {
  onReply(reply: Reply): void;
  onEnd(error: Error): void;
}

export function startThread({ onReply, onEnd }: EndpointListener): Endpoint {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const execArgv = process.execArgv.filter((flag) => flag.startsWith('--cpu-prof'));
  const worker = new Worker(assetPath('dist', 'thread.cjs'), { resourceLimits: RESOURCE_LIMITS, execArgv });
  worker.on('message', onReply);
  worker.on('error', (error) => onEnd(new Error(`the prover's thread ended: ${error.message}`)));
  worker.on('exit', () => onEnd(new Error('the session is closed')));
  return {
    post: (request) => worker.postMessage(request, 'port' in request ? [request.port] : []),
    keepAlive: (isWanted) => (isWanted ? worker.ref() : worker.unref()),
    close: async () => void (await worker.terminate()),
  };
}
