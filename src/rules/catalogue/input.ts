import type { Rule } from '../rule.js';

export const inputRules = {
  'old-spec-unreadable': {
    level: 'undecided',
    kind: 'update',
    uncompared: 'api',
    title: 'The old spec is malformed, so nothing could be compared with it',
    reason: 'A break may hide in the change that repairs the spec.',
    remedy:
      'Keep the repair apart from other changes, review it yourself, and accept this change so that it can merge.',
  },
  'spec-not-compared': {
    uncompared: 'api',
    level: 'undecided',
    kind: 'update',
    title: 'A file that is or may be an API spec changed, and could not be compared',
    reason: 'A break may hide in it.',
    remedy:
      'Make both versions readable, or exclude the file if it is no API. Otherwise review the edit yourself and accept this change.',
  },
  'comparison-incomplete': {
    level: 'undecided',
    kind: 'update',
    uncompared: 'api',
    title: 'The comparison reached a limit on its work, and stopped early',
    reason: 'A break may hide in the part that was not compared.',
    remedy:
      'Split the change into smaller pull requests, or review it yourself and accept this change.',
  },
  'old-reference-dangling': {
    level: 'warning',
    kind: 'update',
    uncompared: 'part',
    releaseNotes: 'omitted',
    title: 'A reference in the old spec leads nowhere',
    reason:
      'What the reference stood for is unknown, so that part of the contract was not compared.',
    remedy: 'Check that the new spec describes what clients already send and receive there.',
  },
  'unread-content-undecided': {
    level: 'undecided',
    kind: 'update',
    title: 'Content that was not understood changed, and could hide a break',
    reason:
      'A path under `Fn::If` or a parameter without a name can only be compared as it is written.',
    remedy:
      'Correct the spec, or compare the specs that your deployment writes. Otherwise review the edit yourself and accept it.',
  },
  'unread-content-changed': {
    level: 'warning',
    kind: 'update',
    title: 'Content that was not understood changed in a way that refuses no request',
    reason:
      'At worst a mistake was made or corrected, or a field changed that the standard gives no effect there.',
    remedy: 'Review the edit, and correct the spec where the note points.',
  },
  'unread-content-harmless': {
    level: 'info',
    kind: 'update',
    releaseNotes: 'omitted',
    title: 'Content that was not understood changed in a way that breaks nobody',
    reason:
      'It adds a path, a response, a server or an optional parameter, has no effect, or differs only in its descriptions.',
  },
  'component-added': {
    level: 'info',
    kind: 'add',
    releaseNotes: 'omitted',
    title: 'A document without operations gained a component',
    reason: 'Nothing refers to it yet.',
  },
  'component-removed': {
    level: 'breaking',
    kind: 'remove',
    title: 'A document without operations lost a component, or a property of one',
    reason: 'Such a document exists for others to refer to, and they lose what was removed.',
    remedy: 'Keep it, if only as a `$ref` to its successor, and mark it `deprecated`.',
  },
  'component-changed': {
    level: 'warning',
    kind: 'update',
    title:
      'A component of a document without operations changed in a way that could break its users',
    reason:
      'The edit would break a request or a response, and the document does not say in which the component is used.',
    remedy: 'Compare the specs that refer to this document, where the direction is known.',
  },
  'referenced-package-changed': {
    level: 'undecided',
    kind: 'update',
    title: 'A package that the spec refers to was updated',
    reason:
      'Installed files are not in git, so their old content is unknown and a break may hide in the update.',
    remedy:
      'Read what the update changes and accept this change, or set `generate` to a command that installs the package and bundles the spec.',
  },
  'committed-spec-stale': {
    level: 'warning',
    kind: 'update',
    category: 'annotation',
    releaseNotes: 'omitted',
    isAboutRepository: true,
    title: 'The committed spec differs in meaning from what `generate` writes',
    reason:
      'Documentation and clients that are built from the committed file describe another API.',
    remedy: 'Run the `generate` command, and commit what it writes.',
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
