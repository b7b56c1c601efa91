import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readPolicy } from '../../src/policy/config/read.js';
import { memorySource } from '../../src/source/memory.js';
import { schemaErrorsOf } from '../report/report-schema.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';
import {
  answering,
  api,
  inFolder,
  judged,
  levelsOf,
  notesOf,
  object,
  ref,
  removal,
  withConfig,
} from './depot.js';

const read = (text, files = {}) =>
  readPolicy(['c.yml'], { source: memorySource({ 'c.yml': text, ...files }) });
const at = (level) => ({ rules: { 'operation-removed': level } });

describe('a fault names its line and the nearest valid name', () => {
  test.each([
    ['version: 1\nfail_on: never', '2:1: unknown key fail_on (did you mean fail-on?)'],
    ['ignore:\n  - tag: a', '2:5: unknown key tag in ignore[0] (did you mean tags?)'],
    [
      'lifecycle:\n  grace: 1',
      '2:3: unknown key grace in lifecycle; the keys here are removal and notice-days',
    ],
    ['apis:\n  - sepc: a', '2:5: unknown key sepc in apis[0] (did you mean spec?)'],
    [
      'model: strcit',
      '1:1: model must be practical or strict, not "strcit" (did you mean strict?)',
    ],
    [
      'rules:\n  operation-removed: warn',
      '2:3: rules.operation-removed must be breaking, warning, info or off, not "warn" (did you mean warning?)',
    ],
    [
      'rules:\n  operation-removed:\n    mayor: info',
      '3:5: unknown key mayor in rules.operation-removed (did you mean major?)',
    ],
    [
      'rules:\n  operation-removed:\n    major: 2',
      '3:5: rules.operation-removed.major must be breaking, warning, info or off, not 2',
    ],
    [
      'rules:\n  operation-remove: off',
      '2:3: there is no rule operation-remove (did you mean operation-removed?). See api-compat rules.',
    ],
    [
      'apis:\n  - spec: a\n    ignore:\n      - rules: [nope-*]',
      '4:17: there is no rule nope-*. See api-compat rules.',
    ],
    [
      'preset: [sdk, tolerent]',
      '1:15: preset[1] must be sdk, tolerant or deprecate-first, not "tolerent" (did you mean tolerant?)',
    ],
    ['version: 2', '1:1: version must be 1, not "2"'],
    ['accept:\n  - id: 3f9a1c2b7d40', '2:5: accept[0] needs the key reason'],
    [
      'accept:\n  - { id: 3f9a1c2b7d40, reason: " " }',
      '2:25: accept[0].reason must not be empty: say why the change may be made',
    ],
    [
      'accept:\n  - { id: 3f9a, reason: a }',
      "2:7: accept[0].id must be a change's id of 12 hex digits",
    ],
    [
      'accept:\n  - { id: 3f9a1c2b7d40, reason: a, until: 2027-02-30 }',
      '2:36: accept[0].until must be a day written as YYYY-MM-DD',
    ],
    ['accept: []\naccept: []', '2:1: the key accept is written twice; join the two'],
    ['ignore:\n  - reason: a', '2:5: ignore[0] names nothing to ignore'],
    ['ignore:\n  - tags: a\n    operations:', '3:5: ignore[0].operations must be text, not empty'],
    [
      'ignore:\n  - statuses: [200, 4x]',
      '2:21: ignore[0].statuses[1] must be a status such as 404, a range such as 5XX, default or "*"',
    ],
    ['ignore:\n  tags: a', '1:1: ignore must be a list, not a mapping'],
    [
      'ignore:\n  - operations: internal/**',
      '2:5: ignore[0].operations must name operations as "GET /crates/*" or "/crates/**" do',
    ],
    ['- a', '1:1: a config must be a mapping of keys to values'],
    ['extends: gone.yml', '1:1: the file gone.yml does not exist'],
    ['extends: c.yml', '1:1: c.yml ends up extending itself'],
    ['extends: ../a.yml', '1:1: ../a.yml must be a relative path that stays inside the repository'],
    ['modules: /a.mjs', '1:1: /a.mjs must be a relative path that stays inside the repository'],
  ])('%j', async (text, message) => {
    await expect(read(text)).rejects.toMatchObject({ message: `c.yml:${message}` });
  });

  test('and the CLI exits 2 with that one line', async () => {
    expect(await withConfig(removal(), 'version: 1\nmodle: strict\n')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: 'api-compat: .api-compat.yml:2:1: unknown key modle (did you mean model?)\n',
    });
  });
});

test.each(['', '# Nothing yet\n', 'version: 1\nrules:\naccept:\n', '{ "version": 1 }'])(
  'the config %j sets nothing',
  async (text) => expect((await read(text)).forApi([])).toMatchObject({ rules: {}, accept: [] }),
);

