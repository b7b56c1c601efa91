import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { fileServer } from '../support/file-server.js';
import { git } from '../support/git.js';
import { listing, localProject } from '../support/local-project.js';
import { withoutMachineProxy } from '../support/no-proxy.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';
import { textAnswering } from '../support/small-spec.js';

withoutMachineProxy();

const API = 'api/openapi.json';

describe('a spec that leaves the config', () => {
  const config = (...entries) => `apis: [${entries.join(', ')}]`;
  const [A, B] = ['{ spec: a.json }', '{ spec: b.json }'];
  const yard = listing('barges', { info: { title: 'Yard', version: '1.0.0' } });
  const listed = (entry) =>
    localProject({
      'a.json': listing('crates'),
      'b.json': yard,
      '.api-compat.yml': config(A, entry),
    });

  test.each([B, '{ spec: b*.json }', '{ name: public, services: [{ spec: b.json }] }'])(
    'is a break when it is deleted together with %s',
    async (entry) => {
      const project = listed(entry);
      project.write({ 'b.json': null, '.api-compat.yml': config(A) });
      const { status, changes } = await project.report();
      expect([status, changes.map(({ api, rule }) => [api, rule])]).toEqual([
        1,
        [['Yard', 'api-removed']],
      ]);
      for (const pattern of ['a.json', '!b.json']) {
        expect((await project.report([pattern])).status).toBe(0);
      }
    },
  );

  test('can be accepted, and the headline then names its API alone', async () => {
    const project = listed(B);
    project.write({ 'b.json': null, '.api-compat.yml': config(A) });
    const [{ id }] = (await project.report()).changes;
    project.write({
      '.api-compat.yml': `${config(A)}\naccept: [{ id: "${id}", reason: Retired. }]`,
    });
    const { status, stdout } = await project.run();
    expect([status, stdout]).toEqual([0, expect.stringContaining('1 accepted change in Yard')]);
  });

  test('is a break when it is deleted in the change that first lists the others', async () => {
    const project = listed(B);
    project.commit({ '.api-compat.yml': null });
    project.write({ 'b.json': null, '.api-compat.yml': config(A) });
    const { changes } = await project.report(['--base', 'HEAD']);
    expect(changes.map(({ api, rule }) => [api, rule])).toEqual([['Yard', 'api-removed']]);
  });

  test('is no break when it stays, or moves', async () => {
    const project = listed(B);
    project.write({ '.api-compat.yml': config(A) });
    expect(await project.report()).toMatchObject({ status: 0, apis: [{ name: 'Depot' }] });
    project.commit({});
    project.commit({
      'b.json': null,
      'c.json': yard,
      '.api-compat.yml': config(A, '{ spec: c.json }'),
    });
    const { changes, apis } = await project.report(['--base', 'HEAD~2']);
    expect([changes, apis.length]).toEqual([[], 2]);
  });

  test("is not held against another API's release", async () => {
    const project = listed(B);
    project.commit({}, 'a-v1');
    project.commit({ 'b.json': null, '.api-compat.yml': config('{ spec: a.json, base: a-v* }') });
    expect(await project.report()).toMatchObject({ status: 0, apis: [{ name: 'Depot' }] });
  });
});

