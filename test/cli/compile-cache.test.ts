import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runCli } from '../support/run-cli.js';
import { NODE } from '../support/run-node.js';
import { scratchFolder } from '../support/scratch.js';

test("the command turns on Node's compile cache, and keeps none of its own", async () => {
  const probe = ['-p', "String('enableCompileCache' in require('node:module'))"];
  const hasCache = spawnSync(NODE, probe, { encoding: 'utf8' }).stdout.trim() === 'true';
  const TMPDIR = scratchFolder();
  const env = { TMPDIR, NODE_COMPILE_CACHE: undefined, NODE_DISABLE_COMPILE_CACHE: undefined };
  await runCli(['examples/old/openapi.yaml', 'examples/new/openapi.yaml'], { env });
  expect(readdirSync(TMPDIR)).toEqual(hasCache ? ['node-compile-cache'] : []);
});
