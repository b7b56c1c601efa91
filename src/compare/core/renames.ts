/** What the renames of properties, parameters and headers share. */

import { listOf } from '../../base/prose.js';

/** Says why a removal and an addition count as a rename, so that the reader can check the guess. */
export function renameHint(reasons: readonly string[]): string {
  return `This counts as a rename because the two have ${listOf(reasons, 'and', reasons.length)}.`;
}
