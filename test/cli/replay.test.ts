import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { spec, woods } from '../action/specs.js';
import { git, Origin } from '../support/git.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';

/** Each of `steps` is one commit's files. The last one is checked out. */
function history(...steps) {
  const origin = new Origin(scratchFolder());
  const commits = steps.map((files, day) =>
    origin.commit('main', files, { date: new Date(Date.UTC(2026, 0, day + 1)) }),
  );
  git(origin.path, 'checkout', '-q', 'main');
  const run = (...args) => runCli(['replay', ...args], { cwd: origin.path });
  async function replay(...args) {
    const { status, stdout, stderr } = await run('--format', 'json', ...args);
    expect([status, stderr]).toEqual([0, '']);
    const found = JSON.parse(stdout);
    const verdicts = found.commits.map((one) => `${commits.indexOf(one.commit)} ${one.verdict}`);
    return { ...found, verdicts };
  }
  return { origin, root: origin.path, commits, run, replay };
}

const withWoods = (paths) => spec(paths, { schema: 'wood.yaml' });
const DEPOT = [
  { 'openapi.yaml': withWoods(['crates', 'pallets']), 'wood.yaml': woods('oak') },
  { 'README.md': 'Depot', 'settings.yaml': 'a: 1' },
  { 'wood.yaml': woods('oak', 'ash') },
  { 'settings.yaml': null },
  { 'openapi.yaml': withWoods(['crates']) },
  { 'openapi.yaml': withWoods(['crates', 'docks']) },
];

test('checks each commit that changed a spec or a file that it refers to', async () => {
  const { replay, run, commits, root } = history(...DEPOT);
  writeFileSync(join(root, 'openapi.yaml'), spec([]));
  const found = await replay();
  expect(found).toMatchObject({
    verdicts: ['5 compatible', '4 breaking', '2 breaking'],
    blocked: 2,
    byRule: [
      { name: 'operation-removed', blocked: 1 },
      { name: 'response-enum-value-added', blocked: 1 },
    ],
    byApi: [{ name: 'openapi.yaml', blocked: 2 }],
    byPreset: [
      { name: 'sdk', blocked: 2 },
      { name: 'tolerant', blocked: 1 },
    ],
    isShallow: false,
  });
  const { stdout } = await run('--last', '2');
  expect(stdout).toBe(`✖ ${commits[4].slice(0, 9)} 2026-01-05 Change main
  GET /pallets was removed (operation-removed)

Blocked commits by rule
  1  operation-removed

Blocked commits by API
  1  openapi.yaml

Of the last 2 commits that changed a spec, since 2026-01-05, 1 would have blocked.
With "preset: sdk", 1 would have blocked: no difference.
With "preset: tolerant", 1 would have blocked: no difference.
`);
  expect(git(root, 'status', '--porcelain')).toBe('M openapi.yaml');
});

test("today's config counts, and another preset takes the place of its own", async () => {
  const [first, ...later] = DEPOT;
  const former = { ...first, '.api-compat.yml': 'rules: { operation-removed: off }' };
  const { replay, root } = history(former, ...later);
  writeFileSync(join(root, '.api-compat.yml'), 'base: v*\npreset: tolerant');
  expect(await replay()).toMatchObject({
    verdicts: ['5 compatible', '4 breaking', '2 compatible'],
    byPreset: [
      { name: 'sdk', blocked: 2 },
      { name: 'deprecate-first', blocked: 2 },
    ],
  });
  writeFileSync(join(root, '.api-compat.yml'), 'rules: { operation-removed: warning }');
  const { blocked, byPreset } = await replay('--preset', 'tolerant');
  expect([blocked, byPreset.map((one) => one.blocked)]).toEqual([0, [1, 1]]);
  expect((await replay('--fail-on', 'warning')).blocked).toBe(2);
  expect(await replay('--fail-on', 'never')).toMatchObject({
    blocked: 1,
    notes: [expect.stringContaining('fail-on: never')],
  });
});

