#!/usr/bin/env node
/** The executable. It is bundled alone, since all that it loads can come from the code cache. */
import { join } from 'node:path';
import { requireCached } from './code-cache.js';
import { tuneV8 } from './v8-flags.js';

const flags = tuneV8(process.argv.slice(2));
requireCached(join(import.meta.dirname, 'chunks/cli.js'), flags);
