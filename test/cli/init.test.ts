import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { spec } from '../action/specs.js';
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
