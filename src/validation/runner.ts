/** Where the validator runs: on this thread, or on its own while this one compares. */
import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { JsonObject } from '../document/json/value.js';

export interface ValidatorRunner {
  /** One document at a time. */
  messagesAbout(api: JsonObject): Promise<string[]>;
  close(): void;
}

export const inProcessRunner: ValidatorRunner = {
  async messagesAbout(api) {
    const { messagesAbout } = await import('./validator.js');
    return messagesAbout(structuredClone(api));
  },
  close() {},
};

/** Falls back to this thread if the worker fails, as when another bundler has left out its file. */
export function workerRunner(): ValidatorRunner {
  let worker: Worker | undefined;
  let hasFailed = false;
  return {
    async messagesAbout(api) {
      if (hasFailed) return inProcessRunner.messagesAbout(api);
      try {
        // This module is bundled into chunks/, and the worker beside the entry points.
        worker ??= new Worker(join(import.meta.dirname, '../validator.js'));
        worker.postMessage(api);
        const [messages] = await once(worker, 'message');
        return messages;
      } catch {
        hasFailed = true;
        return inProcessRunner.messagesAbout(api);
      }
    },
    close: () => void worker?.terminate(),
  };
}
