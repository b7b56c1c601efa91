/** How an entry of `approvers` is written, the same in the config and in the Action's input. */

export type Approver =
  | { readonly kind: 'login' | 'role'; readonly name: string }
  /** Without `org`, a team of the repository's owner. */
  | { readonly kind: 'team'; readonly org?: string; readonly name: string };

export const APPROVER_FORMS = 'a login, a role such as role:maintain, or a team such as acme/api';

/** Undefined when the text has none of the forms. GitHub ignores case in all of these names. */
export function parseApprover(entry: string): Approver | undefined {
  const text = entry.toLowerCase();
  const role = /^role: ?(\S.*)$/.exec(text)?.[1];
  if (role) return { kind: 'role', name: role };
  const [, org, team] =
    /^(?:team:)?@?([\w-]+)\/([\w.-]+)$/.exec(text) ?? /^team:()([\w.-]+)$/.exec(text) ?? [];
  if (team) return { kind: 'team', org: org || undefined, name: team };
  const login = /^@?([\w-]+(?:\[bot\])?)$/.exec(text)?.[1];
  return login ? { kind: 'login', name: login } : undefined;
}
