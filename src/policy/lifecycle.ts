/** Levels that depend on the old spec's deprecations, sunset dates and stability marks. */

import { plural } from '../base/prose.js';
import { code } from '../base/text.js';
import { DEPRECATION_FIELDS, dayOf } from '../compare/core/deprecation.js';
import type { ChangeDraft } from '../compare/core/recorder.js';
import { retirementOf } from '../compare/core/retirement.js';
import { stabilityOf } from '../compare/core/stability.js';
import type { Node } from '../document/node.js';
import type { Change, Retirement } from '../rules/change.js';
import { isBlocking, type Level } from '../rules/rule.js';
import type { Lifecycle } from './settings.js';

export interface LevelOverride {
  readonly level: Level;
  /** A sentence for the change's detail. */
  readonly reason?: string;
  /** Replaces the rule's advice, which may ask for what is already done. */
  readonly remedy?: string;
}

const CHECK_CLIENTS = 'Make sure that its clients have had time to stop using it.';

const DAY = 24 * 60 * 60 * 1000;

/** Removing something deprecated is a warning, unless its sunset date has not come yet. */
export function removalOverride(
  { retirement, level }: Change,
  lifecycle: Lifecycle,
  date: string,
): LevelOverride | undefined {
  if (!retirement || level === 'info') return undefined;
  if (lifecycle.removal === 'never') {
    const reason = 'The config forbids removals, deprecated or not.';
    return { level: 'breaking', reason, remedy: 'Put it back.' };
  }
  const days = retirement.isUndatable ? undefined : lifecycle['notice-days'];
  const giveNotice = `Put it back, marked ${code('deprecated')}, with an ${code('x-sunset')} date${days ? ` at least ${plural(days, 'day')} ahead` : ''}. Remove it once that day has come.`;
  if (!retirement.deprecated) return days ? { level, remedy: giveNotice } : undefined;
  const { sunset } = retirement;
  if (sunset === undefined) {
    if (days) {
      const reason = 'It was deprecated, but with no sunset date to give notice.';
      return { level: 'breaking', reason, remedy: giveNotice };
    }
    const what = retirement.isIndirect ? 'all that leads to it' : 'it';
    const unchecked = lifecycle['notice-days']
      ? ` This format has no sunset dates, so ${code('notice-days')} was not checked.`
      : '';
    return {
      level: 'warning',
      reason: `The old spec had deprecated ${what}.${unchecked}`,
      remedy: CHECK_CLIENTS,
    };
  }
  const day = dayOf(sunset);
  if (day === undefined) {
    const reason = `It was deprecated, but its ${code('x-sunset')}, ${code(sunset)}, is not a date.`;
    const remedy = `Put it back, and write its ${code('x-sunset')} as ${code('YYYY-MM-DD')}. Remove it once that day has come.`;
    return { level: days ? 'breaking' : level, reason, remedy };
  }
  if (date < day) {
    const reason = `It was deprecated, but promised until ${code(day)}.`;
    return { level: 'breaking', reason, remedy: `Keep it until ${code(day)}.` };
  }
  const reason = `The old spec had deprecated it, and its sunset date, ${code(day)}, has come.`;
  return { level: 'warning', reason, remedy: CHECK_CLIENTS };
}

/** A break is only a warning if the old spec marked all the affected operations as unstable. */
export function stabilityOverride({ level, uses, hasMoreUses }: Change): LevelOverride | undefined {
  if (!isBlocking(level) || uses.length === 0 || hasMoreUses) return undefined;
  const marks = new Set<string>();
  for (const { site } of uses) {
    const stability = site.operation.old ? stabilityOf(site.operation.old) : 'stable';
    if (stability === 'stable') return undefined;
    marks.add(code(stability));
  }
  const reason = `It affects only what the old spec marked as ${[...marks].join(' or ')}.`;
  return { level: 'warning', reason };
}

function announcementAt(node: Node): Retirement {
  const isField = DEPRECATION_FIELDS.includes(node.key ?? '');
  return retirementOf({ node: (isField && node.parent) || node });
}

/**
 * Reports new deprecations, and sunset dates moved earlier, that give fewer than `days` of notice.
 */
export function shortNotices(
  changes: readonly Change[],
  days: number,
  date: string,
): ChangeDraft[] {
  const earliest = new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);
  return changes.flatMap((change): ChangeDraft[] => {
    const { old, new: next, category, subject, uses } = change;
    const isAboutSunset = old?.key === 'x-sunset' || next?.key === 'x-sunset';
    if (!old || !next || (category !== 'deprecation' && !isAboutSunset)) return [];
    const [before, after] = [announcementAt(old), announcementAt(next)];
    const [promised, day] = [dayOf(before.sunset ?? ''), dayOf(after.sunset ?? '')];
    const isPostponed = before.deprecated && promised && day && day >= promised;
    if (!after.deprecated || isPostponed || (day && day >= earliest)) return [];
    return [
      {
        rule: 'sunset-too-soon',
        subject,
        message: day
          ? `The sunset of ${code(subject)}, ${code(day)}, is too soon`
          : `${code(subject)} is deprecated without a sunset date`,
        detail: `With ${plural(days, 'day')} of notice, ${code('x-sunset')} must be ${code(earliest)} or later.`,
        after: after.sunset,
        old,
        new: next,
        uses,
      },
    ];
  });
}

/** Drops the warning about a sunset where `sunset-too-soon` already reports the same edit. */
export function withoutRepeatedSunsets(changes: readonly Change[]): Change[] {
  const tooSoon = new Set(
    changes.filter(({ rule }) => rule === 'sunset-too-soon').map(({ subject }) => subject),
  );
  return changes.filter(
    ({ rule, subject }) => rule !== 'sunset-brought-forward' || !tooSoon.has(subject),
  );
}
