import { dump } from 'js-yaml';
import { expect, test } from 'vitest';
import { hostProject } from '../support/hosted-project.js';
import { listing, localProject } from '../support/local-project.js';

const STALE = 'warning committed-spec-stale';
const CONFIG = 'apis: [{ spec: api/openapi.yaml, generate: cp source/* api }]\n';
const found = ({ changes }) => changes.map(({ level, rule }) => `${level} ${rule}`);
const files = (source, committed, config = '') => ({
  'source/openapi.yaml': source,
  'api/openapi.yaml': committed,
  '.api-compat.yml': CONFIG + config,
});
const withSchema = (schema, rest = {}) => {
  const responses = { 200: { description: 'OK', content: { 'application/json': { schema } } } };
  return listing('a', { paths: { '/a': { get: { responses } } }, ...rest });
};
const WOODS = withSchema({ enum: ['oak', 'elm'] });
const unused = (type) => listing('a', { components: { schemas: { Lid: { type } } } });

test.each([
  ['an operation', listing('a b'), listing('a'), [STALE]],
  ['the version', listing('a'), listing('a').replace('1.0.0', '0.9.0'), [STALE]],
  ['a description', listing('a'), listing('a').replace('OK', 'Fine'), [STALE]],
  ['a component that nothing uses', unused('string'), unused('integer'), []],
  ['being readable', listing('a'), '<<<<<<< ours\n{', [STALE]],
  [
    'spelling and order',
    WOODS,
    dump(JSON.parse(withSchema({ enum: ['elm', 'oak'] })), { sortKeys: true }),
    [],
  ],
])('a committed spec that differs in %s', async (_, source, committed, expected) => {
  const report = await localProject(files(source, committed)).report();
  expect([report.status, found(report), report.apis[0].suggestedBump]).toEqual([
    0,
    expected,
    'none',
  ]);
});

test('an output that git does not track has nothing to be stale', async () => {
  const project = localProject({
    ...files(listing('a b'), listing('a')),
    '.gitignore': 'api/*.yaml',
    'api/README': '',
  });
  expect(found(await project.report())).toEqual([]);
});

test('a part of a spec in several files counts, also in a gateway', async () => {
  const root = withSchema({ $ref: 'crate.json' });
  const project = localProject({
    ...files(root, root),
    'source/crate.json': '{"type": "string"}',
    'api/crate.json': '{"type": "integer"}',
    '.api-compat.yml':
      'apis: [{ name: edge, services: [{ spec: api/openapi.yaml }], generate: cp source/* api }]',
  });
  expect(found(await project.report())).toEqual([STALE]);
});

test('a raised level blocks until the file is written, and in CI until it is committed', async () => {
  const config = 'versioning: semver\nrules: { committed-spec-stale: breaking }';
  const project = localProject(files(listing('a'), listing('a'), config));
  project.commit({ 'source/openapi.yaml': listing('a b').replace('1.0.0', '2.0.0') });
  const { status, stdout } = await project.run();
  expect([status, stdout]).toEqual([1, expect.stringContaining('commit what it writes')]);
  expect((await project.run()).status).toBe(0);
  const env = { CI: 'true' };
  expect((await project.report([], { env })).broken).toEqual(['api/openapi.yaml']);
  expect((await project.run(['changelog'], { env })).stdout).not.toMatch(/Breaking|committed/);
});

test('accepting one difference does not accept the next', async () => {
  const config = 'rules: { committed-spec-stale: breaking }';
  const project = localProject(files(listing('a b'), listing('a'), config));
  const env = { CI: 'true' };
  await project.run(['accept', '--all', '--reason=Next week'], { env });
  expect((await project.run([], { env })).status).toBe(0);
  project.write({ 'source/openapi.yaml': listing('a b c') });
  expect((await project.run([], { env })).status).toBe(1);
});

test.for([{}, false])('the Action reports it, with the checkout %j', async (checkout, t) => {
  const project = await hostProject(t, files(listing('a b'), listing('a')));
  const pull = project.openPull({ 'README.md': 'a' });
  const job = await pull.run({ checkout, inputs: { base: 'main' } });
  expect([job.status, found(job.report), job.report.summary.warning]).toEqual([0, [STALE], 1]);
  expect(pull.comments[0].body).toContain('commit what it writes');
});
