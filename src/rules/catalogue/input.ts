import type { Rule } from '../rule.js';

export const inputRules = {
  'old-spec-unreadable': {
    level: 'undecided',
    kind: 'update',
    title: 'The old spec is malformed, so nothing could be compared with it',
    reason: 'A break may hide in the change that repairs the spec.',
    remedy:
      'Keep the repair apart from other changes, check it by eye, and accept this change so that it can merge.',
  },
  'old-reference-dangling': {
    level: 'warning',
    kind: 'update',
    title: 'A reference in the old spec leads nowhere',
    reason:
      'What the reference stood for is unknown, so that part of the contract was not compared.',
    remedy: 'Check by eye that the new spec describes what clients already send and receive there.',
  },
  'validation-problem-added': {
    level: 'warning',
    kind: 'add',
    category: 'annotation',
    title: 'The change makes the spec invalid in a new way',
    reason:
      'Generators, gateways and documentation tools may refuse the spec, or read it differently.',
    remedy: 'Correct the spec at the line shown.',
  },
} as const satisfies Record<string, Rule>;
