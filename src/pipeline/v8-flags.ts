/** V8's defaults suit a server, not a run of a second or two. */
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
/** From this size on, a larger young generation saves more in collections than its memory costs. */
const LARGE_BYTES = 2 * 1024 * 1024;

const youngGrowth = (factor: number): string => `--semi-space-growth-factor=${factor}`;

interface ExpectedRun {
  /** Of the largest spec. Undefined where it has yet to be found. */
  readonly bytes?: number | undefined;
  /** Once a flag has changed, Node's own modules load more slowly, so these are loaded before. */
  readonly builtIns: readonly string[];
}

/** Sets the flags and calls `loadCode`. Whoever calls this must be bundled apart from that code. */
export function withTunedV8({ bytes, builtIns }: ExpectedRun, loadCode: () => void): void {
  for (const name of ['crypto', 'vm', ...builtIns]) process.getBuiltinModule?.(name);
  // This loads the modules for a pipe or a terminal.
  void process.stdout;
  const isMedium = bytes !== undefined && bytes < LARGE_BYTES;
  if (process.versions.v8.startsWith(V8_OF_NODE_20))
    setFlagsFromString([...NODE_20_FLAGS, ...(isMedium ? [youngGrowth(1)] : [])].join(' '));
  const isNode24 = process.versions.v8.startsWith(V8_OF_NODE_24);
  // The young generation's size cannot be set once V8 runs, but loading the code makes it grow
  // once, from 1 MB.
  const factor = bytes === undefined ? 8 : isMedium ? 4 : 16;
  if (isNode24) setFlagsFromString([...NODE_24_FLAGS, youngGrowth(factor)].join(' '));
  loadCode();
  if (isNode24) setFlagsFromString(youngGrowth(1));
}
