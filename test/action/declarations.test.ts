/** `versioning: conventional-commits` on a pull request, in the merge queue, and after the merge. */
import { describe, expect, test } from 'vitest';
import { git } from '../support/git.js';
import { hostProject } from '../support/hosted-project.js';
import { BROKEN, broken, SOUND, spec, UNRELATED } from './specs.js';

const CONFIG = { '.api-compat.yml': 'versioning: conventional-commits\n' };
const TITLE = 'feat!: drop pallets';
const DECLARED = { status: 0, declared: ['GET /pallets'], blocking: [] };
const BLOCKED = { status: 1, declared: [], blocking: ['GET /pallets'] };
const fleet = (...paths) => ({ 'fleet.yaml': spec(paths, { title: 'Fleet' }) });

async function standing(project, event, inputs = {}, checkout = false) {
  const job = await project.run(event, { checkout, inputs });
  const blocking = broken(job);
  const declared = job.report.changes.filter((one) => one.declaration && !one.accepted);
  return { status: job.status, declared: declared.map(({ subject }) => subject), blocking };
}

function pushTo(project, files, branch = 'main') {
  const before = project.origin.tip(branch);
  const ref = `refs/heads/${branch}`;
  return project.event('push', project.origin.commit(branch, files), { ref, before });
}

describe.concurrent('a pull request', () => {
  test('is told how to declare, and is judged by its title as that is now', async (t) => {
    const project = await hostProject(t, { ...CONFIG, ...SOUND });
    const pull = project.openPull(BROKEN);
    expect((await pull.run()).status).toBe(1);
    expect(pull.comments[0].body).toContain('To declare an intended break');
    const edited = pull.edit({ title: TITLE });
    expect((await pull.run()).status).toBe(0);
    expect(pull.comments[0].body).toContain(
      `allowed by the declaration in pull request 1 (\`${TITLE}\`)`,
    );
    pull.edit({ title: 'feat: drop pallets' });
    expect(await standing(project, edited)).toEqual(BLOCKED);
  });

  test('declares in a commit that a shallow checkout lacks, among many', async (t) => {
    const project = await hostProject(t, { ...CONFIG, ...SOUND });
    const pull = project.openPull(BROKEN);
    const { path } = project.origin;
    let { head } = pull;
    for (const message of [...Array(100).fill('x'), TITLE, 'y']) {
      head = git(path, 'commit-tree', '-p', head, '-m', message, `${head}^{tree}`);
    }
    expect(await standing(project, pull.moveTo(head), {}, {})).toEqual(DECLARED);
  });

  test("is not covered by the base branch's declarations", async (t) => {
    const project = await hostProject(t, { ...CONFIG, ...SOUND });
    const { origin } = project;
    git(origin.path, 'tag', 'v1.0.0', 'main');
    const pull = project.openPull(BROKEN);
    origin.commit('main', UNRELATED, { message: 'feat!: need a newer runtime' });
    const before = pull.head;
    const event = pull.moveTo(origin.merge('refs/heads/topic', pull.head, 'main'));
    expect(await standing(project, event, { base: 'v*' }, { depth: 0 })).toEqual(BLOCKED);
    const start = git(origin.path, 'rev-parse', `${before}^`);
    const push = project.event('push', pull.head, { ref: 'refs/heads/topic', before: start });
    expect(await standing(project, push)).toEqual(BLOCKED);
  });

  test('with approvers needs the label all the same', async (t) => {
    const project = await hostProject(t, { ...CONFIG, ...SOUND });
    const pull = project.openPull(BROKEN, { message: TITLE });
    const inputs = { approvers: 'maintainer' };
    expect(await standing(project, pull.event, inputs)).toEqual(BLOCKED);
    expect(pull.comments[0].body).toMatch(/declared, but still needs an approver/);
    expect(pull.comments[0].body).not.toContain('To declare');
    pull.label('breaking-change-approved');
    expect((await standing(project, pull.merge('squash'), inputs)).status).toBe(0);
  });

  test('that switches this on for itself says so, and a privileged run does not let it', async (t) => {
    const project = await hostProject(t, SOUND);
    const pull = project.openPull({ ...CONFIG, ...BROKEN }, { message: TITLE });
    await pull.run();
    expect(pull.check.output.title).toMatch(/^Passes only because it edits the config/);
    expect(await standing(project, pull.privileged('pull_request_target'))).toEqual(BLOCKED);
  });
});

describe.concurrent('the queue and the push', () => {
  test.for([
    ['merge', { title: TITLE }],
    ['rebase', { body: 'Why.\r\n\r\nBREAKING CHANGE: pallets are gone' }],
    ['squash', { message: TITLE }],
  ])('agree with the pull request: %s, %j', async ([method, { message, ...texts }], t) => {
    const project = await hostProject(t, { ...CONFIG, ...SOUND });
    const pull = project.openPull(BROKEN, { message });
    pull.push(UNRELATED);
    pull.edit(texts);
    project.origin.commit('main', { 'notes.txt': 'a' });
    expect(await standing(project, pull.enqueue())).toEqual(DECLARED);
    expect(await standing(project, pull.merge(method), {}, {})).toEqual(DECLARED);
  });

  test.for([0, 1])('of two pull requests allow only what number %i declared', async (at, t) => {
    const project = await hostProject(t, { ...CONFIG, ...SOUND, ...fleet('vans', 'carts') });
    const pulls = [project.openPull(BROKEN), project.openPull(fleet('vans'))];
    pulls[at].edit({ title: TITLE });
    const removed = ['GET /pallets', 'GET /carts'];
    const expected = { status: 1, declared: [removed[at]], blocking: [removed[1 - at]] };
    const before = project.origin.tip('main');
    const ahead = pulls[0].enqueue();
    const behind = pulls[1].enqueue(ahead.sha);
    const merge_group = { ...behind.payload.merge_group, base_sha: before };
    const group = project.event('merge_group', behind.sha, { merge_group });
    expect(await standing(project, group)).toEqual(expected);
    pulls[0].merge(ahead);
    const push = pulls[1].merge(behind);
    const batch = { ...push, payload: { ...push.payload, before } };
    expect(await standing(project, batch)).toEqual(expected);
  });

  test.for([
    ['v*', { title: TITLE }],
    ['v*', { message: TITLE }],
    ['release.yaml', { title: TITLE }],
  ])(
    'against %s keep allowing %j, and no later break',
    async ([base, { message, ...texts }], t) => {
      const project = await hostProject(t, { ...CONFIG, ...SOUND, 'release.yaml': spec() });
      git(project.origin.path, 'tag', 'v1.0.0', 'main');
      const pull = project.openPull(BROKEN, { message });
      pull.edit(texts);
      pull.merge('squash');
      const later = pushTo(project, { 'openapi.yaml': spec(['docks']) });
      expect(await standing(project, later, { base, spec: 'openapi.yaml' })).toEqual({
        ...DECLARED,
        status: 1,
        blocking: ['GET /crates'],
      });
    },
  );

  test('of a release tag finds the titles of what was merged since the last', async (t) => {
    const project = await hostProject(t, { ...CONFIG, ...SOUND });
    git(project.origin.path, 'tag', 'v1.0.0', 'main');
    const pull = project.openPull(BROKEN);
    pull.edit({ title: TITLE });
    const release = project.event('push', pull.merge().sha, { ref: 'refs/tags/v2.0.0' });
    expect(await standing(project, release, { base: 'v*' })).toEqual(DECLARED);
  });
});