test('a merge is one commit, compared with its first parent', async () => {
  const { origin, commits, replay, root } = history({ 'openapi.yaml': spec() }, { 'a.txt': 'a' });
  origin.commit('topic', { 'openapi.yaml': spec([]) }, { from: commits[0] });
  origin.commit('topic', { 'openapi.yaml': spec(['crates']) });
  commits.push(origin.merge('refs/heads/main', 'main', 'topic'));
  git(root, 'config', 'log.diffMerges', 'combined');
  const { verdicts, commits: found } = await replay();
  expect([verdicts, found[0].blockers.length]).toEqual([['2 breaking'], 1]);
});

const billing = (paths) => spec(paths, { title: 'Billing' });
const MONOREPO = [
  { 'swagger.yaml': spec(['crates', 'pallets', 'docks']) },
  { 'swagger.yaml': spec(['crates', 'pallets']) },
  { 'yard.yaml': spec(['gates', 'lanes'], { title: 'Yard' }) },
  { 'yard.yaml': spec(['gates'], { title: 'Yard' }) },
  { 'yard.yaml': null },
  { 'swagger.yaml': null, 'depot/openapi.yaml': spec(['crates', 'pallets']) },
  { 'billing/openapi.yaml': billing(['bills', 'fees']) },
  { 'billing/openapi.yaml': billing(['bills']) },
];

test('follows a spec that moved, and finds one that was deleted', async () => {
  const { replay, root } = history(...MONOREPO);
  expect((await replay()).byApi).toEqual([
    { name: 'yard.yaml', blocked: 2 },
    { name: 'billing/openapi.yaml', blocked: 1 },
    { name: 'depot/openapi.yaml', blocked: 1 },
  ]);
  const args = ['replay', 'openapi.yaml', '--output', 'out.txt'];
  expect((await runCli(args, { cwd: join(root, 'billing') })).status).toBe(0);
  expect(existsSync(join(root, 'billing/out.txt'))).toBe(true);
  expect((await replay('billing')).verdicts).toEqual(['7 breaking', '6 compatible']);
});

test('an API of the config need not have existed, and keeps its settings under a former path', async () => {
  const { replay, root } = history(...MONOREPO);
  writeFileSync(
    join(root, '.api-compat.yml'),
    `apis:
  - { spec: depot/openapi.yaml, rules: { operation-removed: warning } }
  - { spec: billing/openapi.yaml, name: Bills }
  - { spec: built.json, generate: touch ran }`,
  );
  const { verdicts, notes } = await replay();
  expect(verdicts.filter((one) => one[0] !== '5')).toEqual([
    '7 breaking',
    '6 compatible',
    '1 compatible',
  ]);
  expect([notes, existsSync(join(root, 'ran'))]).toEqual([
    [expect.stringContaining('built.json')],
    false,
  ]);
  expect((await replay('Bills')).verdicts).toEqual(['7 breaking', '6 compatible']);
});

test('a gateway is made of the services that it had', async () => {
  const gateway = 'apis: [{ name: All, services: [{ spec: a.yaml }, { spec: b.yaml }] }]';
  const { replay } = history(
    { 'a.yaml': spec(['crates', 'pallets', 'docks']) },
    { 'a.yaml': spec(['crates', 'pallets']) },
    { 'a.yaml': spec(['crates']), 'b.yaml': billing(['pallets']), '.api-compat.yml': gateway },
  );
  expect(await replay()).toMatchObject({
    verdicts: ['2 compatible', '1 breaking'],
    byApi: [{ name: 'All', blocked: 1 }],
  });
});

test('a sunset is judged on the day of the commit', async () => {
  const marked = spec().replace(
    '/pallets:\n    get:',
    '$&\n      deprecated: true\n      x-sunset: 2026-02-01',
  );
  const { replay } = history({ 'openapi.yaml': marked }, { 'openapi.yaml': spec(['crates']) });
  expect((await replay()).verdicts).toEqual(['1 breaking']);
  expect((await replay('--date', '2026-02-02')).verdicts).toEqual(['1 compatible']);
});

test('goes on past a commit that cannot be read, which does not count as passed', async () => {
  const broken = { 'openapi.yaml': `${spec()}  /docks: [` };
  const { replay, run } = history(
    { 'openapi.yaml': spec() },
    { 'openapi.yaml': spec(['crates']) },
    broken,
  );
  const { verdicts, commits } = await replay();
  expect(verdicts).toEqual(['2 unreadable', '1 breaking']);
  expect(commits[0].error).toMatch(/^openapi.yaml:\d+/);
  expect((await run()).stdout).toContain('1 would have blocked, and 1 cannot be read');
  expect((await replay('--last', '1')).verdicts).toEqual(['2 unreadable']);
});

