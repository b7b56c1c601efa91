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

/** Each commit costs up to two requests, of the token's 1,000 an hour. */
const MOST_PUSHED_COMMITS = 50;
const MOST_PAGES = 5;
const MOST_EARLIER_PULLS = 10;

interface MergedPull {
  readonly number: number;
  /** The merge commit, the squashed commit, or the last of the rebased ones. */
  readonly commit: string;
}

interface ListedPull {
  readonly number: number;
  readonly merged_at: string | null;
  readonly merge_commit_sha: string | null;
  readonly base: { readonly ref: string };
  readonly labels: readonly { readonly name: string }[];
}

/** Those that this push brought. A merge queue pushes several at once. */
async function pullsOfPush(context: CheckContext, branch: string): Promise<MergedPull[]> {
  const { github, history, revisions } = context;
  const { api, repo } = github;
  const pulls: MergedPull[] = [];
  let commit: string | undefined = revisions.newCommit;
  for (
    let count = 0;
    commit && commit !== revisions.oldCommit && count < MOST_PUSHED_COMMITS;
    count++
  ) {
    const query = { ...repo, commit_sha: commit, per_page: 100 };
    const { data } = await api.rest.repos.listPullRequestsAssociatedWithCommit(query);
    pulls.push(...labelledAmong(data, branch, context).filter((pull) => pull.commit === commit));
    [commit] = await history.parents(commit);
  }
  return pulls;
}

/** The latest ones before this push, without those that all of the `baselines` commits contain. */
async function pullsBeforePush(
  context: CheckContext,
  branch: string,
  baselines: readonly (string | undefined)[],
): Promise<MergedPull[]> {
  const { github, history, revisions } = context;
  const { api, repo } = github;
  const query = {
    ...repo,
    base: branch,
    state: 'closed',
    sort: 'updated',
    direction: 'desc',
    per_page: 100,
  } as const;
  const closed: ListedPull[] = [];
  let pages = 0;
  for await (const { data } of api.paginate.iterator(api.rest.pulls.list, query)) {
    closed.push(...data);
    if (++pages === MOST_PAGES) break;
  }
  closed.sort((a, b) => (b.merged_at ?? '').localeCompare(a.merged_at ?? ''));

  const pulls: MergedPull[] = [];
  for (const pull of labelledAmong(closed, branch, context).slice(0, MOST_EARLIER_PULLS)) {
    const isIn = async (commit: string | undefined): Promise<boolean> =>
      commit !== undefined && (await history.mergeBase(pull.commit, commit)) === pull.commit;
    if ((await Promise.all([...new Set(baselines)].map(isIn))).every(Boolean)) break;
    if (await isIn(revisions.oldCommit)) pulls.push(pull);
  }
  return pulls;
}

/** A label that was set for another base branch approves nothing here. */
function labelledAmong(
  pulls: readonly ListedPull[],
  branch: string,
  { inputs: { acceptLabel = '' } }: CheckContext,
): MergedPull[] {
  return pulls.flatMap(({ number, merged_at, merge_commit_sha: commit, base, labels }) => {
    const isLabelled = labels.some(({ name }) => isSameLabel(name, acceptLabel));
    return merged_at && commit && base.ref === branch && isLabelled ? [{ number, commit }] : [];
  });
}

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
