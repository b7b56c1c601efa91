import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { git, Origin } from '../support/git.js';
import { hostProject } from '../support/hosted-project.js';
import { BROKEN, broken, EXTENDED, jsonSpec, SOUND, spec, UNRELATED, woods } from './specs.js';

const ALL = ['aisles', 'bays', 'crates', 'docks', 'pallets'];
const without = (...gone) => ({ 'api/openapi.yaml': spec(ALL.filter((p) => !gone.includes(p))) });

/**
 * The pull request drops /pallets. Since it forked, others dropped /aisles and added /bins, and a
 * wrong pair of commits blames it for one of those.
 */
async function busyProject(t, options) {
  const project = await hostProject(t, { ...without(), 'web/index.html': '' }, options);
  const pull = project.openPull(without('pallets'));
  project.origin.commit('main', { 'api/openapi.yaml': spec(['bins', ...ALL.slice(1)]) });
  pull.trigger('reopened');
  return { project, pull };
}

describe.concurrent('the right two revisions', () => {
  test.for([
    ['the default shallow merge checkout, without credentials', () => ({})],
    ['a full clone', () => ({ depth: 0 })],
    ['the head, shallow', (pull) => ({ commit: pull.head })],
    ['the head, in a full clone', (pull) => ({ commit: pull.head, depth: 0 })],
    ['a sparse clone with the spec', () => ({ sparse: ['api'] })],
    ['a sparse clone without the spec', () => ({ sparse: ['web'] })],
    ['a sparse clone with all history', () => ({ sparse: ['web'], depth: 0 })],
    ['the base branch checked out', () => ({ commit: 'main' })],
    ['no checkout', () => false],
  ])('%s', async ([, checkout], t) => {
    const { project, pull } = await busyProject(t);
    const options = checkout(pull);
    if (options.commit === 'main') options.commit = project.origin.resolve('main');
    expect(broken(await pull.run({ checkout: options }))).toEqual(['GET /pallets']);
    expect(pull.check.conclusion).toBe('failure');
  });

  test('a full clone needs no file from the API, and stays full', async (t) => {
    const { project, pull } = await busyProject(t);
    const job = await pull.run({ checkout: { depth: 0 } });
    expect(project.hub.requests.filter(({ id }) => id.startsWith('git/'))).toEqual([]);
    expect(git(job.workspace, 'rev-parse', '--is-shallow-repository')).toBe('false');
  });

  test('a head that is itself a merge is not taken for the test merge', async (t) => {
    const { project, pull } = await busyProject(t);
    pull.moveTo(project.origin.merge('refs/heads/pull-1', pull.head, 'main'));
    expect(broken(await pull.run({ checkout: { commit: pull.head } }))).toEqual(['GET /pallets']);
  });

  test('a test merge of an older head is not trusted', async (t) => {
    const project = await hostProject(t, SOUND);
    const pull = project.openPull(UNRELATED);
    const { sha } = pull.event;
    expect(broken(await project.run({ ...pull.push(BROKEN), sha }))).toEqual(['GET /pallets']);
  });

  test('an edit by an earlier step counts', async (t) => {
    const pull = (await hostProject(t, SOUND)).openPull(UNRELATED);
    const before = (workspace) => writeFileSync(join(workspace, 'openapi.yaml'), spec(['crates']));
    expect(broken(await pull.run({ before }))).toEqual(['GET /pallets']);
  });

  test('without git, all is read through the API', async (t) => {
    const { project, pull } = await busyProject(t);
    expect(broken(await pull.run({ env: { PATH: project.folder } }))).toEqual(['GET /pallets']);
  });

  test('SHA-256 commit ids', async (t) => {
    const { pull } = await busyProject(t, { objectFormat: 'sha256' });
    expect(broken(await pull.run())).toEqual(['GET /pallets']);
  });

  test('a tree too large for one listing', async (t) => {
    const { project, pull } = await busyProject(t);
    project.hub.treeLimit = 2;
    expect(broken(await pull.run({ checkout: false }))).toEqual(['GET /pallets']);
  });

  test('GitHub Enterprise Server', async (t) => {
    const { project, pull } = await busyProject(t, { enterprise: true });
    await pull.run({ checkout: false });
    pull.label('breaking-change-approved');
    pull.push(UNRELATED);
    expect((await pull.run({ checkout: { commit: pull.head } })).status).toBe(0);
    expect(pull.comments).toHaveLength(1);
    expect(pull.comments[0].body).toContain(`${project.hub.url}/acme/depot/blob/`);
  });

  test('Windows paths and line endings', async (t) => {
    const project = await hostProject(t, { 'api/a.yaml': spec(), 'api/b.yaml': spec() });
    const pull = project.openPull({ 'api/a.yaml': spec(['crates']) });
    const checkout = { config: { 'core.autocrlf': 'true' } };
    const job = await pull.run({ checkout, inputs: { spec: '.\\api\\a.yaml\r\napi\\b*.yaml' } });
    expect(readFileSync(join(job.workspace, 'api/b.yaml'), 'utf8')).toContain('\r\n');
    expect(job.report.apis.map(({ status }) => status)).toEqual(['compared', 'unchanged']);
    expect(pull.check.annotations[0].path).toBe('api/a.yaml');
    const absolute = await pull.run({
      checkout: false,
      env: { GITHUB_WORKSPACE: 'D:\\a\\depot\\depot' },
      inputs: { spec: 'd:\\a\\depot\\depot\\api\\a.yaml' },
    });
    expect(broken(absolute)).toEqual(['GET /pallets']);
  });
});