test('says so when the clone is shallow, and does not take its first commit for an addition', async () => {
  const { root, commits } = history(...DEPOT);
  const cwd = scratchFolder();
  git(cwd, 'clone', '-q', '--depth=2', pathToFileURL(root).href, '.');
  const { status, stdout } = await runCli(['replay', '--format', 'json'], { cwd });
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    { commits: [{ commit: commits[5] }], isShallow: true, notes: [/shallow/] },
  ]);
  expect((await runCli(['replay'], { cwd })).stdout).toContain('The clone is shallow');
});

test('bad arguments get an error, and nothing is written', async () => {
  const { run, root } = history(...DEPOT);
  for (const [args, cause] of [
    [['--last', '0'], 'a whole number above 0'],
    [['--last', '1.5'], 'a whole number above 0'],
    [['opneapi.yaml'], 'no spec matches "opneapi.yaml"'],
    [['--base', 'main'], '--base goes with'],
    [['--format', 'html'], 'text or json'],
    [['--consumers', 'pacts'], 'pacts'],
  ]) {
    const { status, stdout, stderr } = await run(...args, '--output', 'out.json');
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(cause)]);
  }
  expect(git(root, 'status', '--porcelain')).toBe('');
  const outside = await runCli(['replay'], { cwd: scratchFolder() });
  expect([outside.status, outside.stderr]).toEqual([2, expect.stringContaining('git repository')]);
});

test('release notes for tags do not need every listed API in every release', async () => {
  const config = 'apis: [{ spec: depot.yaml }, { spec: billing.yaml }]';
  const { root, commits } = history(
    { 'depot.yaml': spec() },
    { 'depot.yaml': spec(['crates']) },
    { 'billing.yaml': billing(['bills']), '.api-compat.yml': config },
  );
  for (const [index, commit] of commits.entries()) git(root, 'tag', `v${index + 1}.0.0`, commit);
  const { stdout } = await runCli(['changelog', '--tags', 'v*'], { cwd: root });
  expect(stdout).toMatch(/v2\.0\.0.*GET \/pallets.*v1\.0\.0/s);
});

test.each(['', 'apis: [{ spec: schema, name: Depot }]'])(
  'a folder of GraphQL files is one API, under the config "%s"',
  async (config) => {
    const { replay } = history(
      {
        '.api-compat.yml': config,
        'schema/query.graphql': 'type Query { a: A, b: Int, c: Int }',
        'schema/b.graphql': 'scalar A',
      },
      { 'schema/query.graphql': 'type Query { a: A, b: Int }' },
      {
        'schema/query.graphql': 'type Query { a: A }',
        'schema/a.graphql': 'extend type Query { d: Int }',
      },
    );
    expect((await replay()).byApi).toEqual([{ name: 'schema', blocked: 2 }]);
  },
);

test("in a service's folder, its config does not judge the other services", async () => {
  const loose = 'rules: { operation-removed: warning }';
  const { root } = history(
    { 'a/openapi.yaml': spec(), 'b/openapi.yaml': billing(['bills', 'fees']) },
    { 'b/.api-compat.yml': loose, 'ci/.api-compat.yml': loose },
    { 'a/openapi.yaml': spec(['crates']), 'b/openapi.yaml': billing(['bills']) },
  );
  const json = async (folder, ...args) =>
    JSON.parse((await runCli([...args, '--format=json'], { cwd: join(root, folder) })).stdout);
  expect((await json('b', 'replay')).byApi).toEqual([{ name: 'a/openapi.yaml', blocked: 1 }]);
  const levelsIn = async (folder) =>
    (await json(folder, 'check', '--base=HEAD~1')).changes.map((one) => one.level).sort();
  expect(await levelsIn('b')).toEqual(['breaking', 'warning']);
  // A folder without specs is no service, so its config is meant for all.
  expect(await levelsIn('ci')).toEqual(['warning', 'warning']);
});