test.each(['012345678901', '12e345678901', '0b1010101010', '123456789012'])(
  'the id %s stays as written, though YAML reads a number',
  async (id) => {
    const policy = await read(`accept:\n  - { reason: a, id: ${id} }`);
    expect(policy.forApi([]).accept[0].id).toBe(id);
  },
);

describe('finding the config', () => {
  test('--config replaces the default, and must exist', async () => {
    const files = { '.api-compat.yaml': at('info'), 'ci/other.yml': at('warning') };
    const { report, run } = await inFolder(removal(), files);
    expect(levelsOf(report)).toEqual(['operation-removed info']);
    expect((await run('--config', 'ci/other.yml')).stdout).toContain('but 1 warning');
    expect(await run('--config', 'none.yml')).toMatchObject({
      status: 2,
      stderr: 'api-compat: none.yml: the config file does not exist\n',
    });
  });

  test("from a folder of the repository, with that spec's settings", async () => {
    const config = { apis: [{ name: 'billing', spec: 'new.yaml', ...at('info') }] };
    const { cwd } = await inFolder(removal(), { '.api-compat.yml': config, '.git/HEAD': '' });
    mkdirSync(join(cwd, 'sub'));
    const result = await runCli(['../old.yaml', join(cwd, 'new.yaml')], { cwd: join(cwd, 'sub') });
    expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('in billing') });
  });

  test('the library takes a path', async () => {
    const folder = scratchFolder({ 'c.yml': 'rules: { operation-removed: info }' });
    expect((await judged(removal(), join(folder, 'c.yml'))).verdict).toBe('compatible');
  });

  test('a flag wins over it', async () => {
    const { status, report, run } = await withConfig(removal(), {
      model: 'strict',
      'fail-on': 'never',
    });
    expect([status, report.model, report.verdict]).toEqual([0, 'strict', 'breaking']);
    const flagged = await run('--fail-on', 'breaking', '--model', 'practical', '--format', 'json');
    expect([flagged.status, JSON.parse(flagged.stdout).model]).toEqual([1, 'practical']);
  });
});

describe('layers', () => {
  test('extends: later files win, lists add up, and a shared ancestor counts once', async () => {
    const policy = await read('extends: [p/a.yml, p/b.yml]\nignore: [{ tags: own }]', {
      'p/a.yml': 'extends: base.yml\nmodel: strict\nrules: { api-added: off, api-removed: off }',
      'p/b.yml': 'extends: base.yml\nrules: { api-removed: info }\napis: [{ spec: ../s.yaml }]',
      'p/base.yml': 'model: practical\nfail-on: never\nignore: [{ tags: base }]',
    });
    expect(policy).toMatchObject({ failOn: 'never', apis: [{ spec: 's.yaml' }] });
    expect(policy.forApi([])).toMatchObject({
      model: 'strict',
      rules: { 'api-added': 'off', 'api-removed': 'info' },
      ignore: [{ tags: 'base' }, { tags: 'own' }],
    });
  });

  test.each(['extends', 'modules'])('%s follows no link out of the repository', async (key) => {
    const outside = scratchFolder({ 'shared.mjs': '' });
    const { cwd, run } = await withConfig(removal(), { [key]: 'link.mjs' });
    symlinkSync(join(outside, 'shared.mjs'), join(cwd, 'link.mjs'));
    expect((await run()).stderr).toMatch(/yml:1:1: link.mjs: the file lies outside the repository/);
  });

  test('every entry that matches a spec applies, and no other', async () => {
    const { report } = await inFolder(removal(), {
      'shared.yml': at('info'),
      '.api-compat.yml': {
        extends: 'shared.yml',
        apis: [
          { spec: '*.yaml', model: 'strict' },
          { spec: 'new.yaml', name: 'billing', ...at('warning') },
          { spec: 'other.yaml', ...at('off') },
        ],
      },
    });
    expect(levelsOf(report)).toEqual(['operation-removed warning']);
    expect(report.apis).toMatchObject([{ name: 'billing', model: 'strict' }]);
    expect(schemaErrorsOf(report)).toEqual([]);
  });
});

