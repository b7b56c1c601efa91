import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listing, localProject } from '../support/local-project.js';

const CONFIG = '.api-compat.yml';
const EXPIRED = '  - { id: eeeeeeeeeeee, reason: Over, until: 2001-01-01 }\n';
const shop = (names) => listing(names, { info: { title: 'Shop', version: '1.0.0' } });
const workflow = (inputs) => ({
  '.github/workflows/api.yml': `jobs: { api: { steps: [{ uses: org/api-compat@v1, with: ${inputs} }] } }`,
});

/** A branch with an accepted break in each of two APIs, and an entry that has expired. */
async function accepted() {
  const project = localProject();
  project.commit({ 'depot.json': listing('a b'), 'shop.json': shop('c d') }, 'v1.0.0');
  project.git('switch', '-qc', 'work');
  project.write({ 'depot.json': listing('a'), 'shop.json': shop('c') });
  await project.run(['accept', '--all', '--reason', 'Unused']);
  const config = () => readFileSync(join(project.root, CONFIG), 'utf8');
  const entries = config();
  project.commit({ [CONFIG]: entries + EXPIRED });
  return { ...project, config, entries };
}

test.each([
  ['a pair', ['main:depot.json', 'depot.json'], 'two specs do not show'],
  ['two specs of two APIs', ['depot.json', 'shop.json'], 'two specs do not show'],
  ['another baseline', ['--base', 'HEAD'], 'by another check'],
  ['another target', ['--target', 'work'], 'by another check'],
])('%s removes only what has expired', async (_, args, why) => {
  const { run, config, entries } = await accepted();
  expect((await run(['accept', '--prune', ...args])).stdout).toContain(why);
  expect(config()).toBe(entries);
});

test.each(['ignore: [{ operations: /b }]', 'rules: { operation-removed: "off" }'])(
  'an entry stays while the config has %s',
  async (setting) => {
    const { run, write, config, entries } = await accepted();
    write({ [CONFIG]: `${entries}${setting}\n` });
    expect((await run(['accept', '--prune'])).stdout).toContain('their changes are ignored here');
    expect(config()).toBe(`${entries}${setting}\n`);
  },
);

test('entries stay while a spec was not compared', async () => {
  const { run, git, commit, config, entries } = await accepted();
  git('switch', '-qC', 'main');
  commit({ 'shop.json': '{ "openapi": "3.0.3", "paths": {' });
  git('switch', '-qC', 'work');
  commit({ 'shop.json': shop('c') });
  expect((await run(['accept', '--prune'])).stdout).toContain('the comparison is incomplete');
  expect(config()).toBe(entries);
});

test.each([
  ['{ base: "v*" }', 'by another check'],
  [`{ spec: "\${{ matrix.spec }}", base: "v*" }`, 'by another check'],
  [`{ base: "\${{ vars.BASE }}" }`, 'give its value as --base'],
  ['{ spec: depot.json, generate: make }', 'give the command as --generate'],
])('merged entries stay for a workflow with %s', async (inputs, why) => {
  const { run, git, commit, config, entries } = await accepted();
  git('switch', '-qC', 'main');
  commit(workflow(inputs));
  expect((await run(['accept', '--prune'])).stdout).toContain(why);
  expect(config()).toBe(entries);
});

test('entries go once no check needs them, also when run from a folder', async () => {
  const { run, git, commit, config } = await accepted();
  git('switch', '-qC', 'main');
  commit(workflow('{ spec: depot.json, base: "v*" }'), 'v2.0.0');
  const { stdout } = await run(['accept', '--prune', '--base', 'v*'], { cwd: '.github' });
  expect(stdout.match(/^Removed/gm)).toHaveLength(3);
  expect(config()).toContain('accept: []');
});
