import { describe, expect, test } from 'vitest';
import { faults } from '../support/github-stand-in.js';
import { hostProject, READ_ONLY } from '../support/hosted-project.js';
import { broken, spec, UNRELATED } from './specs.js';

const LABEL = 'breaking-change-approved';
const api = (...paths) => ({ 'openapi.yaml': spec(['crates', ...paths]) });
const FIRST_BREAK = api('docks');
const BOTH_BREAKS = api();

async function brokenPull(t, { isPrivate = true, fork = false } = {}) {
  const project = await hostProject(t, api('docks', 'pallets'), { isPrivate });
  return { project, hub: project.hub, pull: project.openPull(FIRST_BREAK, { fork }) };
}

const standing = (job) => ({
  status: job.status,
  approved: broken(job, { accepted: true }),
  blocking: broken(job),
});
const APPROVED = { status: 0, approved: ['GET /pallets'], blocking: [] };
const PARTLY = { status: 1, approved: ['GET /pallets'], blocking: ['GET /docks'] };
const NOT_AT_ALL = { status: 1, approved: [] };

describe.concurrent('the label', () => {
  test('covers what was there when it was set, until it is set again', async (t) => {
    const { pull } = await brokenPull(t);
    pull.label(LABEL);
    const job = await pull.run();
    expect(standing(job)).toEqual(APPROVED);
    expect([job.outputs.verdict, pull.check.conclusion]).toEqual(['compatible', 'success']);
    expect(pull.comments[0].body).toMatch(
      /GET \/pallets[\s\S]*approved with the label.*`maintainer`/i,
    );

    pull.push(UNRELATED);
    expect(standing(await pull.run())).toEqual(APPROVED);
    pull.push(BOTH_BREAKS, { date: new Date('2001-01-01') });
    expect(standing(await pull.run())).toEqual(PARTLY);
    expect(pull.comments[0].body).toContain('1 change came after the label');
    expect(pull.check.annotations[0].message).toContain('No approval by label covers this');
    pull.label('documentation');
    expect(standing(await pull.run())).toEqual(PARTLY);

    pull.unlabel(LABEL);
    pull.label(LABEL);
    pull.push(UNRELATED);
    expect((await pull.run()).status).toBe(0);
  });

  test('survives a rebase, which brings no approval for more', async (t) => {
    const { project, pull } = await brokenPull(t);
    pull.label(LABEL);
    const from = project.origin.commit('main', UNRELATED);
    pull.push(BOTH_BREAKS, { from });
    expect(standing(await pull.run())).toEqual(PARTLY);
  });

  test('once removed counts no more, even in a re-run of the run that it started', async (t) => {
    const { project, pull } = await brokenPull(t);
    const labelled = pull.label(LABEL);
    pull.unlabel(LABEL);
    expect(standing(await project.run(labelled))).toMatchObject(NOT_AT_ALL);
  });

  test('holds in the merge queue, for its own changes only', async (t) => {
    const { project, pull } = await brokenPull(t);
    pull.label(LABEL);
    const ahead = project.openPull(UNRELATED).enqueue();
    expect(standing(await project.run(pull.enqueue(ahead.sha)))).toEqual(APPROVED);
    pull.push(BOTH_BREAKS);
    expect(standing(await project.run(pull.enqueue()))).toEqual(PARTLY);
  });

  test('does not cover the same change in another API', async (t) => {
    const other = (...paths) => spec(['docks', ...paths], { title: 'Yard' });
    const project = await hostProject(t, { 'a.yaml': spec(), 'b.yaml': other('pallets') });
    const pull = project.openPull({ 'a.yaml': spec(['crates']) });
    pull.label(LABEL);
    pull.push({ 'b.yaml': other() });
    expect(standing(await pull.run())).toEqual({ ...PARTLY, blocking: ['GET /pallets'] });
  });

  test('does not cover a change once it has spread to a copy of the spec', async (t) => {
    const project = await hostProject(t, { 'a.yaml': spec(), 'b.yaml': spec() });
    const pull = project.openPull({ 'a.yaml': spec(['crates']) });
    pull.label(LABEL);
    pull.push({ 'b.yaml': spec(['crates']) });
    expect(standing(await pull.run())).toEqual({
      status: 1,
      approved: [],
      blocking: ['GET /pallets'],
    });
  });

  test('is found behind pages of events and pushes', async (t) => {
    const { project, hub, pull } = await brokenPull(t);
    for (let n = 0; n < 120; n++) pull.timeline.push({ event: 'mentioned' });
    pull.label(LABEL);
    const [first] = hub.pushes;
    for (let n = 0; n < 120; n++)
      hub.pushes.push({ ...first, before: pull.head, timestamp: project.now() });
    pull.push(BOTH_BREAKS);
    expect(standing(await pull.run())).toEqual(PARTLY);
  });

  test('has the name that accept-label gives it, or none', async (t) => {
    const { pull } = await brokenPull(t);
    pull.label('API Break');
    expect(standing(await pull.run({ inputs: { 'accept-label': 'api break' } }))).toEqual(APPROVED);
    pull.label(LABEL);
    expect(standing(await pull.run({ inputs: { 'accept-label': 'none' } }))).toMatchObject(
      NOT_AT_ALL,
    );
  });

  test('cannot be stood in for by a comment', async (t) => {
    const { hub, pull } = await brokenPull(t);
    hub.addComment(1, 'contributor', `<!-- api-compat -->\nApproved with the label ${LABEL}`);
    expect(standing(await pull.run())).toMatchObject(NOT_AT_ALL);
  });

  test.for([
    [
      'the base branch was changed',
      ({ pull }) => [pull.label(LABEL), pull.record('base_ref_changed')],
    ],
    [
      'the base branch was changed after',
      ({ pull }) => [pull.label(LABEL), pull.record('automatic_base_change_succeeded')],
    ],
    [
      'was closed',
      ({ pull }) => [pull.record('closed'), pull.label(LABEL), pull.record('reopened')],
    ],
    ['does not show when', ({ pull }) => pull.labels.push(LABEL)],
    [
      'GitHub answered 410',
      ({ pull, hub }) => [pull.label(LABEL), hub.on('issues/list-events', faults.status(410))],
    ],
    [
      'actions: read',
      ({ pull, hub }) => [
        pull.label(LABEL),
        hub.pushes.push({ ...hub.pushes[0], after: 'f'.repeat(40) }),
      ],
    ],
  ])('fails closed, and says "%s"', async ([message, arrange], t) => {
    const scene = await brokenPull(t);
    arrange(scene);
    scene.pull.push(UNRELATED);
    const job = await scene.pull.run();
    expect(standing(job)).toMatchObject(NOT_AT_ALL);
    expect(job.summary).toContain(message);
  });
});

