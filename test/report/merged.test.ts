import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { compare, merge } from '../../src/index.js';
import { danglingIn, marksIn, sideOf } from '../support/merged.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';
import { specText } from '../support/specs.js';

const SCHEMA = '/paths/~1crates/post/requestBody/content/application~1json/schema';
const date = '2026-06-01';

const mergeIn = (setting, before, after, options = {}) =>
  merge({ text: specText(setting, before) }, { text: specText(setting, after) }, options);

/** Each mark as one line, without the common start of its pointer. */
function lines(document, start = '') {
  return Object.entries(marksIn(document))
    .map(([pointer, mark]) => {
      const before = 'before' in mark ? ` was ${JSON.stringify(mark.before)}` : '';
      const from = mark.renamedFrom ? ` from ${mark.renamedFrom}` : '';
      return `${pointer.replace(start, '')} ${mark.action} ${mark.level}${before}${from}`;
    })
    .sort();
}

function expectAgreement({ document, report }) {
  const brief = ({ id, rule, level, message }) => `${id} ${rule} ${level} ${message}`;
  const marked = Object.values(marksIn(document)).flatMap(({ changes }) => changes);
  expect(new Set(marked.map(brief))).toEqual(new Set(report.changes.map(brief)));
}

describe('one file', () => {
  const wood = (...values) => ({ type: 'string', enum: values });
  const before = {
    required: ['wood', 'mass'],
    additionalProperties: false,
    properties: { wood: wood('oak', 'elm', 'fir', 'ash'), mass: {}, label: { maxLength: 9 } },
  };
  const after = {
    required: ['wood'],
    additionalProperties: false,
    properties: { wood: wood('ash', 'oak'), label: { maxLength: 5 }, note: {} },
  };

  test('keeps what was removed, and marks each edit', async () => {
    const { document } = await mergeIn('request', before, after);
    expect(lines(document, SCHEMA)).toEqual([
      '/properties/label/maxLength update breaking was 9',
      '/properties/mass remove breaking',
      '/properties/note add info',
      '/properties/wood/enum/2 remove breaking',
      '/properties/wood/enum/3 remove breaking',
      '/required/1 remove breaking',
    ]);
    const { properties } =
      document.paths['/crates'].post.requestBody.content['application/json'].schema;
    expect(Object.keys(properties)).toEqual(['wood', 'mass', 'label', 'note', '$diff']);
    expect(properties.wood.enum).toEqual(['ash', 'oak', 'elm', 'fir']);
  });

  test('has the levels and acceptances of the policy', async () => {
    const { report } = await mergeIn('request', before, after);
    const { id } = report.changes.find(({ rule }) => rule === 'request-enum-value-removed');
    const config = {
      version: 1,
      rules: { 'request-length-tightened': 'warning', 'request-property-added': 'off' },
      accept: [{ id, reason: 'Nobody sends them.' }],
    };
    const merged = await mergeIn('request', before, after, { config });
    const marks = marksIn(merged.document);
    expectAgreement(merged);
    expect(marks[`${SCHEMA}/properties/label/maxLength`].level).toBe('warning');
    expect(marks[`${SCHEMA}/properties/note`]).toEqual({
      action: 'add',
      level: 'none',
      changes: [],
    });
    expect(marks[`${SCHEMA}/properties/wood/enum/2`]).toMatchObject({
      level: 'breaking',
      accepted: true,
      changes: [{ id, accepted: { reason: 'Nobody sends them.' } }],
    });
  });

  test("uses the caller's key, and refuses one that the spec has", async () => {
    const { document } = await mergeIn('request', before, after, { markKey: 'x-edit' });
    expect(Object.keys(marksIn(document, 'x-edit'))).toHaveLength(6);
    expect(JSON.stringify(document)).not.toContain('$diff');
    for (const markKey of ['title', 'mass']) {
      await expect(mergeIn('request', before, after, { markKey })).rejects.toThrow(
        `the spec itself has the key ${markKey}`,
      );
    }
    await expect(mergeIn('request', before, after, { markKey: '' })).rejects.toThrow('not empty');
  });

  test('leaves an unchanged or reordered document as it is', async () => {
    for (const values of [wood('oak', 'ash'), wood('ash', 'oak')]) {
      const { document } = await mergeIn('request', wood('oak', 'ash'), values);
      expect(document).toEqual(JSON.parse(specText('request', values)));
    }
  });

  test('takes __proto__ for an ordinary key', async () => {
    const holding = (maximum) => JSON.parse(`{"properties":{"__proto__":{"maximum":${maximum}}}}`);
    const { document } = await mergeIn('request', holding(2), holding(1));
    expect(lines(document, SCHEMA)).toEqual([
      '/properties/__proto__/maximum update breaking was 2',
    ]);
  });

  test('follows a renamed component, also from a removed operation', async () => {
    const side = (name, maximum, methods) => {
      const content = { 'text/plain': { schema: { $ref: `#/components/schemas/${name}` } } };
      const operation = { requestBody: { content }, responses: { 204: { description: 'Done' } } };
      const item = Object.fromEntries(methods.map((method) => [method, operation]));
      const schemas = { [name]: { type: 'integer', maximum } };
      return { paths: { '/crates': item }, components: { schemas } };
    };
    const sides = [side('Crate', 9, ['post', 'put']), side('Box', 5, ['post'])];
    const { document } = await mergeIn('document', ...sides);
    expect(lines(document)).toEqual([
      '/components/schemas/Box update none from Crate',
      '/components/schemas/Box/maximum update breaking was 9',
      '/paths/~1crates/post/requestBody/content/text~1plain/schema/$ref update none was "#/components/schemas/Crate"',
      '/paths/~1crates/put remove breaking',
    ]);
    expect(danglingIn(document)).toEqual([]);
  });

  test('pairs parameters by name, wherever they stand', async () => {
    const query = (name, maximum) => ({ name, in: 'query', schema: { type: 'integer', maximum } });
    const { document } = await mergeIn(
      'operation',
      { parameters: [query('page', 1), query('size', 9)] },
      { parameters: [query('size', 5), query('sort', 1)] },
    );
    expect(lines(document, '/paths/~1crates/post/parameters')).toEqual([
      '/0/schema/maximum update breaking was 9',
      '/1 add info',
      '/2 remove breaking',
    ]);
  });

  test('marks the whole document when the old one cannot be read', async () => {
    const merged = await merge({ text: '{' }, { text: specText('document', {}) });
    expect(Object.keys(marksIn(merged.document))).toEqual(['']);
    expectAgreement(merged);
  });
});

