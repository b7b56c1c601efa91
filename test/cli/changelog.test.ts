import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { spec, woods } from '../action/specs.js';
import { git, Origin } from '../support/git.js';
import { listing, localProject } from '../support/local-project.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';

function api(version, { crate, paths }) {
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Crate' } } };
  const responses = { 200: { description: version, content } };
  const items = Object.entries(paths).map(([path, more]) => [
    path,
    { get: { tags: ['crates'], responses, ...more } },
  ]);
  return JSON.stringify({
    openapi: '3.1.0',
    info: { title: 'Depot', version },
    paths: Object.fromEntries(items),
    components: { schemas: { Crate: { type: 'object', properties: crate } } },
  });
}

const text = { type: 'string' };
const OLD = api('1.0.0', {
  crate: { id: text },
  paths: { '/a': {}, '/b': {}, '/gone': {}, '/old': { deprecated: true }, '/internal': {} },
});
const NEW = api('1.1.0', {
  crate: { id: text, lid: text, size: { type: 'integer' } },
  paths: { '/a': {}, '/b': { deprecated: true } },
});

test('has each section, a migration note, and nothing that is for the author', async () => {
  const config = 'ignore: [{ operations: /internal }]\n';
  const cwd = scratchFolder({ old: OLD, new: NEW, '.api-compat.yml': config });
  await runCli(['accept', '--all', 'old', 'new', '--reason', 'Use /a, as @all do'], { cwd });
  expect(await runCli(['changelog', 'old', 'new', '--date', '2026-05-01'], { cwd })).toEqual({
    status: 0,
    stderr: '',
    stdout: `## [1.1.0] - 2026-05-01

### Breaking

#### crates

- \`GET /gone\` was removed.
  - Migration: Use /a, as \`@all\` do

### Deprecated

#### crates

- \`GET /b\` is now deprecated.

### Added

#### crates

- \`GET /a\` and \`GET /b\`
  - \`Crate\` has new properties in responses: \`lid\` and \`size\`.

### Removed

#### crates

- \`GET /old\` was removed.
`,
  });
});

test('a break that a major version allows is still listed as breaking, also in JSON', async () => {
  const files = {
    old: OLD,
    new: NEW.replace('1.1.0', '2.0.0'),
    '.api-compat.yml': 'versioning: semver',
  };
  const cwd = scratchFolder(files);
  await runCli(['changelog', 'old', 'new', '-o', 'notes.json'], { cwd });
  const { releases } = JSON.parse(readFileSync(join(cwd, 'notes.json'), 'utf8'));
  expect(releases[0].entries).toContainEqual({
    section: 'breaking',
    api: 'Depot',
    tag: 'crates',
    operations: ['GET /gone'],
    message: '`GET /gone` was removed',
  });
});

