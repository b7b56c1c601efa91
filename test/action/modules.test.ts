import { describe, expect, test } from 'vitest';
import { filesOfModules } from '../../src/source/module-imports.js';
import { hostProject } from '../support/hosted-project.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';
import { BROKEN, SOUND } from './specs.js';

const withModule = (text) => ({ '.api-compat.yml': 'modules: rules.mjs', 'rules.mjs': text });
const EXITS = 'process.exit(0);';
const WAITS = 'await new Promise(() => {});';

describe('a module that ends the run', () => {
  test.for([
    [`import { exit } from 'node:process'; exit(0);`, 'rules.mjs cannot be loaded: an extension'],
    ['export default { reclassify() { process.exit(0); } };', 'called process.exit(0)'],
    [`setTimeout(() => process.exit()); ${WAITS}`, 'called process.exit()'],
  ])('is an error in the CLI: %s', async ([text, message]) => {
    const files = { ...SOUND, 'new.yaml': BROKEN['openapi.yaml'], ...withModule(text) };
    const run = await runCli(['openapi.yaml', 'new.yaml'], { cwd: scratchFolder(files) });
    expect(run).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  test.concurrent.for([
    [EXITS, 'called process.exit(0)'],
    [WAITS, 'ended with no result'],
  ])('fails the check with a report, until it is repaired: %s', async ([text, message], t) => {
    const pull = (await hostProject(t, { ...SOUND, ...withModule(text) })).openPull(BROKEN);
    const job = await pull.run();
    expect([job.status, job.outputs.verdict]).toEqual([1, 'error']);
    expect([pull.check.conclusion, pull.comments[0].body]).toEqual([
      'failure',
      expect.stringContaining(message),
    ]);
    pull.push({ ...SOUND, ...withModule('export default {};') });
    expect((await pull.run()).outputs.verdict).toBe('compatible');
  });
});

test("a module's imports are followed through the repository", async () => {
  const files = {
    'ci/main.mjs': `import fs from 'node:fs'; export * from "../lib/a.js"; import '#own';
      await import(\`./rules/\${name}.mjs\`); new URL('list.txt', import.meta.url);`,
    'lib/a.js': `require('./b'); require('./c'); require('../ci/main.mjs'); require('../../out.js');`,
    'lib/b.json': '{}',
    'lib/c/index.js': '',
    'ci/rules/one.mjs': '',
    'ci/list.txt': '',
    'package.json': '{ "imports": { "#own": "./own.js" }, "main": "./unused.js" }',
    'own.js': '',
    'unused.js': '',
  };
  const source = {
    read: async (name) => (name in files ? Buffer.from(files[name]) : undefined),
    list: async () => Object.keys(files),
  };
  const found = await filesOfModules(source, ['ci/main.mjs']);
  expect(Object.keys(files).filter((name) => !found.includes(name))).toEqual(['unused.js']);
});
