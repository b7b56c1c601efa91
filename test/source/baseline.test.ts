import { expect, test } from 'vitest';
import { parseBaseline } from '../../src/source/git/baseline.js';
import { latestRelease, resolveRevision } from '../../src/source/git/revisions.js';

const named = (name, path?) => ({ kind: 'git', revision: { kind: 'named', name }, path });

test.each([
  ['origin/main', named('origin/main')],
  ['HEAD~2:api/a:b.yaml', named('HEAD~2', 'api/a:b.yaml')],
  ['main@{10:30}', named('main@{10:30}')],
  ['C:\\api\\released.yaml', named('C:\\api\\released.yaml')],
  ['merge-base', { kind: 'git', revision: { kind: 'merge-base' } }],
  ['next...', { kind: 'git', revision: { kind: 'merge-base', branch: 'next' } }],
  ['v*:a.yaml', { kind: 'git', revision: { kind: 'latest-tag', pattern: 'v*' }, path: 'a.yaml' }],
  ['https://a.example/*', { kind: 'url', address: 'https://a.example/*' }],
  ['maven+https://a.example/g:a', { kind: 'maven', address: 'https://a.example/g:a' }],
])('%s keeps its meaning', (text, baseline) => {
  expect(parseBaseline(text)).toEqual(baseline);
});

test.each([
  ['v*', 'v1.9.0 v1.10.0 v1.2.0', 'v1.10.0'],
  ['v*', 'v1.0.0 v2.0.0-rc.1 v2.0.0b1 vendor-3', 'v1.0.0'],
  ['v*', 'v1 v1.0.1+build.7 v1.0.0', 'v1.0.1+build.7'],
  ['v1.*', 'v1.4.0 v2.0.0 v10.0.0', 'v1.4.0'],
  ['*', 'v1.0.0 1.1.0 nightly', '1.1.0'],
  ['v*-rc.*', 'v2.0.0-rc.2 v2.0.0-rc.10 v3.0.0', 'v2.0.0-rc.10'],
  ['release-*', 'release-2026-09-30 release-2026-10-01', 'release-2026-10-01'],
  ['@acme/api@*', '@acme/api@2.0.0 @acme/web@3.0.0', '@acme/api@2.0.0'],
  ['v*', 'v1.0.0-beta', undefined],
])('the latest of %s among %s is %s', (pattern, tags, latest) => {
  expect(latestRelease(tags.split(' '), pattern)).toBe(latest);
});

/** `history` has the tags of each commit, with `|` between commits. */
async function baselineFor(pushed, history, pattern) {
  const commits = history.split('|').map((tags) => tags.split(' '));
  const commitOf = (tag) => `commit ${commits.findIndex((tags) => tags.includes(tag))}`;
  const { name } = await resolveRevision(
    { kind: 'latest-tag', pattern },
    {
      tags: async () => commits.flat(),
      resolve: async (ref) => commitOf(ref.slice('refs/tags/'.length)),
      tagged: async () => ({ commit: commitOf(pushed), tags: [pushed] }),
    },
  );
  return name;
}

test.each([
  ['v2.0.0', 'v1.4.0|v2.0.0 v2 v2.0', 'v1.4.0'],
  ['v2', 'v1.4.0|v2.0.0|v2.1.0 v2.1 v2', 'v2.0.0'],
  ['v2.1', 'v2.1.0|v2.1.1 v2.1|v2.2.0 v2', 'v2.1.0'],
  ['v2.1.0', 'v1.4.0|v2.1.0|v2.3.0 v2', 'v1.4.0'],
  ['v2.0.0', 'v1.4.0|v2.0.0-rc.1 v2|v2.0.0', 'v1.4.0'],
  ['v1.4.1', 'v1.4.0|v2.0.0|v1.4.1', 'v1.4.0'],
  ['v1.4.1-rc.1', 'v1.4.0|v2.0.0|v1.4.1-rc.1', 'v1.4.0'],
  ['v2.0.0-rc.2', 'v1.4.0|v2.0.0-rc.1|v2.0.0-rc.2|v2.0.0', 'v1.4.0'],
  ['v2.0.0-rc.2', 'v2.0.0-rc.1|v2.0.0-rc.2|v2.0.0-rc.3', 'v2.0.0-rc.1', 'v*-rc.*'],
  ['v1.0.2', 'v1.0.0|v1.0.1 v1.0.2', 'v1.0.0'],
  ['v1.1', 'v1|v1.1|v2', 'v1'],
  ['v1.10.0', 'v1.2.0|v1.9.0|v1.10.0|v1.11.0', 'v1.9.0'],
  ['billing/v1.1', 'billing/v1.0|v1.0.5|billing/v2.0|billing/v1.1', 'billing/v1.0', 'billing/v*'],
  ['billing/v1.1', 'depot/v3.0|depot/v4.0|billing/v1.1', 'depot/v4.0', 'depot/v*'],
  ['nightly', 'v1.0.0|v2.0.0 nightly', 'v1.0.0'],
  ['v1.0.0', 'v1.0.0 v1', 'no earlier release'],
])('a run for %s among %s is compared with %s', async (pushed, history, found, pattern = 'v*') => {
  expect(await baselineFor(pushed, history, pattern)).toBe(found);
});

test('a pattern that fits neither the pushed tag nor another is an error', async () => {
  await expect(baselineFor('v2', 'v1|v2', 'release-*')).rejects.toThrow('no release tag matches');
});
