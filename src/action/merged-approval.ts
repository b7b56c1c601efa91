/** In a `push` run, accepts the changes that were approved on the pull requests that made them. */
import { code } from '../base/text.js';
import type { Note, Report, ReportedChange } from '../report/report.js';
import { displayLevelOf, isUrgent, withAccepted } from '../report/verdict.js';
import { approvalOf, whyUnverified } from './approval.js';
import { approversOf } from './approver-list.js';
import { ChangeSet } from './change-set.js';
import type { CheckContext } from './check-context.js';
import { compareSides } from './comparison.js';
import { shortSha } from './history.js';
import type { ActionInputs } from './inputs.js';
import { changesWhenLabelled } from './labelled-changes.js';
import { type MergedPull, pullsBeforePush, pullsOfPush } from './merged-pulls.js';

export async function withMergedApprovals(
  found: Report,
  settings: ActionInputs,
  context: CheckContext,
): Promise<Report> {
  const { trigger, history, revisions } = context;
  const label = settings.acceptLabel;
  const branch = trigger.kind === 'commit' && trigger.before ? trigger.branch : undefined;
  const needsApproval = (change: ReportedChange): boolean =>
    isUrgent(displayLevelOf(change), settings.failOn);
  if (label === undefined || branch === undefined) return found;

  let report = found;
  const isBlocked = (): boolean => report.changes.some(needsApproval);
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
    const hasApprovers = (await approversOf(context)) !== undefined;
    const covered = await changesWhenLabelled(beforeMerge, approval.commit, hasApprovers);
    const by = approval.by ? ` by ${code(approval.by)}` : '';
    const reason = `approved in pull request ${number}, with the label set${by} on commit ${code(shortSha(approval.commit))}.`;
    const isCovered = (change: ReportedChange): boolean =>
      covered.covers(change, found) && (within?.covers(change, found) ?? true);
    report = withAccepted(report, (change) =>
      needsApproval(change) && isCovered(change)
        ? { by: 'label', approver: approval.by, reason }
        : undefined,
    );
  }

  try {
    for (const pull of isBlocked() ? await pullsOfPush(context, branch) : []) {
      await accept(pull, revisions.oldCommit).catch(noteFailure(`pull request ${pull.number}`));
    }
    // Against a release, each later push shows the approved break again.
    // The commit of a baseline that is a file does not show when that file was made.
    const baselines = found.apis
      .flatMap((api) => api.baselines ?? [])
      .map(({ commit, name, file }) => (name === file ? undefined : commit));
    const earlier =
      isBlocked() && baselines.length > 0 ? await pullsBeforePush(context, branch, baselines) : [];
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
  settings: ActionInputs,
  { revisions, history, trigger }: CheckContext,
): Promise<ChangeSet> {
  const sides = { ...revisions, startCommit: async () => revisions.oldCommit };
  const { report } = await compareSides(settings, sides, history, trigger.isPrivileged);
  return new ChangeSet().add(
    report,
    report.changes.filter(({ accepted }) => accepted?.inherited),
  );
}
