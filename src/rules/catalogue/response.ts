import type { Rule } from '../rule.js';

export const responseRules = {
  'success-status-added': {
    level: 'warning',
    strictLevel: 'breaking',
    kind: 'add',
    harm: 'growth',
    presets: { tolerant: 'info' },
    title: 'A 2xx or 3xx status was added',
    reason: 'Clients that test for one status may take the new one for a failure.',
    remedy: 'Use the new status only for clients that ask for the new behaviour.',
  },
  'error-status-added': {
    level: 'info',
    strictLevel: 'breaking',
    kind: 'add',
    title: 'An error status was added',
    reason:
      'Clients have to cope with errors anyway. Read strictly, the old contract had no such answer.',
    remedy: 'In the strict model, declare a `default` response from the start.',
  },
  'covered-status-added': {
    level: 'info',
    kind: 'add',
    releaseNotes: 'omitted',
    title: 'A status was added that an old range or `default` covers',
    reason:
      'Old clients handle it as the range or `default` that covered it. The two entries are compared.',
  },
  'success-status-removed': {
    level: 'breaking',
    strictLevel: 'info',
    kind: 'remove',
    takesAway: true,
    title: 'A success status was removed',
    reason:
      'Clients wait for it as a sign of success. In the strict model it is safe, since the server only has fewer possible answers.',
    remedy: 'Keep answering with the old status.',
  },
  'success-status-replaced': {
    level: 'breaking',
    kind: 'update',
    title: 'A success status was replaced by another',
    reason: 'Clients wait for the old one as a sign of success.',
    remedy: 'Keep answering with the old status.',
  },
  'error-status-removed': {
    level: 'info',
    kind: 'remove',
    title: 'An error status was removed',
    reason: 'Clients do not depend on an error.',
  },
  'covered-status-removed': {
    level: 'info',
    kind: 'remove',
    releaseNotes: 'omitted',
    title: 'A status gave way to a range, or a range to statuses within it',
    reason: 'The status is still described. The two entries are compared.',
  },
  'subscriber-status-added': {
    level: 'info',
    kind: 'add',
    title: 'A callback or webhook may be answered with a new status',
    reason: 'Old subscribers keep using the old ones.',
  },
  'subscriber-status-removed': {
    level: 'breaking',
    kind: 'remove',
    takesAway: true,
    title: 'A callback or webhook may no longer be answered with a success status',
    reason: 'Old subscribers still answer with it.',
    remedy: 'Keep accepting the status, or accept `2XX`.',
  },
  'link-added': {
    level: 'info',
    kind: 'add',
    title: 'A link was added',
    reason: 'Old clients do not follow it.',
  },
  'link-removed': {
    level: 'warning',
    kind: 'remove',
    title: 'A link was removed',
    reason:
      'Links are not sent over the wire, but a client that follows them can no longer find the next operation.',
    remedy: 'Keep the link.',
  },
  'link-changed': {
    level: 'warning',
    kind: 'update',
    title: 'A link has another target or other arguments',
    reason: 'Old clients build the next request in the old way.',
    remedy: 'Keep the link, and add the new one under another name.',
  },
} as const satisfies Record<string, Rule>;
