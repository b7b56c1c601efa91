/** What the renames of properties, parameters and headers share. */

import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';

/** Says why a removal and an addition count as a rename, so that the reader can check the guess. */
export function renameHint(reasons: readonly string[]): string {
  return `This counts as a rename because the two have ${listOf(reasons, 'and', reasons.length)}.`;
}

/** The fields of a removal for which `name` may be the new name. */
export function succeededBy(name: string | undefined): { successor?: string; hint?: string } {
  return name === undefined
    ? {}
    : { successor: name, hint: `It may have been renamed to ${code(name)}.` };
}
