import type { Rule } from '../rule.js';

export const annotationRules = {
  'documentation-changed': {
    level: 'info',
    kind: 'update',
    category: 'annotation',
    title: 'Documentation changed',
    reason: 'Titles, summaries, descriptions, examples and tags are not sent over the wire.',
  },
  'extension-changed': {
    level: 'info',
    kind: 'update',
    category: 'unclassified',
    title: 'An extension changed',
    reason: 'No rule knows what this `x-` field means.',
  },
  'unclassified-change': {
    level: 'info',
    kind: 'update',
    category: 'unclassified',
    title: 'A field changed that no rule classifies',
    reason: 'It has no meaning on the wire in any supported version of the standard.',
  },
} as const satisfies Record<string, Rule>;
