/** The pull requests that were merged into a branch. */
import type { Report } from '../report/report.js';
import type { CheckContext } from './check-context.js';
import type { GitHub } from './github.js';

/** Each commit costs up to two requests, of the token's 1,000 an hour. */
const MOST_PUSHED_COMMITS = 50;
const MOST_PAGES = 5;
const MOST_EARLIER_PULLS = 10;

interface ListedPull {
  readonly number: number;
  readonly title: string;
  readonly body: string | null;
  readonly merged_at: string | null;
  readonly merge_commit_sha: string | null;
  readonly head: { readonly sha: string };
  readonly base: { readonly ref: string };
  readonly labels: readonly { readonly name: string }[];
}

export interface MergedPull extends ListedPull {
  /** The merge commit, the squashed commit, or the last of the rebased ones. */
  readonly commit: string;
}

function mergedAmong(pulls: readonly ListedPull[], branch: string | undefined): MergedPull[] {
  return pulls.flatMap((pull) => {
    const { merged_at, merge_commit_sha: commit, base } = pull;
    return merged_at && commit && base.ref === (branch ?? base.ref) ? { ...pull, commit } : [];
  });
}

/** For each first parent that this push brought, those that hold it. A merge queue pushes several at once. */
export async function pullsOfPush(
  { github, history, revisions }: CheckContext,
  branch: string,
): Promise<Map<string, MergedPull[]>> {
  const { api, repo } = github;
  const pulls = new Map<string, MergedPull[]>();
  let commit: string | undefined = revisions.newCommit;
  while (commit && commit !== revisions.oldCommit && pulls.size < MOST_PUSHED_COMMITS) {
    const query = { ...repo, commit_sha: commit, per_page: 100 };
    const { data } = await api.rest.repos.listPullRequestsAssociatedWithCommit(query);
    pulls.set(commit, mergedAmong(data, branch));
    [commit] = await history.parents(commit);
  }
  return pulls;
}

/** The latest first. Without `branch`, into any branch. */
export async function latestPulls({ api, repo }: GitHub, branch?: string): Promise<MergedPull[]> {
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
  return mergedAmong(closed, branch);
}

/** The first few of `latest` from before this push, without those that all of the report's baselines contain. */
export async function pullsBeforePush(
  { history, revisions }: CheckContext,
  latest: readonly MergedPull[],
  { apis }: Report,
): Promise<MergedPull[]> {
  // The commit of a baseline that is a file does not show when that file was made.
  const baselines = apis
    .flatMap((api) => api.baselines ?? [])
    .map(({ commit, name, file }) => (name === file ? undefined : commit));
  const pulls: MergedPull[] = [];
  for (const pull of latest.slice(0, MOST_EARLIER_PULLS)) {
    const isIn = async (commit: string | undefined): Promise<boolean> =>
      commit !== undefined && (await history.mergeBase(pull.commit, commit)) === pull.commit;
    if ((await Promise.all([...new Set(baselines)].map(isIn))).every(Boolean)) break;
    if (await isIn(revisions.oldCommit)) pulls.push(pull);
  }
  return pulls;
}
