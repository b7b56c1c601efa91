/** In a `push` run, accepts the changes that were approved on the pull requests that made them. */
import { code } from '../base/text.js';
import type { Note, Report, ReportedChange } from '../report/report.js';
import { withAccepted } from '../report/verdict.js';
import { approvalOf, whenSet, whyUnverified } from './approval.js';
import { ChangeSet, urgentUnder } from './change-set.js';
import type { CheckContext } from './check-context.js';
import { type Compared, compareUnder } from './comparison.js';
import type { CheckSettings } from './inputs.js';
import { isSameLabel } from './label-history.js';
import { changesWhenLabelled } from './labelled-changes.js';
import { latestPulls, type MergedPull, pullsBeforePush, pullsOfPush } from './merged-pulls.js';

export async function withMergedApprovals(
  { report: found, settings }: Compared,
  context: CheckContext,
): Promise<Report> {
  const { trigger, history, revisions } = context;
  const label = settings.acceptLabel;
  const branch = trigger.kind === 'commit' && trigger.before ? trigger.branch : undefined;
  const needsApproval = urgentUnder(settings);
  if (label === undefined || branch === undefined) return found;

  let report = found;
  const isBlocked = (): boolean => report.changes.some(needsApproval);
  const isLabelled = ({ labels }: MergedPull): boolean =>
    labels.some(({ name }) => isSameLabel(name, label));
  const notes: Note[] = [];
  const noteFailure = (where: string) => (error: unknown) => {
    const message = `No approval by the label ${code(label)} on ${where} counts: ${whyUnverified(error)}.`;
    notes.push({ message });
  };

  /** `base` is a commit of the branch from before the merge. */
  async function accept({ number }: MergedPull, base: string, within?: ChangeSet): Promise<void> {
    const approval = isBlocked() && (await approvalOf(context, number));
    if (!approval) return;
    const beforeMerge = { ...context, revisions: { ...revisions, oldCommit: base } };
    const covered = await changesWhenLabelled(beforeMerge, approval.commit, approval.hasApprovers);
    const reason = `approved in pull request ${number}, with the label ${whenSet(approval)}.`;
    const isCovered = (change: ReportedChange): boolean =>
      covered.covers(change, found) && (within?.covers(change, found) ?? true);
    report = withAccepted(report, (change) =>
      needsApproval(change) && isCovered(change)
        ? { by: 'label', approver: approval.by, reason }
        : undefined,
    );
  }

  try {
    for (const [commit, pulls] of isBlocked() ? await pullsOfPush(context, branch) : []) {
      for (const pull of pulls.filter((one) => one.commit === commit && isLabelled(one))) {
        await accept(pull, revisions.oldCommit).catch(noteFailure(`pull request ${pull.number}`));
      }
    }
    // Against a release, each later push shows the approved break again.
    const hasBaselines = found.apis.some(({ baselines }) => baselines);
    const latest = isBlocked() && hasBaselines ? await latestPulls(context.github, branch) : [];
    const earlier = await pullsBeforePush(context, latest.filter(isLabelled), found);
    const inherited = earlier.length > 0 ? await changesBeforePush(settings, context) : undefined;
    for (const pull of earlier) {
      const [base = pull.commit] = await history.parents(pull.commit);
      await accept(pull, base, inherited).catch(noteFailure(`pull request ${pull.number}`));
    }
  } catch (error) {
    noteFailure('a merged pull request')(error);
  }
  return isBlocked() ? { ...report, notes: [...notes, ...report.notes] } : report;
}

/**
 * The changes that the branch already had before this push. The label of an earlier pull request
 * covers only these, and not a break that this push introduces again.
 */
async function changesBeforePush(
  { policy }: CheckSettings,
  context: CheckContext,
): Promise<ChangeSet> {
  const revisions = { ...context.revisions, startCommit: async () => context.revisions.oldCommit };
  const { report } = await compareUnder(policy, { ...context, revisions });
  return new ChangeSet().add(
    report,
    report.changes.filter(({ accepted }) => accepted?.inherited),
  );
}
