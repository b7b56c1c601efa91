import type { Rule } from '../rule.js';

export const policyRules = {
  'operation-stability-lowered': {
    level: 'breaking',
    kind: 'update',
    title: 'An operation was marked as less stable',
    reason:
      'Clients were promised an operation that does not break, and an unstable one may break in the next change.',
    remedy: 'Keep it stable, and put the experiment in a new operation.',
  },
  'sunset-too-soon': {
    level: 'breaking',
    kind: 'update',
    category: 'deprecation',
    releaseNotes: 'omitted',
    title: 'A deprecation gives less notice than `lifecycle.notice-days` asks for',
    reason: 'Clients do not get the time to move that they were promised.',
    remedy: 'Set `x-sunset` to a later day.',
  },
  'component-name-removed': {
    level: 'info',
    kind: 'remove',
    title: 'A named schema was renamed or removed',
    reason:
      'The messages may be the same, but generated clients lose a type. It is looked for only when the config gives this rule a level, as the `sdk` preset does.',
    remedy: 'Keep the old name, if only as a `$ref` to the new one.',
  },
  'version-bump-too-small': {
    isAboutRelease: true,
    level: 'warning',
    kind: 'update',
    category: 'annotation',
    title: 'With `versioning: semver`, the version rose by less than the changes call for',
    reason: 'Clients rely on the version number to know whether an upgrade is safe.',
    remedy: 'Raise `info.version`.',
  },
  'version-decreased': {
    level: 'warning',
    kind: 'update',
    category: 'annotation',
    title: 'With `versioning: semver`, the version went backwards',
    reason: 'Tools take the old spec for the newer one. The two sides may also be swapped.',
    remedy: 'Set `info.version` above the old one.',
  },
} as const satisfies Record<string, Rule>;
