import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DOCS_URL, HOME_REPOSITORY, HOME_URL } from '../../src/base/home.js';
import { faults } from '../support/github-stand-in.js';
import { hostProject } from '../support/hosted-project.js';
import { BROKEN, SOUND, spec } from './specs.js';

test.concurrent("a 403 that is not about permissions is given in GitHub's words", async (t) => {
  const project = await hostProject(t, SOUND);
  const locked = 'Unable to create comment because issue is locked.';
  project.hub.on('issues/create-comment', faults.status(403, locked));
  project.hub.on('git/get-tree', faults.status(403, 'Your IP address is not permitted.'));
  const job = await project.openPull(BROKEN).run();
  expect(job.warnings).toEqual([expect.stringContaining(locked)]);
  expect(job.errors[0]).toContain('Your IP address is not permitted');
  expect(job.summary).not.toContain('token');
});

test.concurrent('a lost answer doubles neither the check run nor its annotations', async (t) => {
  const paths = Array.from({ length: 110 }, (_, n) => `p${n}`);
  const project = await hostProject(t, { 'openapi.yaml': spec(['crates', ...paths]) });
  project.hub.on('checks/create', faults.answerLost);
  project.hub.on('checks/update', faults.answerLost);
  const job = await project.openPull(BROKEN).run();
  const messages = project.hub.checks.map(({ annotations }) => annotations.map((a) => a.message));
  expect(messages.map((each) => [each.length, new Set(each).size])).toEqual([[110, 110]]);
  expect(job.warnings).toEqual([]);
});

test.concurrent("an earlier run's check is not taken for one that never arrived", async (t) => {
  const project = await hostProject(t, SOUND);
  const pull = project.openPull(BROKEN);
  const earlier = { id: 1, name: 'API compatibility', head_sha: pull.head, external_id: 'other' };
  project.hub.checks.push({ ...earlier, conclusion: 'success', output: {}, annotations: [] });
  project.hub.on('checks/create', faults.dropped);
  await pull.run();
  expect(project.hub.checks.map(({ conclusion }) => conclusion)).toEqual(['success', 'failure']);
});

describe.concurrent('a link to a rule leads to the docs of', () => {
  const copyIn = (path) => (workspace) => {
    const folder = join(workspace, path);
    mkdirSync(folder, { recursive: true });
    symlinkSync(process.env.API_COMPAT_DIST, join(folder, 'dist'));
    return join(folder, 'dist');
  };

  test.for([
    ['the copy that runs', 'acme/gate', undefined, 'SERVER/acme/gate/blob/v2/docs'],
    ['the original, at its home', HOME_REPOSITORY, undefined, `${HOME_URL}/blob/v2/docs`],
    [
      'the Action, and not of the composite action around it',
      'acme/wrapper',
      copyIn('../_actions/acme/gate/release/3'),
      'SERVER/acme/gate/blob/release/3/docs',
    ],
    ['the original, for `uses: ./`', 'actions/checkout', copyIn('.'), DOCS_URL],
  ])('%s', async ([, repository, dist, docs], t) => {
    const project = await hostProject(t, SOUND);
    const pull = project.openPull(BROKEN);
    const env = { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: 'v2' };
    const job = await pull.run({ env, dist });
    const url = `${docs.replace('SERVER', project.hub.url)}/rules.md#operation-removed`;
    expect(job.report.changes[0].docs).toBe(url);
    expect(pull.comments[0].body).toContain(`(${url})`);
  });
});

test("the source holds no copy of the repository's name", () => {
  const files = readdirSync('src', { recursive: true }).filter((name) => /\.\w+$/.test(name));
  const hasName = (name) => readFileSync(join('src', name), 'utf8').includes(HOME_REPOSITORY);
  expect(files.filter(hasName)).toEqual([]);
});