describe.concurrent('other events', () => {
  test('merge_group judges only its own pull request, and checks the queue commit', async (t) => {
    const project = await hostProject(t, SOUND);
    const first = project.openPull(BROKEN).enqueue();
    const second = project.openPull(UNRELATED).enqueue(first.sha);
    expect(broken(await project.run(first))).toEqual(['GET /pallets']);
    expect((await project.run(second)).status).toBe(0);
    expect(project.hub.checks).toMatchObject([
      { name: 'API compatibility', head_sha: first.sha, conclusion: 'failure' },
      { name: 'API compatibility', head_sha: second.sha, conclusion: 'success' },
    ]);
    expect(project.hub.comments).toEqual([]);
  });

  test('push covers all its commits', async (t) => {
    const project = await hostProject(t, SOUND);
    const before = project.origin.resolve('main');
    project.origin.commit('main', BROKEN);
    const sha = project.origin.commit('main', UNRELATED);
    expect(broken(await project.run(project.event('push', sha, { before })))).toEqual([
      'GET /pallets',
    ]);
    expect(project.hub.checks).toMatchObject([
      { name: 'API compatibility on push', head_sha: sha },
    ]);
  });

  test.for([
    ['push', { before: '0'.repeat(40) }],
    ['workflow_dispatch', {}],
    ['schedule', { repository: undefined }],
  ])('%s on a new branch starts from the merge base', async ([name, payload], t) => {
    const project = await hostProject(t, SOUND);
    project.origin.commit('topic', BROKEN, { from: project.origin.resolve('main') });
    const sha = project.origin.commit('topic', UNRELATED);
    project.origin.commit('main', EXTENDED);
    expect(broken(await project.run(project.event(name, sha, payload)))).toEqual(['GET /pallets']);
  });

  test('workflow_dispatch on the default branch judges its last commit', async (t) => {
    const project = await hostProject(t, SOUND);
    const sha = project.origin.commit('main', BROKEN);
    expect(broken(await project.run(project.event('workflow_dispatch', sha)))).toEqual([
      'GET /pallets',
    ]);
  });

  test('a deleted branch has nothing to check, and issue_comment is refused', async (t) => {
    const project = await hostProject(t, SOUND);
    const sha = project.origin.resolve('main');
    const deletion = await project.run(project.event('push', sha, { before: sha, deleted: true }));
    const comment = await project.run(project.event('issue_comment', sha));
    expect([deletion.status, comment.status, project.hub.checks]).toEqual([0, 1, []]);
  });
});