test('a spec in several files becomes one document whose references all hold', async () => {
  const operation = (schema) =>
    `requestBody: { content: { application/json: { schema: { $ref: '${schema}' } } } }\nresponses: { '204': { description: Done } }`;
  const side = (folder, methods, maximum, others) => ({
    name: `${folder}/api.yaml`,
    text: `openapi: 3.1.0\ninfo: { title: Depot, version: '1' }\npaths: { /crates: { ${methods} } }`,
    files: {
      [`${folder}/ops/post.yaml`]: operation('../models.yaml#/Crate'),
      [`${folder}/models.yaml`]: `Crate: { $ref: '#/Mass' }\nMass: { type: integer, maximum: ${maximum} }`,
      ...others,
    },
  });
  const post = 'post: { $ref: ops/post.yaml }';
  const merged = await merge(
    side('v1', `${post}, put: { $ref: ops/put.yaml }`, 9, {
      'v1/ops/put.yaml': operation('../models.yaml#/Mass'),
    }),
    side('v2', post, 5),
  );
  expect(lines(merged.document)).toEqual([
    '/$diff-files/models.yaml/Mass/maximum update breaking was 9',
    '/$diff-files/ops~1put.yaml remove breaking',
    '/paths/~1crates/put remove breaking',
  ]);
  expect(merged.document.paths['/crates'].put).toEqual({ $ref: '#/$diff-files/ops~1put.yaml' });
  expect(danglingIn(merged.document)).toEqual([]);
  expectAgreement(merged);
});

