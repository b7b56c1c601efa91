/** What the runner starts. It is bundled alone, because V8's flags apply only to code loaded later. */
import { join } from 'node:path';
import { withTunedV8 } from '../pipeline/v8-flags.js';

const builtIns = [
  ...['assert', 'child_process', 'dns', 'fs/promises', 'https'],
  ...['http', 'stream/consumers', 'timers/promises', 'zlib'],
];

withTunedV8({ builtIns }, () => require(join(import.meta.dirname, 'chunks/action.js')));
