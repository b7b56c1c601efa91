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
  '--heap-growing-percent=700',
];
/** Node's own modules load more slowly once a flag has changed, which small specs do not make up for. */
const SMALL_BYTES = 64 * 1024;
/** Below this, a young generation that grows takes more time to map than it saves in collections. */
const MIDDLING_BYTES = 2 * 1024 * 1024;
const NO_GROWTH = '--semi-space-growth-factor=1';

function sizeOf(path: string): number {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats.size : 0;
  } catch {
    return 0;
  }
}

/** Returns a name for the flags that are set now. */
export function tuneV8(args: readonly string[]): 'plain' | 'middling' | 'large' {
  if (!process.versions.v8.startsWith(RELEASE)) return 'plain';
  // The largest file, since the other side may come from git. With no file the size is unknown.
  const bytes = Math.max(0, ...args.map(sizeOf));
  if (bytes > 0 && bytes < SMALL_BYTES) return 'plain';
  const isMiddling = bytes > 0 && bytes < MIDDLING_BYTES;
  // Most runs that are not small need it, and now it still loads quickly.
  require('node:crypto');
  const { setFlagsFromString }: typeof import('node:v8') = require('node:v8');
  setFlagsFromString((isMiddling ? [...FLAGS, NO_GROWTH] : FLAGS).join(' '));
  return isMiddling ? 'middling' : 'large';
}
