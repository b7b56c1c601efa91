import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { faults } from '../support/github-stand-in.js';
import { hostProject, WRITE } from '../support/hosted-project.js';
import { BROKEN, broken, SOUND, spec, UNRELATED } from './specs.js';

const LABEL = 'breaking-change-approved';
const CONFIG = '.api-compat.yml';
const GUARDED = 'approvers: [Ada, contributor]\n';
const standing = (job) => [job.status, broken(job, { accepted: true }), broken(job)];
const APPROVED = [0, ['GET /pallets'], []];
const BLOCKED = [1, [], ['GET /pallets']];

describe.concurrent('with approvers, a label', () => {
  test("counts from a listed person who is not the author, by the base's list", async (t) => {
    const project = await hostProject(t, { ...SOUND, [CONFIG]: GUARDED });
    const pull = project.openPull({ ...BROKEN, [CONFIG]: 'approvers: friend' });
    pull.label(LABEL, 'friend');
    const job = await pull.run();
    expect(standing(job)).toEqual(BLOCKED);
    expect(job.summary).toContain('`friend`, who is not among the approvers');
    expect(job.summary).toContain('must be set by `Ada` or `contributor`, and not by the author');

    const byAda = pull.label(LABEL, 'ada');
    expect(standing(await project.run(pull.enqueue()))).toEqual(APPROVED);

    pull.unlabel(LABEL);
    pull.label(LABEL, 'contributor');
    const rerun = await project.run(byAda);
    expect(standing(rerun)).toEqual(BLOCKED);
    expect(rerun.summary).toMatch(/set by the pull request.s author/);
  });

  test('needs one on a branch that is older than the list', async (t) => {
    const project = await hostProject(t, SOUND);
    const pull = project.openPull(BROKEN);
    project.origin.commit('main', { [CONFIG]: GUARDED });
    pull.label(LABEL);
    expect(standing(await pull.run({ checkout: { commit: pull.head } }))).toEqual(BLOCKED);
  });

  test('counts from nobody when the list is in an invalid config', async (t) => {
    const project = await hostProject(t, { ...SOUND, [CONFIG]: `${GUARDED}ignor: []` });
    const pull = project.openPull({ ...BROKEN, [CONFIG]: 'fail-on: never' });
    pull.label(LABEL, 'ada');
    const job = await pull.run();
    expect(standing(job)).toEqual(BLOCKED);
    expect(job.summary).toContain('its approvers are unknown');
  });

  test.for([
    ['role:maintain', { role: 'admin' }, undefined],
    ['role:maintain', { role: 'write' }, 'is not among the approvers'],
    ['role:maintain', { role: 'admin', fault: faults.status(403) }, 'GitHub answered 403'],
    ['acme/hidden, role:API Owner', { role: 'API Owner' }, undefined],
    ['@acme/api', { member: 'active', members: 'read' }, undefined],
    ['team:api', { member: 'pending', members: 'read' }, 'is not among the approvers'],
    ['acme/api', { member: 'active' }, 'the token cannot read'],
  ])('by %s with %j', async ([approvers, { role, member, members, fault }, refusal], t) => {
    const project = await hostProject(t, SOUND);
    project.hub.roles.maintainer = role;
    project.hub.teams.api = { maintainer: member };
    if (fault) project.hub.on('repos/get-collaborator-permission-level', fault);
    const pull = project.openPull(BROKEN);
    pull.label(LABEL);
    const token = project.token({ ...WRITE, members });
    const job = await pull.run({ inputs: { approvers, token }, checkout: false });
    expect(standing(job)).toEqual(refusal ? BLOCKED : APPROVED);
    expect(job.summary).toContain(refusal ?? 'set by `maintainer`');
  });
});

describe.concurrent('a lower layer of a stack cannot replace the approvers', () => {
  test.for([
    ['of the default branch', { trunk: 'main' }],
    ['of the base that GitHub names', { trunk: 'release', isKnown: true }],
    ['of the base that its open pull request leads to', { trunk: 'release', isOpen: true }],
  ])('%s', async ([, { trunk, isKnown, isOpen }], t) => {
    const project = await hostProject(t, SOUND);
    const { origin } = project;
    const from = origin.commit(trunk, { [CONFIG]: GUARDED }, { from: origin.tip('main') });
    origin.commit('lower', { [CONFIG]: 'approvers: friend' }, { from });
    if (isOpen) project.openPull(UNRELATED, { branch: 'lower' }).retarget(trunk);
    const upper = project.openPull(UNRELATED);
    upper.baseBranch = 'lower';
    upper.push(BROKEN, { from: origin.tip('lower') });
    const event = upper.label(LABEL, 'friend');
    // As when the stack is made after the event.
    if (isKnown) upper.stack = { base: { ref: trunk, sha: from } };
    expect(standing(await project.run(event))).toEqual(BLOCKED);
    upper.unlabel(LABEL);
    expect(standing(await project.run(upper.label(LABEL, 'ada')))).toEqual(APPROVED);
  });
});

const WITH_MODULE = {
  [CONFIG]: `${GUARDED}modules: ci/rules.mjs`,
  'ci/rules.mjs': `import { level } from './level.cjs';\nexport default { reclassify: () => level };`,
  'ci/level.cjs': 'exports.level = undefined;',
};
const DIFFIGNORE = 'version: 1.0.0\npaths: { /pallets: $ }';
const LENIENT = { 'ci/level.cjs': `console.log('The edit ran.');\nexports.level = 'info';` };

