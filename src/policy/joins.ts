/**
 * A comparison can report some edits in two ways: as a rename, an envelope or one loss of properties, or
 * as the removals and additions in its `parts`. This chooses, once the policy has judged the parts.
 */

import type { Change } from '../rules/change.js';
import { isBlocking, type Level } from '../rules/rule.js';
import type { Settings } from './settings.js';

/** What the policy makes of a change. */
export type Judge = (change: Change) => Level | 'off' | 'ignored';

export function joinedOrApart(change: Change, settings: Settings, judge: Judge): readonly Change[] {
  const { parts } = change;
  if (!parts) return [change];
  if (isApart(change, parts, settings, judge)) return parts;
  // Whoever accepted a harmless addition has not accepted the removal beside it.
  const accepting = parts.filter(({ kind, level }) => kind !== 'add' || isBlocking(level));
  return [{ ...change, aliasIds: accepting.map(({ id }) => id) }];
}

function isApart(
  { rule, retirement }: Change,
  parts: readonly Change[],
  { rules = {}, accept = [] }: Settings,
  judge: Judge,
): boolean {
  // Letting one lost property pass must not let the others pass.
  if (parts.every((part) => part.rule === rule)) {
    return parts.some(
      (part) => judge(part) === 'ignored' || accept.some(({ id }) => id === part.id),
    );
  }
  // Whoever lets removals pass with a warning, or gives renames a level, has not allowed renames.
  const passes = (part: Change): boolean => {
    const outcome = judge(part);
    const isLowered = outcome === 'off' || (outcome === 'info' && part.level !== 'info');
    return outcome === 'ignored' || (isLowered && rules[rule] === undefined);
  };
  const removalsPass = parts.every((part) => !part.retirement || passes(part));
  const additionBreaks = parts.some((part) => !part.retirement && isBlocking(part.level));
  return rules[rule] === 'off' || removalsPass || (!!retirement?.deprecated && additionBreaks);
}
