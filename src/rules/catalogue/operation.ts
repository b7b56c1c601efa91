import type { Rule } from '../rule.js';

export const operationRules = {
  'api-added': {
    level: 'info',
    kind: 'add',
    title: 'An API is new',
    reason: 'It has no clients yet.',
  },
  'api-removed': {
    level: 'breaking',
    kind: 'remove',
    title: 'An API was removed',
    reason: 'Every client of it breaks.',
    remedy: 'Keep the spec until its clients have moved, or accept the change.',
  },
  'operation-added': {
    sweep: 'paths',
    level: 'info',
    kind: 'add',
    title: 'An operation was added',
    reason: 'Old clients do not call it.',
  },
  'operation-collision': {
    level: 'breaking',
    kind: 'add',
    title: 'Two services behind one gateway now serve the same operation',
    reason:
      'The gateway can send a request to only one of them, so clients may reach the wrong service.',
    remedy:
      'Give one service a prefix or another path. To move an operation, remove it from the one service in the change that adds it to the other.',
  },
  'operation-removed': {
    sweep: 'paths',
    level: 'breaking',
    kind: 'remove',
    title: 'An operation was removed',
    reason:
      'Clients that call it get an error. If the old spec deprecated it, the removal is a warning, except before its `x-sunset` date.',
    remedy: 'Keep the operation, marked `deprecated`, until no client needs it.',
  },
  'operation-rerouted': {
    level: 'info',
    kind: 'update',
    title: 'Another path template now serves the URLs of an operation',
    reason:
      'The same requests still arrive. The two operations are compared, and any difference is reported by its own rule.',
  },
  'path-placeholder-narrowed': {
    level: 'breaking',
    kind: 'update',
    title: 'A placeholder that matched several segments now matches one',
    reason: '`/files/{rest+}` serves `/files/a/b`, and `/files/{rest}` does not.',
    remedy: 'Keep the greedy placeholder, if need be in a path of its own beside the new one.',
  },
  'operation-id-added': {
    level: 'info',
    kind: 'add',
    releaseNotes: 'omitted',
    presets: { sdk: 'breaking' },
    title: 'An operation gained an operationId',
    reason: 'Nothing changes on the wire.',
  },
  'operation-id-changed': {
    level: 'warning',
    kind: 'update',
    presets: { sdk: 'breaking' },
    title: 'An operationId was changed or removed',
    reason:
      'Nothing changes on the wire, but generated clients rename a method, and code that calls it stops compiling.',
    remedy: 'Keep the old operationId.',
  },
  'operation-deprecated': {
    level: 'info',
    kind: 'update',
    category: 'deprecation',
    title: 'An operation was deprecated',
    reason: 'It still works.',
  },
  'deprecation-withdrawn': {
    level: 'info',
    kind: 'update',
    category: 'deprecation',
    releaseNotes: 'changed',
    title: 'Something is no longer deprecated',
    reason: 'It works as before.',
  },
  'sunset-changed': {
    level: 'info',
    kind: 'update',
    category: 'deprecation',
    title: 'A sunset date was set or postponed, or no longer applies',
    reason: 'Nothing is removed yet. A later removal is checked against the date in the old spec.',
  },
  'sunset-brought-forward': {
    level: 'warning',
    kind: 'update',
    category: 'deprecation',
    title: 'A sunset date was brought forward or withdrawn',
    reason:
      'Clients planned for the old date, and a removal before that date would no longer block.',
    remedy: 'Keep the `x-sunset` that was announced.',
  },
  'webhook-added': {
    level: 'info',
    kind: 'add',
    title: 'A webhook was added',
    reason: 'Old subscribers did not ask for it.',
  },
  'webhook-removed': {
    level: 'breaking',
    kind: 'remove',
    title: 'A webhook was removed',
    reason: 'Subscribers depend on the event.',
    remedy: 'Keep sending it, marked `deprecated`, until no client needs it.',
  },
  'callback-added': {
    level: 'info',
    kind: 'add',
    title: 'A callback was added',
    reason: 'Old clients did not ask for it.',
  },
  'callback-removed': {
    level: 'breaking',
    kind: 'remove',
    title: 'A callback was removed',
    reason: 'Clients wait for a call that no longer comes.',
    remedy: 'Keep sending it, marked `deprecated`, until no client needs it.',
  },
  'callback-url-changed': {
    level: 'breaking',
    kind: 'update',
    title: 'A callback goes to another URL',
    reason: 'Clients listen at the URL that the old expression gives.',
    remedy: 'Keep the old callback, and add the new one beside it.',
  },
} as const satisfies Record<string, Rule>;
