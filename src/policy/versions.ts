/** How `info.version` moved, and whether that is enough for the changes. */

import { code } from '../base/text.js';
import type { ChangeDraft } from '../compare/core/recorder.js';
import type { ComparisonResult } from '../compare/core/result.js';
import { nearestNode } from '../document/pointer.js';
import type { Change } from '../rules/change.js';
import { isBlocking } from '../rules/rule.js';
import { BUMPS, type Bump, type VersionStep } from './settings.js';

export interface VersionMove {
  /** A version that went backwards allows no more than one that stayed. */
  readonly step: VersionStep;
  readonly isBackwards?: boolean;
  readonly isDate?: boolean;
  /** A release tool sets the version, so the change under test need not. */
  readonly isSetAtRelease?: boolean;
}

interface Version {
  readonly numbers: readonly number[];
  readonly prerelease?: string;
  readonly isDate: boolean;
}

const DATE = /^v?((?:19|20)\d\d)(?:[-./](\d\d?)(?:[-./](\d\d?))?|(\d\d)(\d\d))(?!\d)/i;
const IDENTIFIERS = '[\\da-z-]+(?:\\.[\\da-z-]+)*';
const SEMANTIC = new RegExp(
  `^v?(\\d+)(?:\\.(\\d+))?(?:\\.(\\d+))?(?:-(${IDENTIFIERS}))?(?:\\+${IDENTIFIERS})?$`,
  'i',
);

function versionOf(text = ''): Version | undefined {
  const [, year, ...rest] = DATE.exec(text.trim()) ?? [];
  const [month, day = 0] = rest.filter(Boolean).map(Number);
  if (month && month <= 12) return { numbers: [Number(year), month, day], isDate: true };
  const [, major, minor = 0, patch = 0, prerelease] = SEMANTIC.exec(text.trim()) ?? [];
  if (major === undefined) return undefined;
  return { numbers: [major, minor, patch].map(Number), prerelease, isDate: false };
}

export async function moveBetween(before?: string, after?: string): Promise<VersionMove> {
  const [old, next] = [before, after].map((text) => versionOf(text)?.prerelease);
  if (old === next) return moveOf(before, after);
  const { default: compare } = await import('semver/functions/compare.js');
  const textOf = (prerelease?: string): string => `0.0.0${prerelease ? `-${prerelease}` : ''}`;
  return moveOf(before, after, compare(textOf(next), textOf(old), { loose: true }));
}

/** `riseOfPrerelease` decides between versions with the same numbers. */
export function moveOf(before?: string, after?: string, riseOfPrerelease = 0): VersionMove {
  const [old, next] = [versionOf(before), versionOf(after)];
  if (!old || !next || old.isDate !== next.isDate) return { step: 'other' };
  const { isDate } = old;
  const changedAt = old.numbers.findIndex((number, index) => number !== next.numbers[index]);
  const rise =
    changedAt === -1
      ? riseOfPrerelease
      : (next.numbers[changedAt] ?? 0) - (old.numbers[changedAt] ?? 0);
  if (rise <= 0) return { step: 'unchanged', isBackwards: rise < 0, isDate };
  // A later date is a new version, and a pre-release promises nothing.
  if (isDate || old.prerelease !== undefined) return { step: 'major', isDate };
  // Below 1.0.0, the first number that is not zero is the major one.
  const firstCounting = old.numbers.findIndex((number) => number > 0);
  const distance = firstCounting === -1 ? 0 : changedAt - firstCounting;
  return { step: distance <= 0 ? 'major' : distance === 1 ? 'minor' : 'patch' };
}

/** An accepted break still breaks clients, so it still needs a major version. */
export function bumpFor(changes: readonly Pick<Change, 'level' | 'category'>[]): Bump {
  if (changes.some(({ level }) => isBlocking(level))) return 'major';
  const changesContract = changes.some(
    ({ level, category }) =>
      level === 'warning' || category === 'contract' || category === 'deprecation',
  );
  if (changesContract) return 'minor';
  return changes.length > 0 ? 'patch' : 'none';
}

export function largestBump(bumps: readonly Bump[]): Bump {
  return BUMPS.find((bump) => bumps.includes(bump)) ?? 'none';
}

/** What the changes against one baseline ask of the version, before `accept` entries are applied. */
export interface VersionDemand {
  /** The bump that each change calls for. */
  readonly bumps: readonly { readonly id: string; readonly bump: Bump }[];
  /** The change that finds fault with the version, and its message if another bump were needed. */
  readonly violation?: { readonly id: string; messageFor(needed: Bump): string | undefined };
}

/** Counts each change whose id is in `corrected` as a patch. */
export function withCorrections(
  changes: readonly Change[],
  demands: readonly VersionDemand[],
  corrected: ReadonlySet<string>,
): { changes: Change[]; suggestedBump: Bump } {
  const neededBy = (some: readonly VersionDemand[]): Bump =>
    largestBump(
      some.flatMap(({ bumps }) =>
        bumps.map(({ id, bump }) => (corrected.has(id) ? 'patch' : bump)),
      ),
    );
  const revised = changes.flatMap((change) => {
    const own = demands.filter(({ violation }) => violation?.id === change.id);
    if (own.length === 0) return change;
    const message = own[0]?.violation?.messageFor(neededBy(own));
    return message ? { ...change, message } : [];
  });
  return { changes: revised, suggestedBump: neededBy(demands) };
}

/** What a report says of the version. A date gets no advice, since it has no sizes of bump. */
export function versionFacts(
  move: VersionMove,
  needed: Bump,
): { versionStep: VersionStep; isBumpTooSmall?: true } {
  const isTooSmall = !move.isDate && !move.isSetAtRelease && isBumpTooSmall(move, needed);
  return { versionStep: move.step, ...(isTooSmall && { isBumpTooSmall: true }) };
}

/** An API that is versioned by date gets a new one only when it breaks. */
function isBumpTooSmall({ step, isDate }: VersionMove, needed: Bump): boolean {
  if (step === 'other' || (isDate && needed !== 'major')) return false;
  return BUMPS.indexOf(step === 'unchanged' ? 'none' : step) > BUMPS.indexOf(needed);
}

export function versionViolation(
  comparison: ComparisonResult,
  { step, isBackwards, isDate }: VersionMove,
  needed: Bump,
): ChangeDraft | undefined {
  const { oldVersion: before = '', newVersion: after = '' } = comparison;
  const [old, next] = [comparison.old, comparison.new].map(
    (side) => side && nearestNode(side.root, ['info', 'version']),
  );
  const facts = { subject: 'info.version', before, after, old, new: next, uses: [] };
  const move = `from ${code(before)} to ${code(after)}`;
  if (isBackwards) {
    return { ...facts, rule: 'version-decreased', message: `The version went back ${move}` };
  }
  if (!isBumpTooSmall({ step, isDate }, needed)) return undefined;
  const found = before === after ? `is still ${code(after)}` : `went ${move}`;
  const wanted = isDate ? 'a later date' : `a ${needed} bump`;
  const message = `The version ${found}, but the changes call for ${wanted}`;
  return { ...facts, rule: 'version-bump-too-small', message };
}