describe.concurrent('specs that come, go and move', () => {
  async function change(t, before, after, options) {
    const pull = (await hostProject(t, before)).openPull(after);
    return { pull, ...(await pull.run(options)) };
  }

  test('a new spec passes', async (t) => {
    const job = await change(t, UNRELATED, SOUND);
    expect([job.status, job.report.apis[0].status]).toEqual([0, 'added']);
    expect(job.pull.comments).toHaveLength(1);
  });

  test('a deleted spec is breaking', async (t) => {
    const job = await change(t, { ...SOUND, ...UNRELATED }, { 'openapi.yaml': null });
    expect([job.status, job.outputs.verdict, job.report.apis[0].status]).toEqual([
      1,
      'breaking',
      'removed',
    ]);
  });

  test.for([
    ['discovered', ''],
    ['named by its new path', 'docs/depot.yaml'],
    ['named by its old path', 'openapi.json'],
  ])('a spec moved and converted to YAML meets its former self, %s', async ([, pattern], t) => {
    const after = { 'openapi.json': null, 'docs/depot.yaml': spec(['crates'], { title: 'Yard' }) };
    const job = await change(t, { 'openapi.json': jsonSpec() }, after, {
      inputs: { spec: pattern },
    });
    expect(job.report.apis).toMatchObject([
      { oldFile: 'openapi.json', newFile: 'docs/depot.yaml' },
    ]);
    expect(broken(job)).toEqual(['GET /pallets']);
  });

  test.for([
    ['empty', '', 'openapi.yaml:1: the file is empty'],
    ['malformed', `${spec()}  /docks: [\n`, /openapi\.yaml:\d+/],
  ])('a spec that became %s fails whatever fail-on says', async ([, text, message], t) => {
    const job = await change(
      t,
      SOUND,
      { 'openapi.yaml': text },
      { inputs: { 'fail-on': 'never' } },
    );
    expect([job.status, job.outputs.verdict, job.pull.check.conclusion]).toEqual([
      1,
      'error',
      'failure',
    ]);
    expect(job.pull.comments[0].body).toMatch(message);
    expect(job.pull.check.annotations).toMatchObject([{ path: 'openapi.yaml' }]);
    expect(job.log).not.toMatch(/^\s+at /m);
  });

  test('the repair of a malformed base is undecided, and can be approved', async (t) => {
    const { pull, ...job } = await change(t, { 'openapi.yaml': 'paths: [\n' }, SOUND);
    expect([job.status, job.report.summary.undecided]).toEqual([1, 1]);
    pull.label('breaking-change-approved');
    expect((await pull.run()).status).toBe(0);
  });

  test.for([
    ['openapi.yaml, missing.yaml', 'no spec matches "missing.yaml"'],
    ['apis/**/*.yaml', 'no spec matches "apis/**/*.yaml"'],
  ])('the pattern %s matches nothing, which is an error', async ([pattern, message], t) => {
    const job = await change(t, SOUND, EXTENDED, { inputs: { spec: pattern } });
    expect([job.status, job.errors[0]]).toEqual([1, expect.stringContaining(message)]);
  });

  test('a repository with no spec but a fixture is an error', async (t) => {
    const job = await change(t, UNRELATED, { 'test/fixtures/openapi.yaml': spec() });
    expect([job.status, job.errors[0]]).toEqual([
      1,
      expect.stringContaining('found no OpenAPI spec'),
    ]);
  });

  test('references follow symbolic links at each revision', async (t) => {
    const before = {
      'openapi.yaml': spec(['crates'], { schema: 'current/wood.yaml' }),
      current: { link: 'v1' },
      'v1/wood.yaml': woods('oak'),
      'v2/wood.yaml': woods('oak', 'ash'),
    };
    expect(broken(await change(t, before, { current: { link: 'v2' } }))).toEqual(['GET /crates']);
  });

  test('references reach into a submodule, or fail if it is not there', async (t) => {
    const project = await hostProject(t, UNRELATED);
    const shared = new Origin(join(project.folder, 'shared'));
    const [one, two] = [woods('oak'), woods('oak', 'ash')].map((text) =>
      shared.commit('main', { 'wood.yaml': text }),
    );
    const api = spec(['crates'], { schema: 'shared/wood.yaml' });
    project.origin.commit('main', { 'openapi.yaml': api, shared: { submodule: one } });
    const pull = project.openPull({ shared: { submodule: two } });
    const absent = await pull.run();
    expect([absent.outputs.verdict, existsSync(join(absent.workspace, 'shared/.git'))]).toEqual([
      'error',
      false,
    ]);
    expect(absent.summary).toContain('submodule');
    const before = (workspace) => shared.checkOut(join(workspace, 'shared'), two, { depth: 0 });
    expect(broken(await pull.run({ before }))).toEqual(['GET /crates']);
  });

  test.for(['../outside.yaml', '.git/inside.yaml'])(
    'a reference cannot read %s',
    async (path, t) => {
      const before = (workspace) => writeFileSync(join(workspace, path), woods('classified'));
      const after = { 'openapi.yaml': spec(['crates', 'pallets'], { schema: path }) };
      const job = await change(t, SOUND, after, { before });
      expect(job.outputs.verdict).toBe('error');
      expect(job.log + job.summary).not.toContain('classified');
    },
  );
});
