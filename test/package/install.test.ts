/** The package as users get it: built from this source, and installed far from the checkout. */
import { execFileSync, spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'api-compat-package-'));
const checkout = join(folder, 'checkout');
const EXAMPLE = ['old', 'new'].map((side) => resolve(`examples/${side}/openapi.yaml`));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

beforeAll(() => {
  const listed = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  const files = listed.split('\0').filter((file) => file && !/^(?:test|dist)\//.test(file));
  for (const file of files) cpSync(file, join(checkout, file));
  run('.', process.execPath, 'scripts/build.mjs', join(checkout, 'dist'));
  run(checkout, 'git', 'init', '-q');
  run(checkout, 'git', 'add', '.');
  run(
    checkout,
    'git',
    '-c',
    'user.name=t',
    '-c',
    'user.email=t@example.com',
    'commit',
    '-qm',
    'All',
  );
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const USER = `
import { compare, InputError, isSubschema, render, type Report } from 'api-compat';
import * as inBrowser from 'api-compat/browser';
const report: Report = await compare(...(${JSON.stringify(EXAMPLE)} as [string, string]), { validate: true });
// @ts-expect-error The types know the formats.
export const wrong = () => render(report, 'pdf');
const refusal = await compare('none.yaml', 'none.yaml').catch((error) => error instanceof InputError);
const { verdict } = isSubschema({ type: 'integer' }, { type: 'number' });
if (inBrowser.isSubschema({}, { type: 'number' }).verdict !== 'no') throw new Error('browser');
console.log(JSON.parse(render(report, 'json')).verdict, report.notes.length, refusal, verdict);
`;

test.each([
  [
    'tarball',
    () =>
      join(folder, run(checkout, 'npm', 'pack', '--silent', '--pack-destination', folder).trim()),
  ],
  ['git', () => `git+${pathToFileURL(checkout)}`],
])('installed from %s, the command, the library and its types work', (name, packageOf) => {
  const project = join(folder, `from-${name}`);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', packageOf());

  const command = spawnSync(join(project, 'node_modules/.bin/api-compat'), EXAMPLE, {
    encoding: 'utf8',
  });
  expect(command).toMatchObject({
    status: 1,
    stderr: '',
    stdout: expect.stringContaining('Crate.wood'),
  });

  writeFileSync(join(project, 'user.ts'), USER);
  const tsc = resolve('node_modules/typescript/bin/tsc');
  const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
  const compiled = spawnSync(process.execPath, [tsc, ...flags, 'user.ts'], {
    cwd: project,
    encoding: 'utf8',
  });
  expect(compiled).toMatchObject({ status: 0, stdout: '' });
  expect(run(project, process.execPath, 'user.js')).toBe('breaking 0 true yes\n');
  const required = "require('api-compat').isSubschema({}, { type: 'number' }).verdict";
  expect(run(project, process.execPath, '--print', required)).toBe('no\n');

  const licenses = readFileSync(join(project, 'node_modules/api-compat/dist/licenses.txt'), 'utf8');
  expect(licenses).toMatch(/^js-yaml \S+ \(MIT\)$/m);
});

test('installed globally from git, the command works', () => {
  const prefix = join(folder, 'global');
  run(folder, 'npm', 'install', '--global', '--prefix', prefix, `git+${pathToFileURL(checkout)}`);
  expect(run(folder, join(prefix, 'bin/api-compat'), 'rules')).toContain('operation-removed');
});

test('a build in another folder has the same bytes, and a stale one is found out', () => {
  const dist = join(folder, 'dist');
  cpSync(join(checkout, 'dist'), dist, { recursive: true });
  run(checkout, 'npm', 'ci', '--no-audit', '--no-fund');
  const check = () => run(checkout, process.execPath, 'scripts/check-dist.mjs', dist);
  check();
  appendFileSync(join(dist, 'cli.js'), ' ');
  expect(check).toThrow(/stale.*\n {2}cli\.js\n/);
});
