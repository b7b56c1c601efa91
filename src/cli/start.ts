#!/usr/bin/env node
/** The executable. It is bundled alone, since all that it loads can come from the code cache. */
import { join } from 'node:path';
import { requireCached } from './code-cache.js';

// Node 20 has no compiler between its plain one and its costly one, and in a run of a second or two
// the costly one takes more time than it saves. So it starts later, and does less.
if (process.versions.v8.startsWith('11.3.')) {
  const { setFlagsFromString }: typeof import('node:v8') = require('node:v8');
  setFlagsFromString(
    '--interrupt-budget=200000 --max-inlined-bytecode-size=60 --max-inlined-bytecode-size-cumulative=120',
  );
}

requireCached(join(import.meta.dirname, 'chunks/cli.js'));
