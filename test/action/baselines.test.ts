import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { fileServer } from '../support/file-server.js';
import { git } from '../support/git.js';
import { hostProject } from '../support/hosted-project.js';
import { GENERATOR, listing } from '../support/local-project.js';
import { broken } from './specs.js';

const API = 'openapi.json';

async function released(t) {
  const project = await hostProject(t, { [API]: listing('crates pallets barges') });
  const tag = (name) => git(project.origin.path, 'tag', '-a', '-m', 'Release', name, 'main');
  tag('v1.9.0');
  project.origin.commit('main', { [API]: listing('crates pallets') });
  tag('v2.0.0');
  project.origin.commit('main', { [API]: listing('crates') });
  tag('v3.0.0');
  return project;
}

test('several tag patterns, from a shallow clone, with links to the right commits', async (t) => {
  const project = await released(t);
  const pull = project.openPull({ 'README.md': 'a' });
  const job = await pull.run({ inputs: { base: `v2.*\nv1.*:${API}\nmerge-base` } });
  expect(job.report.changes.map(({ subject, baselines }) => [subject, baselines])).toEqual([
    ['GET /barges', [`v1.9.0:${API}`]],
    ['GET /pallets', ['v2.0.0', `v1.9.0:${API}`]],
  ]);
  for (const tag of ['v1.9.0', 'v2.0.0']) {
    expect(pull.comments[0].body).toContain(`/blob/${project.origin.resolve(tag)}/${API}`);
  }
});

test('a pushed tag is compared with the release before it', async (t) => {
  const project = await released(t);
  const event = project.event('push', project.origin.resolve('v3.0.0'));
  const env = { GITHUB_REF: 'refs/tags/v3.0.0' };
  expect(broken(await project.run(event, { inputs: { base: 'v*' }, env }))).toEqual([
    'GET /pallets',
  ]);
});

test.for([
  ['release', 'v2.0.1', ['v2.0.0', 'unchanged']],
  ['push', 'v3', ['v2.0.1', 'compared']],
  ['push', 'v1.9.0', ['no earlier release', 'added']],
])('a %s of %s is compared with %j', async ([name, tag, expected], t) => {
  const project = await released(t);
  const { origin } = project;
  origin.commit('hotfix', { 'README.md': 'a' }, { from: origin.resolve('v2.0.0') });
  git(origin.path, 'tag', 'v2.0.1', 'hotfix');
  git(origin.path, 'tag', 'v3', 'main');
  const env = { GITHUB_REF: `refs/tags/${tag}` };
  const event = project.event(name, origin.resolve(tag));
  const { status, report } = await project.run(event, {
    inputs: { base: 'v*', 'fail-on': 'never' },
    env,
  });
  expect([status, report.apis[0].baselines[0].name, report.apis[0].status]).toEqual([
    0,
    ...expected,
  ]);
});

test('a URL and a Maven repository get their credentials, and never the token', async (t) => {
  const jar = zipSync({ 'swagger.json': strToU8(listing('crates ships')) });
  const server = await fileServer({ '/api': listing('crates pallets') });
  const maven = await fileServer({ '/com/acme/depot/1.0/depot-1.0.jar': jar });
  const project = await hostProject(t, {
    [API]: listing('crates pallets ships'),
    '.api-compat.yml': `
base: maven+${maven.url}/com.acme:depot:1.0
hosts: { "${maven.url}": { username: ci, password: $SECRET } }`,
  });
  const pull = project.openPull({ [API]: listing('crates') });
  const env = { SECRET: 'sesame' };
  expect(broken(await pull.run({ env }))).toEqual(['GET /ships']);
  expect(maven.headers[0].authorization).toBe(`Basic ${btoa('ci:sesame')}`);
  expect(pull.comments[0].body).not.toContain('depot/blob/');

  const inputs = { base: `${server.url}/api`, headers: 'X-Key: $SECRET' };
  expect(broken(await pull.run({ env, inputs }))).toEqual(['GET /pallets']);
  expect([server.headers[0]['x-key'], server.headers[0].authorization]).toEqual([
    'sesame',
    undefined,
  ]);

  const gone = await pull.run({ inputs: { base: `${server.url}/gone` } });
  expect([gone.status, gone.outputs.verdict]).toEqual([1, 'error']);
  expect(pull.comments[0].body).toContain('HTTP status 404');
});

test('a gateway, without a checkout', async (t) => {
  const project = await hostProject(t, {
    'a.json': listing('crates pallets ships'),
    'b.json': listing('cranes'),
    '.api-compat.yml': 'apis: [{ name: edge, services: [{ spec: a.json }, { spec: b.json }] }]',
  });
  const pull = project.openPull({ 'a.json': listing('crates'), 'b.json': listing('cranes ships') });
  const { report } = await pull.run({ checkout: false });
  expect(report.changes.map(({ api, subject }) => [api, subject])).toEqual([
    ['edge', 'GET /pallets'],
  ]);
});

describe('generate', () => {
  const CODE = { 'generate.cjs': GENERATOR, 'routes.txt': 'crates pallets' };
  const inputs = { spec: 'build/api.json', generate: 'node generate.cjs' };

  test.for([{}, false])('builds both sides, with the checkout %j', async (checkout, t) => {
    const pull = (await hostProject(t, CODE)).openPull({ 'routes.txt': 'crates' });
    const job = await pull.run({ inputs, checkout });
    expect([job.status, broken(job)]).toEqual([1, ['GET /pallets']]);
    expect(pull.comments[0].body).not.toContain('depot/blob/');
  });

  test('does not hand on the token, under any name', async (t) => {
    const project = await hostProject(t, CODE);
    const record = `${GENERATOR}fs.writeFileSync('env.json', JSON.stringify(process.env));`;
    const token = project.token();
    const env = { GH_TOKEN: token, ACTIONS_RUNTIME_TOKEN: 'runtime', DATABASE: 'kept' };
    const pull = project.openPull({ 'generate.cjs': record });
    const job = await pull.run({ inputs: { ...inputs, token }, env });
    const seen = JSON.parse(readFileSync(join(job.workspace, 'env.json'), 'utf8'));
    expect(seen.DATABASE).toBe('kept');
    expect(JSON.stringify(seen)).not.toContain(token);
    expect(Object.keys(seen).filter((name) => /TOKEN|^INPUT_|GITHUB_OUTPUT/.test(name))).toEqual(
      [],
    );
  });

  test('that fails, fails the check, with its output in the log alone', async (t) => {
    const failing = 'console.error("::error::No module named depot"); process.exit(1)';
    const pull = (await hostProject(t, CODE)).openPull({ 'generate.cjs': failing });
    const job = await pull.run({ inputs });
    expect([job.status, pull.check.conclusion]).toEqual([1, 'failure']);
    expect(job.log).toMatch(/^\| ::error::No module named depot$/m);
    expect(pull.comments[0].body).toContain('failed with exit status 1');
    expect(pull.comments[0].body).not.toContain('No module');
  });

  test.for(['pull_request_target', 'workflow_run'])('is refused under %s', async (event, t) => {
    const config = 'apis: [{ spec: build/api.json, generate: node generate.cjs }]';
    const project = await hostProject(t, { ...CODE, '.api-compat.yml': config });
    const pull = project.openPull({ 'routes.txt': 'crates' }, { fork: true });
    for (const given of [{}, inputs]) {
      const job = await project.run(pull.privileged(event), { inputs: given });
      expect([job.status, job.errors[0]]).toEqual([
        1,
        expect.stringContaining(`refused under ${event}`),
      ]);
      expect(existsSync(join(job.workspace, 'build'))).toBe(false);
    }
  });
});
