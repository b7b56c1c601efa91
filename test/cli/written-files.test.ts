import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { GIT_ENV } from '../support/git.js';
import { listing, localProject } from '../support/local-project.js';
import { CLI } from '../support/run-cli.js';
import { NODE } from '../support/run-node.js';

const PAIR = ['api/old.json', 'api/new.json'];
const FILES = { 'api/old.json': listing('a b'), 'api/new.json': listing('a') };
const read = ({ root }, name) => readFileSync(join(root, name), 'utf8');
const inShell = ({ root }, script) =>
  spawnSync('bash', ['-c', `ac() { "${NODE}" "${CLI}" "$@"; }; ${script}`], {
    cwd: root,
    encoding: 'utf8',
    env: { ...process.env, ...GIT_ENV },
  });

test('only one source file writes files for the user', () => {
  const writing =
    /\b(?:(?:write|append|copy)File|rename|f?truncate|cp|open|writev?|link)Sync\b|\b(?:write|append|copy)File\(|createWriteStream|\bopen\b[^;]*'node:fs/;
  const files = readdirSync('src', { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => name.endsWith('.ts') && writing.test(readFileSync(`src/${name}`, 'utf8')));
  expect(files.sort()).toEqual(
    [
      // Appends to the runner's job summary, and fills a temporary folder.
      'action/job.ts',
      'cli/output.ts',
      'source/disk/write-file.ts',
      // These fill temporary folders.
      'source/command/python.ts',
      'source/command/relocate.ts',
      'source/command/working-copy.ts',
      'source/git/checkout.ts',
    ].sort(),
  );
});

describe('no input is replaced', () => {
  const pact = { consumer: { name: 'App' }, provider: { name: 'Depot' }, interactions: [] };
  const files = {
    ...FILES,
    'shop.json': listing('c', {
      info: { title: 'Shop', version: '1', description: { $ref: 'about.md' } },
      components: { schemas: { Lid: { $ref: 'lid.json' } } },
    }),
    'lid.json': '{ "type": "string" }',
    'about.md': 'Our shop',
    'graph/query.graphql': 'type Query { crate: Crate }',
    'graph/crate.graphql': 'type Crate { id: ID }',
    '.api-compat.yml': 'extends: team.json\nmodules: [rules.mjs]\n',
    'team.json': '{ "version": 1 }',
    'rules.mjs': 'import "./names.mjs";\nexport default {};',
    'names.mjs': 'export {};',
    'pacts/app.json': JSON.stringify(pact),
  };

  test.each([
    ['the old spec', PAIR, 'api/old.json'],
    ['the new spec', PAIR, 'api/new.json'],
    ['a spec that is read from git', ['HEAD:api/old.json', 'api/new.json'], 'api/old.json'],
    ['an unchanged spec that was discovered', [], 'shop.json'],
    ['the target of a $ref', [], 'lid.json'],
    ['a file of a GraphQL schema', ['graph', 'graph'], 'graph/crate.graphql'],
    ['the config', PAIR, '.api-compat.yml'],
    ['what the config extends', PAIR, 'team.json'],
    ['a module', PAIR, 'rules.mjs'],
    ['what a module imports', PAIR, 'names.mjs'],
    ["a consumer's file", ['api/new.json', '--consumers', 'pacts'], 'pacts/app.json'],
    ['a baseline', ['api/new.json', '--base', 'api/old.json'], 'api/old.json'],
    ["a snapshot's part", ['snapshot', 'shop.json'], 'lid.json'],
    ['a description, for a changelog', ['changelog'], 'about.md'],
  ])('%s', async (_, args, output) => {
    const project = localProject(files);
    const { status, stderr } = await project.run([...args, '--format=json', '-o', output]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('would replace the input')]);
    expect(project.git('status', '--porcelain')).toBe('');
  });

  test.each([symlinkSync, linkSync])('under another name, made by %o', async (link) => {
    const project = localProject(FILES);
    link(join(project.root, 'api/new.json'), join(project.root, 'api/report.json'));
    const { status } = await project.run(['old.json', 'new.json', '-o', 'report.json'], {
      cwd: 'api',
    });
    expect([status, read(project, 'api/report.json')]).toEqual([2, listing('a')]);
  });

  test('a report or a snapshot that discovery only looked into is written again', async () => {
    const project = localProject({ 'openapi.json': listing('a') });
    for (const names of ['a b', 'a b c']) {
      project.write({ 'openapi.json': listing(names) });
      expect((await project.run(['-o', 'report.json'])).status).toBe(0);
      expect((await project.run(['snapshot', '-o', 'released.json'])).status).toBe(0);
      project.commit({});
    }
    expect(read(project, 'report.json') + read(project, 'released.json')).toMatch(/\/c.*\/c/s);
  });
});

describe.skipIf(process.platform === 'win32')('a file that is written', () => {
  test.each([
    ['out.md', [...PAIR, '-o', 'out.md']],
    ['out.md', ['changelog', ...PAIR, '-o', 'out.md']],
    ['out.json', ['snapshot', 'api/new.json', '-o', 'out.json']],
    ['.api-compat.yml', ['accept', '--all', ...PAIR, '--reason', 'Unused']],
  ])('keeps its link and its mode, unless it is read-only: %s by %j', async (name, args) => {
    const project = localProject({ ...FILES, real: 'version: 1\n' });
    const real = join(project.root, 'real');
    symlinkSync('real', join(project.root, name));
    chmodSync(real, 0o440);
    expect((await project.run(args)).stderr).toContain('read-only');
    expect(read(project, 'real')).toBe('version: 1\n');
    chmodSync(real, 0o660);
    await project.run(args);
    expect(read(project, 'real')).not.toBe('version: 1\n');
    expect(statSync(real).mode & 0o777).toBe(0o660);
    expect(lstatSync(join(project.root, name)).isSymbolicLink()).toBe(true);
  });

  test('is created where a link points', async () => {
    const project = localProject(FILES);
    symlinkSync('build/out.md', join(project.root, 'out.md'));
    await project.run([...PAIR, '-o', 'out.md']);
    expect(read(project, 'build/out.md')).toContain('GET /b');
  });

  test('is not left half-written on a full disk', () => {
    const project = localProject({ ...FILES, 'out.md': 'Former' });
    const commands = `ac init; ac ${PAIR.join(' ')} -o out.md; ac changelog -o out.md`;
    const { stderr } = inShell(project, `ulimit -f 0; trap '' XFSZ; ${commands}`);
    expect(stderr).toMatch(/compat.yml: the file cannot be written.*out.md: the file cannot/s);
    expect(project.git('status', '--porcelain')).toBe('');
  });

  test('may be a device, a pipe or standard output, but not the file on standard input', () => {
    const project = localProject({ ...FILES, log: 'Before\n' });
    const compare = `ac ${PAIR.join(' ')} --silent --format text -o`;
    const { stdout, stderr } = inShell(
      project,
      `${compare} /dev/null; ${compare} /dev/stdout >> log; ${compare} /dev/stdout | cat
      ac changelog ${PAIR.join(' ')} --silent -o /dev/stdout | cat
      ac - api/new.json -o api/old.json < api/old.json`,
    );
    expect(read(project, 'log')).toMatch(/^Before\n.*GET \/b/s);
    expect(stdout).toMatch(/GET \/b.*## \[Unreleased\]\n\n### Breaking/s);
    expect(stderr).toMatch(/^api-compat: api\/old.json: this would replace the input[^\n]*\n$/);
  });
});
