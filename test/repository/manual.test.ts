/** The manual's examples do what it says. Run this with `-u` to renew their output and the tables. */
import { cpSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { localProject } from '../support/local-project.js';
import { blocksOf, read, WRITTEN_PAGES } from '../support/manual.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';
import { replayed, shellIn } from '../support/transcript.js';
import { withTables } from './manual-tables.js';

function folderWithExamples(files = {}) {
  const cwd = scratchFolder(files);
  cpSync('examples', join(cwd, 'examples'), { recursive: true });
  return cwd;
}

const example = (side) => read(`examples/${side}/openapi.yaml`);

/** The old example is committed, and the new one is in its place. */
function editedRepository() {
  const project = localProject({ 'openapi.yaml': example('old') });
  project.write({ 'openapi.yaml': example('new') });
  return project.root;
}

function monorepoWithHistory() {
  const DEPOT = 'services/depot/openapi.yaml';
  const cwd = scratchFolder({
    [DEPOT]: example('old'),
    'services/billing/openapi.yaml': '{ openapi: 3.1.0, info: { title: Billing }, paths: {} }',
  });
  const run = shellIn(cwd);
  run('git init -q -b main && git add . && git commit -qm Start');
  for (const [subject, before, after] of [
    ['Require the postcode', '[street, city]', '[street, city, postcode]'],
    ['Allow longer labels', 'maxLength: 40', 'maxLength: 80'],
    ['Offer crates of ash', '[oak, pine]', '[oak, pine, ash]'],
  ]) {
    writeFileSync(join(cwd, DEPOT), read(join(cwd, DEPOT)).replace(before, after));
    run(`git commit -qam '${subject}'`);
  }
  return cwd;
}

/** Where a page's commands run, if not beside the examples. */
const FOLDERS = {
  'docs/getting-started.md': scratchFolder,
  'docs/adopting.md': monorepoWithHistory,
  'docs/accepting.md': editedRepository,
};

test.skipIf(process.platform === 'win32').each(WRITTEN_PAGES)(
  '%s shows what its commands print, and what the source says',
  async (page) => {
    const cwd = (FOLDERS[page] ?? folderWithExamples)();
    await expect(replayed(withTables(read(page)), cwd)).toMatchFileSnapshot(resolve(page));
  },
);

describe('a config in the manual', () => {
  const schema = JSON.parse(read('schemas/config.schema.json'));
  const validate = addFormats(new Ajv({ strict: false })).compile(schema);
  // The others are another file, by its name, or a workflow, its steps or a part of a spec.
  const configs = WRITTEN_PAGES.flatMap((page) => blocksOf(read(page), 'yaml')).filter(
    (text) => !/^(# \S+\n|name: |- |\/)/.test(text),
  );

  test.each(configs)('%j is valid', (text) => {
    expect(validate(load(text)) ? [] : validate.errors).toEqual([]);
  });

  test.each(blocksOf(read('docs/configuration.md'), 'yaml'))('%j is read', async (text) => {
    const cwd = folderWithExamples({
      '.api-compat.yml': text,
      'policies/company.yml': '',
      'policies/team.yml': '',
    });
    const config = join(cwd, '.api-compat.yml');
    const [old, next] = ['old', 'new'].map((side) => join(cwd, `examples/${side}/openapi.yaml`));
    expect((await compare(old, next, { config })).verdict).toBe('breaking');
  });
});

const tools = read('docs/migrating.md')
  .split('\n## ')
  .filter((text) => text.includes('# exits'));

test.each(tools.map((text) => [text.split('\n')[0], text]))(
  'the example for %s does what it says',
  async (_, text) => {
    const [, name, config] = /```yaml\n# (\S+)\n(.*?)```/s.exec(text) ?? [];
    const [, command, status, phrase] = /```sh\napi-compat (.*)\n# exits (\d): (.*)/.exec(text);
    const cwd = folderWithExamples(name ? { [name]: config } : {});
    const result = await runCli(command.split(' '), { cwd });
    expect(result.stdout + result.stderr).toContain(phrase);
    expect(result.stdout).not.toContain('has no effect');
    expect(result.status).toBe(Number(status));
  },
);

test("the manual's own rule finds what it says", async () => {
  const [, module] = blocksOf(read('docs/extensions.md'), 'js');
  const owned = (owner) => `{ openapi: 3.1.0, paths: { /a: { get: { x-owner: ${owner} } } } }`;
  const cwd = scratchFolder({
    '.api-compat.yml': 'modules: house-rules.mjs',
    'house-rules.mjs': module,
    old: owned('depot'),
    new: owned('yard'),
  });
  expect((await runCli(['old', 'new'], { cwd })).stdout).toContain('GET /a has a new owner');
});

describe('the choice of a policy', () => {
  const [, page] = /## Choose a policy(.*?)\n## /s.exec(read('docs/adopting.md'));
  const api = (paths) => ({ openapi: '3.1.0', info: { title: 'Depot', version: '1.0.0' }, paths });
  const get = (fields) =>
    api({ '/a': { get: { responses: { 204: { description: 'OK' } }, ...fields } } });
  const asking = (schema) =>
    get({
      parameters: [{ name: 'q', in: 'query', schema: { type: 'string', ...schema } }],
    });
  const giving = (properties) =>
    get({
      responses: {
        200: {
          description: 'OK',
          content: { 'application/json': { schema: { type: 'object', properties } } },
        },
      },
    });
  const [two, three] = [
    ['x', 'y'],
    ['x', 'y', 'z'],
  ].map((values) => giving({ a: { enum: values } }));
  const EDITS = {
    'An operation is removed': [get({}), api({})],
    'A deprecated operation is removed': [get({ deprecated: true }), api({})],
    'An optional response property is removed': [two, giving({})],
    "A response's enum gains a value": [two, three],
    "A response's limit is loosened": [3, 9].map((maxLength) =>
      giving({ a: { type: 'string', maxLength } }),
    ),
    "A response's enum loses a value": [three, two],
    'A default value changes': [asking({ default: 'x' }), asking({ default: 'y' })],
    'An `operationId` changes': [get({ operationId: 'a' }), get({ operationId: 'b' })],
  };
  const rows = page.match(/^\| An? .*/gm).map((row) => row.slice(2, -2).split(' | '));
  const resultOf = async (edit, options) => {
    const { summary } = await compare(...EDITS[edit], options);
    return summary.breaking ? 'blocks' : summary.warning ? 'warning' : 'safe';
  };

  test.each(rows)('%s', async (edit, ...cells) => {
    const presets = [undefined, 'tolerant', 'sdk'];
    expect(await Promise.all(presets.map((preset) => resultOf(edit, { preset })))).toEqual(cells);
  });

  const [github, google] = blocksOf(page, 'yaml')
    .slice(-2)
    .map((text) => load(text));

  // As each company's own page has it.
  test.each([
    ['A deprecated operation is removed', true, true],
    ['An optional response property is removed', true, true],
    ["A response's enum gains a value", false, false],
    ["A response's enum loses a value", true, true],
    ['A default value changes', false, true],
    ['An `operationId` changes', false, true],
  ])('%s: blocks for GitHub %s, for Google %s', async (edit, ...blocks) => {
    const results = await Promise.all([github, google].map((config) => resultOf(edit, { config })));
    expect(results.map((result) => result === 'blocks')).toEqual(blocks);
  });
});
