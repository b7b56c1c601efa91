/** The command uses Node's compile cache where Node has one, and keeps no cache of its own. */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { NODE } from '../support/run-bundle.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';

const ARGS = ['examples/old/openapi.yaml', 'examples/new/openapi.yaml'];
const REPORT = { status: 1, stderr: '', stdout: expect.stringContaining('Crate.wood') };
const UNSET = { NODE_COMPILE_CACHE: undefined, NODE_DISABLE_COMPILE_CACHE: undefined };
const PROBE = ['-p', "String('enableCompileCache' in require('node:module'))"];
const hasCache = spawnSync(NODE, PROBE, { encoding: 'utf8' }).stdout.trim() === 'true';

const runWith = (env) => runCli(ARGS, { env: { ...UNSET, ...env }, newProcess: true });

test("only Node's own cache is left in the temporary folder", async () => {
  const TMPDIR = scratchFolder();
  expect(await runWith({ TMPDIR })).toEqual(REPORT);
  expect(readdirSync(TMPDIR)).toEqual(hasCache ? ['node-compile-cache'] : []);
});

test('NODE_DISABLE_COMPILE_CACHE turns it off', async () => {
  const TMPDIR = scratchFolder();
  expect(await runWith({ TMPDIR, NODE_DISABLE_COMPILE_CACHE: '1' })).toEqual(REPORT);
  expect(readdirSync(TMPDIR)).toEqual([]);
});

test('a temporary folder that cannot be written to is no error', async () => {
  const TMPDIR = join(scratchFolder({ file: '' }), 'file');
  expect(await runWith({ TMPDIR })).toEqual(REPORT);
});

test.runIf(hasCache)('a damaged block in the cache does no harm', async () => {
  const TMPDIR = scratchFolder();
  await runWith({ TMPDIR });
  const entries = readdirSync(TMPDIR, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  expect(entries).not.toEqual([]);
  for (const entry of entries) {
    const bytes = readFileSync(entry);
    const middle = bytes.length >> 1;
    writeFileSync(entry, bytes.fill(0, middle, Math.min(middle + 4096, bytes.length)));
  }
  expect(await runWith({ TMPDIR })).toEqual(REPORT);
});
