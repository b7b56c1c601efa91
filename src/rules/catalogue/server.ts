import type { Rule } from '../rule.js';

export const serverRules = {
  'server-added': {
    level: 'info',
    kind: 'add',
    title: 'A server was added',
    reason: 'The old addresses still work.',
  },
  'server-removed': {
    level: 'warning',
    strictLevel: 'breaking',
    kind: 'remove',
    title: 'A server was removed, and another has the same base path',
    reason:
      'Hosts differ by deployment, but clients that have this one built in must be pointed at another.',
    remedy: 'Keep the server listed until its clients have moved.',
  },
  'server-changed': {
    level: 'warning',
    strictLevel: 'breaking',
    kind: 'update',
    title: "A server's host, port or scheme changed",
    reason:
      'The routes are the same, but clients that have the old address built in must be pointed at the new one.',
    remedy: 'List the new server beside the old one until clients have moved.',
  },
  'server-base-path-changed': {
    level: 'breaking',
    kind: 'update',
    title: 'A base path was changed or withdrawn',
    reason: 'Every URL under it moves.',
    remedy: 'Keep a server with the old base path beside the new one.',
  },
  'server-default-changed': {
    level: 'warning',
    kind: 'update',
    title: 'The default of a server variable changed',
    reason: 'Regenerated clients that do not set the variable reach another server.',
    remedy: 'Keep the default, and offer the new value in `enum`.',
  },
} as const satisfies Record<string, Rule>;
