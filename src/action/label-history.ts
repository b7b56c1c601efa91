/**
 * Finds a pull request's head commit at the time a label was set. The label's event names no
 * commit, and commit dates can be forged, so this uses GitHub's own timestamps: of pushes, or else
 * of workflow runs. Throws `UnknownApproval` if the answer is not certain.
 */
import { type GitHub, type LivePull, unlessRefused } from './github.js';

interface IssueEvent {
  readonly event?: string;
  readonly created_at?: string;
  readonly label?: { readonly name: string };
  readonly actor?: { readonly login: string } | null;
}

/** Why the label does not count, as the end of a message. */
export class UnknownApproval extends Error {}

/** GitHub ignores case in the names of labels. */
export function isSameLabel(one: string | undefined, other: string): boolean {
  return one?.toLowerCase() === other.toLowerCase();
}

/** The last time that a label was set. */
interface LabelEvent {
  readonly time: number;
  readonly by?: string;
  /** All events of the pull request. */
  readonly events: readonly IssueEvent[];
}

/** The second is GitHub's own doing, when the base branch is merged and deleted. */
const BASE_CHANGES = ['base_ref_changed', 'automatic_base_change_succeeded'];

export async function lastLabelEvent(
  { api, repo }: GitHub,
  pull: LivePull,
  label: string,
): Promise<LabelEvent> {
  const query = { ...repo, issue_number: pull.number, per_page: 100 };
  // Not the timeline, for which GitHub documents neither of the base changes.
  const events = (await api.paginate(api.rest.issues.listEvents, query)) as IssueEvent[];
  const index = events.findLastIndex((each) => isSameLabel(each.label?.name, label));
  const setting = events[index];
  if (setting?.event !== 'labeled' || !setting.created_at) {
    throw new UnknownApproval("the pull request's history does not show when it was set");
  }
  if (events.slice(index).some(({ event = '' }) => BASE_CHANGES.includes(event))) {
    throw new UnknownApproval('the base branch was changed after it was set');
  }
  // A closed pull request does not follow its branch, so it showed another commit than was pushed.
  const state = events
    .slice(0, index)
    .findLast(({ event }) => /^(closed|reopened)$/.test(event ?? ''));
  if (state?.event === 'closed')
    throw new UnknownApproval('it was set while the pull request was closed');

  return { time: Date.parse(setting.created_at), by: setting.actor?.login, events };
}

export async function labelledCommit(
  github: GitHub,
  pull: LivePull,
  { time, events }: LabelEvent,
): Promise<string> {
  const pushed = await headByPushes(github, pull, time).catch(unlessRefused);
  return pushed ?? headByRuns(github, pull, time, events);
}

/**
 * Uses the branch's activity log. This is exact and needs only `contents: read`, but the token
 * cannot read a private fork's log. A push in the same second as the label counts as later.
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
  for await (const page of api.paginate.iterator(api.rest.repos.listActivities, query)) {
    for (const push of page.data) {
      // After the merge the branch is often deleted, or its name used again.
      if (pull.merged_at && Date.parse(push.timestamp) >= Date.parse(pull.merged_at)) continue;
      // Newest first. Each push must lead to the next, or the log has a gap.
      if (push.after !== head) return undefined;
      if (Date.parse(push.timestamp) < time) return head;
      head = push.before;
    }
  }
  return undefined;
}

/**
 * Uses workflow runs. A push can have no run (`[skip ci]`), so the last run before the label is not
 * proof. It is if the next run, which the label triggers, has the same commit, and there was no
 * force push in between.
 */
async function headByRuns(
  { api, repo }: GitHub,
  pull: LivePull,
  time: number,
  events: readonly IssueEvent[],
): Promise<string> {
  const query = { ...repo, event: 'pull_request', branch: pull.head.ref, per_page: 100 };
  const created = `>=${pull.created_at}`;
  const all = await api
    .paginate(api.rest.actions.listWorkflowRunsForRepo, { ...query, created })
    .catch(unlessRefused);
  if (!all)
    throw new UnknownApproval('the token needs `actions: read` to see which commit it was set on');
  const runs = all
    .filter((run) => run.head_repository?.id === pull.head.repo?.id)
    .map((run) => ({ commit: run.head_sha, time: Date.parse(run.created_at), id: run.id }))
    .sort((a, b) => a.time - b.time || a.id - b.id);
  const before = runs.findLast((run) => run.time < time);
  const after = runs.find((run) => run.time >= time);
  const wasForced = events.some(({ event, created_at = '' }) => {
    const at = Date.parse(created_at);
    return event === 'head_ref_force_pushed' && at >= time && at <= (after?.time ?? 0);
  });
  if (!before || before.commit !== after?.commit || wasForced) {
    throw new UnknownApproval('no workflow run shows which commit it was set on');
  }
  return before.commit;
}
