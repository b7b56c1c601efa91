/** Who may approve, and whether the person who set the label is among them. */

import { oncePer } from '../base/once.js';
import { listOf } from '../base/prose.js';
import { code } from '../base/text.js';
import { type Approver, parseApprover } from '../policy/approvers.js';
import type { CheckContext } from './check-context.js';
import { defaultBranch, type PullRequest } from './event.js';
import { explainFailure, type GitHub, isRefusal, needed, unlessRefused } from './github.js';
import { UnknownApproval } from './label-history.js';

/** GitHub's repository roles, the lowest first. */
const ROLES = ['read', 'triage', 'write', 'maintain', 'admin'];

/** Throws `UnknownApproval` unless `login` is certainly listed, and certainly not the author. */
export async function requireApprover(
  github: GitHub,
  approvers: readonly string[],
  { login, author }: { readonly login?: string; readonly author?: string },
): Promise<void> {
  if (approvers.length === 0) {
    throw new UnknownApproval(
      'the config that has the list is invalid, so its approvers are unknown',
    );
  }
  if (!login || !author) {
    throw new UnknownApproval('GitHub does not say who set it, or who opened the pull request');
  }
  if (login.toLowerCase() === author.toLowerCase()) {
    throw new UnknownApproval(`it was set by the pull request's author, ${code(login)}`);
  }
  const remarks: string[] = [];
  for (const entry of approvers) {
    const approver = parseApprover(entry);
    try {
      if (approver && (await matches(github, approver, login))) return;
    } catch (error) {
      // GitHub answers alike for a person outside a team and for a team that the token cannot see.
      const cause =
        approver?.kind === 'team' && isRefusal(error)
          ? "they are no member, or the token cannot read the organization's members"
          : code(explainFailure(error));
      remarks.push(`; ${code(entry)} could not be confirmed: ${cause}`);
    }
  }
  const is = remarks.length > 0 ? 'is not known to be' : 'is not';
  throw new UnknownApproval(
    `it was set by ${code(login)}, who ${is} among the approvers (${listOf(approvers.map(code))})${remarks.join('')}`,
  );
}

async function matches(github: GitHub, approver: Approver, username: string): Promise<boolean> {
  switch (approver.kind) {
    case 'login':
      return approver.name === username.toLowerCase();
    case 'role':
      return hasRole(github, approver.name, username);
    case 'team': {
      const query = { org: approver.org ?? github.repo.owner, team_slug: approver.name, username };
      const { data } = await github.api.rest.teams.getMembershipForUserInOrg(query);
      return data.state === 'active';
    }
  }
}

/** A built-in role is met by any higher one too. A custom role is met only by its name. */
async function hasRole({ api, repo }: GitHub, role: string, username: string): Promise<boolean> {
  const { data } = await api.rest.repos.getCollaboratorPermissionLevel({ ...repo, username });
  // `permission` calls `maintain` write and `triage` read. The flags show what a custom role extends.
  const flags = Object.entries(data.user?.permissions ?? {}).filter(([, isSet]) => isSet);
  const held = [data.role_name?.toLowerCase(), data.permission, ...flags.map(([name]) => name)];
  const sufficient = ROLES.includes(role) ? ROLES.slice(ROLES.indexOf(role)) : [role];
  return sufficient.some((name) => held.includes(name));
}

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
async function targetOf(branch: string, { api, repo }: GitHub): Promise<string | undefined> {
  const query = { ...repo, state: 'open', head: `${repo.owner}:${branch}` } as const;
  // A token that is refused sees no label either.
  const open = await needed('the open pull requests', 'pull-requests: read', () =>
    api.rest.pulls.list(query).catch(unlessRefused),
  );
  return open?.data[0]?.base.ref;
}
