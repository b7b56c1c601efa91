/** The compiled code that the command keeps between runs never changes what a run does. */
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';

const ARGS = ['examples/old/openapi.yaml', 'examples/new/openapi.yaml'];
const REPORT = { status: 1, stderr: '', stdout: expect.stringContaining('Crate.wood') };

function machine(more = {}) {
  const temporary = scratchFolder();
  const cache = join(temporary, `api-compat-code-${process.getuid()}`);
  const env = { TMPDIR: temporary, NODE_DISABLE_COMPILE_CACHE: '', ...more };
  const entries = () => readdirSync(cache).map((name) => join(cache, name));
  return {
    temporary,
    cache,
    env,
    entries,
    run: (flags = []) => runCli([...ARGS, ...flags], { env }),
  };
}

test('a first run keeps its code in a private folder, and V8 takes all of it in the next', async () => {
  const { temporary, cache, env, entries, run } = machine();
  const first = await run();
  expect(first).toEqual(REPORT);
  expect(statSync(cache).mode & 0o777).toBe(0o700);
  // The chunk with the engine is among them.
  expect(Math.max(...entries().map((entry) => statSync(entry).size))).toBeGreaterThan(300_000);

  const watcher = join(temporary, 'watch.cjs');
  writeFileSync(
    watcher,
    `const vm = require('node:vm');
    vm.Script = class extends vm.Script {
      constructor(...args) { super(...args); console.error('rejected:', this.cachedDataRejected); }
    };`,
  );
  const second = await runCli(ARGS, { env, nodeFlags: ['--require', watcher] });
  expect(second.stdout).toBe(first.stdout);
  expect(second.stderr).toBe('rejected: false\n'.repeat(entries().length));
});

test.each([
  ['is empty', () => ''],
  ['was cut short', (bytes) => bytes.subarray(0, bytes.length / 2)],
  ['lacks its start', (bytes) => bytes.subarray(100)],
])('an entry that %s is replaced', async (_, damage) => {
  const { entries, run } = machine();
  await run();
  const damaged = entries().map((entry) => Buffer.from(damage(readFileSync(entry))));
  for (const [index, entry] of entries().entries()) writeFileSync(entry, damaged[index]);
  expect(await run()).toEqual(REPORT);
  expect(entries().filter((entry, index) => readFileSync(entry).equals(damaged[index]))).toEqual(
    [],
  );
});

test('an edited bundle runs as edited, even at the same length', () => {
  const { temporary, env } = machine();
  const dist = join(temporary, 'dist');
  cpSync(process.env.API_COMPAT_DIST, dist, { recursive: true });
  const help = () =>
    execFileSync(process.execPath, [join(dist, 'cli.js'), '--help'], { env, encoding: 'utf8' });
  expect(help()).toContain('--fail-on');
  for (const name of readdirSync(join(dist, 'chunks'))) {
    const chunk = join(dist, 'chunks', name);
    writeFileSync(chunk, readFileSync(chunk, 'utf8').replaceAll('--fail-on', '--fall-on'));
  }
  expect(help()).toContain('--fall-on');
});

test('nothing of the command line or the specs is kept', async () => {
  const { entries, run } = machine();
  await run(['--header', 'Authorization: Bearer sesame']);
  const kept = entries().map((entry) => readFileSync(entry, 'latin1'));
  expect(kept.length).toBeGreaterThan(0);
  expect(kept.filter((text) => /sesame|Crate/.test(text)).length).toBe(0);
});

test('a folder that others can write to is not used', async () => {
  const { cache, entries, run } = machine();
  mkdirSync(cache);
  chmodSync(cache, 0o777);
  expect(await run()).toEqual(REPORT);
  expect(entries()).toEqual([]);
});

test('a link in place of the folder is not followed', async () => {
  const { cache, entries, run } = machine();
  symlinkSync(scratchFolder(), cache);
  expect(await run()).toEqual(REPORT);
  expect(entries()).toEqual([]);
});

test('a temporary folder that is missing is not made', async () => {
  const parent = scratchFolder();
  expect(await machine({ TMPDIR: join(parent, 'absent') }).run()).toEqual(REPORT);
  expect(readdirSync(parent)).toEqual([]);
});

test('a temporary folder that cannot be written to is no error', async () => {
  const file = join(scratchFolder({ file: '' }), 'file');
  expect(await machine({ TMPDIR: file }).run()).toEqual(REPORT);
});

test('NODE_DISABLE_COMPILE_CACHE turns it off', async () => {
  const { temporary, run } = machine({ NODE_DISABLE_COMPILE_CACHE: '1' });
  expect(await run()).toEqual(REPORT);
  expect(readdirSync(temporary)).toEqual([]);
});

test('runs that start together all give the report', async () => {
  const { run } = machine();
  expect(await Promise.all([run(), run(), run(), run()])).toEqual(Array(4).fill(REPORT));
  expect(await run()).toEqual(REPORT);
});
