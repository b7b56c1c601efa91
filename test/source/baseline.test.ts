import { expect, test } from 'vitest';
import { parseBaseline } from '../../src/source/git/baseline.js';
import { latestRelease } from '../../src/source/git/revisions.js';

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
