import { info } from '@actions/core';
import { plural } from '../base/prose.js';
import { code } from '../base/text.js';
import { withoutCommands } from '../report/escape.js';
import type { Report, ReportedChange } from '../report/report.js';
import { isUrgent, withAccepted } from '../report/verdict.js';
import { compareSides } from './comparison.js';
import type { Trigger } from './event.js';
import { explainFailure, type GitHub, mayLackPermission } from './github.js';
import { type History, shortSha } from './history.js';
import type { ActionInputs } from './inputs.js';
import { isSameLabel, type Labelling, lastLabelling, UnknownApproval } from './label-history.js';
import type { Revisions } from './revisions.js';

export interface ApprovalContext {
  readonly github: GitHub;
  readonly history: History;
  readonly settings: ActionInputs;
  readonly trigger: Trigger;
  readonly revisions: Revisions;
}

interface Approval extends Labelling {
  /** The changes that were there when the label was set. */
  readonly report: Report;
}

/** Accepts the changes that the label covers. If that cannot be established, it covers none. */
export async function withApproval(
  report: Report,
  approvalContext: ApprovalContext,
): Promise<Report> {
  const { acceptLabel: label, failOn } = approvalContext.settings;
  const needsApproval = ({ level, accepted }: ReportedChange): boolean =>
    !accepted && isUrgent(level, failOn);
  if (label === undefined || !report.changes.some(needsApproval)) return report;

  let approval: Approval | undefined;
  try {
    approval = await findApproval(report, label, approvalContext);
  } catch (error) {
    return withRefusal(
      report,
      needsApproval,
      `No approval by the label ${code(label)} counts: ${whyUnverified(error)}.`,
    );
  }
  if (!approval) return report;

  const covered = new Set(approval.report.changes.map(keysOf(approval.report)));
  const keyOf = keysOf(report);
  const by = approval.by ? ` by ${code(approval.by)}` : '';
  const where = `the label ${code(label)}, set${by} on commit ${code(shortSha(approval.commit))}`;
  const approved = withAccepted(report, (change) =>
    needsApproval(change) && covered.has(keyOf(change))
      ? { reason: `approved with ${where}.` }
      : undefined,
  );
  const later = approved.changes.filter(needsApproval).length;
  if (later === 0) return approved;
  return withRefusal(
    approved,
    needsApproval,
    `${plural(later, 'change')} came after ${where}. To approve all that is here now, ` +
      'bring the branch up to date, remove the label and set it again.',
  );
}

async function findApproval(
  report: Report,
  label: string,
  { github, history, settings, trigger, revisions }: ApprovalContext,
): Promise<Approval | undefined> {
  const number = pullNumberOf(trigger);
  if (number === undefined) return undefined;
  // Not the payload's labels: a re-run gets the old payload, though the label may be gone.
  const { data: pull } = await github.api.rest.pulls.get({ ...github.repo, pull_number: number });
  if (!pull.labels.some(({ name }) => isSameLabel(name, label))) return undefined;
  if (trigger.kind === 'pull-request' && isSameLabel(trigger.labelled?.label, label)) {
    return { commit: trigger.commit, by: trigger.labelled?.by, report };
  }

  const { commit, by } = await lastLabelling(github, pull, label);
  if (commit === revisions.newCommit) return { commit, by, report };
  const oldCommit = await history.mergeBase(revisions.oldCommit, commit);
  info(`Comparing commit ${shortSha(commit)}, on which the label was set.`);
  const sides = { oldCommit, newCommit: commit, newTree: await history.tree(commit) };
  const compared = await compareSides(settings, sides, history, trigger.isPrivileged);
  return { commit, by, report: compared.report };
}

function whyUnverified(error: unknown): string {
  if (error instanceof UnknownApproval) return error.message;
  if (mayLackPermission(error)) return 'the token needs `pull-requests: read` to see it';
  info(withoutCommands(`The label could not be checked: ${explainFailure(error)}`));
  return code(explainFailure(error));
}

function pullNumberOf(trigger: Trigger): number | undefined {
  if (trigger.kind === 'commit') return undefined;
  return trigger.kind === 'merge-group' ? trigger.pullNumber : trigger.pull.number;
}

/**
 * Identifies a change across runs. Two APIs can share a change id, so the key includes the API's
 * old file, and not its title, which the pull request can edit.
 */
function keysOf(report: Report): (change: ReportedChange) => string {
  const files = new Map(report.apis.map(({ name, oldFile }) => [name, oldFile]));
  return ({ id, level, api }) => `${id} ${level} ${files.get(api)}`;
}

/**
 * Adds a note on why the label does not apply. Notes are collapsed, so each blocking change gets a
 * hint too.
 */
function withRefusal(
  report: Report,
  blocks: (change: ReportedChange) => boolean,
  message: string,
): Report {
  const pointer = 'No approval by label covers this change; the notes say why.';
  const changes = report.changes.map((change) =>
    blocks(change) ? { ...change, hint: [change.hint, pointer].filter(Boolean).join(' ') } : change,
  );
  return { ...report, changes, notes: [{ message }, ...report.notes] };
}