describe('levels', () => {
  test('a rule that is off is counted, and the headline does not deny the change', async () => {
    const { report, run } = await withConfig(removal(), 'rules:\n  operation-removed: off\n');
    expect(report).toMatchObject({ changes: [], ignored: 1, apis: [{ ignored: 1 }] });
    expect(schemaErrorsOf(report)).toEqual([]);
    for (const format of ['text', 'markdown', 'html']) {
      const { stdout } = await run('--only-breaking', '--format', format);
      expect(stdout).toContain('No breaking changes');
      expect(stdout).toContain('The config ignores 1 change');
    }
  });

  test('a change says that the config moved its level', async () => {
    const { changes } = await judged(removal(), { levels: { breaking: 'warning' } });
    expect(changes[0].detail).toMatch(/The config makes this `warning`\.$/);
  });

  const sdk = (operationId, name, properties) =>
    api(
      { '/crates': answering(ref(name), { operationId }) },
      { schemas: { [name]: object(properties) } },
    );
  const renamed = [sdk('list', 'Crate', { wood: { deprecated: true } }), sdk('listAll', 'Box', {})];

  test('the sdk preset blocks what generated clients notice', async () => {
    expect((await judged(renamed)).verdict).toBe('compatible');
    const { status, report } = await withConfig(renamed, { preset: 'sdk' });
    expect([status, levelsOf(report).sort()]).toEqual([
      1,
      [
        'component-name-removed breaking',
        'operation-id-changed breaking',
        'response-property-removed breaking',
      ],
    ]);
  });

  test('rules lie over the preset beside them', async () => {
    const rules = { 'component-name-removed': 'off', 'response-property-removed': 'warning' };
    expect(levelsOf(await judged(renamed, { preset: 'sdk', rules }))).toEqual([
      'operation-id-changed breaking',
      'response-property-removed warning',
    ]);
  });

  test('the tolerant preset lets an enum grow', async () => {
    const pair = [['oak'], ['oak', 'ash']].map((values) =>
      api({ '/crates': answering({ enum: values }) }),
    );
    expect(levelsOf(await judged(pair, { preset: 'tolerant' }))).toEqual([
      'response-enum-value-added warning',
    ]);
  });
});

describe('accept', () => {
  const idOf = async () => (await judged(removal())).changes[0].id;

  test('the lines that the comment offers let the change through, and it stays visible', async () => {
    const { stdout } = await (await inFolder(removal(), {})).run('--format', 'markdown');
    const [, lines] = /```yaml\n(.*?)```/s.exec(stdout);
    const { status, report, run } = await withConfig(
      removal(),
      lines.replace('""', '"Nobody calls it."'),
    );
    expect(status).toBe(0);
    expect(report).toMatchObject({
      verdict: 'compatible',
      summary: { breaking: 0, accepted: 1 },
      apis: [{ suggestedBump: 'major' }],
      changes: [{ level: 'breaking', accepted: { reason: expect.any(String) } }],
      notes: [],
    });
    expect((await run()).stdout).toMatch(/Accepted changes \(1\).*GET \/pallets/s);
    const filtered = JSON.parse((await run('--only-breaking', '--format', 'json')).stdout);
    expect([filtered.changes, filtered.summary.accepted]).toEqual([[], 1]);
  });

  test('an entry counts on its last day, and blocks again after it', async () => {
    const config = `accept:\n  - { id: "${await idOf()}", reason: Unused., until: 2026-06-01 }`;
    expect((await withConfig(removal(), config)).status).toBe(0);
    const { status, report } = await withConfig(removal(), config, ['--date', '2026-06-02']);
    expect([status, report.changes[0].hint]).toEqual([
      1,
      'It was accepted only until `2026-06-01`.',
    ]);
    expect(notesOf(report)).toEqual([expect.stringMatching(/^2: .* expired after `2026-06-01`/)]);
  });

  test('an entry that matches nothing is pointed out, and fails nothing', async () => {
    const [old] = removal();
    const config = 'fail-on: warning\naccept:\n  - { id: aaaaaaaaaaaa, reason: Unused. }';
    const { status, report } = await withConfig([old, old], config);
    expect([status, notesOf(report)]).toEqual([
      0,
      [expect.stringMatching(/^3: .*`aaaaaaaaaaaa` matches no change/)],
    ]);
  });

  test("another API's entry accepts nothing here", async () => {
    const accept = [{ id: await idOf(), reason: 'Unused.' }];
    const report = await judged(removal(), { apis: [{ spec: 'other.yaml', accept }] });
    expect([report.verdict, report.notes]).toEqual(['breaking', []]);
  });
});

test('compatibility reaches a stand-alone JSON Schema, and the flag wins', async () => {
  const $schema = 'https://json-schema.org/draft/2020-12/schema';
  const widened = [['oak'], ['oak', 'ash']].map((values) => ({ $schema, enum: values }));
  const { status, run } = await withConfig(widened, {
    apis: [{ spec: 'new.yaml', compatibility: 'forward' }],
  });
  expect([status, (await run('--compatibility', 'backward')).status]).toEqual([1, 0]);
});
