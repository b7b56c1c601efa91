/** A bug report's stack trace must lead from the built bundle to the source. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BROKEN, SOUND } from '../action/specs.js';
import { hostProject } from '../support/hosted-project.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';

const ARGS = ['examples/old/openapi.yaml', 'examples/new/openapi.yaml'];

/** Causes an internal error in `idOf`, which hashes a JSON array that starts with a rule's id. */
function withPlantedBug(env = {}) {
  const folder = scratchFolder({
    'bug.cjs': `const crypto = require('node:crypto');
      crypto.hash = (algorithm, text) => {
        if (text.startsWith?.('["')) throw new TypeError('planted');
        return crypto.createHash(algorithm).update(text).digest('hex');
      };`,
  });
  const preload = JSON.stringify(join(folder, 'bug.cjs'));
  return { NODE_OPTIONS: `--require ${preload}`, API_COMPAT_DEBUG: '', ...env };
}

function expectTraceToIdOf(log) {
  expect(log).toContain('TypeError: planted');
  const [, file, line] = /at idOf \((.+):(\d+):\d+\)/.exec(log);
  const upToFrame = readFileSync(file, 'utf8').split('\n').slice(0, Number(line));
  expect(upToFrame.at(-1)).toContain('digestOf(identity)');
  expect(upToFrame.findLast((text) => text.startsWith('//! '))).toBe('//! src/rules/change-id.ts');
}

test('the command prints a trace only with API_COMPAT_DEBUG', async () => {
  expect(await runCli(ARGS, { env: withPlantedBug() })).toEqual({
    status: 2,
    stdout: '',
    stderr:
      'api-compat: internal error: TypeError: planted. Please report it; API_COMPAT_DEBUG=1 shows more.\n',
  });
  const { status, stderr } = await runCli(ARGS, { env: withPlantedBug({ API_COMPAT_DEBUG: '1' }) });
  expect(status).toBe(2);
  expectTraceToIdOf(stderr);
});

test('the Action logs a trace with API_COMPAT_DEBUG, and does not post it', async (t) => {
  const pull = (await hostProject(t, SOUND)).openPull(BROKEN);
  const job = await pull.run({ env: withPlantedBug({ API_COMPAT_DEBUG: '1' }) });
  expect(job.status).toBe(1);
  expectTraceToIdOf(job.log.replace(/^::debug::.*/gm, ''));
  expect(job.summary).toContain('planted');
  expect(JSON.stringify([job.summary, pull.comments])).not.toContain('idOf');
});

test('no line of the bundle would flood the log when Node prints it for an uncaught error', () => {
  const dist = process.env.API_COMPAT_DIST;
  const files = readdirSync(dist, { recursive: true }).filter((name) => name.endsWith('.js'));
  expect(files).toContain('action.js');
  const hasLongLine = (name) =>
    readFileSync(join(dist, name), 'utf8')
      .split('\n')
      .some((line) => line.length > 10_000);
  expect(files.filter(hasLongLine)).toEqual([]);
});