test.each([
  [['chek'], 'there is no command or spec chek (did you mean check?)'],
  [['explian', 'operation-removed'], '(did you mean explain?)'],
  [['help'], 'there is no command or spec help. See api-compat --help.'],
])('a mistyped command, %j, is called one', async (args, message) => {
  const { status, stderr } = await localProject({ [API]: listing('crates') }).run(args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('versioning says so when an API has no version', async () => {
  const project = localProject({
    'schema.graphql': 'type Query { a: Int b: Int }',
    '.api-compat.yml': 'versioning: semver',
  });
  project.write({ 'schema.graphql': 'type Query { a: Int }' });
  const { status, notes } = await project.report();
  expect([status, notes.length]).toEqual([1, 1]);
  expect(notes[0].message).toContain('has no version');
});

describe('against the merge base', () => {
  /** Since the branch left it, main has gained `/docks`. */
  function onBranch() {
    const project = localProject({ [API]: listing('crates pallets ships') });
    project.git('branch', 'topic');
    project.commit({ [API]: listing('crates pallets ships docks') });
    project.git('checkout', '-q', 'topic');
    project.commit({ [API]: listing('crates ships') });
    return project;
  }

  test("committed and uncommitted edits count, and the default branch's own do not", async () => {
    const project = onBranch();
    project.write({ [API]: listing('crates') });
    for (const args of [[], [API], ['check'], ['check', 'api/*'], ['--base', 'main...']]) {
      const { status, broken } = await project.report(args);
      expect([status, broken]).toEqual([1, ['GET /pallets', 'GET /ships']]);
    }
    expect((await project.report(['--base', 'main'])).broken).toContain('GET /docks');
  });

  test('from a subfolder, arguments start there, and the config still applies', async () => {
    const project = onBranch();
    project.write({ '.api-compat.yml': `apis: [{ name: yard, spec: ${API} }]` });
    const { status } = await project.run(['openapi.json', '--output', 'out.json'], { cwd: 'api' });
    const { apis } = JSON.parse(readFileSync(join(project.root, 'api/out.json'), 'utf8'));
    expect([status, apis[0].name, apis[0].newFile]).toEqual([1, 'yard', API]);
  });

  test("the default branch is the remote's, whatever it is called", async () => {
    const origin = onBranch();
    origin.git('checkout', '-q', '-b', 'develop');
    const clone = scratchFolder();
    git(clone, 'clone', '-q', origin.root, '.');
    expect((await runCli([], { cwd: clone })).status).toBe(0);
  });

  test('during a merge, what the default branch removed is not blamed on this one', async () => {
    const project = localProject({ [API]: listing('crates pallets') });
    project.git('branch', 'topic');
    project.commit({ [API]: listing('crates') });
    project.git('checkout', '-q', 'topic');
    project.commit({ 'notes.txt': 'a' });
    project.git('merge', '-q', '--no-commit', 'main');
    expect((await project.report()).changes).toEqual([]);
  });

  test('a deleted spec breaks, and one in the first commit is new', async () => {
    const project = localProject();
    project.write({ [API]: listing('crates') });
    expect((await project.run([API])).stderr).toContain('the file is not in git');
    project.git('add', '-A');
    expect(await project.report()).toMatchObject({ status: 0, apis: [{ status: 'added' }] });
    project.commit({});
    project.write({ [API]: null });
    expect(await project.report()).toMatchObject({ status: 1, apis: [{ status: 'removed' }] });
  });

  test('a shallow clone is an error that says what to do', async () => {
    const clone = scratchFolder();
    const url = pathToFileURL(onBranch().root).href;
    git(clone, 'clone', '-q', '--depth=1', '--no-single-branch', '-b', 'main', url, '.');
    const { status, stderr } = await runCli(['--base', 'origin/topic...'], { cwd: clone });
    expect([status, stderr]).toEqual([2, expect.stringContaining('git fetch --unshallow')]);
  });

  test("the pre-commit hook's command finds a break in a staged part of a spec", async () => {
    const [hook] = load(readFileSync('.pre-commit-hooks.yaml', 'utf8'));
    const [program, ...args] = hook.entry.split(' ');
    expect(JSON.parse(readFileSync('package.json', 'utf8')).bin).toHaveProperty(program);
    const project = localProject({
      [API]: textAnswering({ $ref: 'crate.yaml' }),
      'api/crate.yaml': 'type: string',
    });
    project.write({ 'api/crate.yaml': 'type: integer' });
    project.git('add', '-A');
    expect((await project.run(args)).status).toBe(1);
  });
});

describe('against a release', () => {
  function released() {
    const project = localProject();
    project.commit({ [API]: listing('crates barges') }, 'v1.9.0');
    project.commit({ [API]: listing('crates pallets') }, 'v1.10.0');
    project.commit({ [API]: listing('crates ships') }, 'v2.0.0-rc.1');
    project.commit({ [API]: listing('crates') });
    return project;
  }

  test('by tag, pattern or REV:path', async () => {
    const project = released();
    for (const [base, name] of [
      ['v1.10.0', 'v1.10.0'],
      ['v*', 'v1.10.0'],
      [`v*:${API}`, `v1.10.0:${API}`],
    ]) {
      const { broken, apis } = await project.report(['--base', base]);
      const commit = project.git('rev-parse', 'v1.10.0^{commit}');
      expect(broken).toEqual(['GET /pallets']);
      expect(apis[0].baselines).toEqual([{ name, commit, file: API, version: '1.0.0' }]);
    }
  });

  test('REV:path is an operand too, with the references of its revision', async () => {
    const project = localProject({
      [API]: textAnswering({ $ref: 'crate.yaml' }),
      'api/crate.yaml': 'type: string',
    });
    project.commit({ 'api/crate.yaml': 'type: integer' });
    expect((await project.run([`HEAD~1:${API}`, `HEAD:${API}`])).status).toBe(1);
    const operands = ['HEAD:./openapi.json', 'openapi.json'];
    expect((await project.run(operands, { cwd: 'api' })).status).toBe(0);
  });

  test('REV:path may be the folder of a GraphQL schema', async () => {
    const project = localProject({
      'schema/query.graphql': 'type Query { crate: Crate }',
      'schema/crate.graphql': 'type Crate { id: ID wood: String }',
    });
    project.write({ 'schema/crate.graphql': 'type Crate { id: ID }' });
    expect((await project.report(['HEAD:schema/', 'schema'])).broken).toEqual(['Crate.wood']);
  });

  test('a failure names its cause', async () => {
    const project = released();
    for (const [args, cause] of [
      [['--base', 'v9'], 'the baseline "v9" is not a branch, tag, commit or file'],
      [['--base', 'release-*'], 'no release tag matches "release-*"'],
      [[`v9:${API}`, API], 'the revision "v9" is not a branch, tag or commit'],
      [['--base', 'v1.9.0:api.json'], 'v1.9.0:api.json: the revision has no such file'],
      [['check', 'apis/*'], 'no spec matches "apis/*"'],
      [[API, API, '--base', 'main'], '--base and --generate do not go with <old> <new>'],
    ]) {
      const { status, stdout, stderr } = await project.run(args);
      expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(cause)]);
    }
  });
});

describe('against a server', () => {
  const guarded =
    (body) =>
    (response, { headers }) =>
      response.writeHead(headers.authorization === 'Bearer sesame' ? 200 : 401).end(body);
  const env = { API_TOKEN: 'sesame' };

  test('with --header, outside any repository', async () => {
    const { url } = await fileServer({ '/api': guarded(listing('crates pallets')) });
    const cwd = scratchFolder({ 'api.json': listing('crates') });
    const header = ['--header', 'Authorization: Bearer $API_TOKEN', '--format=json'];
    for (const args of [
      ['api.json', '--base', `${url}/api`],
      [`${url}/api`, 'api.json'],
    ]) {
      const { status, stdout } = await runCli([...args, ...header], { cwd, env });
      expect(status).toBe(1);
      expect(stdout).not.toContain('sesame');
      const refused = await runCli(args, { cwd, env });
      expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining('401')]);
    }
  });

  test('each API has its own baseline, and only those that are needed are fetched', async () => {
    const server = await fileServer({
      '/api': guarded(listing('crates pallets')),
      '/m2/com/acme/yard/1.2/yard-1.2.json': guarded(listing('cranes rails')),
    });
    const project = localProject({
      'depot.json': listing('crates'),
      'yard.json': listing('cranes'),
      'port.json': listing('ships tugs'),
      '.api-compat.yml': `
apis:
  - { spec: '*.json' }
  - { name: depot, spec: depot.json, base: ${server.url}/api }
  - { name: yard, spec: yard.json, base: 'maven+${server.url}/m2/com.acme:yard:1.2:json' }
hosts:
  ${server.url}: { headers: { Authorization: Bearer $API_TOKEN } }`,
    });
    project.write({ 'port.json': listing('ships') });
    expect((await project.report(['depot'], { env })).broken).toEqual(['GET /pallets']);
    expect(server.requests).toEqual(['/api']);
    const { broken } = await project.report([], { env });
    expect(broken.sort()).toEqual(['GET /pallets', 'GET /rails', 'GET /tugs']);
  });

  test('with DEBUG set, which makes no library print credentials', async () => {
    const server = await fileServer({});
    const proxy = await fileServer({ [`${server.url}/api`]: listing('crates') });
    const project = localProject({ [API]: listing('crates') });
    const env = { DEBUG: '*', HTTP_PROXY: `http://me:sesame@${proxy.host}`, KEY: 'sesame' };
    const args = ['--base', `${server.url}/api`, '--header', 'X-Key: $KEY'];
    const { status, stderr } = await project.run(args, { env });
    expect([status, proxy.headers[0]['x-key']]).toEqual([0, 'sesame']);
    expect(stderr).not.toContain('sesame');
  });

  test('through a tunnel whose far end answers the handshake at once', async () => {
    const [server, proxy] = [await fileServer({}), await fileServer({})];
    proxy.server.on('connect', (_, socket) => {
      socket.on('error', () => undefined).write('HTTP/1.1 200 OK\r\n\r\n');
      socket.once('data', () => socket.end('This is no TLS'));
    });
    // Holds the process up after it has started the handshake, as a busy machine would.
    const slow = `const tls = require('node:tls'), { connect } = tls;
      tls.connect = (options) => [connect(options), Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100)][0];`;
    const project = localProject({ [API]: listing('crates'), 'slow.cjs': slow });
    const env = { HTTPS_PROXY: proxy.url, NODE_OPTIONS: '--require ./slow.cjs' };
    const { stderr } = await project.run(['--base', `https://${server.host}/api`], { env });
    expect(stderr).toMatch(/the download failed: .*SSL routines/);
  });

  test('through a proxy', async () => {
    const server = await fileServer({});
    const proxy = await fileServer({ [`${server.url}/api`]: listing('crates pallets') });
    const project = localProject({ [API]: listing('crates') });
    const options = { env: { HTTP_PROXY: proxy.url } };
    const { broken } = await project.report(['--base', `${server.url}/api`], options);
    expect([broken, server.requests]).toEqual([['GET /pallets'], []]);
  });

  test.each([
    ['hosts: { "https://a.example": { password: sesame$x } }', 'environment variable'],
    ['hosts: { "https://a.example": { headers: { X-Key: sesame } } }', 'environment variable'],
    ['hosts: { "https://me:sesame@a.example": {} }', 'origins as its keys'],
    ['base: https://me:sesame@a.example/api', 'no user or password'],
  ])('a secret in the config is refused, and not repeated: %s', async (config, cause) => {
    const cwd = scratchFolder({ '.api-compat.yml': config, 'a.json': listing('crates') });
    const { status, stderr } = await runCli(['a.json', 'a.json'], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
    expect(stderr).not.toContain('sesame');
  });
});

