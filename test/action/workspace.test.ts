import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { blobId } from '../../src/source/git/objects.js';
import { editedFiles } from '../../src/source/git/plain-checkout.js';
import { Repository } from '../../src/source/git/repository.js';
import { GIT_ENV } from '../support/git.js';
import { hostProject } from '../support/hosted-project.js';
import { listing, localProject } from '../support/local-project.js';
import { scratchFolder } from '../support/scratch.js';
import { BROKEN, broken, EXTENDED, SOUND, spec, UNRELATED } from './specs.js';

/** Git's own switch for its tests. Unlike `chown`, it needs no root. */
const OTHER_OWNER = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };

const regenerate = (workspace) => writeFileSync(join(workspace, 'openapi.yaml'), spec(['crates']));
const removeClone = (workspace) => rmSync(join(workspace, '.git'), { recursive: true });
const unpacked = (workspace) => [removeClone(workspace), regenerate(workspace)];

describe.concurrent('a spec that an earlier step regenerated is read', () => {
  test.for([
    ['when the clone belongs to another user', { before: regenerate, env: OTHER_OWNER }],
    ['when git is not installed', { before: regenerate, env: { PATH: '/nowhere' } }],
    ['when the files came from an archive', { before: unpacked }],
    ['when it is all that the workspace holds', { before: regenerate, checkout: false }],
  ])('%s', async ([, options], t) => {
    const project = await hostProject(t, SOUND);
    const job = await project.openPull(UNRELATED).run(options);
    expect([job.status, broken(job)]).toEqual([1, ['GET /pallets']]);
  });
});

describe.concurrent('files without a clone', () => {
  test('of the head are not blamed for what the base branch has added', async (t) => {
    const project = await hostProject(t, { ...SOUND, 'routes.txt': 'crates pallets' });
    const pull = project.openPull(UNRELATED);
    project.origin.commit('main', { ...EXTENDED, 'routes.txt': 'crates pallets docks' });
    pull.trigger('synchronize');
    const job = await pull.run({ checkout: { commit: pull.head }, before: unpacked });
    expect(broken(job)).toEqual(['GET /pallets']);
  });

  test('of the base branch do not hide a break', async (t) => {
    const project = await hostProject(t, SOUND);
    const pull = project.openPull(BROKEN);
    const job = await pull.run({ checkout: { commit: pull.baseSha }, before: removeClone });
    expect(broken(job)).toEqual(['GET /pallets']);
  });

  test('are not read under a privileged event', async (t) => {
    const project = await hostProject(t, SOUND);
    const event = project.openPull(UNRELATED).privileged('pull_request_target');
    expect(broken(await project.run(event, { before: unpacked }))).toEqual([]);
  });
});

test('an archive may omit files, convert line endings and fill in LFS without editing anything', () => {
  const oid = createHash('sha256').update('large').digest('hex');
  const committed = {
    edited: 'before',
    omitted: 'text',
    converted: 'a\nb\n',
    large: `version https://git-lfs.github.com/spec/v1\noid sha256:${oid}\nsize 5\n`,
    'linked/file': 'inside',
  };
  const root = scratchFolder({ edited: 'after', converted: 'a\r\nb\r\n', large: 'large' });
  symlinkSync(scratchFolder({ file: 'outside' }), join(root, 'linked'));
  const entries = Object.entries(committed).map(([path, text]) => [
    path,
    { kind: 'file', id: blobId(Buffer.from(text), '') },
  ]);
  expect(editedFiles(root, new Map(entries))).toEqual(['edited']);
});

test.concurrent('a clone that git cannot read fails the job, unless the event reads no workspace', async (t) => {
  const project = await hostProject(t, SOUND);
  const pull = project.openPull(UNRELATED);
  const before = (workspace) => writeFileSync(join(workspace, '.git/config'), '[core');
  const job = await pull.run({ before });
  expect([job.status, job.outputs.verdict]).toEqual([1, 'error']);
  expect(job.errors[0]).toMatch(/git could not read the repository: .*bad config line/);
  const privileged = await project.run(pull.privileged('pull_request_target'), { before });
  expect([privileged.status, privileged.warnings]).toEqual([
    0,
    [expect.stringContaining('bad config line')],
  ]);
});

test('only the trusted clone and what lies in it may belong to another user', async (t) => {
  const [inside, outside] = [localProject(), localProject()];
  mkdirSync(join(inside.root, 'module'));
  inside.git('-C', 'module', 'init', '-q');
  symlinkSync(outside.root, join(inside.root, 'link'));
  vi.stubEnv('GIT_TEST_ASSUME_DIFFERENT_OWNER', '1');
  vi.stubEnv('GIT_CONFIG_GLOBAL', GIT_ENV.GIT_CONFIG_GLOBAL);
  vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1');
  t.onTestFinished(() => void vi.unstubAllEnvs());
  const open = (name) => Repository.at(join(inside.root, name), { trustedRoot: inside.root });
  expect((await open('module')).root).toBe(join(inside.root, 'module'));
  await expect(open('link')).rejects.toThrow('safe.directory');
});

test("the CLI passes on git's refusal, and still compares with a file", async () => {
  const project = localProject({ 'api.json': listing('crates'), 'old.json': listing('vans') });
  const { status, stderr } = await project.run([], { env: OTHER_OWNER });
  expect([status, stderr]).toEqual([2, expect.stringContaining('safe.directory')]);
  const withFile = await project.run(['api.json', '--base', 'old.json'], { env: OTHER_OWNER });
  expect(withFile.status).toBe(1);
});
