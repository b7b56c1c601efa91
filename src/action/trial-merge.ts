/** GitHub's trial merge of a pull request, for the runs whose event does not supply a usable one. */
import { setTimeout } from 'node:timers/promises';
import type { PullRequest } from './event.js';
import { type GitHub, isRefusal, needed } from './github.js';
import type { History } from './history.js';

/** GitHub starts `pull_request_target` without waiting for the merge, which takes some seconds. */
const WAIT_SECONDS = [1, 2, 4, 8];

export interface TrialMerge {
  readonly commit: string;
  /** The commit of the base branch that the head was merged into. */
  readonly base: string;
}

/** Undefined when the pull request has conflicts, or GitHub has not merged this head in time. */
export async function currentTrialMerge(
  pull: PullRequest,
  tip: string,
  github: GitHub,
  history: History,
): Promise<TrialMerge | undefined> {
  for (let tries = 0; ; tries++) {
    const mergeable = await isMergeable(pull, github);
    // A conflict leaves the last merge that succeeded in place.
    if (mergeable === false) return undefined;
    const commit = await history.refTarget(`pull/${pull.number}/merge`);
    const merge = commit === undefined ? undefined : await trialMergeAt(commit, pull, history, tip);
    const seconds = WAIT_SECONDS[tries];
    if (merge?.base === tip || mergeable !== null || seconds === undefined) return merge;
    await setTimeout(seconds * 1000);
  }
}

/**
 * Undefined unless `commit` merges the pull request's head. With `tip`, it must also be a merge
 * into that branch, recent enough to have the same merge base with the head.
 */
export async function trialMergeAt(
  commit: string,
  { head }: PullRequest,
  history: History,
  tip?: string,
): Promise<TrialMerge | undefined> {
  const [base, merged] = await history.parents(commit);
  if (!base || merged !== head) return undefined;
  const isCurrent =
    tip === undefined ||
    tip === base ||
    ((await history.mergeBase(tip, base)) === base &&
      (await history.mergeBase(base, head)) === (await history.mergeBase(tip, head)));
  return isCurrent ? { commit, base } : undefined;
}

/** Asking makes GitHub compute the merge. Null while it does so, undefined if we may not ask. */
function isMergeable(
  { number, head }: PullRequest,
  { api, repo }: GitHub,
): Promise<boolean | null | undefined> {
  return needed('the pull request', 'pull-requests: read', async () => {
    try {
      const { data } = await api.rest.pulls.get({ ...repo, pull_number: number });
      return data.head.sha === head && data.state === 'open' && data.mergeable;
    } catch (error) {
      if (isRefusal(error)) return undefined;
      throw error;
    }
  });
}
