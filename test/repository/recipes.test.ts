/** Runs the recipes in examples/recipes, with real clones and a stand-in for each server. */
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { pact } from '../consumers/depot.js';
import { GIT_ENV, Origin } from '../support/git.js';
import { hostProject } from '../support/hosted-project.js';
import { listing } from '../support/local-project.js';
import { CLI } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';
import { workflowErrors } from '../support/workflow-validator.js';

const recipe = (name) => readFileSync(`examples/recipes/${name}.yml`, 'utf8');
const stepsOf = (name) => load(recipe(name)).jobs.api.steps;

/** Stops at the first failure, as both CI servers do. */
function shell(script, cwd, env) {
  const options = { cwd, env: { PATH: process.env.PATH, ...GIT_ENV, ...env } };
  return new Promise((resolve) => {
    execFile(
      'bash',
      ['--norc', '-eo', 'pipefail', '-c', script],
      options,
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, output: stdout + stderr }),
    );
  });
}

test.each(['company-policy', 'pact-broker'])('%s is a valid workflow', async (name) => {
  expect(await workflowErrors(recipe(name))).toEqual([]);
});

test.each([
  ['a merge request', 'crates', 1],
  ['a merge request', 'crates pallets docks', 0],
  ['merged results', 'crates', 1],
  ['merged results', 'crates pallets docks', 0],
])('GitLab: a pipeline for %s that leaves "%s" exits with %i', async (kind, paths, expected) => {
  const origin = new Origin(scratchFolder());
  const bills = (names) => listing(names, { info: { title: 'Billing', version: '1' } });
  const fork = origin.commit('main', { 'a.json': listing('crates pallets'), 'b.json': bills('a') });
  origin.commit('topic', { 'a.json': listing(paths) }, { from: fork });
  let commit = origin.commit('topic', { 'README.md': 'Past the depth of the clone' });
  const tip = origin.commit('main', { 'b.json': bills('a b') });
  const isMerged = kind === 'merged results';
  if (isMerged) commit = origin.merge('refs/merge-requests/1/merge', tip, commit);
  const cwd = scratchFolder();
  origin.checkOut(cwd, commit, { depth: 1 });

  const { script, artifacts } = load(recipe('gitlab-ci'))['api-compat'];
  const installed = `api-compat() { "${process.execPath}" "${CLI}" "$@"; }`;
  const { status, output } = await shell([installed, ...script].join('\n'), cwd, {
    CI: 'true',
    CI_COMMIT_SHA: commit,
    CI_MERGE_REQUEST_DIFF_BASE_SHA: fork,
    CI_MERGE_REQUEST_TARGET_BRANCH_SHA: isMerged ? tip : '',
  });
  expect(status, output).toBe(expected);
  expect(output).not.toContain('GET /b');
  expect(readFileSync(join(cwd, artifacts.reports.junit), 'utf8')).toContain(
    `failures="${expected}"`,
  );
});

test("a company's policy applies from a second checkout, and is an error if that is missing", async (t) => {
  const { path } = stepsOf('company-policy')[1].with;
  const policy = new Origin(scratchFolder());
  const commit = policy.commit('main', {
    'api-compat.yml': 'rules: { operation-added: breaking }',
  });
  const project = await hostProject(t, {
    'api.json': listing('crates'),
    '.api-compat.yml': `extends: ${path}/api-compat.yml`,
  });
  const pull = project.openPull({ 'api.json': listing('crates docks') });
  const job = await pull.run({ before: (root) => policy.checkOut(join(root, path), commit) });
  expect([job.outputs.verdict, job.report.configChange]).toEqual(['breaking', undefined]);
  expect((await pull.run()).outputs.verdict).toBe('error');
});

test('the pacts of main branches and of deployed versions come from a broker', async (t) => {
  const asked = [];
  const server = createServer(async (request, response) => {
    if (request.headers.authorization !== 'Bearer sesame') return response.writeHead(401).end();
    if (request.method === 'GET') return response.end(pact(request.url.slice(1), ['GET /crates']));
    asked.push([request.url, JSON.parse(await text(request))]);
    const pacts = ['web', 'mobile'].map((name) => ({
      _links: { self: { href: `${BROKER}/${name}` } },
    }));
    response.end(JSON.stringify({ _embedded: { pacts } }));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  t.onTestFinished(() => server.close());
  const BROKER = `http://127.0.0.1:${server.address().port}`;
  const [cwd, { run }] = [scratchFolder(), stepsOf('pact-broker')[1]];

  expect((await shell(run, cwd, { BROKER, TOKEN: 'wrong' })).status).not.toBe(0);
  expect(await shell(run, cwd, { BROKER, TOKEN: 'sesame' })).toEqual({ status: 0, output: '' });
  const files = readdirSync(join(cwd, 'pacts')).map((name) => join(cwd, 'pacts', name));
  const names = files.map((file) => JSON.parse(readFileSync(file, 'utf8')).consumer.name);
  expect(names).toEqual(['web', 'mobile']);
  const consumerVersionSelectors = [{ mainBranch: true }, { deployedOrReleased: true }];
  expect(asked).toEqual([['/pacts/provider/depot/for-verification', { consumerVersionSelectors }]]);
});
