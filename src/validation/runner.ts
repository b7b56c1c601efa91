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

/** By default a thread may keep a hundred megabytes of garbage. */
const resourceLimits = { maxYoungGenerationSizeMb: 12 };

/** Falls back to this thread if the worker fails, as when another bundler has left out its file. */
export function workerRunner(): ValidatorRunner {
  let worker: Worker | undefined;
  try {
    // This module is bundled into chunks/, and the worker beside the entry points.
    worker = new Worker(join(import.meta.dirname, '../validator.js'), { resourceLimits });
    worker.on('error', () => {
      worker = undefined;
    });
  } catch {
    return inProcessRunner;
  }
  return {
    async messagesAbout(api) {
      if (!worker) return inProcessRunner.messagesAbout(api);
      worker.postMessage(api);
      return once(worker, 'message').then(
        ([messages]) => messages,
        () => inProcessRunner.messagesAbout(api),
      );
    },
    close: () => void worker?.terminate(),
  };
}
