/** Which commit's config says who may approve. */
import { oncePer } from '../base/once.js';
import type { CheckContext } from './check-context.js';
import { defaultBranch, type PullRequest } from './event.js';
import { type GitHub, isRefusal, needed } from './github.js';

/**
 * Who may approve, or undefined if anyone may. The author can edit the pull request's config, and
 * that of any branch of their own that it is based on. So the most trusted list counts.
 */
export const approversOf = oncePer(async (context: CheckContext) => {
  if (context.inputs.approvers) return context.inputs.approvers;
  for await (const commit of mostTrustedFirst(context)) {
    const approvers = await context.configs.approversAt(await context.history.tree(commit));
    if (approvers) return approvers;
  }
  return undefined;
});

/** Tips, because the author can branch from a commit that had no list. */
async function* mostTrustedFirst(context: CheckContext): AsyncGenerator<string> {
  const { github, trigger, history, revisions } = context;
  const trunk = await defaultBranch(github);
  // The tip of a branch that was pushed to holds the change itself.
  const isPushToTrunk = trigger.kind === 'commit' && trigger.branch === trunk;
  if (!isPushToTrunk) yield history.tipOf(trunk);
  if (trigger.kind === 'pull-request') {
    for (const branch of await branchesBelow(trigger.pull, trunk, github)) {
      yield history.tipOf(branch);
    }
    return;
  }
  if (trigger.kind === 'merge-group' && trigger.branch && trigger.branch !== trunk) {
    yield history.tipOf(trigger.branch);
  }
  yield revisions.oldCommit;
}

/**
 * From the base of the pull request's stack up to its own base, without `trunk`. GitHub does not
 * know a stack that was made by hand, nor yet one whose pull request has just been opened.
 */
async function branchesBelow(pull: PullRequest, trunk: string, github: GitHub): Promise<string[]> {
  const branches = new Set([pull.baseBranch]);
  if (pull.stackBase) branches.add(pull.stackBase);
  else {
    for (const branch of branches) {
      const below = branch === trunk ? undefined : await targetOf(branch, github);
      if (below) branches.add(below);
    }
  }
  return [...branches].filter((branch) => branch !== trunk).reverse();
}

/** The base of the open pull request from this branch, if there is one. */
function targetOf(branch: string, { api, repo }: GitHub): Promise<string | undefined> {
  return needed('the open pull requests', 'pull-requests: read', async () => {
    try {
      const query = { ...repo, state: 'open', head: `${repo.owner}:${branch}` } as const;
      return (await api.rest.pulls.list(query)).data[0]?.base.ref;
    } catch (error) {
      // Such a token sees no label either.
      if (isRefusal(error)) return undefined;
      throw error;
    }
  });
}
