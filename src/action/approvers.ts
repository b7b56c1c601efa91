/** Whether the person who set the label may approve. */
import { listOf } from '../base/prose.js';
import { code } from '../base/text.js';
import { type Approver, parseApprover } from '../policy/approvers.js';
import { explainFailure, type GitHub, isRefusal } from './github.js';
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