describe.concurrent('a break that passes only through an edit to the config', () => {
  test.for([
    ['fail-on', { [CONFIG]: 'fail-on: never' }],
    ['apis', { [CONFIG]: 'apis: [{ spec: other.yaml }]' }],
    ['base', { [CONFIG]: 'base: HEAD' }],
    ['an extended file', { 'shared.yml': 'ignore: [{ operations: /pallets }]' }],
    [
      "other tools' files",
      { '.swagger-diff': '{ "rules": { "delete-path": 0 } }', '.diffignore': DIFFIGNORE },
    ],
  ])('blocks under approvers: %s', async ([, edit], t) => {
    const project = await hostProject(t, {
      ...SOUND,
      'other.yaml': spec(['docks'], { title: 'Other' }),
      [CONFIG]: 'extends: shared.yml',
      'shared.yml': GUARDED,
    });
    const job = await project.openPull({ ...BROKEN, ...edit }).run({ checkout: false });
    expect(standing(job)).toEqual(BLOCKED);
    const files = Object.keys(edit);
    expect(job.report.configChange).toEqual({ files, isApplied: false, needsApproval: true });
  });

  test('blocks under approvers: accept', async (t) => {
    const pull = (await hostProject(t, { ...SOUND, [CONFIG]: GUARDED })).openPull(BROKEN);
    const [{ id }] = (await pull.run({ checkout: false })).report.changes;
    pull.push({ [CONFIG]: `${GUARDED}accept: [{ id: '${id}', reason: Mine }]` });
    expect(standing(await pull.run({ checkout: false }))).toEqual(BLOCKED);
  });

  test('is not one that a file of an earlier step ignores, unless a new link leads there', async (t) => {
    const pull = (await hostProject(t, { ...SOUND, [CONFIG]: GUARDED })).openPull(BROKEN);
    const writing = (name) => ({ before: (root) => writeFileSync(join(root, name), DIFFIGNORE) });
    const job = await pull.run(writing('.diffignore'));
    expect([job.status, job.report.configChange]).toEqual([0, undefined]);
    pull.push({ '.diffignore': { link: 'built.yml' } });
    expect(standing(await pull.run(writing('built.yml')))).toEqual(BLOCKED);
  });

  test('needs the label, before which an edited module does not run', async (t) => {
    const project = await hostProject(t, { ...SOUND, ...WITH_MODULE });
    const pull = project.openPull({ ...BROKEN, ...LENIENT });
    const job = await pull.run();
    expect([...standing(job), job.log.includes('The edit ran.')]).toEqual([...BLOCKED, false]);
    expect(job.summary).toMatch(/edits `ci\/level.cjs`.*needs an approver.s label/);
    pull.label(LABEL, 'ada');
    pull.push(UNRELATED);
    expect(standing(await pull.run())).toEqual(APPROVED);
    pull.push({ 'openapi.yaml': spec(['docks']) });
    expect(standing(await pull.run())).toEqual([1, ['GET /pallets'], ['GET /crates']]);
  });

  test("needs the label on the last commit when the base's config cannot be applied", async (t) => {
    const project = await hostProject(t, {
      ...SOUND,
      'other.yaml': spec(['docks'], { title: 'Other' }),
      [CONFIG]: `${GUARDED}apis: [{ spec: openapi.yaml }, { spec: other.yaml }]`,
    });
    const pull = project.openPull({
      'openapi.yaml': '{',
      [CONFIG]: 'apis: [{ spec: other.yaml }]',
    });
    const job = await pull.run();
    expect([job.status, job.summary]).toEqual([1, expect.stringContaining('once an approver')]);
    pull.label(LABEL, 'ada');
    expect((await project.run(pull.enqueue())).status).toBe(0);
  });

  test('is not what a moved spec is, and a stricter config counts at once', async (t) => {
    const listing = (path) => `${GUARDED}apis: [{ spec: ${path} }]\n`;
    const project = await hostProject(t, { ...SOUND, [CONFIG]: listing('openapi.yaml') });
    const moved = { 'openapi.yaml': null, 'api.yaml': spec(['crates', 'pallets', 'docks']) };
    const pull = project.openPull({ ...moved, [CONFIG]: listing('api.yaml') });
    const job = await pull.run();
    expect([job.status, job.report.configChange]).toEqual([
      0,
      { files: [CONFIG], isApplied: true },
    ]);
    pull.push({ [CONFIG]: `${listing('api.yaml')}levels: { info: breaking }` });
    expect(standing(await pull.run())).toEqual([1, [], ['GET /docks']]);
  });

  test('passes without approvers, and the headline says why', async (t) => {
    const files = { ...SOUND, ...WITH_MODULE, [CONFIG]: 'modules: ci/rules.mjs' };
    const pull = (await hostProject(t, files)).openPull({ ...BROKEN, ...LENIENT });
    expect((await pull.run()).status).toBe(0);
    expect(pull.check.output.title).toBe(
      'Passes only because it edits the config: no breaking changes in Depot',
    );
    pull.push({
      'ci/level.cjs': WITH_MODULE['ci/level.cjs'],
      'ci/rules.mjs': 'export default {};',
    });
    pull.label(LABEL);
    expect(standing(await pull.run())).toEqual(APPROVED);
    expect(pull.check.output.title).toBe('1 accepted change in Depot');
  });
});

test('a wrong entry of the input is an error', async (t) => {
  const pull = (await hostProject(t, SOUND)).openPull(UNRELATED);
  const job = await pull.run({ inputs: { approvers: 'ada, rol:admin' }, checkout: false });
  expect([job.status, job.summary]).toEqual([1, expect.stringContaining('"rol:admin"')]);
});
