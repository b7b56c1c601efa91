import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { git } from '../support/git.js';
import { faults } from '../support/github-stand-in.js';
import { hostProject } from '../support/hosted-project.js';
import { BROKEN, broken, EXTENDED, SOUND, spec, UNRELATED, woods } from './specs.js';

const NO_CLONE = { checkout: false };
const notesOf = (job) => job.report.notes.map(({ message }) => message);

describe.concurrent('an event is known by its name', () => {
  test('a deployment checks its commit, whatever workflow made it', async (t) => {
    const project = await hostProject(t, SOUND);
    const sha = project.origin.commit('main', BROKEN);
    for (const name of ['deployment', 'deployment_status']) {
      const event = project.event(name, sha, { workflow_run: { event: 'push' } });
      expect(broken(await project.run(event, NO_CLONE))).toEqual(['GET /pallets']);
    }
  });

  test('check_suite says that it has not checked the commit of the suite', async (t) => {
    const project = await hostProject(t, SOUND);
    const check_suite = { head_sha: project.openPull(BROKEN).head };
    const event = project.event('check_suite', project.origin.resolve('main'), { check_suite });
    expect(notesOf(await project.run(event, NO_CLONE))).toEqual([
      expect.stringContaining('runs on the default branch'),
    ]);
  });
});

describe.concurrent('after a change of base', () => {
  /** Against `staging`, which has dropped /pallets, the pull request is harmless. */
  async function retargeted(t) {
    const project = await hostProject(t, SOUND);
    const from = project.origin.commit('staging', BROKEN, { from: project.origin.resolve('main') });
    const pull = project.openPull(UNRELATED);
    pull.baseBranch = 'staging';
    pull.push(UNRELATED, { from });
    const earlier = pull.label('breaking-change-approved');
    const privileged = pull.privileged('pull_request_target');
    pull.retarget('main');
    return { project, pull, earlier, privileged };
  }

  test('a re-run of an earlier run checks against the present base', async (t) => {
    const { project, pull, earlier, privileged } = await retargeted(t);
    expect(broken(await project.run(privileged, NO_CLONE))).toEqual(['GET /pallets']);
    const before = (workspace) => writeFileSync(join(workspace, 'openapi.yaml'), spec(['docks']));
    expect(broken(await project.run(earlier, { before }))).toEqual(['GET /crates', 'GET /pallets']);
    expect(pull.check.conclusion).toBe('failure');
  });

  test('a test merge into the former base is not trusted', async (t) => {
    const { project, pull, earlier } = await retargeted(t);
    git(project.origin.path, 'update-ref', 'refs/pull/1/merge', earlier.sha);
    const job = await project.run({ ...pull.event, sha: earlier.sha }, NO_CLONE);
    expect(broken(job)).toEqual(['GET /pallets']);
  });

  test('a re-run that may not see the pull request says what it assumes', async (t) => {
    const { project, earlier } = await retargeted(t);
    const inputs = { token: project.token({ contents: 'read' }) };
    const job = await project.run(earlier, {
      ...NO_CLONE,
      inputs,
      env: { GITHUB_RUN_ATTEMPT: '2' },
    });
    expect(notesOf(job)).toEqual([expect.stringContaining('is still `staging`')]);
  });
});

describe.concurrent('a privileged event', () => {
  /** The pull request widens a schema that nothing used, and main has since begun to return it. */
  async function breakInMerge(t) {
    const project = await hostProject(t, { ...SOUND, 'wood.yaml': woods('oak') });
    const pull = project.openPull({ 'wood.yaml': woods('oak', 'ash') }, { fork: true });
    project.origin.commit('main', { 'openapi.yaml': spec(['crates'], { schema: 'wood.yaml' }) });
    return { project, pull };
  }

  test('finds a break that only the merge has, and waits for that merge', async (t) => {
    const { project, pull } = await breakInMerge(t);
    const finishMerge = () => Object.assign(pull, { mergeable: true }).trigger('reopened');
    pull.mergeable = null;
    project.hub.on(
      'pulls/get',
      faults.after(() => undefined),
      2,
    );
    project.hub.on('pulls/get', faults.after(finishMerge));
    for (const name of ['pull_request_target', 'workflow_run']) {
      expect(broken(await project.run(pull.privileged(name), NO_CLONE))).toEqual(['GET /crates']);
    }
  });

  test('says so when a conflict leaves no merge to check', async (t) => {
    const { project, pull } = await breakInMerge(t);
    pull.mergeable = false;
    const job = await project.run(pull.privileged('pull_request_target'), NO_CLONE);
    expect([job.status, notesOf(job)]).toEqual([0, [expect.stringContaining('no test merge')]]);
  });

  test('passes over the APIs that main has listed since, but not over a typo', async (t) => {
    const project = await hostProject(t, SOUND);
    const pull = project.openPull(BROKEN, { fork: true });
    project.origin.commit('main', {
      'fleet.yaml': spec(['vans'], { title: 'Fleet' }),
      '.api-compat.yml': `apis:
        - { spec: openapi.yaml }
        - { name: fleet, spec: fleet.yaml }
        - { name: edge, services: [{ spec: openapi.yaml }, { spec: fleet.yaml }] }`,
    });
    const run = (spec) =>
      project.run(pull.privileged('workflow_run'), { ...NO_CLONE, inputs: { spec } });
    const all = await run('');
    expect(broken(all)).toEqual(['GET /pallets', 'GET /pallets']);
    expect(notesOf(all)).toEqual([expect.stringMatching(/^Not checked.*`fleet.yaml`/)]);
    expect(await run('fleet')).toMatchObject({ status: 0, report: { apis: [] } });
    expect((await run('flete.yaml')).errors[0]).toContain('no spec matches "flete.yaml"');
  });

  test('workflow_run posts nothing about a spec that it may not generate', async (t) => {
    const project = await hostProject(t, SOUND);
    const pull = project.openPull(EXTENDED, { fork: true });
    const inputs = { spec: 'build/api.json', generate: 'node generate.cjs' };
    const job = await project.run(pull.privileged('workflow_run'), { ...NO_CLONE, inputs });
    expect([job.status, project.hub.checks, pull.comments]).toEqual([1, [], []]);
  });
});

test.concurrent('a merged pull request keeps its comment', async (t) => {
  const project = await hostProject(t, SOUND);
  const pull = project.openPull(BROKEN);
  await pull.run(NO_CLONE);
  const { body } = pull.comments[0];
  pull.merge();
  const closing = await project.run(pull.privileged('pull_request_target'), NO_CLONE);
  expect(broken(closing)).toEqual(['GET /pallets']);
  pull.label('released');
  const job = await project.run(pull.privileged('pull_request_target'), NO_CLONE);
  expect([job.status, pull.check.conclusion, pull.comments[0].body]).toEqual([0, 'failure', body]);
});