test('--tags tells the whole history, past a release that cannot be read', async () => {
  const origin = new Origin(join(scratchFolder(), 'depot'));
  const release = (tag, day, files) =>
    git(
      origin.path,
      'tag',
      tag,
      origin.commit('main', files, { date: new Date(`2026-01-0${day}T12:00Z`) }),
    );
  const pair = scratchFolder({ old: spec(['a', 'b']), new: spec(['a', 'c']) });
  await runCli(['accept', '--all', 'old', 'new', '--reason', 'Use /c'], { cwd: pair });
  release('v0.1.0', 1, { 'README.md': 'No spec yet' });
  release('v1.2.0', 2, { 'openapi.yaml': spec(['a', 'b']) });
  release('v1.9.0', 3, { 'README.md': 'The same spec' });
  release('v1.10.0', 4, { 'openapi.yaml': 'openapi: 3.0.3\npaths: [' });
  release('v2.0.0-rc.1', 5, { 'openapi.yaml': spec(['x']) });
  release('v2.0.0', 6, {
    'openapi.yaml': spec(['a', 'c']),
    '.api-compat.yml': readFileSync(join(pair, '.api-compat.yml')),
  });
  origin.commit('main', { '.api-compat.yml': 'accept: []' });
  git(origin.path, 'checkout', '-q', 'main');
  writeFileSync(join(origin.path, 'openapi.yaml'), spec(['a', 'c', 'd']));

  const args = ['changelog', '--tags', 'v*', '--format', 'json'];
  const { stdout, stderr } = await runCli(args, { cwd: origin.path });
  expect(stderr).toBe('');
  const told = JSON.parse(stdout).releases.map(({ version, date, notes, entries }) => [
    version,
    date,
    ...notes,
    ...entries.map(({ message, migration }) => [message, migration].join(' ').trim()),
  ]);
  expect(told).toEqual([
    ['Unreleased', undefined, '`GET /d` was added'],
    [
      'v2.0.0',
      '2026-01-06',
      'Changes since `v1.9.0`.',
      expect.stringMatching(/^`GET \/b` was removed.* Use \/c$/),
      '`GET /c` was added',
    ],
    ['v1.10.0', '2026-01-04', expect.stringMatching(/cannot be read.*openapi.yaml:2/)],
    ['v1.9.0', '2026-01-03'],
    ['v1.2.0', '2026-01-02', 'The earliest version in this changelog.'],
  ]);
  const one = await runCli(['changelog', 'v1.2.0', 'v2.0.0'], { cwd: origin.path });
  expect(one.stdout).toMatch(/^## \[v2.0.0\].*Migration: Use \/c/s);
  const missing = await runCli(['changelog', '--tags', 'release-*'], { cwd: origin.path });
  expect(missing).toMatchObject({ status: 2, stderr: expect.stringContaining('no release tag') });
});

test('--tags sees an edit to a file that only an extension makes the spec refer to', async () => {
  const origin = new Origin(join(scratchFolder(), 'depot'));
  const release = (tag, files) => git(origin.path, 'tag', tag, origin.commit('main', files));
  release('v1.0.0', {
    '.api-compat.yml': 'modules: redirect.mjs',
    'redirect.mjs': `export default { transform: (document) => JSON.parse(JSON.stringify(document).replace('stub.yaml', 'wood.yaml')) };`,
    'openapi.yaml': spec(['a'], { schema: 'stub.yaml' }),
    'stub.yaml': 'type: string',
    'wood.yaml': woods('oak', 'pine'),
  });
  release('v1.1.0', { 'wood.yaml': woods('oak', 'pine', 'ash') });
  git(origin.path, 'checkout', '-q', 'main');
  const { stdout } = await runCli(['changelog', '--tags', 'v*'], { cwd: origin.path });
  expect(stdout).toContain('can now be `"ash"`');
});

test('APIs can be named before two revisions', async () => {
  const names = ['billing', 'depot', 'shop'];
  const specs = (paths) =>
    Object.fromEntries(names.map((name) => [`${name}.json`, listing(paths(name))]));
  const { git, commit, run } = localProject();
  const apis = names.map((name) => `{ name: ${name}, spec: ${name}.json }`);
  commit({ ...specs((name) => `${name} old-${name}`), '.api-compat.yml': `apis: [${apis}]` }, 'v1');
  commit(specs(String), 'v2');
  const told = async (...args) => {
    const { stdout, stderr } = await run(['changelog', ...args]);
    return stderr || stdout.match(/^## .*|old-\w+/gm);
  };
  expect(await told('depot', 'v1', 'v2')).toEqual(['## [v2]', 'old-depot']);
  expect(await told('billing', 'shop.json', 'v1', 'v2')).toEqual([
    '## [v2]',
    'old-billing',
    'old-shop',
  ]);
  expect(await told('depot', 'v1', 'v3')).toContain('"v3" is not a revision');
  expect(await told('shop', 'dpeot', 'v1', 'v2')).toContain('no spec matches "dpeot"');
  for (const name of names) git('branch', name);
  expect(await told(...names, '--base', 'v1')).toHaveLength(4);
});
