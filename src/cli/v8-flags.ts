/** V8's defaults suit a server, not a run of a second or two. */
import { statSync } from 'node:fs';

/** Flags come and go between releases, so these are set on that of Node 20 alone. */
const RELEASE = '11.3.';
const FLAGS = [
  // The optimising compiler takes more time than it saves, unless it starts later and does less.
  '--interrupt-budget=300000',
  '--max-inlined-bytecode-size=60',
  '--max-inlined-bytecode-size-cumulative=120',
  // Nearly all that is read stays in use, so frequent collections find little.
  '--no-incremental-marking',
  '--semi-space-growth-factor=16',
];
/** Node's own modules load more slowly once a flag has changed, which small specs do not make up for. */
const SMALL_BYTES = 128 * 1024;

function sizeOf(path: string): number {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats.size : 0;
  } catch {
    return 0;
  }
}

/** Returns whether it changed any flag. */
export function tuneV8(args: readonly string[]): boolean {
  if (!process.versions.v8.startsWith(RELEASE)) return false;
  const bytes = args.reduce((sum, path) => sum + sizeOf(path), 0);
  if (bytes > 0 && bytes < SMALL_BYTES) return false;
  // Most runs that are not small need it, and now it still loads quickly.
  require('node:crypto');
  const { setFlagsFromString }: typeof import('node:v8') = require('node:v8');
  setFlagsFromString(FLAGS.join(' '));
  return true;
}
