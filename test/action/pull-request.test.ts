import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { git } from '../support/git.js';
import { hostProject } from '../support/hosted-project.js';
import { BROKEN, broken, EXTENDED, SOUND, spec, UNRELATED, woods } from './specs.js';

function stateOf(folder) {
  return readdirSync(folder, { recursive: true }).map((name) => {
    const { size, mtimeMs } = statSync(join(folder, name));
    return `${name} ${size} ${mtimeMs}`;
  });
}

describe.concurrent('a pull request, with no inputs', () => {
  test("with a proxy variable, the runner's own machine is still reached", async (t) => {
    const project = await hostProject(t, SOUND);
    const pull = project.openPull(BROKEN);
    const job = await pull.run({ env: { http_proxy: project.hub.url } });
    expect([broken(job), pull.comments.length]).toEqual([['GET /pallets'], 1]);
  });

  test('a break fails everywhere, and its fix turns the same comment green', async (t) => {
    const pull = (await hostProject(t, SOUND)).openPull(BROKEN);
    const job = await pull.run();
    expect(job.status).toBe(1);
    expect(broken(job)).toEqual(['GET /pallets']);
    expect(job.outputs).toMatchObject({
      verdict: 'breaking',
      breaking: '1',
      warnings: '0',
      'suggested-bump': 'major',
    });
    expect(pull.check).toMatchObject({
      name: 'API compatibility',
      status: 'completed',
      conclusion: 'failure',
      annotations: [{ path: 'openapi.yaml', annotation_level: 'failure' }],
    });
    const [{ id, body }] = pull.comments;
    const files = ['markdown', 'html'].map((format) => job.outputs[`report-${format}`]);
    const texts = [body, pull.check.output.summary, job.summary, job.log];
    for (const text of [...texts, ...files.map((file) => readFileSync(file, 'utf8'))]) {
      expect(text).toContain('GET /pallets');
    }
    expect(body).toContain('<details');
    expect(job.errors).toEqual(['::error::1 breaking change in Depot']);

    pull.push(SOUND);
    const fixed = await pull.run();
    expect([fixed.status, fixed.outputs.verdict]).toEqual([0, 'compatible']);
    expect(pull.check.conclusion).toBe('success');
    expect(pull.comments).toMatchObject([{ id, body: expect.stringContaining('No changes') }]);
  });

  test('one that leaves the API alone gets a green check and no comment', async (t) => {
    const project = await hostProject(t, SOUND);
    const pull = project.openPull(UNRELATED);
    const job = await pull.run();
    expect([job.status, pull.check.conclusion, pull.comments]).toEqual([0, 'success', []]);
    expect(job.outputs['suggested-bump']).toBe('none');
    expect(project.hub.count('git/get-blob')).toBe(0);
  });

  test('the clone is left as it was', async (t) => {
    const pull = (await hostProject(t, SOUND)).openPull(BROKEN);
    let before = [];
    const job = await pull.run({ before: (workspace) => (before = stateOf(workspace)) });
    expect(broken(job)).toEqual(['GET /pallets']);
    expect(git(job.workspace, 'rev-list', '--count', 'HEAD')).toBe('1');
    expect(stateOf(job.workspace)).toEqual(before);
  });

  test('a huge report fits every limit, and the files hold all of it', async (t) => {
    const paths = Array.from({ length: 1500 }, (_, n) => `${'貨物'.repeat(20)}-${n}`);
    const project = await hostProject(t, { 'openapi.yaml': spec(['crates', ...paths]) });
    const pull = project.openPull(BROKEN);
    const job = await pull.run();
    expect(job.warnings).toEqual([]);
    expect(Buffer.byteLength(pull.comments[0].body)).toBeLessThanOrEqual(60_000);
    expect(pull.comments[0].body).toContain('1500 breaking changes');
    expect(pull.check.annotations.length).toBeGreaterThan(50);
    expect(Buffer.byteLength(job.summary)).toBeLessThan(2 ** 20);
    expect(broken(job)).toHaveLength(1500);
  });

  test("annotations have the head's lines, though the base has shifted the file", async (t) => {
    const components = (...names) =>
      `components:\n  schemas:\n    Wood:\n      type: string\n      enum: [${names}]\n`;
    const api = spec(['crates'], { schema: '#/components/schemas/Wood' });
    const project = await hostProject(t, { 'openapi.yaml': api + components('oak') });
    const head = api + components('oak', 'ash');
    const pull = project.openPull({ 'openapi.yaml': head });
    project.origin.commit('main', { 'openapi.yaml': '#\n'.repeat(30) + api + components('oak') });
    pull.trigger('reopened');
    const job = await pull.run();
    const [{ start_line }] = pull.check.annotations;
    expect(job.report.changes[0].new.line).toBe(start_line + 30);
    expect(head.split('\n')[start_line - 1]).toMatch(/Wood:|enum:/);
    expect(pull.comments[0].body).toContain(
      `/blob/${pull.event.sha}/openapi.yaml#L${start_line + 30}`,
    );
  });
});

