import { context } from '@actions/github';
import { InputError } from '../base/errors.js';
import { type GitHub, needed } from './github.js';

export interface PullRequest {
  readonly number: number;
  readonly head: string;
  readonly baseBranch: string;
}

/** What the run is about. `commit` is the one that gets the check run. */
export type Trigger = {
  readonly commit: string;
  /** The job has secrets and a write token, though a stranger may have written the commit. */
  readonly isPrivileged: boolean;
} & (
  | {
      readonly kind: 'pull-request';
      readonly pull: PullRequest;
      /** GitHub's trial merge into the base branch, if the run is for one. */
      readonly testMerge?: string;
      /** Present when setting a label started this run. */
      readonly labelled?: { readonly label: string; readonly by?: string };
    }
  | { readonly kind: 'merge-group'; readonly parent: string; readonly pullNumber?: number }
  | { readonly kind: 'commit'; readonly before?: string }
);

/** A run that has nothing to check, and why. */
export interface Idle {
  readonly kind: 'idle';
  readonly reason: string;
}

interface PullPayload {
  readonly number: number;
  readonly head: { readonly sha: string };
  readonly base: { readonly ref: string };
}

/** The fields of GitHub's event payloads that we read. */
interface Payload {
  readonly action?: string;
  readonly sender?: { readonly login: string };
  readonly label?: { readonly name: string };
  readonly repository?: { readonly default_branch?: string };
  readonly pull_request?: PullPayload;
  readonly merge_group?: Readonly<Record<'head_sha' | 'head_ref' | 'base_sha', string>>;
  readonly workflow_run?: WorkflowRun;
  readonly before?: string;
  readonly deleted?: boolean;
}

interface WorkflowRun {
  readonly event: string;
  readonly head_sha: string;
  readonly head_branch: string;
  readonly head_repository: { readonly id: number; readonly owner: { readonly login: string } };
}

const payload = context.payload as Payload;

export async function readTrigger(github: GitHub): Promise<Trigger | Idle> {
  const { eventName, sha } = context;
  if (payload.workflow_run) return triggerOfRun(github, payload.workflow_run);
  if (payload.pull_request) {
    const isPrivileged = eventName === 'pull_request_target';
    const label = payload.action === 'labeled' ? payload.label?.name : undefined;
    return {
      ...triggerOfPull(payload.pull_request, isPrivileged),
      testMerge: isPrivileged ? undefined : sha,
      labelled: label === undefined ? undefined : { label, by: payload.sender?.login },
    };
  }
  if (payload.merge_group) {
    const { head_sha: commit, head_ref: ref, base_sha: parent } = payload.merge_group;
    // The pull request's number appears only in the name of the merge queue's branch.
    const number = /\/pr-(\d+)-[0-9a-f]+$/.exec(ref)?.[1];
    const pullNumber = number === undefined ? undefined : Number(number);
    return { kind: 'merge-group', commit, parent, pullNumber, isPrivileged: false };
  }
  if (eventName === 'issue_comment') {
    throw new InputError('issue_comment runs on the default branch; use the pull_request event');
  }
  if (payload.deleted) return { kind: 'idle', reason: 'The push deleted a branch or tag.' };
  const hasBefore = eventName === 'push' && /[^0]/.test(payload.before ?? '');
  const before = hasBefore ? payload.before : undefined;
  return { kind: 'commit', commit: sha, before, isPrivileged: false };
}

function triggerOfPull({ number, head, base }: PullPayload, isPrivileged: boolean) {
  const pull = { number, head: head.sha, baseBranch: base.ref };
  return { kind: 'pull-request', commit: head.sha, pull, isPrivileged } as const;
}

/**
 * Finds the pull request of a `workflow_run` through the API. The payload omits pull requests from
 * forks, and a number passed in an artifact could be forged.
 */
async function triggerOfRun(github: GitHub, run: WorkflowRun): Promise<Trigger | Idle> {
  const { api, repo } = github;
  if (!['pull_request', 'pull_request_review'].includes(run.event)) {
    return { kind: 'idle', reason: `The workflow ran for ${run.event}, not for pull_request.` };
  }
  const head = `${run.head_repository.owner.login}:${run.head_branch}`;
  const open = await needed('the open pull requests', 'pull-requests: read', () =>
    api.paginate(api.rest.pulls.list, { ...repo, state: 'open', head, per_page: 100 }),
  );
  const pulls = open.filter(
    ({ head }) => head.sha === run.head_sha && head.repo?.id === run.head_repository.id,
  );
  // Pull requests with the same head commit share its checks, so prefer the one into the default
  // branch.
  const pull = pulls.find(({ base }) => base.ref === base.repo.default_branch) ?? pulls[0];
  if (pull) return triggerOfPull(pull, true);
  return { kind: 'idle', reason: `No open pull request has the head ${run.head_sha} any more.` };
}

export async function defaultBranch({ api, repo }: GitHub): Promise<string> {
  return (
    payload.repository?.default_branch ??
    (await needed('the repository', 'contents: read', () => api.rest.repos.get(repo))).data
      .default_branch
  );
}

/** A page of this repository on GitHub's site. */
export function pageUrl(path: string): string {
  return `${context.serverUrl}/${context.repo.owner}/${context.repo.repo}/${path}`;
}
