/** Which changes a pull request's label approves. */
import { info } from '@actions/core';
import { keptIn, once, oncePer } from '../base/once.js';
import { listOf, plural } from '../base/prose.js';
import { code } from '../base/text.js';
import { withoutCommands } from '../report/escape.js';
import type { Report, ReportedChange } from '../report/report.js';
import { withAccepted } from '../report/verdict.js';
import { approversOf, requireApprover } from './approvers.js';
import { ChangeSet, urgentUnder } from './change-set.js';
import type { CheckContext } from './check-context.js';
import type { Compared } from './comparison.js';
import type { Trigger } from './event.js';
import { explainFailure, livePull, mayLackPermission } from './github.js';
import { shortSha } from './history.js';
import { isSameLabel, labelledCommit, lastLabelEvent, UnknownApproval } from './label-history.js';
import { changesWhenLabelled } from './labelled-changes.js';

interface Approval {
  readonly commit: string;
  readonly by?: string;
  readonly hasApprovers: boolean;
  readonly isOnHead: boolean;
  /** Setting the label started this run, so the run's changes are those that were approved. */
  readonly startedRun: boolean;
  changes(): Promise<ChangeSet>;
}

/**
 * Accepts the changes that the pull request's label covers. If that cannot be established, it
 * covers none, and a note says why.
 */
export async function withApproval(
  { report, settings }: Compared,
  context: CheckContext,
): Promise<Report> {
  const label = context.inputs.acceptLabel;
  const needsApproval = urgentUnder(settings);
  if (label === undefined || !report.changes.some(needsApproval)) return report;

  let approval: Approval | undefined;
  let covered: ChangeSet;
  try {
    approval = await approvalOf(context, pullNumberOf(context.trigger));
    if (!approval) return report;
    covered = isLabelledReport(report, approval, context)
      ? new ChangeSet().add(report, report.changes)
      : await approval.changes();
  } catch (error) {
    return withRefusal(
      report,
      needsApproval,
      `No approval by the label ${code(label)} counts: ${whyUnverified(error)}.`,
    );
  }

  const where = `the label ${code(label)}, ${whenSet(approval)}`;
  const approved = withAccepted(report, (change) =>
    needsApproval(change) && covered.covers(change, report)
      ? { by: 'label', approver: approval.by, reason: `approved with ${where}.` }
      : undefined,
  );
  const later = approved.changes.filter(needsApproval).length;
  if (later === 0) return approved;
  return withRefusal(
    approved,
    needsApproval,
    `${plural(later, 'change')} came after ${where}. To approve all that is here now, ` +
      'bring the branch up to date, remove the label and set it again.',
    (change) => covered.furtherOperations(change, report),
  );
}

export function whenSet({ by, commit }: Approval): string {
  return `set${by ? ` by ${code(by)}` : ''} on commit ${code(shortSha(commit))}`;
}

/** Whether a label that counts was set on the pull request's last commit. */
export async function isHeadApproved(context: CheckContext): Promise<boolean> {
  const approval = await approvalOf(context, pullNumberOf(context.trigger)).catch((error) => {
    info(withoutCommands(`The label does not count: ${whyUnverified(error)}.`));
  });
  return approval?.isOnHead ?? false;
}

const approvalsOf = oncePer<CheckContext, Map<number, Promise<Approval | undefined>>>(
  () => new Map(),
);

export async function approvalOf(
  context: CheckContext,
  number?: number,
): Promise<Approval | undefined> {
  const label = context.inputs.acceptLabel;
  if (label === undefined || number === undefined) return undefined;
  return keptIn(approvalsOf(context), number, () => findApproval(context, number, label));
}

async function findApproval(
  context: CheckContext,
  number: number,
  label: string,
): Promise<Approval | undefined> {
  const { github, trigger } = context;
  // Not the payload's labels: a re-run gets the old payload, though the label may be gone.
  const pull = await livePull(github, number);
  if (!pull.labels.some(({ name }) => isSameLabel(name, label))) return undefined;

  const approvers = await approversOf(context);
  const labelled = trigger.kind === 'pull-request' ? trigger.labelled : undefined;
  let startedRun = isSameLabel(labelled?.label, label);
  let labelling = { commit: trigger.commit, by: labelled?.by };
  if (approvers || !startedRun) {
    const event = await lastLabelEvent(github, pull, label);
    const { by } = event;
    if (approvers)
      await requireApprover(github, approvers, { login: by, author: pull.user?.login });
    // This may be a re-run of what someone else's label started.
    startedRun &&= by === labelled?.by;
    if (!startedRun) labelling = { commit: await labelledCommit(github, pull, event), by };
  }

  const head = trigger.kind === 'pull-request' ? trigger.commit : pull.head.sha;
  return {
    ...labelling,
    startedRun,
    isOnHead: labelling.commit === head,
    hasApprovers: !!approvers,
    changes: once(() => changesWhenLabelled(context, labelling.commit, !!approvers)),
  };
}

/** Whether the report is the one that was there when the label was set. */
function isLabelledReport(report: Report, approval: Approval, context: CheckContext): boolean {
  const { oldCommit, newCommit } = context.revisions;
  // A baseline that is a file of these commits, or one that the job wrote, cannot have moved.
  const mayHaveMoved = report.apis
    .flatMap(({ baselines }) => baselines ?? [])
    .some(
      ({ commit, name, file }) => name !== file && commit !== oldCommit && commit !== newCommit,
    );
  return approval.startedRun || (approval.commit === newCommit && !mayHaveMoved);
}

export function whyUnverified(error: unknown): string {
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
 * Adds a note on why the label does not apply. Notes are collapsed, so each blocking change gets a
 * hint too.
 */
function withRefusal(
  report: Report,
  blocks: (change: ReportedChange) => boolean,
  message: string,
  spreadOf?: (change: ReportedChange) => string[] | undefined,
): Report {
  const changes = report.changes.map((change) => {
    if (!blocks(change)) return change;
    const spread = spreadOf?.(change);
    const pointer = spread
      ? `The label approved this change before it reached ${listOf(spread.map(code))}.`
      : 'No approval by label covers this change; the notes say why.';
    return { ...change, hint: [change.hint, pointer].filter(Boolean).join(' ') };
  });
  return { ...report, changes, notes: [{ message }, ...report.notes] };
}