describe.concurrent('the label on a fork', () => {
  const readOnly = (project, more) => ({
    inputs: { token: project.token({ ...READ_ONLY, ...more }) },
  });

  test('public: holds with a read-only token, and under workflow_run', async (t) => {
    const { project, pull } = await brokenPull(t, { fork: true, isPrivate: false });
    pull.label(LABEL);
    expect(
      standing(await project.run(pull.privileged('workflow_run'), { checkout: false })),
    ).toEqual(APPROVED);
    pull.push(BOTH_BREAKS);
    expect(standing(await pull.run(readOnly(project)))).toEqual(PARTLY);
  });

  test('private: the run that it starts passes, and later ones need actions: read', async (t) => {
    const { project, pull } = await brokenPull(t, { fork: true });
    pull.label(LABEL);
    expect(standing(await pull.run(readOnly(project)))).toEqual(APPROVED);
    pull.push(BOTH_BREAKS);
    const blind = await pull.run(readOnly(project));
    expect(standing(blind)).toMatchObject(NOT_AT_ALL);
    expect(blind.summary).toContain('actions: read');
    expect(standing(await pull.run(readOnly(project, { actions: 'read' })))).toEqual(PARTLY);
  });

  test.for([
    ['a new commit', (pull) => pull.push(BOTH_BREAKS)],
    ['a forced push', (pull, hidden) => pull.moveTo(hidden, { isForced: true })],
  ])(
    'a break that was out of sight when it was set, back by %s, blocks',
    async ([, restore], t) => {
      for (const isPrivate of [true, false]) {
        const { project, pull } = await brokenPull(t, { fork: true, isPrivate });
        pull.push(BOTH_BREAKS);
        const hidden = pull.head;
        pull.push(FIRST_BREAK, { skipCi: true });
        pull.label(LABEL);
        restore(pull, hidden);
        const job = await pull.run(readOnly(project, { actions: 'read' }));
        // The log of pushes names the commit; the workflow runs can only doubt.
        expect(standing(job)).toMatchObject(isPrivate ? NOT_AT_ALL : PARTLY);
      }
    },
  );
});
