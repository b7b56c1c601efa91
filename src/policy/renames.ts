/**
 * A rename or an envelope is one change in place of a removal and an addition. Where the config or a
 * deprecation lets only the removal pass, they are listed apart, since the addition may still break.
 */

import type { Change } from '../rules/change.js';
import { isBlocking } from '../rules/rule.js';
import type { Settings } from './settings.js';

/** The change itself, or the changes that it replaces. */
export function joinedOrApart(
  change: Change,
  { rules = {}, accept = [] }: Settings,
  isIgnored: (change: Change) => boolean,
): readonly Change[] {
  const { replaces, retirement } = change;
  if (!replaces) return [change];
  // Removals that were joined into one change are listed separately if the config ignores or
  // accepts any of them.
  if (replaces.every(({ rule }) => rule === change.rule)) {
    const accepted = new Set(accept.map(({ id }) => id));
    const isAccepted = ({ id, aliasIds = [] }: Change): boolean =>
      [id, ...aliasIds].some((one) => accepted.has(one));
    return replaces.some((one) => isIgnored(one) || isAccepted(one)) ? replaces : [change];
  }
  const own = rules[change.rule];
  // Whoever lets removals pass with a warning has not thereby allowed renames.
  const isLowered = ({ rule }: Change): boolean => {
    const setting = rules[rule] ?? {};
    const levels = typeof setting === 'string' ? [setting] : Object.values(setting);
    return own === undefined && levels.some((set) => set === 'info' || set === 'off');
  };
  const removalsPass = replaces.every((one) => !one.retirement || isIgnored(one) || isLowered(one));
  const additionBreaks = replaces.some((one) => !one.retirement && isBlocking(one.level));
  const isApart = own === 'off' || removalsPass || (retirement?.deprecated && additionBreaks);
  return isApart ? replaces : [change];
}
