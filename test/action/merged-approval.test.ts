import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { git } from '../support/git.js';
import { hostProject } from '../support/hosted-project.js';
import { BROKEN, broken, SOUND, spec, UNRELATED } from './specs.js';

const LABEL = 'breaking-change-approved';
const APPROVED = { status: 0, approved: ['GET /pallets'], blocking: [] };
const BLOCKED = { status: 1, approved: [], blocking: ['GET /pallets'] };

async function standing(project, event, inputs = {}) {
  const job = await project.run(event, { checkout: false, inputs });
  return { status: job.status, approved: broken(job, { accepted: true }), blocking: broken(job) };
}

function pushTo(project, files) {
  const before = project.origin.resolve('main');
  return project.event('push', project.origin.commit('main', files), {
    ref: 'refs/heads/main',
    before,
  });
}

describe.concurrent('the push after a merge', () => {
  test.for(['merge', 'squash', 'rebase'])('honours the approval: %s', async (method, t) => {
    const project = await hostProject(t, SOUND);
    const pull = project.openPull(BROKEN);
    pull.label(LABEL);
    pull.push(UNRELATED);
    project.origin.commit('main', { 'notes.txt': 'a' });
    const push = pull.merge(method);
    pull.deleteBranch();
    expect(await standing(project, push)).toEqual(APPROVED);
  });

  test('does not publish the approval as a migration note', async (t) => {
    const project = await hostProject(t, SOUND);
    const pull = project.openPull(BROKEN);
    pull.label(LABEL);
    const job = await project.run(pull.merge('squash'), { checkout: false });
    const notes = readFileSync(job.outputs.changelog, 'utf8');
    expect(notes).toMatch(/### Breaking\s+- `GET \/pallets` was removed/);
    expect(notes).not.toMatch(/Migration|maintainer/);
  });

  test("of a queue's batch approves for each pull request only what its label covered", async (t) => {
    const fleet = (...paths) => ({ 'fleet.yaml': spec(paths, { title: 'Fleet' }) });
    const project = await hostProject(t, { ...SOUND, ...fleet('vans', 'bikes', 'carts') });
    const [first, second] = [project.openPull(BROKEN), project.openPull(fleet('vans', 'bikes'))];
    for (const pull of [first, second]) pull.label(LABEL);
    second.push(fleet('vans'));
    const ahead = first.enqueue();
    const { before } = first.merge(ahead).payload;
    const push = second.merge(second.enqueue(ahead.sha));
    expect(await standing(project, { ...push, payload: { ...push.payload, before } })).toEqual({
      status: 1,
      approved: ['GET /carts', 'GET /pallets'],
      blocking: ['GET /bikes'],
    });
  });

  test('takes no label from after the merge, nor from someone who may not approve', async (t) => {
    const project = await hostProject(t, SOUND);
    const pull = project.openPull(BROKEN);
    pull.label(LABEL);
    const push = pull.merge('squash');
    expect(await standing(project, push, { approvers: 'architect' })).toEqual(BLOCKED);
    pull.unlabel(LABEL);
    pull.label(LABEL);
    expect(await standing(project, push)).toEqual(BLOCKED);
  });

  test('and later pushes pass against the release, until one makes the break anew', async (t) => {
    const project = await hostProject(t, SOUND);
    git(project.origin.path, 'tag', 'v1.0.0', 'main');
    const pull = project.openPull(BROKEN);
    pull.label(LABEL);
    pull.merge();
    const inputs = { base: 'v*' };
    expect(await standing(project, pushTo(project, UNRELATED), inputs)).toEqual(APPROVED);
    pushTo(project, SOUND);
    expect(await standing(project, pushTo(project, BROKEN), inputs)).toEqual(BLOCKED);
  });
});
