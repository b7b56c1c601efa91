/** Applies the config and the extensions to one comparison: ignores, levels and versioning. */

import { plural } from '../base/prose.js';
import { code } from '../base/text.js';
import { type ChangeDraft, incomplete, Recorder } from '../compare/core/recorder.js';
import type { ComparisonResult } from '../compare/core/result.js';
import { hasBuildPlaceholder } from '../document/parse/build-placeholders.js';
import { findRule } from '../rules/catalogue/index.js';
import type { Change } from '../rules/change.js';
import { removedComponentNames } from './component-names.js';
import type { DeclarationSearch } from './declarations.js';
import type { Hooks } from './hooks.js';
import { ignoring } from './ignore.js';
import { type Judge, joinedOrApart } from './joins.js';
import { withFinalLevel } from './levels.js';
import { shortNotices, withoutRepeatedSunsets } from './lifecycle.js';
import type { PolicyNote } from './policy.js';
import type { Bump, Settings, VersionStep } from './settings.js';
import {
  bumpFor,
  moveBetween,
  type VersionDemand,
  type VersionMove,
  versionViolation,
} from './versions.js';
import { isStillBlocking, waysToPassUnder } from './ways-to-pass.js';

const NO_COMMITS = `Two given specs have no commits between them, so ${code('versioning: conventional-commits')} allows no break. In a repository, use ${code('api-compat check')}.`;

/** Returns the changes in their order, each with the consumers that it affects. */
export type AddEvidence = (changes: readonly Change[]) => Promise<readonly Change[]>;

interface PolicyOptions {
  readonly settings: Settings;
  readonly date: string;
  readonly hooks: Hooks;
  readonly addEvidence?: AddEvidence | undefined;
  readonly findDeclaration?: (() => Promise<DeclarationSearch>) | undefined;
}

export interface PolicyResult {
  readonly changes: readonly Change[];
  /** How many changes were ignored or switched off. */
  readonly ignored: number;
  readonly suggestedBump: Bump;
  /** One for each baseline. */
  readonly demands: readonly VersionDemand[];
  readonly move: VersionMove;
  readonly notes: readonly PolicyNote[];
}

export async function applyPolicy(
  comparison: ComparisonResult & { readonly status: string },
  options: PolicyOptions,
): Promise<PolicyResult> {
  const { settings, date, hooks } = options;
  const { name, old, new: next, oldVersion, newVersion } = comparison;
  const unignored = ignoring(settings.ignore ?? []);
  const withLevelAt = (change: Change, step: VersionStep, under = settings): Change | undefined => {
    const result = withFinalLevel(change, under, step, date);
    return result && hooks.reclassified(result, name);
  };

  const more = comparison.status === 'unchanged' ? [] : policyFindings(comparison, options);
  const move = await moveBetween(oldVersion, newVersion);
  const judge: Judge = (part) =>
    unignored(part) ? (withFinalLevel(part, settings, move.step, date)?.level ?? 'off') : 'ignored';
  const found = [...comparison.changes, ...more].flatMap((change) =>
    joinedOrApart(change, settings, judge),
  );
  const relevant = await withEvidence(
    found.map(unignored).filter(isKept),
    (change) => isAboutApi(change) && (withLevelAt(change, move.step)?.level ?? 'info') !== 'info',
    options.addEvidence,
  );
  const levelled = relevant.map((change) => withLevelAt(change, move.step));
  const isConventional = settings.versioning === 'conventional-commits';
  const wantsDeclaration = isConventional && levelled.some(isStillBlocking);
  const search = wantsDeclaration ? await options.findDeclaration?.() : undefined;
  const withWaysToPass = waysToPassUnder(settings, move.step, withLevelAt, search);
  const changes = relevant
    .map((one, at) => {
      const change = levelled[at];
      return change && isStillBlocking(change) ? withWaysToPass(one, change) : change;
    })
    .filter(isKept);
  let ignored = found.length - changes.length;
  for (const gap of recorded(unknownReach(changes, found))) {
    const change = unignored(gap) && withLevelAt(gap, move.step);
    if (change) changes.push(change);
    else ignored++;
  }

  // The suggested bump must not depend on the actual one, so levels are computed as if for a minor
  // bump. A deprecated element's removal still breaks its remaining clients, so it is also counted
  // as if it had not been deprecated.
  const unannounced = relevant
    .filter(({ retirement }) => retirement?.deprecated)
    .map((change) => ({ ...change, retirement: undefined }));
  // Nor does it depend on who happens to call an operation.
  const asMinor = [...relevant.filter(isAboutApi), ...unannounced]
    .map((change) => (change.usage === 'unused' ? { ...change, usage: undefined } : change))
    .map(
      (one) =>
        withLevelAt(one, 'minor') ?? withLevelAt(one, 'patch') ?? withLevelAt(one, 'unchanged'),
    )
    .filter(isKept);
  const suggestedBump = bumpFor(asMinor);

  const bumps = asMinor.map((change) => ({ id: change.id, bump: bumpFor([change]) }));
  let demand: VersionDemand = { bumps };

  const notes: PolicyNote[] = [];
  if (settings.versioning === 'semver' && old && next) {
    const draft = versionViolation(comparison, move, suggestedBump);
    for (const violation of recorded(draft ? [draft] : [])) {
      const change = unignored(violation) && withLevelAt(violation, move.step);
      if (change) changes.push(change);
      else ignored++;
      const messageFor = (needed: Bump) => versionViolation(comparison, move, needed)?.message;
      demand = { bumps, violation: { id: violation.id, messageFor } };
    }
    if (move.step === 'other' && changes.length > 0) {
      notes.push({ message: unorderedVersions(comparison) });
    }
  }
  if (wantsDeclaration && !search && old && next) notes.push({ message: NO_COMMITS });
  const reworded = withoutRepeatedSunsets(changes).map((change) => hooks.reworded(change, name));
  return {
    changes: reworded,
    ignored,
    suggestedBump,
    demands: [demand],
    move: { ...move, isSetAtRelease: isConventional },
    notes,
  };
}

