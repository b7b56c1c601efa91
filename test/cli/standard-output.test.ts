/** A report that is larger than a pipe holds. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { CLI, runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';
import { textAnswering } from '../support/small-spec.js';

const COUNT = 800;
const ARGS = ['old.json', 'new.json', '--format', 'json'];

function project() {
  const spec = (type) => {
    const names = Array.from({ length: COUNT }, (_, index) => [`größe${index}`, { type }]);
    return textAnswering({ type: 'object', properties: Object.fromEntries(names) });
  };
  return scratchFolder({
    'old.json': spec('integer'),
    'new.json': spec('string'),
    // Opening the stream makes the pipe non-blocking, as an extension that logs would.
    'opens.cjs': 'process.stdout._handle.setBlocking(false);',
  });
}

test.each([
  ['blocks', []],
  ['does not block', ['--require', './opens.cjs']],
])('reaches a slow reader whole through a pipe that %s', async (_, nodeFlags) => {
  const cwd = project();
  const { stdout } = await runCli(ARGS, { cwd });
  expect(JSON.parse(stdout).changes).toHaveLength(COUNT);
  expect(stdout.length).toBeGreaterThan(512 * 1024);

  const child = spawn(process.execPath, [...nodeFlags, CLI, ...ARGS], { cwd });
  const closed = once(child, 'close');
  await once(child.stdout, 'readable');
  await setTimeout(300);
  const chunks = await child.stdout.toArray();
  expect(Buffer.concat(chunks).toString() === stdout).toBe(true);
  expect((await closed)[0]).toBe(1);
});

test('keeps its exit status when the reader leaves early', async () => {
  const child = spawn(process.execPath, [CLI, ...ARGS], { cwd: project() });
  const errors = child.stderr.toArray();
  child.stdout.once('data', () => child.stdout.destroy());
  expect((await once(child, 'close'))[0]).toBe(1);
  expect(await errors).toEqual([]);
});

test.runIf(existsSync('/dev/full'))('is an error when the disk is full', () => {
  const full = openSync('/dev/full', 'w');
  const options = { cwd: project(), stdio: ['ignore', full, 'pipe'], encoding: 'utf8' };
  const { status, stderr } = spawnSync(process.execPath, [CLI, ...ARGS], options);
  closeSync(full);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^api-compat: the report cannot be written: ENOSPC/);
});

test.skipIf(process.platform === 'win32')('is an error when only its start fits in a file', () => {
  const args = ['-c', 'ulimit -f 8; exec "$@" > report.json', 'sh', process.execPath, CLI, ...ARGS];
  const { status, stderr } = spawnSync('sh', args, { cwd: project(), encoding: 'utf8' });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^api-compat: the report cannot be written: EFBIG/);
});
