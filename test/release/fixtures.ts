import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Files from the first release. Its README says how they were made. */
export const RELEASED = fileURLToPath(new URL('../fixtures/release', import.meta.url));

export function released(name) {
  return readFileSync(join(RELEASED, name), 'utf8');
}

/** What the release had and this build lacks. */
export function missing(then, now) {
  return [...new Set(then)].filter((item) => !now.includes(item));
}
