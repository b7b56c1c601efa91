import { readFileSync } from 'node:fs';
import { InputError } from '../base/errors.js';
import { code } from '../base/text.js';
import { explainFailure, type GitHub, isRefusal, livePull, needed } from './github.js';
import { context } from './job-context.js';

export interface PullRequest {
  readonly number: number;
  readonly title: string;
  readonly body: string | null;
  readonly head: string;
  readonly baseBranch: string;
  /** The branch that its stack is merged into, if GitHub knows it as part of one. */
  readonly stackBase?: string;
  readonly isOpen: boolean;
  /** Once it is merged: the commit that the merge left at the tip of the base branch. */
  readonly mergedAs?: string;
}

/** What the run is about. `commit` is the one that gets the check run. */
export type Trigger = {
  readonly commit: string;
  /** The job has secrets and a write token, though a stranger may have written the commit. */
  readonly isPrivileged: boolean;
  /** For the report, where the event lets the run check less than it seems to. */
  readonly note?: string;
} & (
  | {
      readonly kind: 'pull-request';
      readonly pull: PullRequest;
      /** GitHub's test merge into the base branch, if the run is for one. */
      readonly testMerge?: string;
      /** The base branch has changed, so `testMerge` may be a merge into the former one. */
      readonly isRetargeted?: boolean;
      /** Present when setting a label started this run. */
      readonly labelled?: { readonly label: string; readonly by?: string };
    }
  | {
      readonly kind: 'merge-group';
      readonly parent: string;
      readonly branch?: string;
      readonly pullNumber?: number;
      /** The commit that its pull request was put on top of. */
      readonly follows?: string;
    }
  | {
      readonly kind: 'commit';
      readonly before?: string;
      /** Present for a push to a branch. */
      readonly branch?: string;
    }
);

/** A run that has nothing to check, and why. */
interface Idle {
  readonly kind: 'idle';
  readonly reason: string;
}

interface PullPayload {
  readonly number: number;
  readonly title: string;
  readonly body: string | null;
  readonly head: { readonly sha: string };
  readonly base: { readonly ref: string };
  readonly stack?: { readonly base: { readonly ref: string } } | null;
  readonly state: string;
  readonly merged_at?: string | null;
  readonly merge_commit_sha?: string | null;
}

/** The fields of GitHub's event payloads that we read. */
interface Payload {
  readonly action?: string;
  readonly sender?: { readonly login: string };
  readonly label?: { readonly name: string };
  readonly repository?: { readonly default_branch?: string };
  readonly pull_request?: PullPayload;
  readonly merge_group?: Readonly<
    Record<'head_sha' | 'head_ref' | 'base_sha' | 'base_ref', string>
  >;
  readonly workflow_run?: WorkflowRun;
  readonly check_run?: { readonly head_sha: string };
  readonly check_suite?: { readonly head_sha: string };
  readonly sha?: string;
  readonly changes?: { readonly base?: unknown };
  readonly before?: string;
  readonly ref?: string;
  readonly deleted?: boolean;
}

interface WorkflowRun {
  readonly event: string;
  readonly head_sha: string;
  readonly head_branch: string;
  readonly head_repository: { readonly id: number; readonly owner: { readonly login: string } };
}

const payload: Payload = context.eventPath
  ? JSON.parse(readFileSync(context.eventPath, 'utf8'))
  : {};

/** The events whose `GITHUB_SHA` is the test merge of a pull request. */
const PULL_EVENTS = ['pull_request', 'pull_request_review', 'pull_request_review_comment'];

