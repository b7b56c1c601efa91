import type { Rule } from '../rule.js';

export const jsonSchemaRules = {
  'definition-added': {
    level: 'info',
    kind: 'add',
    title: 'A file of definitions gained one',
    reason: 'Nothing refers to it yet.',
  },
  'definition-removed': {
    level: 'breaking',
    kind: 'remove',
    title: 'A file of definitions lost one',
    reason:
      'The root of the schema describes no data, so its definitions are there for others to refer to. Those references now lead nowhere.',
    remedy: 'Keep the name, if only as a `$ref` to its successor, and mark it `deprecated`.',
  },
} as const satisfies Record<string, Rule>;