describe('GraphQL', () => {
  const query = 'type Query { crate: Crate }';
  const before = 'type Crate { "Its mass." mass: Int!, wood: Wood, id: ID } enum Wood { OAK ELM }';
  const after = 'type Crate { "In kg." mass: Int, wood: Wood } enum Wood { OAK }';
  const sdl = (types) => ({ name: 'schema.graphql', text: `${query} ${types}` });
  const introspection = (types) => introspectionFromSchema(buildSchema(`${query} ${types}`));
  const split = (types) => ({ name: 'a.graphql', text: query, files: { 'b.graphql': types } });

  test.each([
    ['SDL', sdl, sdl],
    ['introspection', introspection, introspection],
    ['introspection against SDL', introspection, sdl],
    ['one file against several', sdl, split],
  ])('%s gives the same tree', async (_, oldForm, newForm) => {
    const merged = await merge(oldForm(before), newForm(after));
    expect(lines(merged.document, '/types')).toEqual([
      '/Crate/fields/id remove breaking',
      '/Crate/fields/mass update breaking',
      '/Crate/fields/mass/description update info was "Its mass."',
      '/Crate/fields/mass/type update breaking was "Int!"',
      '/Wood/values/ELM remove warning',
    ]);
    expectAgreement(merged);
  });
});

describe('every rule', () => {
  const folder = 'test/fixtures/rules';
  const fixtures = readdirSync(folder)
    .filter((name) => name.endsWith('.yaml'))
    .flatMap((name) => Object.entries(load(readFileSync(join(folder, name), 'utf8'))))
    .flatMap(([rule, entry]) => [entry].flat().map((fixture) => ({ rule, ...fixture })));
  /** The order of items is not kept for the old side. */
  const unordered = (value) => {
    if (Array.isArray(value)) return value.map((item) => JSON.stringify(unordered(item))).sort();
    if (value?.constructor !== Object) return value;
    const keys = Object.keys(value).sort();
    return Object.fromEntries(keys.map((key) => [key, unordered(value[key])]));
  };

  test.each(fixtures)('$rule is marked, and both sides can be read back', async (fixture) => {
    const { model, config, compatibility } = fixture;
    const [old, next] = ['old', 'new'].map((key) =>
      specText(fixture.in, fixture[key], fixture.root),
    );
    const merged = await merge(
      { text: old },
      { text: next },
      { model, config, compatibility, date },
    );
    expectAgreement(merged);
    if (fixture.in === 'graphql' || fixture.in === 'text') return;
    expect(sideOf(merged.document, 'new')).toEqual(JSON.parse(next));
    expect(unordered(sideOf(merged.document, 'old'))).toEqual(unordered(JSON.parse(old)));
    expect(danglingIn(merged.document)).toEqual([]);
  });
});

test('every case agrees with its report', async () => {
  const rootOf = (name, side) => join('test/cases', name, side, 'openapi.yaml');
  const names = readdirSync('test/cases').filter((name) => existsSync(rootOf(name, 'new')));
  expect(names.length).toBeGreaterThan(50);
  for (const name of names) {
    const merged = await merge(rootOf(name, 'old'), rootOf(name, 'new'), { date });
    expectAgreement(merged);
  }
});

describe('--format merged', () => {
  const pair = ['examples/old/openapi.yaml', 'examples/new/openapi.yaml'];

  test("prints the library's document, and exits by the verdict", async () => {
    const { status, stdout } = await runCli([...pair, '--format', 'merged', '--mark-key', 'x-d']);
    const { document, report } = await merge(...pair, { markKey: 'x-d' });
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toEqual(document);
    expect(report).toEqual(await compare(...pair));
  });

  test('writes a file, with every digit of a number', async () => {
    const schema = (maximum) => `{ "type": "integer", "maximum": ${maximum} }`;
    const cwd = scratchFolder({
      'old.json': schema('9223372036854775807'),
      'new.json': schema('9223372036854775809'),
    });
    const args = ['old.json', 'new.json', '--format', 'merged', '--output', 'merged.json'];
    expect((await runCli(args, { cwd })).status).toBe(0);
    expect(readFileSync(join(cwd, 'merged.json'), 'utf8')).toMatch(
      /"maximum": 9223372036854775809,.*"before": 9223372036854775807/s,
    );
  });
});
