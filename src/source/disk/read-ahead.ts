/** Reads a large file on another core, while this one is busy. */
import { closeSync, openSync, read } from 'node:fs';

/** Below this, starting Node's thread pool takes longer than reading. */
export const WORTH_READING_AHEAD = 2 * 1024 * 1024;

/**
 * `readFile` would come back to this thread after each small step, so this is one call. At any
 * trouble it gives undefined, and leaves the error to an ordinary read.
 */
export function readInBackground(path: string, size: number): Promise<Uint8Array | undefined> {
  return new Promise<Uint8Array | undefined>((resolve) => {
    const descriptor = openSync(path, 'r');
    // One byte more shows a file that has grown.
    const bytes = Buffer.allocUnsafeSlow(size + 1);
    read(descriptor, bytes, 0, bytes.length, 0, (error, count) => {
      closeSync(descriptor);
      resolve(error || count !== size ? undefined : bytes.subarray(0, size));
    });
  }).catch(() => undefined);
}
