import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { git } from '../support/git.js';
import { GENERATOR, listing, localProject } from '../support/local-project.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';

const CI = { CI: 'true' };
const BASE = ['--base', 'v*'];

/** `v2.0.0` with a floating `v2`, and then the hotfix `v1.4.1`, which is checked out. */
function afterHotfix() {
  const project = localProject();
  project.commit({ 'api.json': listing('crates pallets'), 'notes.txt': '' }, 'v1.4.0');
  project.commit({ 'api.json': listing('crates docks') }, 'v2.0.0');
  project.git('tag', 'v2');
  project.git('checkout', '-q', 'v1.4.0');
  project.commit({ 'api.json': listing('crates pallets ships') }, 'v1.4.1');
  return project;
}

async function baselineOf(project, env) {
  return (await project.report(BASE, { env })).apis[0].baselines[0].name;
}

test('in CI, a tagged commit is compared with the release before it', async () => {
  const project = afterHotfix();
  expect(await baselineOf(project, CI)).toBe('v1.4.0');
  project.git('checkout', '-q', 'v2');
  expect(await baselineOf(project, CI)).toBe('v1.4.1');
});

test('edits on top of a tag are compared with it, unless a job for that tag made them', async () => {
  const project = afterHotfix();
  project.git('checkout', '-q', 'v2');
  project.write({ 'api.json': listing('crates') });
  expect(await baselineOf(project, CI)).toBe('v2.0.0');
  expect(await baselineOf(project, { ...CI, CI_COMMIT_TAG: 'v2.0.0' })).toBe('v1.4.1');
});

test('a changelog of tags has the same pairs, and no floating tag', async () => {
  const { stdout } = await afterHotfix().run(['changelog', '--tags', 'v*', '--format=json']);
  const versions = JSON.parse(stdout).releases.map(({ version }) => version);
  expect(versions.filter((name) => /\d/.test(name))).toEqual(['v2.0.0', 'v1.4.1', 'v1.4.0']);
});

test('in the first release the API is new, also where it is generated', async () => {
  const project = localProject();
  project.commit({ 'generate.cjs': GENERATOR, 'routes.txt': 'crates' }, 'v1.0.0');
  const args = ['build/api.json', '--generate', 'node generate.cjs', '--base', 'v*:api.json'];
  const { status, apis } = await project.report(args, { env: CI });
  expect([status, apis[0].status]).toEqual([0, 'added']);
});

test('a shallow clone that lacks the earlier tags does not pass for a first release', async () => {
  const cwd = scratchFolder();
  git(cwd, 'clone', '-q', '--depth=1', '-b', 'v1.4.1', pathToFileURL(afterHotfix().root).href, '.');
  const { status, stderr } = await runCli(BASE, { cwd, env: CI });
  expect([status, stderr]).toEqual([2, expect.stringContaining('git fetch --unshallow --tags')]);
});
