/**
 * Decides a change's level from its rule, then from deprecation, stability and what consumers
 * use, then from the version bump.
 */

import { code } from '../base/text.js';
import { findRule } from '../rules/catalogue/index.js';
import type { Change } from '../rules/change.js';
import { isBlocking } from '../rules/rule.js';
import { declarationMessage } from './declarations.js';
import { type LevelOverride, removalOverride, stabilityOverride } from './lifecycle.js';
import type { ConfiguredLevel, LevelSetting, Settings, VersionStep } from './settings.js';

const STEP_WORDS: Readonly<Record<VersionStep, string>> = {
  major: 'with a major version bump',
  minor: 'with a minor version bump',
  patch: 'with a patch version bump',
  unchanged: 'while the version does not rise',
  other: 'when the versions cannot be ordered',
};

function withOverride(change: Change, override: LevelOverride | undefined): Change {
  if (!override) return change;
  const { level, reason, remedy = change.remedy } = override;
  const detail = [change.detail, reason].filter(Boolean).join(' ') || undefined;
  return { ...change, level, detail, remedy };
}

function levelAt(
  setting: LevelSetting | undefined,
  step: VersionStep,
): ConfiguredLevel | undefined {
  return typeof setting === 'object' ? setting[step] : setting;
}

/**
 * Sets a level from the config, and says so in the detail, since it differs from the rule's docs.
 */
function withSetting(
  change: Change,
  setting: LevelSetting | undefined,
  step: VersionStep,
): Change | undefined {
  const level = levelAt(setting, step) ?? change.level;
  if (level === 'off') return undefined;
  if (level === change.level) return change;
  const condition = typeof setting === 'object' ? ` ${STEP_WORDS[step]}` : '';
  return withOverride(change, {
    level,
    reason: `The config makes this ${code(level)}${condition}.`,
  });
}

/**
 * A warning becomes breaking if a consumer relies on what changed. A break that no consumer calls
 * becomes a warning only with `consumers-complete`.
 */
function usageOverride(
  { level, usage, retirement }: Change,
  settings: Settings,
): LevelOverride | undefined {
  if (usage === 'relied-on' && !isBlocking(level)) {
    const remedy =
      retirement && 'Keep it until the consumer has stopped using it, and its files show that.';
    const reason = 'A consumer still relies on it, so it is breaking.';
    return { level: 'breaking', reason, remedy };
  }
  if (usage !== 'unused' || level !== 'breaking' || !settings['consumers-complete'])
    return undefined;
  const reason = `No consumer calls it, and ${code('consumers-complete')} says that there are no others.`;
  return { level: 'warning', reason };
}

/** Undefined when the change is switched off. */
export function withFinalLevel(
  found: Change,
  settings: Settings,
  step: VersionStep,
  date: string,
): Change | undefined {
  const change = withLevelAt(step, found, settings, date);
  const passes = step === 'major' && change?.level === 'warning';
  const isAllowed =
    passes && isBlocking(withLevelAt('minor', found, settings, date)?.level ?? 'info');
  return isAllowed ? { ...change, isAllowedByVersion: true } : change;
}

function withLevelAt(
  step: VersionStep,
  found: Change,
  settings: Settings,
  date: string,
): Change | undefined {
  const ruleSetting = settings.rules?.[found.rule];
  const ruleLevel = levelAt(ruleSetting, step);
  let change = withSetting(found, ruleSetting, step);
  if (!change) return undefined;

  // A team that has made a removal a warning does not want it raised again.
  if (ruleLevel !== 'warning') {
    change = withOverride(change, removalOverride(change, settings.lifecycle ?? {}, date));
  }
  change = withOverride(change, stabilityOverride(change));

  if (ruleLevel !== undefined && typeof ruleSetting === 'object') return change;
  const byUsage = usageOverride(change, settings);
  const detail = change.detail ?? findRule(change.rule)?.reason;
  if (byUsage) change = withOverride({ ...change, detail }, byUsage);
  const setting = settings.levels?.[change.level];
  if (levelAt(setting, step)) return withSetting(change, setting, step);
  if (findRule(change.rule)?.isAboutRepository) return change;
  if (!isBlocking(change.level) || step !== 'major') return change;
  const reason = change.declaration
    ? `It is allowed by the declaration in ${declarationMessage(change.declaration)}.`
    : settings.versioning === 'semver' && 'The new major version allows it.';
  return reason ? withOverride(change, { level: 'warning', reason }) : change;
}
