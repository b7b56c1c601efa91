/** V8's defaults suit a server, not a run of a second or two. */
import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';

/** Flags come and go between releases, so these are set only where they were measured. */
const V8_OF_NODE_20 = '11.3.';
const V8_OF_NODE_24 = '13.6.';
const NODE_20_FLAGS = [
  // The optimising compiler takes more time than it saves, unless it starts later and does less.
  '--interrupt-budget=300000',
  '--max-inlined-bytecode-size=60',
  '--max-inlined-bytecode-size-cumulative=120',
  // Nearly all that is read stays in use, so frequent collections find little.
  '--no-incremental-marking',
  '--heap-growing-percent=700',
];
/**
 * The optimising compilers take more time than they save, unless only the quick one runs, and later.
 * The price is that a rare search of several seconds takes up to a third longer.
 */
const NODE_24_FLAGS = [
  '--no-turbofan',
  // It still inlines the smallest functions, of which the YAML parser calls several for each character.
  '--max-maglev-inlined-bytecode-size=0',
  '--invocation-count-for-maglev=2000',
];
/** Node's own modules load more slowly once a flag has changed, which small specs do not make up for. */
const SMALL_BYTES = 64 * 1024;
/** From this size on, a larger young generation saves more in collections than its memory costs. */
const LARGE_BYTES = 2 * 1024 * 1024;
const youngGrowth = (factor: number): string => `--semi-space-growth-factor=${factor}`;

function sizeOf(path: string): number {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats.size : 0;
  } catch {
    return 0;
  }
}

/** The Action runs on Node 24. There, a small young generation also saves a quarter of the memory. */
export function tuneV8OfNode24(): void {
  if (!process.versions.v8.startsWith(V8_OF_NODE_24)) return;
  setFlagsFromString([...NODE_24_FLAGS, youngGrowth(1)].join(' '));
}

/** Those that nearly every run needs, while Node can still use its cache of their code. */
function loadBuiltIns(usesGit: boolean): void {
  const names = ['crypto', 'vm', ...(usesGit ? ['child_process', 'fs/promises'] : [])];
  for (const name of names) process.getBuiltinModule?.(name);
  void process.stdout;
  parseArgs({ args: [] });
}

/**
 * Calls `loadCode` under flags that are chosen by the largest file among the arguments. With no
 * file, assumes a large spec.
 */
export function withTunedV8(args: readonly string[], loadCode: (isLongRun: boolean) => void): void {
  const bytes = Math.max(0, ...args.map(sizeOf)) || Number.POSITIVE_INFINITY;
  const isLarge = bytes >= LARGE_BYTES;
  if (bytes >= SMALL_BYTES) loadBuiltIns(!Number.isFinite(bytes));
  if (bytes >= SMALL_BYTES) tuneV8OfNode24();
  if (bytes >= SMALL_BYTES && process.versions.v8.startsWith(V8_OF_NODE_20)) {
    const flags = isLarge ? NODE_20_FLAGS : [...NODE_20_FLAGS, youngGrowth(1)];
    setFlagsFromString(flags.join(' '));
  }
  // The young generation's size cannot be set once V8 runs, but loading the code makes it grow once.
  const growsOnce = bytes >= SMALL_BYTES && process.versions.v8.startsWith(V8_OF_NODE_24);
  if (growsOnce) setFlagsFromString(youngGrowth(isLarge && Number.isFinite(bytes) ? 16 : 4));
  loadCode(bytes >= SMALL_BYTES && Number.isFinite(bytes));
  if (growsOnce) setFlagsFromString(youngGrowth(1));
}
