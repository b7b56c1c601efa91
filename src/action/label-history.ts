/**
 * Which commit a pull request stood at when a label was set. A label's event names no commit, and
 * a commit's dates are whatever its author wrote, so the answer comes from times that GitHub itself
 * stamps: on pushes, or else on workflow runs. Whatever leaves a doubt throws.
 */
import type { RestEndpointMethodTypes } from '@octokit/rest';
import { type GitHub, isRefusal } from './github.js';

export type LivePull = RestEndpointMethodTypes['pulls']['get']['response']['data'];

interface TimelineEvent {
  readonly event?: string;
  readonly created_at?: string;
  readonly label?: { readonly name: string };
  readonly actor?: { readonly login: string } | null;
}

export interface Labelling {
  readonly commit: string;
  readonly by?: string;
}

/** Why the label cannot be tied to a commit, as the end of a message. */
export class UnknownApproval extends Error {}

/** GitHub ignores case in the names of labels. */
export function isSameLabel(one: string | undefined, other: string): boolean {
  return one?.toLowerCase() === other.toLowerCase();
}

export async function lastLabelling(
  github: GitHub,
  pull: LivePull,
  label: string,
): Promise<Labelling> {
  const { api, repo } = github;
  const query = { ...repo, issue_number: pull.number, per_page: 100 };
  const timeline = (await api.paginate(
    api.rest.issues.listEventsForTimeline,
    query,
  )) as TimelineEvent[];
  const index = timeline.findLastIndex((each) => isSameLabel(each.label?.name, label));
  const setting = timeline[index];
  if (setting?.event !== 'labeled' || !setting.created_at) {
    throw new UnknownApproval("the pull request's timeline does not show when it was set");
  }
  if (timeline.slice(index).some(({ event }) => event === 'base_ref_changed')) {
    throw new UnknownApproval('the base branch was changed after it was set');
  }
  // A closed pull request does not follow its branch, so it showed another commit than was pushed.
  const state = timeline
    .slice(0, index)
    .findLast(({ event }) => /^(closed|reopened)$/.test(event ?? ''));
  if (state?.event === 'closed')
    throw new UnknownApproval('it was set while the pull request was closed');

  const time = Date.parse(setting.created_at);
  const commit =
    (await headByPushes(github, pull, time)) ?? (await headByRuns(github, pull, time, timeline));
  return { commit, by: setting.actor?.login };
}

/**
 * Exact, and needs only `contents: read`; but the token cannot see into a private fork. A push in
 * the label's own second counts as later.
 */
async function headByPushes(
  { api }: GitHub,
  pull: LivePull,
  time: number,
): Promise<string | undefined> {
  const { repo: home, ref, sha } = pull.head;
  if (!home) return undefined;
  const query = {
    owner: home.owner.login,
    repo: home.name,
    ref: `refs/heads/${ref}`,
    per_page: 100,
  };
  let head = sha;
  try {
    for await (const page of api.paginate.iterator(api.rest.repos.listActivities, query)) {
      for (const push of page.data) {
        // Newest first. Each push must lead to the next, or the log has a gap.
        if (push.after !== head) return undefined;
        if (Date.parse(push.timestamp) < time) return head;
        head = push.before;
      }
    }
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
  return undefined;
}

/**
 * A push can go without a run (`[skip ci]`), so the last run before the label does not prove the
 * head. It does when the next run, which the label starts, is for the same commit, and no forced
 * push can have taken the branch away and back in between.
 */
async function headByRuns(
  { api, repo }: GitHub,
  pull: LivePull,
  time: number,
  timeline: readonly TimelineEvent[],
): Promise<string> {
  const query = { ...repo, event: 'pull_request', branch: pull.head.ref, per_page: 100 };
  const created = `>=${pull.created_at}`;
  const all = await api
    .paginate(api.rest.actions.listWorkflowRunsForRepo, { ...query, created })
    .catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
      throw new UnknownApproval(
        'the token needs `actions: read` to see which commit it was set on',
      );
    });
  const runs = all
    .filter((run) => run.head_repository?.id === pull.head.repo?.id)
    .map((run) => ({ commit: run.head_sha, time: Date.parse(run.created_at), id: run.id }))
    .sort((a, b) => a.time - b.time || a.id - b.id);
  const before = runs.findLast((run) => run.time < time);
  const after = runs.find((run) => run.time >= time);
  const wasForced = timeline.some(({ event, created_at = '' }) => {
    const at = Date.parse(created_at);
    return event === 'head_ref_force_pushed' && at >= time && at <= (after?.time ?? 0);
  });
  if (!before || before.commit !== after?.commit || wasForced) {
    throw new UnknownApproval('no workflow run shows which commit it was set on');
  }
  return before.commit;
}
