/** The labelled pull requests that were merged into the branch of a `push` run. */
import type { CheckContext } from './check-context.js';
import { isSameLabel } from './label-history.js';

/** Each commit costs up to two requests, of the token's 1,000 an hour. */
const MOST_PUSHED_COMMITS = 50;
const MOST_PAGES = 5;
const MOST_EARLIER_PULLS = 10;

export interface MergedPull {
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
export async function pullsOfPush(context: CheckContext, branch: string): Promise<MergedPull[]> {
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
export async function pullsBeforePush(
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
