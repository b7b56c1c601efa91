import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { spec, woods } from '../action/specs.js';
import { git } from '../support/git.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';
import { workflowErrors } from '../support/workflow-validator.js';

const WORKFLOW = '.github/workflows/api-compat.yml';

function repository(files) {
  const root = scratchFolder(files);
  git(root, 'init', '--quiet');
  return { root, read: (name) => readFileSync(join(root, name), 'utf8') };
}

/** The list that the config holds as a comment. */
function offeredList(read) {
  return load(read('.api-compat.yml').replace(/^# (?=apis:| +- spec:)/gm, '')).apis;
}

test('writes a config that leaves discovery on, and a valid workflow, at the root', async () => {
  const { root, read } = repository({
    'api/openapi.yaml': spec(),
    'api/#2: new.yaml': spec(),
    'test/openapi.yaml': spec(),
    'build/openapi.yaml': spec(),
    '.gitignore': 'build',
  });
  const { status, stdout } = await runCli(['init'], { cwd: join(root, 'api') });
  expect([status, stdout]).toEqual([0, expect.stringContaining('Found 2 specs')]);
  expect(load(read('.api-compat.yml')).apis).toBeUndefined();
  expect(offeredList(read)).toEqual([{ spec: 'api/#2: new.yaml' }, { spec: 'api/openapi.yaml' }]);
  expect(await workflowErrors(read(WORKFLOW))).toEqual([]);
  const check = await runCli(['api/openapi.yaml', 'test/openapi.yaml'], { cwd: root });
  expect([check.status, check.stderr]).toEqual([0, '']);
});

test('lists all that would be discovered without it, and no snapshot', async () => {
  const { root, read } = repository({
    'openapi.yaml': spec(),
    'graph/query.graphql': 'type Query { crate: Crate }',
    'graph/crate.graphql': 'type Crate { id: ID }',
  });
  await runCli(['snapshot', 'openapi.yaml', '--output', 'released.yaml'], { cwd: root });
  expect(existsSync(join(root, 'released.yaml'))).toBe(true);
  await runCli(['init'], { cwd: root });
  expect(offeredList(read)).toEqual([{ spec: 'graph' }, { spec: 'openapi.yaml' }]);
});

test.each([
  ['.api-compat.yml', WORKFLOW, '# Ours'],
  ['.api-compat.yaml', '.github/workflows/ci.yml', '- uses: org/api-compat@v1'],
])('keeps %s and %s, and writes no second one', async (config, workflow, text) => {
  const { root, read } = repository({
    'openapi.yaml': spec(),
    [config]: '# Ours',
    [workflow]: text,
  });
  const { status, stdout } = await runCli(['init'], { cwd: root });
  expect([status, stdout.match(/^(?:Kept|Wrote)/gm)]).toEqual([0, ['Kept', 'Kept']]);
  expect([read(config), read(workflow)]).toEqual(['# Ours', text]);
});

test('writes nothing without a spec or a repository', async () => {
  for (const [cwd, cause] of [
    [repository({ 'a.yaml': 'a: 1' }).root, 'found no spec'],
    [scratchFolder({ 'openapi.yaml': spec() }), 'needs a git repository'],
  ]) {
    const { status, stderr } = await runCli(['init'], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
    expect(existsSync(join(cwd, '.api-compat.yml'))).toBe(false);
  }
});

test('ends with what the history says, and loosens nothing', async () => {
  const { root, read } = repository({ 'openapi.yaml': spec(['crates'], { schema: 'wood.yaml' }) });
  for (const names of [['oak'], ['oak', 'ash']]) {
    writeFileSync(join(root, 'wood.yaml'), woods(...names));
    git(root, 'add', '.');
    git(root, 'commit', '-qm', 'Edit');
  }
  const { stdout } = await runCli(['init'], { cwd: root });
  expect(stdout).toMatch(
    /1 would have blocked.*"preset: tolerant", none would have blocked: 1 fewer/s,
  );
  expect(load(read('.api-compat.yml'))).toEqual({
    version: 1,
    model: 'practical',
    'fail-on': 'breaking',
  });
});

test('goes by an existing config', async () => {
  const specs = { 'a/openapi.yaml': spec(), 'b/openapi.yaml': spec(['bills'], { title: 'Bills' }) };
  for (const [config, listed] of [
    ['exclude: b', '  a/openapi.yaml\nKept'],
    ['apis: [{ spec: b }]', '  b/openapi.yaml\nKept'],
    ['apis: [{ spec: built.json, generate: make }]', '  built.json, which "generate" writes\nKept'],
  ]) {
    const { root, read } = repository({ ...specs, '.api-compat.yml': config });
    const { status, stdout } = await runCli(['init'], { cwd: root });
    expect([status, stdout]).toEqual([0, expect.stringContaining(`Found 1 spec:\n${listed}`)]);
    expect(await workflowErrors(read(WORKFLOW))).toEqual([]);
  }
  const { root } = repository({ ...specs, '.api-compat.yml': 'version: 1\npresett: sdk' });
  const { status, stderr } = await runCli(['init'], { cwd: root });
  expect([status, stderr]).toEqual([2, expect.stringContaining('.api-compat.yml:2')]);
  expect(existsSync(join(root, WORKFLOW))).toBe(false);
});

test('names only the first of many specs', async () => {
  const names = Array.from({ length: 40 }, (_, at) => `s${at}`);
  const files = names.map((name) => [`${name}/openapi.yaml`, spec([name], { title: name })]);
  const { root, read } = repository(Object.fromEntries(files));
  const { stdout } = await runCli(['init'], { cwd: root });
  expect(stdout).toMatch(/^Found 40 specs:\n(?: {2}s.*\n){10} {2}and 30 more APIs\n/);
  expect(offeredList(read)).toHaveLength(10);
});

test("the manual's workflow for forks listens to the one that is written", async () => {
  const { root, read } = repository({ 'openapi.yaml': spec() });
  await runCli(['init'], { cwd: root });
  const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
  const manual = pages.map((name) => readFileSync(join('docs', name), 'utf8')).join('');
  const lists = manual.match(/(?<=workflows: )\[.*\]/g).map((list) => load(list));
  for (const list of lists) expect(list).toContain(load(read(WORKFLOW)).name);
});

const OASDIFF = {
  'old.yaml': spec(['crates', 'internal/gates']),
  'new.yaml': spec([]).replace('paths:', 'paths: {}'),
  '.oasdiff.yaml':
    'fail-on: WARN\nseverity-levels: levels.txt\nunmatch-path: ^/internal\nerr-ignore: known.txt',
  'levels.txt': 'api-removed-without-deprecation warn\napi-path-removed-without-deprecation warn',
  '.github/workflows/ci.yml': '- uses: oasdiff/oasdiff-action/breaking@v0',
};

test("carries over oasdiff's config, and lists the rest", async () => {
  const { root } = repository(OASDIFF);
  const { stdout } = await runCli(['init'], { cwd: root });
  expect(stdout).toMatch(/Not carried over:.* {2}.oasdiff.yaml:4: err-ignore.*ci.yml/s);
  const check = await runCli(['old.yaml', 'new.yaml', '--format', 'json'], { cwd: root });
  expect([check.status, JSON.parse(check.stdout)]).toMatchObject([
    1,
    { ignored: 1, changes: [{ subject: 'GET /crates', level: 'warning' }] },
  ]);
});

test("beside a config of ours, oasdiff's settings are only offered", async () => {
  const { root, read } = repository({ ...OASDIFF, '.api-compat.yml': '# Ours' });
  const { stdout } = await runCli(['init'], { cwd: root });
  expect(stdout).toMatch(/.api-compat.yml needs:.* {4}operation-removed: warning/s);
  expect(read('.api-compat.yml')).toBe('# Ours');
});