describe('against a snapshot', () => {
  const FILES = { [API]: textAnswering({ $ref: 'crate.yaml' }), 'api/crate.yaml': 'type: string' };

  test('it is a baseline, and no API of its own', async () => {
    const project = localProject(FILES);
    expect((await project.run(['snapshot', '--output', 'released/api.yaml'])).status).toBe(0);
    expect(readdirSync(join(project.root, 'released'))).toEqual(['api.yaml']);
    project.commit({});
    expect((await project.report()).apis).toHaveLength(1);
    expect((await project.report(['--base', 'released/api.yaml'])).changes).toEqual([]);
    project.commit({ 'api/crate.yaml': 'type: integer' });
    const args = ['--base', '../released/api.yaml'];
    expect((await project.report(args, { cwd: 'api' })).broken).toEqual(['crate']);
  });

  test('without --output it is printed', async () => {
    const { stdout } = await localProject(FILES).run(['snapshot', `HEAD:${API}`]);
    expect(JSON.parse(stdout)['x-api-compat-snapshot'].files).toEqual({
      'crate.yaml': { type: 'string' },
    });
  });

  test('a failure leaves the files as they were', async () => {
    const project = localProject({ ...FILES, 'released.json': 'former' });
    expect((await project.run(['snapshot', API, '--output', API])).stderr).toContain(
      'would replace the input',
    );
    expect((await project.run(['snapshot', API, '--output', 'api'])).stderr).toContain(
      'a folder, not a file',
    );
    expect(project.git('status', '--porcelain')).toBe('');
    project.commit({ 'api/crate.yaml': null });
    expect((await project.run(['snapshot', API, '--output', 'released.json'])).status).toBe(2);
    expect(project.git('status', '--porcelain')).toBe('');
  });
});
