import { isBlocking, type Level } from '../rules/rule.js';
import type { Acceptance, Report, ReportedChange, Summary, Verdict } from './report.js';

export type FailOn = 'breaking' | 'warning' | 'never';

/** The heading under which a change is counted and shown: its level, or `accepted`. */
export type DisplayLevel = keyof Summary;

export const DISPLAY_LEVELS: readonly DisplayLevel[] = [
  'breaking',
  'undecided',
  'warning',
  'accepted',
  'info',
];

export function displayLevelOf(change: ReportedChange): DisplayLevel {
  return change.accepted ? 'accepted' : change.level;
}

export function summaryOf(changes: readonly ReportedChange[]): Summary {
  const summary = { breaking: 0, undecided: 0, warning: 0, info: 0, accepted: 0 };
  for (const change of changes) summary[displayLevelOf(change)]++;
  return summary;
}

export function worstOf(summary: Summary): DisplayLevel {
  return DISPLAY_LEVELS.find((displayLevel) => summary[displayLevel] > 0) ?? 'info';
}

export function verdictOf(summary: Summary): Verdict {
  if (summary.breaking > 0) return 'breaking';
  return summary.undecided > 0 ? 'undecided' : 'compatible';
}

export function blocks(displayLevel: DisplayLevel, failOn: FailOn = 'breaking'): boolean {
  if (failOn === 'never') return false;
  if (displayLevel === 'warning') return failOn === 'warning';
  return isBlocking(displayLevel);
}

/**
 * Whether to show it first: everything that fails the check, and breaks even under `fail-on:
 * never`.
 */
export function isUrgent(displayLevel: DisplayLevel, failOn?: FailOn): boolean {
  return blocks(displayLevel) || blocks(displayLevel, failOn);
}

/** 1 when a change blocks, but 2 when something is undecided and nothing is breaking. */
export function exitCode(report: Report, failOn: FailOn): 0 | 1 | 2 {
  const isBlockedBy = (level: Level): boolean => report.summary[level] > 0 && blocks(level, failOn);
  if (isBlockedBy('breaking')) return 1;
  if (isBlockedBy('undecided')) return 2;
  return isBlockedBy('warning') ? 1 : 0;
}

/** A copy in which more changes are accepted. One that was accepted before keeps its reason. */
export function withAccepted(
  report: Report,
  accept: (change: ReportedChange) => Acceptance | undefined,
): Report {
  const changes = report.changes.map((change) => {
    const accepted = change.accepted ?? accept(change);
    return accepted ? { ...change, accepted } : change;
  });
  const summary = summaryOf(changes);
  return { ...report, verdict: verdictOf(summary), summary, changes };
}