/** Goes by the event's name, because payloads overlap: a deployment's has a `workflow_run` too. */
export async function readTrigger(github: GitHub): Promise<Trigger | Idle> {
  const { eventName, sha } = context;
  if (PULL_EVENTS.includes(eventName)) return triggerOfPull(github, sha);
  const ofCommit = { kind: 'commit', commit: sha, isPrivileged: false } as const;
  switch (eventName) {
    case 'pull_request_target':
      return triggerOfPull(github, undefined);
    case 'workflow_run':
      return triggerOfRun(github, fieldOfPayload('workflow_run'));
    case 'merge_group': {
      const { head_sha: commit, head_ref: ref, base_sha: parent } = fieldOfPayload('merge_group');
      const branch = payload.merge_group?.base_ref?.replace(/^refs\/heads\//, '');
      return {
        kind: 'merge-group',
        commit,
        parent,
        branch,
        ...queueEntryOf(ref),
        isPrivileged: false,
      };
    }
    case 'push':
      if (payload.deleted) return { kind: 'idle', reason: 'The push deleted a branch or tag.' };
      return {
        ...ofCommit,
        before: /[^0]/.test(payload.before ?? '') ? payload.before : undefined,
        branch: /^refs\/heads\/(.+)/.exec(payload.ref ?? context.ref)?.[1],
      };
    case 'issue_comment':
      throw new InputError('issue_comment runs on the default branch; use the pull_request event');
    case 'check_run':
    case 'check_suite':
    case 'status': {
      const subject = (payload.check_run ?? payload.check_suite)?.head_sha ?? payload.sha;
      const note = `${code(eventName)} runs on the default branch, so its last commit was checked, and not the commit that the event is about.`;
      return subject === sha ? ofCommit : { ...ofCommit, note };
    }
    default:
      return ofCommit;
  }
}

/** The pull request's number appears only in the name of the merge queue's branch. */
export function queueEntryOf(ref: string): { pullNumber?: number; follows?: string } {
  const [, number, follows] = /\/pr-(\d+)-([0-9a-f]+)$/.exec(ref) ?? [];
  return number === undefined ? {} : { pullNumber: Number(number), follows };
}

function fieldOfPayload<K extends keyof Payload>(key: K): NonNullable<Payload[K]> {
  const value = payload[key];
  if (!value) throw new InputError(`the payload of the ${context.eventName} event has no ${key}`);
  return value;
}

/**
 * A re-run gets the first run's payload, so the base branch and the state are read from GitHub.
 * Otherwise a run from before a change of base would overwrite the result for the present one.
 */
async function triggerOfPull(
  github: GitHub,
  testMerge: string | undefined,
): Promise<Trigger | Idle> {
  const sent = fieldOfPayload('pull_request');
  let note: string | undefined;
  const live: PullPayload = await livePull(github, sent.number).catch((error: unknown) => {
    if (Number(process.env.GITHUB_RUN_ATTEMPT) > 1) {
      const cause = isRefusal(error)
        ? 'the token needs `pull-requests: read`'
        : code(explainFailure(error));
      note = `This re-run assumes that the base branch is still ${code(sent.base.ref)}, because the pull request could not be read: ${cause}.`;
      // A declaration may have been withdrawn since.
      return { ...sent, title: '', body: null };
    }
    return sent;
  });
  if (live.merged_at && payload.action !== 'closed') {
    return { kind: 'idle', reason: 'The pull request is merged, and its report stays as it was.' };
  }
  const isOutdated = live.base.ref !== sent.base.ref;
  // The label was set for the changes against the former base.
  const label = payload.action === 'labeled' && !isOutdated ? payload.label?.name : undefined;
  return {
    kind: 'pull-request',
    commit: sent.head.sha,
    pull: { ...pullRequestOf({ stack: sent.stack, ...live }), head: sent.head.sha },
    isPrivileged: testMerge === undefined,
    testMerge,
    isRetargeted: isOutdated || payload.changes?.base !== undefined,
    labelled: label === undefined ? undefined : { label, by: payload.sender?.login },
    note,
  };
}

function pullRequestOf(pull: PullPayload): PullRequest {
  return {
    number: pull.number,
    title: pull.title,
    body: pull.body,
    head: pull.head.sha,
    baseBranch: pull.base.ref,
    stackBase: pull.stack?.base.ref,
    isOpen: pull.state !== 'closed',
    mergedAs: (pull.merged_at && pull.merge_commit_sha) || undefined,
  };
}

/**
 * Finds the pull request of a `workflow_run` through the API. The payload omits pull requests from
 * forks, and a number passed in an artifact could be forged.
 */
async function triggerOfRun(github: GitHub, run: WorkflowRun): Promise<Trigger | Idle> {
  const { api, repo } = github;
  if (!PULL_EVENTS.includes(run.event)) {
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
  if (!pull)
    return { kind: 'idle', reason: `No open pull request has the head ${run.head_sha} any more.` };
  return {
    kind: 'pull-request',
    commit: run.head_sha,
    pull: pullRequestOf(pull),
    isPrivileged: true,
  };
}

export async function defaultBranch({ api, repo }: GitHub): Promise<string> {
  return (
    payload.repository?.default_branch ??
    (await needed('the repository', 'contents: read', () => api.rest.repos.get(repo))).data
      .default_branch
  );
}

/** The CLI's `--target` for a pull request. It needs none for the default branch. */
export function targetOption({ baseBranch }: PullRequest): string | undefined {
  const usual = payload.repository?.default_branch ?? baseBranch;
  return baseBranch === usual ? undefined : `origin/${baseBranch}`;
}
