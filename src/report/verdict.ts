import type { Level } from '../rules/rule.js';
import type { Acceptance, Report, ReportedChange, Summary, Verdict } from './report.js';

export type FailOn = 'breaking' | 'warning' | 'never';

/** Where a change is counted and shown: under its level, unless it was accepted. */
export type Standing = keyof Summary;

export const STANDINGS: readonly Standing[] = [
  'breaking',
  'undecided',
  'warning',
  'accepted',
  'info',
];

export function standingOf(change: ReportedChange): Standing {
  return change.accepted ? 'accepted' : change.level;
}

export function summaryOf(changes: readonly ReportedChange[]): Summary {
  const summary = { breaking: 0, undecided: 0, warning: 0, info: 0, accepted: 0 };
  for (const change of changes) summary[standingOf(change)]++;
  return summary;
}

export function verdictOf(summary: Summary): Verdict {
  if (summary.breaking > 0) return 'breaking';
  return summary.undecided > 0 ? 'undecided' : 'compatible';
}

export function blocks(standing: Standing, failOn: FailOn = 'breaking'): boolean {
  if (failOn === 'never') return false;
  if (standing === 'warning') return failOn === 'warning';
  return standing === 'breaking' || standing === 'undecided';
}

/**
 * Whether to show it first: everything that fails the check, and breaks even under `fail-on:
 * never`.
 */
export function isUrgent(standing: Standing, failOn?: FailOn): boolean {
  return blocks(standing) || blocks(standing, failOn);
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
