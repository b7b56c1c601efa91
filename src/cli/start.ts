#!/usr/bin/env node
/** The executable. It is bundled alone, because these settings apply only to code loaded later. */
import nodeModule from 'node:module';
import { join } from 'node:path';
import { tuneV8 } from '../pipeline/v8-flags.js';

tuneV8(process.argv.slice(2));
// Node has this from 22.8 on. It honours NODE_DISABLE_COMPILE_CACHE, and never throws.
(nodeModule as { enableCompileCache?(): unknown }).enableCompileCache?.();
require(join(import.meta.dirname, 'chunks/cli.js'));