describe.concurrent('inputs', () => {
  const renamed = (id) => ({
    'openapi.yaml': spec().replace('get:', `get:\n      operationId: ${id}`),
  });

  test('fail-on moves the gate, not the verdict', async (t) => {
    const project = await hostProject(t, renamed('list'));
    const breaking = project.openPull(BROKEN);
    const lenient = await breaking.run({ inputs: { 'fail-on': 'never' } });
    expect([lenient.status, lenient.outputs.verdict]).toEqual([0, 'breaking']);
    expect(breaking.check.conclusion).toBe('success');
    const warning = project.openPull(renamed('index'));
    const strict = await warning.run({ inputs: { 'fail-on': 'warning' } });
    expect([strict.status, strict.outputs.verdict, strict.outputs.warnings]).toEqual([
      1,
      'compatible',
      '1',
    ]);
  });

  test('model', async (t) => {
    const pull = (await hostProject(t, SOUND)).openPull({
      'openapi.yaml': `${spec()}        '404':\n          description: None\n`,
    });
    const jobs = [await pull.run(), await pull.run({ inputs: { model: 'strict' } })];
    expect(jobs.map(({ outputs }) => outputs.verdict)).toEqual(['compatible', 'breaking']);
  });

  test('comment, check-name, footer and sha', async (t) => {
    const project = await hostProject(t, SOUND);
    const quiet = project.openPull(BROKEN);
    await quiet.run({ inputs: { comment: 'never' } });
    expect([quiet.comments, quiet.check.conclusion]).toEqual([[], 'failure']);
    const pull = project.openPull(UNRELATED);
    const sha = pull.event.sha;
    await pull.run({
      inputs: { comment: 'always', 'check-name': 'Contract', footer: '_Ask us_', sha },
    });
    expect(pull.comments[0].body).toMatch(/_Ask us_\n$/);
    expect(project.hub.checks.at(-1)).toMatchObject({ name: 'Contract', head_sha: sha });
  });

  test('validate is on by default', async (t) => {
    const invalid = { 'openapi.yaml': spec().replace('get:', 'get:\n      summary: [1]') };
    const pull = (await hostProject(t, SOUND)).openPull(invalid);
    const jobs = [await pull.run(), await pull.run({ inputs: { validate: 'false' } })];
    expect(jobs[0].summary).toMatch(/valid/i);
    expect(jobs[1].summary).not.toMatch(/valid/i);
    expect(jobs[1].status).toBe(0);
  });

  test('allowed-hosts opens a host to references, and it never sees the token', async (t) => {
    const project = await hostProject(t, UNRELATED);
    const seen = [];
    const url = await project.hub.listen((request, response) => {
      seen.push(request.headers.authorization);
      response.end(request.url === '/v1.yaml' ? woods('oak') : woods('oak', 'ash'));
    });
    const using = (name) => ({ 'openapi.yaml': spec(['crates'], { schema: `${url}/${name}` }) });
    project.origin.commit('main', using('v1.yaml'));
    const pull = project.openPull(using('v2.yaml'));
    const refused = await pull.run();
    expect([refused.status, seen]).toEqual([1, []]);
    expect(refused.summary).toContain('allowed-hosts');
    const job = await pull.run({ inputs: { 'allowed-hosts': new URL(url).host } });
    expect(broken(job)).toEqual(['GET /crates']);
    expect(seen).toEqual([undefined, undefined]);
  });

  test.for([
    ['fail-on', 'sometimes', 'must be breaking, warning or never'],
    ['comment', 'yes', 'must be auto, always or never'],
    ['sha', 'main', 'must be a full commit id'],
    ['token', '', 'holds no token'],
  ])('a wrong %s fails the job and says why', async ([name, value, message], t) => {
    const pull = (await hostProject(t, SOUND)).openPull(EXTENDED);
    const job = await pull.run({ inputs: { [name]: value }, checkout: false });
    expect([job.status, job.outputs.verdict]).toEqual([1, 'error']);
    expect(job.errors[0]).toContain(message);
  });
});

describe.concurrent('base', () => {
  test.for(['v1', 'origin/release', 'HEAD~2'])('names the revision %s', async (base, t) => {
    const project = await hostProject(t, EXTENDED);
    git(project.origin.path, 'tag', 'v1', 'main');
    git(project.origin.path, 'branch', 'release', 'main');
    project.origin.commit('main', SOUND);
    const pull = project.openPull({ v1: spec() });
    const job = await pull.run({ inputs: { base } });
    expect(broken(job, { accepted: true })).toEqual(['GET /docks']);
  });

  test('names a baseline file, which the pull request cannot edit to its favour', async (t) => {
    const project = await hostProject(t, { ...SOUND, 'released/api.yaml': spec() });
    const pull = project.openPull({ ...BROKEN, 'released/api.yaml': spec(['crates']) });
    const job = await pull.run({ inputs: { base: './released/api.yaml' } });
    expect(broken(job)).toEqual(['GET /pallets']);
  });

  test('a spec that the job writes needs a baseline', async (t) => {
    const pull = (await hostProject(t, UNRELATED)).openPull({ 'released.yaml': spec() });
    const before = (workspace) => writeFileSync(join(workspace, 'built.yaml'), spec(['crates']));
    const alone = await pull.run({ before, inputs: { spec: 'built.yaml' } });
    expect([alone.status, alone.errors[0]]).toEqual([1, expect.stringContaining('is not in git')]);
    const job = await pull.run({ before, inputs: { spec: 'built.yaml', base: 'released.yaml' } });
    expect(broken(job)).toEqual(['GET /pallets']);
  });

  test('that names nothing is an error', async (t) => {
    const pull = (await hostProject(t, SOUND)).openPull(EXTENDED);
    const job = await pull.run({ inputs: { base: 'v9' } });
    expect([job.status, pull.check.conclusion]).toEqual([1, 'failure']);
    expect(pull.comments[0].body).toContain('not a branch, tag, commit or file');
  });
});
