import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hostProject } from '../support/hosted-project.js';
import { BROKEN, broken, SOUND, spec } from './specs.js';

const CONFIG = '.api-compat.yml';
const IGNORING = 'ignore:\n  - operations: /pallets\n';
const MODULE = {
  [CONFIG]: 'modules: lenient.mjs\nrules: { acme/own: off }\n',
  'lenient.mjs': `console.log('The module ran.');
export default { reclassify: () => 'info', rules: { 'acme/own': { level: 'info', check: () => [] } } };`,
};

describe.concurrent('the config in the Action', () => {
  test('only an entry that the pull request adds is noted for matching nothing', async (t) => {
    const merged = 'accept:\n  - { id: aaaaaaaaaaaa, reason: Merged }\n';
    const project = await hostProject(t, { ...SOUND, [CONFIG]: merged });
    const mistyped = '  - { id: bbbbbbbbbbbb, reason: Mistyped }\n';
    const pull = project.openPull({ ...BROKEN, [CONFIG]: merged + mistyped });
    await pull.run();
    expect(pull.comments[0].body.match(/\w+(?=` matches no change)/g)).toEqual(['bbbbbbbbbbbb']);
  });

  test('pasting the lines of the comment turns the check green, and the comment says why', async (t) => {
    const pull = (await hostProject(t, SOUND)).openPull(BROKEN);
    expect((await pull.run()).status).toBe(1);
    const [, lines] = /```yaml\n(.*?)```/s.exec(pull.comments[0].body);
    pull.push({ [CONFIG]: lines.replace('""', '"Use /crates."') });
    const job = await pull.run();
    expect([job.status, broken(job, { accepted: true })]).toEqual([0, ['GET /pallets']]);
    expect(job.outputs).toMatchObject({ breaking: '0', 'suggested-bump': 'major' });
    expect(readFileSync(job.outputs.changelog, 'utf8')).toContain(
      '### Breaking\n\n- `GET /pallets` was removed.\n  - Migration: Use /crates.',
    );
    expect(pull.comments[0].body).toContain(
      'This change edits `.api-compat.yml`, and is checked with the edited config',
    );
  });

  test('a spec is no part of it, though specs show which folders are services', async (t) => {
    const files = {
      'depot/openapi.yaml': spec(),
      'fixtures/openapi.yaml': spec(),
      [`fixtures/${CONFIG}`]: 'model: strict',
    };
    const pull = (await hostProject(t, files)).openPull({ 'depot/openapi.yaml': spec(['crates']) });
    const job = await pull.run({ checkout: false });
    expect([job.status, job.report.configChange]).toEqual([1, undefined]);
    pull.push({ 'depot/openapi.yaml': null, 'openapi.yaml': spec() });
    const { report } = await pull.run({ checkout: false });
    expect(report.configChange?.files).toEqual([`fixtures/${CONFIG}`]);
  });

  test('it names the specs and sets each apart, also with no checkout; an input wins', async (t) => {
    const files = (paths) =>
      Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.yaml`, spec(paths)]));
    const config = `fail-on: never\napis:\n  - { name: first, spec: a.yaml, ignore: [{ operations: /pallets }] }\n  - { name: second, spec: b.yaml }`;
    const pull = (await hostProject(t, { ...files(), [CONFIG]: config })).openPull(
      files(['crates']),
    );
    const job = await pull.run({ checkout: false });
    expect([job.status, job.report.configChange]).toEqual([0, undefined]);
    expect(job.report).toMatchObject({
      apis: [{ name: 'first', ignored: 1 }, { name: 'second' }],
      changes: [{ api: 'second' }],
    });
    const other = await pull.run({ inputs: { 'fail-on': 'breaking', spec: 'c.yaml' } });
    expect([other.status, other.report.apis]).toMatchObject([1, [{ newFile: 'c.yaml' }]]);
  });

  test('the input `preset` takes a list, and refuses an unknown name', async (t) => {
    const listing = (parameters) => ({
      'openapi.yaml': JSON.stringify({
        openapi: '3.1.0',
        info: { title: 'Depot', version: '1' },
        paths: { '/crates': { get: { parameters } } },
      }),
    });
    const before = listing([{ name: 'size', in: 'query', schema: {} }]);
    const pull = (await hostProject(t, before)).openPull(listing([]));
    const job = await pull.run({ inputs: { preset: 'tolerant, deprecate-first' } });
    expect([job.status, job.report.changes]).toMatchObject([
      1,
      [{ rule: 'parameter-removed', level: 'breaking' }],
    ]);
    await pull.run({ inputs: { preset: 'lenient' } });
    expect(pull.comments[0].body).toContain('must be sdk, tolerant or deprecate-first');
    await pull.run({ inputs: { 'consumers-complete': 'true' } });
    expect(pull.comments[0].body).toContain('has no effect without consumers');
  });

  test('an edit to a file that it extends is news by itself', async (t) => {
    const files = { ...SOUND, 'ci/api.yml': 'extends: shared.yml', 'ci/shared.yml': '' };
    const pull = (await hostProject(t, files)).openPull({ 'ci/shared.yml': IGNORING });
    const job = await pull.run({ inputs: { config: './ci/api.yml' } });
    expect([job.status, job.report.configChange.files]).toEqual([0, ['ci/shared.yml']]);
    expect(pull.comments[0].body).toContain('This change edits `ci/shared.yml`');
  });

  test('the lines to paste are offered for the file that the input names', async (t) => {
    const pull = (await hostProject(t, { ...SOUND, 'ci/api.yml': '' })).openPull(BROKEN);
    await pull.run({ inputs: { config: 'ci/api.yml' } });
    expect(pull.comments[0].body).toContain('add this to `ci/api.yml`');
  });

  test('a fault in it fails the check on its line', async (t) => {
    const pull = (await hostProject(t, SOUND)).openPull({ [CONFIG]: 'version: 1\nignor: []' });
    expect((await pull.run()).outputs.verdict).toBe('error');
    expect(pull.check.annotations).toMatchObject([
      { path: CONFIG, start_line: 2, message: expect.stringContaining('did you mean ignore?') },
    ]);
  });

  test('a .diffignore counts, and so does a major version', async (t) => {
    const files = {
      ...SOUND,
      '.diffignore': 'version: 1.0.0\npaths: { /pallets: $ }',
      [CONFIG]: 'versioning: semver',
    };
    const pull = (await hostProject(t, files)).openPull({
      'openapi.yaml': spec(['docks']).replace('1.0.0', '2.0.0'),
    });
    const job = await pull.run();
    expect([job.status, job.report.ignored, job.outputs.warnings]).toEqual([0, 1, '1']);
  });

  test('a module runs under pull_request', async (t) => {
    const job = await (await hostProject(t, { ...SOUND, ...MODULE })).openPull(BROKEN).run();
    expect([job.status, job.log]).toEqual([0, expect.stringContaining('The module ran.')]);
  });

  test('a module that waits for ever fails the job', async (t) => {
    const waiting = { ...MODULE, 'lenient.mjs': 'await new Promise(() => {});' };
    const job = await (await hostProject(t, { ...SOUND, ...waiting })).openPull(BROKEN).run();
    expect([job.status, job.log]).toEqual([1, expect.stringContaining('ended with no result')]);
  });

  test.for(['pull_request_target', 'workflow_run'])(
    "under %s the base branch's config counts, and no module runs",
    async (event, t) => {
      const project = await hostProject(t, { ...SOUND, ...MODULE });
      const pull = project.openPull({ ...BROKEN, [CONFIG]: IGNORING }, { fork: true });
      const job = await project.run(pull.privileged(event));
      expect([job.status, broken(job)]).toEqual([1, ['GET /pallets']]);
      expect(job.log).not.toContain('The module ran.');
      expect(pull.comments[0].body).toMatch(/checked with the base branch.s config/);
      expect(job.report.notes[0].message).toContain('`lenient.mjs` was not loaded');
    },
  );
});
