#!/usr/bin/env node
/** The executable. It is bundled alone, because these settings apply only to code loaded later. */
import { statSync } from 'node:fs';
import nodeModule from 'node:module';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { withTunedV8 } from '../pipeline/v8-flags.js';

/** A smaller spec does not make up for what changing V8's flags costs. */
const SMALL_BYTES = 64 * 1024;

function sizeOf(path: string): number {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats.size : 0;
  } catch {
    return 0;
  }
}

const loadCode = (): void => require(join(import.meta.dirname, 'chunks/cli.js'));
const bytes = Math.max(0, ...process.argv.slice(2).map(sizeOf)) || undefined;
const isSmall = bytes !== undefined && bytes < SMALL_BYTES;

// Writing the cache costs a long run as much as reading it would save the next.
// Node has this from 22.8 on. It honours NODE_DISABLE_COMPILE_CACHE, and never throws.
if (isSmall || !bytes) (nodeModule as { enableCompileCache?(): unknown }).enableCompileCache?.();

if (isSmall) loadCode();
else {
  // Makes Node load what `parseArgs` needs now, before V8's flags change.
  parseArgs({ args: [] });
  withTunedV8({ bytes, builtIns: bytes ? [] : ['child_process', 'fs/promises'] }, loadCode);
}
