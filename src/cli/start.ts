#!/usr/bin/env node
/** The executable. It is bundled alone, because these settings apply only to code loaded later. */
import nodeModule from 'node:module';
import { join } from 'node:path';
import { withTunedV8 } from '../pipeline/v8-flags.js';

withTunedV8(process.argv.slice(2), (isLongRun) => {
  // Writing the cache costs a long run as much as reading it would save the next.
  // Node has this from 22.8 on. It honours NODE_DISABLE_COMPILE_CACHE, and never throws.
  if (!isLongRun) (nodeModule as { enableCompileCache?(): unknown }).enableCompileCache?.();
  require(join(import.meta.dirname, 'chunks/cli.js'));
});