async function withEvidence(
  changes: readonly Change[],
  matters: (change: Change) => boolean,
  addEvidence: AddEvidence | undefined,
): Promise<readonly Change[]> {
  if (!addEvidence) return changes;
  const asked = changes.filter((one) => matters(one) || findRule(one.rule)?.isRaisedByConsumers);
  const answers = await addEvidence(asked);
  const byChange = new Map(asked.map((change, index) => [change, answers[index]]));
  return changes.map((change) => {
    const answer = byChange.get(change);
    const isTold = answer && (answer.usage === 'relied-on' || matters(change));
    return isTold ? answer : { ...change, probes: undefined };
  });
}

function isAboutApi({ rule }: Change): boolean {
  return !findRule(rule)?.isAboutRepository;
}

function isKept(change: Change | undefined): change is Change {
  return change !== undefined;
}

function unorderedVersions({ name, oldVersion, newVersion }: ComparisonResult): string {
  if (oldVersion === undefined && newVersion === undefined) {
    return `${code(name)} has no version, so ${code('versioning')} allows it no break.`;
  }
  const placeholder = [newVersion, oldVersion].find(
    (version) => version && hasBuildPlaceholder(version),
  );
  if (placeholder) {
    return `The version of ${code(name)} is the build placeholder ${code(placeholder)}, so ${code('versioning')} sees no bump and allows no break. To use it, compare the specs that the build writes.`;
  }
  const versions = [oldVersion, newVersion].map((version) => code(version ?? 'none'));
  return `The versions of ${code(name)}, ${versions.join(' and ')}, are not both semantic or both dates, so they allow no break.`;
}

/** The changes that only the config or an extension asks for. */
function policyFindings(
  comparison: ComparisonResult,
  { settings, date, hooks }: PolicyOptions,
): Change[] {
  const { old, new: next, changes } = comparison;
  const days = settings.lifecycle?.['notice-days'];
  const wantsNames = (settings.rules?.['component-name-removed'] ?? 'off') !== 'off';
  const drafts = [
    ...(days ? shortNotices(changes, days, date) : []),
    ...(wantsNames && old && next ? removedComponentNames(old, next) : []),
  ];
  return [...recorded(drafts), ...hooks.findings(comparison)];
}

/**
 * Past a limit, only some uses of a change are found. That is enough while it is harmless. Above
 * `info`, any of the others could matter, as to a consumer.
 */
function unknownReach(changes: readonly Change[], found: readonly Change[]): ChangeDraft[] {
  const cut = changes.filter(({ hasMoreUses, level }) => hasMoreUses && level !== 'info');
  if (cut.length === 0 || found.some(({ rule }) => rule === 'comparison-incomplete')) return [];
  const detail = `There are too many affected messages to find them all, for ${plural(cut.length, 'change')} above ${code('info')}.`;
  // Accepting it covers these changes, and no later ones.
  const ids = cut.map(({ id }) => id).sort();
  return [{ ...incomplete(detail), scope: ids.join() }];
}

/** These rules have one level in both models. */
function recorded(drafts: readonly ChangeDraft[]): Change[] {
  const recorder = new Recorder('practical');
  for (const draft of drafts) recorder.record(draft);
  return recorder.changes();
}
