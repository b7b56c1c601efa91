/** Keeps an extension from ending the process before there is a result, which would read as a pass. */
import { InputError } from '../base/errors.js';

const NEVER_SETTLED =
  'the run ended with no result. An extension may be waiting for a promise that never settles.';

class ExitError extends InputError {}

/** How to fail each call of `withoutEarlyExit` that is under way, the innermost last. */
const pending: ((error: unknown) => void)[] = [];
let isGuarded = false;

/**
 * Runs `work`, and rejects if meanwhile `process.exit` is called, an exception goes uncaught, or
 * Node runs out of things to wait for. From now on `process.exit` throws, so this is only for
 * front ends that own the process.
 */
export function withoutEarlyExit<T>(work: () => Promise<T>): Promise<T> {
  if (!isGuarded) guardProcess();
  const depth = pending.length;
  return new Promise<T>((resolve, reject) => {
    pending.push(reject);
    work().then(resolve, reject);
  }).finally(() => pending.splice(depth));
}

function guardProcess(): void {
  isGuarded = true;
  process.exit = (status) => {
    throw new ExitError(`an extension called process.exit(${status ?? ''})`);
  };
  process.on('beforeExit', () => {
    const fail = pending.at(-1);
    // By way of the event loop, so that Node asks again if the rest of the run stalls too.
    if (fail) setImmediate(fail, new InputError(NEVER_SETTLED));
  });
  process.on('uncaughtException', (error) => {
    const fail = pending.at(-1);
    if (fail) fail(error);
    else if (!(error instanceof ExitError)) throw error;
  });
}
