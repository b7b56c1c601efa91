/** The other kinds through the built CLI and Action. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compare, render } from '../../src/index.js';
import { findSpecPairs } from '../../src/source/discovery/find-specs.js';
import { Repository } from '../../src/source/git/repository.js';
import { Origin } from '../support/git.js';
import { hostProject } from '../support/hosted-project.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';

const EXAMPLES = {
  asyncapi: 'asyncapi.yaml',
  graphql: 'schema.graphql',
  'json-schema': 'config.schema.json',
};
const example = (kind, side) => `examples/${kind}/${side}/${EXAMPLES[kind]}`;
const textOf = (kind, side) => readFileSync(example(kind, side), 'utf8');

test.each(Object.keys(EXAMPLES))('the %s example breaks, in every format', async (kind) => {
  const report = await compare(example(kind, 'old'), example(kind, 'new'), {
    config: { validate: true },
  });
  expect([report.verdict, report.notes]).toEqual(['breaking', []]);
  for (const format of ['text', 'markdown', 'json', 'html', 'sarif', 'junit']) {
    expect(render(report, format)).toContain(report.changes[0].rule);
  }
});

test.each([
  ['graphql', 'asyncapi', /is an AsyncAPI spec, but the old spec, \S+, is a GraphQL schema/],
  ['asyncapi', 'json-schema', /is a JSON Schema, but the old spec, \S+, is an AsyncAPI spec/],
])('%s against %s is an error', async (before, after, message) => {
  const { status, stderr } = await runCli([example(before, 'old'), example(after, 'new')]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('an OpenAPI run loads no code of the other kinds', async () => {
  const coverage = scratchFolder();
  const loaded = async (...operands) => {
    const folder = join(coverage, String(operands[0].length));
    await runCli(operands, { env: { NODE_V8_COVERAGE: folder } });
    const { result } = JSON.parse(readFileSync(join(folder, readdirSync(folder)[0]), 'utf8'));
    const files = result.filter(({ url }) => url.startsWith('file:'));
    return files.map(({ url }) => readFileSync(new URL(url), 'utf8')).join('');
  };
  const marks = ['Syntax Error: ', 'vnd.apache.avro', 'accepted data'];
  const openApi = await loaded('examples/old/openapi.yaml', 'examples/new/openapi.yaml');
  expect(marks.filter((mark) => openApi.includes(mark))).toEqual([]);
  expect(await loaded(example('graphql', 'old'), example('graphql', 'new'))).toContain(marks[0]);
});

describe('which SDL files are one schema', () => {
  const ROOT = 'type Query { ping: Int }';
  const CRATES = 'extend type Query { crate: Crate } type Crate { id: ID }';
  const WHOLE = 'type Query { crate: Crate } type Crate { id: ID }';

  async function pairsOf(before, after, patterns?) {
    const folder = scratchFolder();
    const origin = new Origin(folder);
    const commits = [before, after].map((files) => origin.commit('main', files));
    const repository = await Repository.open(folder);
    try {
      const [old, next] = await Promise.all(commits.map((commit) => repository.tree(commit)));
      const pairs = await findSpecPairs(old, next, patterns);
      return pairs.map((pair) =>
        pair.old?.entry === pair.new?.entry
          ? pair.new.entry
          : `${pair.old?.entry} > ${pair.new?.entry}`,
      );
    } finally {
      await repository.close();
    }
  }
  const TOUCH = { 'README.md': 'Depot' };

  test.each([
    [
      { 'a/schema.graphql': WHOLE, 'b/schema.graphql': WHOLE },
      ['a/schema.graphql', 'b/schema.graphql'],
    ],
    [
      { 'src/root/a.gql': ROOT, 'src/crates/b.gql': CRATES, 'all.graphql': WHOLE },
      ['all.graphql', 'src'],
    ],
    [{ 'a/s.graphql': CRATES, 'b/s.graphql': WHOLE }, ['a/s.graphql', 'b/s.graphql']],
    [
      {
        's.graphql': WHOLE,
        'ui/q.graphql': 'query Q($type: Kind) { crate { id } }',
        'test/s.graphql': ROOT,
      },
      ['s.graphql'],
    ],
    [{ 's.graphql': WHOLE, 'stubs.graphql': 'scalar Upload' }, ['s.graphql', 'stubs.graphql']],
    [
      {
        'api/s.graphql': 'type Query { n: Node } interface Node { id: ID }',
        'api/t.graphql': 'type T implements Node { id: ID }',
      },
      ['api'],
    ],
    [
      { 'schema.json': '{"data": {"__schema": {}}}', 'config.json': textOf('json-schema', 'old') },
      ['schema.json'],
    ],
  ])('discovery %#', async (files, entries) => {
    expect(await pairsOf(files, TOUCH)).toEqual(entries);
  });

  test('a file that grows into a folder, or is split into one, keeps its past', async () => {
    expect(await pairsOf({ 'api/root.graphql': ROOT }, { 'api/crates.graphql': CRATES })).toEqual([
      'api',
    ]);
    const split = {
      'schema.graphql': null,
      'api/root.graphql': ROOT,
      'api/crates.graphql': CRATES,
    };
    expect(await pairsOf({ 'schema.graphql': WHOLE }, split)).toEqual(['schema.graphql > api']);
  });

  test('a glob is one schema, unless it plainly matches several', async () => {
    const files = {
      'm/a/s.graphql': ROOT,
      'm/b/s.graphql': CRATES,
      's/a/s.graphql': WHOLE,
      's/b/s.graphql': WHOLE,
    };
    expect(await pairsOf(files, TOUCH, ['m/*/s.graphql', 's/*/s.graphql'])).toEqual([
      'm/*/s.graphql',
      's/a/s.graphql',
      's/b/s.graphql',
    ]);
  });
});

describe.concurrent('the Action', () => {
  const files = (side) => ({
    'events.yaml': textOf('asyncapi', side),
    'graph/types.graphql': textOf('graphql', side),
    'graph/more.graphql': 'extend type Query { ping: Int }',
    'config.json': textOf('json-schema', side),
  });
  const annotated = ({ check }) => [...new Set(check.annotations.map(({ path }) => path))].sort();

  test('finds AsyncAPI and GraphQL by content', async (t) => {
    const pull = (await hostProject(t, files('old'))).openPull(files('new'));
    const job = await pull.run();
    expect([job.status, job.outputs.breaking]).toEqual([1, '4']);
    expect(annotated(pull)).toEqual(['events.yaml', 'graph/types.graphql']);
    expect(pull.comments[0].body).toContain('```graphql');
  });

  test('checks a JSON Schema when it is named, and passes a new folder of SDL', async (t) => {
    const project = await hostProject(t, { 'config.json': files('old')['config.json'] });
    const pull = project.openPull(files('new'));
    const job = await pull.run({ inputs: { spec: 'config.json\ngraph' } });
    expect([job.status, job.outputs.breaking]).toEqual([1, '1']);
    expect(annotated(pull)).toEqual(['config.json']);
  });
});
