import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { fileServer } from '../support/file-server.js';
import { GENERATOR, listing, localProject } from '../support/local-project.js';
import { CLI } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';

const ARGS = ['build/api.json', '--generate', 'node generate.cjs'];
const CODE = { 'generate.cjs': GENERATOR, 'routes.txt': 'crates pallets', '.gitignore': 'build' };
const configFor = (command) => `apis: [{ spec: build/api.json, generate: ${command} }]`;

/** With a folder of its own for temporary files. */
function codeFirst(files = {}) {
  const project = localProject({ ...CODE, ...files });
  const temp = scratchFolder();
  const env = { TMPDIR: temp, TEMP: temp, RUNNER_TEMP: temp };
  const leftovers = () => readdirSync(temp).filter((name) => name !== 'node-compile-cache');
  return { project, options: { env }, leftovers };
}

test('the command runs for both sides, and the checkout is removed', async () => {
  const { project, options, leftovers } = codeFirst();
  project.write({ 'routes.txt': 'crates' });
  const { status, broken } = await project.report(ARGS, options);
  expect([status, broken, leftovers()]).toEqual([1, ['GET /pallets'], []]);
  expect(project.git('status', '--porcelain')).toBe('M routes.txt');
});

test('a baseline that is a file needs only the new side', async () => {
  const { project } = codeFirst({
    'routes.txt': 'crates',
    'released.json': listing('crates ships'),
  });
  const { broken } = await project.report([...ARGS, '--base', 'released.json']);
  expect(broken).toEqual(['GET /ships']);
});

test('the base is built with the command that its own config names', async () => {
  const { project } = codeFirst({ '.api-compat.yml': configFor('node generate.cjs') });
  project.write({
    'generate.cjs': null,
    'export.cjs': GENERATOR,
    'routes.txt': 'crates',
    '.api-compat.yml': configFor('node export.cjs'),
  });
  expect((await project.report()).broken).toEqual(['GET /pallets']);
});

test('a base that still commits its spec is read, not built', async () => {
  const project = localProject({ 'build/api.json': listing('crates pallets ships') });
  project.write({ ...CODE, '.api-compat.yml': configFor('node generate.cjs') });
  expect((await project.report()).broken).toEqual(['GET /ships']);
});

test('an API that the change adds to the config is new', async () => {
  const project = localProject({
    'a.json': listing('ships'),
    '.api-compat.yml': 'apis: [{ spec: a.json }]',
  });
  const entry = '{ name: b, spec: build/api.json, generate: node generate.cjs }';
  project.write({ ...CODE, '.api-compat.yml': `apis: [{ spec: a.json }, ${entry}]` });
  expect((await project.report(['b'])).apis).toMatchObject([{ status: 'added' }]);
});

test('a glob or a folder covers the generated specs of the config, and ! excludes them', async () => {
  const { project } = codeFirst({
    'other.json': listing('ships'),
    '.api-compat.yml': configFor('node generate.cjs'),
  });
  project.write({ 'routes.txt': 'crates' });
  expect((await project.report(['.'])).broken).toEqual(['GET /pallets']);
  expect((await project.report(['check', '.', '!build'])).apis).toHaveLength(1);
  expect((await project.run(['check', '!build'])).stderr).toContain('leave no spec to check');
});

test("a gateway's command writes its services", async () => {
  const services = '[{ spec: build/api.json, prefix: /depot }]';
  const { project } = codeFirst({
    '.api-compat.yml': `apis: [{ name: edge, services: ${services}, generate: node generate.cjs }]`,
  });
  project.write({ 'routes.txt': 'crates' });
  expect((await project.report()).broken).toEqual(['GET /depot/pallets']);
});

test('a command that fails shows its output, and the checkout is removed', async () => {
  const failing = 'console.log("::error::one"); console.error("two"); process.exitCode = 3';
  const { project, options, leftovers } = codeFirst({ 'generate.cjs': failing });
  project.write({ 'generate.cjs': GENERATOR });
  const { status, stdout, stderr } = await project.run(ARGS, options);
  expect([status, stdout, leftovers()]).toEqual([2, '', []]);
  expect(stderr.trim().split('\n').sort()).toEqual([
    'api-compat: in a checkout of merge-base, the "generate" command for build/api.json failed with exit status 3',
    '| ::error::one',
    '| two',
  ]);
});

test('a stale copy does not pass for the work of the command', async () => {
  const project = localProject({ 'build/api.json': listing('crates'), 'generate.cjs': '' });
  const { status, stderr } = await project.run(ARGS);
  expect([status, stderr]).toEqual([2, expect.stringContaining('did not write build/api.json')]);
});

test('the spec must be named by its path', async () => {
  const { project } = codeFirst();
  expect((await project.run(ARGS.slice(1))).stderr).toContain('must be named');
  expect((await project.run(['build/*', ...ARGS.slice(1)])).stderr).toContain('by its path');
});

const onPosix = test.skipIf(process.platform === 'win32');

onPosix('the checkout has modes, links and submodules', async () => {
  const routes = localProject({ 'list.txt': 'crates pallets' });
  const project = localProject({ 'generate.cjs': `#!/usr/bin/env node${GENERATOR}` });
  project.git('-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', routes.root, 'shared');
  symlinkSync('shared/list.txt', join(project.root, 'routes.txt'));
  chmodSync(join(project.root, 'generate.cjs'), 0o755);
  project.commit({});
  project.write({ 'shared/list.txt': 'crates' });
  const { broken } = await project.report(['build/api.json', '--generate', './generate.cjs']);
  expect(broken).toEqual(['GET /pallets']);
});

onPosix('an interrupt ends the command and removes the checkout', async () => {
  let isConnected = false;
  const { host } = await fileServer({
    '/': (response) => {
      isConnected = true;
      response.on('close', () => {
        isConnected = false;
      });
    },
  });
  const waiting = `require('node:http').get('http://${host}/')`;
  const { project, options, leftovers } = codeFirst({ 'generate.cjs': waiting });
  project.write({ 'generate.cjs': GENERATOR });
  const env = { PATH: process.env.PATH, ...options.env };
  const child = spawn(process.execPath, [CLI, ...ARGS], { cwd: project.root, env });
  await vi.waitUntil(() => isConnected, 60_000);
  expect(leftovers()).toHaveLength(1);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(leftovers()).toEqual([]);
  await vi.waitUntil(() => !isConnected, 60_000);
});
