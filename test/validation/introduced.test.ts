import { describe, expect, test } from 'vitest';
import { introducedProblems } from '../../src/validation/introduced.js';
import { fileServer } from '../support/file-server.js';
import { loadFiles } from '../support/load-files.js';
import { bothWays } from '../support/shortcuts.js';
import { specAnswering } from '../support/small-spec.js';

const load = (spec, files = {}) => loadFiles({ 'api.json': JSON.stringify(spec), ...files });
const withPaths = (paths, rest = {}) => ({ ...specAnswering({}), paths, ...rest });
const ok = { responses: { 200: { description: 'OK' } } };

async function placesOf(old, next) {
  const places = await bothWays(async () => {
    const problems = await introducedProblems(await old, await next);
    return problems.map((problem) => `${problem.new.file.name}#${problem.new.pointer}`);
  });
  expect((await next).assumptions).toEqual([]);
  return places;
}

test.each([
  ['3.0.3', { '/a': { get: { responses: { 200: {} } } } }, '/paths/~1a/get/responses/200'],
  ['3.1.0', { '/a': { get: { ...ok, sumary: 'x' } } }, '/paths/~1a/get/sumary'],
  ['3.0', { '/a/{id}': { get: ok } }, '/paths/~1a~1{id}/get'],
  ['3.0.3', { a: { get: ok } }, '/paths/a'],
])('OpenAPI %s: %j is a problem at %s', async (openapi, paths, pointer) => {
  const [old, next] = [{}, paths].map((each) => load(withPaths(each, { openapi })));
  expect(await placesOf(old, next)).toEqual([`api.json#${pointer}`]);
});

test('Swagger 2.0', async () => {
  const swagger = (A) => withPaths({}, { openapi: undefined, swagger: '2.0', definitions: { A } });
  const next = load(swagger({ properties: { a: { minLength: 'one' } } }));
  expect(await placesOf(load(swagger({})), next)).toEqual([
    'api.json#/definitions/A/properties/a/minLength',
  ]);
});

describe('beside properties that did not change', () => {
  const BAD = { minLength: 'one' };
  const spec = (A, files) => load(withPaths({}, { components: { schemas: { A } } }), files);
  const object = (properties) => ({ type: 'object', properties: { same: {}, ...properties } });

  test('a problem deep in an edited one is found', async () => {
    const [old, next] = [{}, BAD].map((b) => spec({ allOf: [object({ a: object({ b }) })] }));
    expect(await placesOf(old, next)).toEqual([
      'api.json#/components/schemas/A/allOf/0/properties/a/properties/b/minLength',
    ]);
  });

  test('so is one in a file that an unedited property refers to', async () => {
    const [old, next] = [{}, BAD].map((b) =>
      spec(object({ a: { $ref: 'b.json' } }), { 'b.json': JSON.stringify(b) }),
    );
    expect(await placesOf(old, next)).toEqual(['b.json#/minLength']);
  });

  test('so is a repeated parameter', async () => {
    const parameter = { name: 'f', in: 'query', schema: object({ a: { type: 'string' } }) };
    const [old, next] = [[parameter], [parameter, parameter]].map((parameters) => {
      const callbacks = { c: { '{$url}': { post: { ...ok, parameters } } } };
      return load(withPaths({ '/a': { post: { ...ok, callbacks } } }, { openapi: '3.0.3' }));
    });
    expect(await placesOf(old, next)).toEqual([
      'api.json#/paths/~1a/post/callbacks/c/{$url}/post/parameters',
    ]);
  });

  test('and one that a $ref beside it used to hide', async () => {
    const inner = object({ b: BAD });
    const [old, next] = [{ $ref: 'c.json', ...inner }, inner].map((a) =>
      spec(object({ a }), { 'c.json': '{}' }),
    );
    expect(await placesOf(old, next)).toEqual([
      'api.json#/components/schemas/A/properties/a/properties/b/minLength',
    ]);
  });
});

test('a field of the root that goes missing', async () => {
  const next = load(withPaths({}, { info: undefined }));
  expect(await placesOf(load(withPaths({})), next)).toEqual(['api.json#']);
});

test('an operationId that an untouched operation already has', async () => {
  const item = { get: { ...ok, operationId: 'list' } };
  const [old, next] = [{ '/z': item }, { '/a': item, '/z': item }].map((p) => load(withPaths(p)));
  expect(await placesOf(old, next)).toEqual(['api.json#/paths/~1a/get/operationId']);
});

test('a problem in another file is reported there, once', async () => {
  const parameters = [{ $ref: 'size.yaml' }];
  const spec = withPaths({
    '/a': { get: { ...ok, parameters } },
    '/b': { get: { ...ok, parameters } },
  });
  const side = (extra, type) =>
    load(spec, {
      'size.yaml': `{name: size, in: query, schema: {$ref: tree.yaml}, ${extra}}`,
      'tree.yaml': `{type: ${type}, items: {$ref: "#"}}`,
    });
  expect(await placesOf(side('', 'array'), side('required: 1', 'list'))).toEqual([
    'size.yaml#/required',
    'tree.yaml#/type',
  ]);
});

test.each([
  ['a response', { responses: { Fine: { description: 'OK', kind: 1 } } }, 'responses/Fine/kind'],
  ['a header of a response', { headers: { Size: { schema: {}, kind: 1 } } }, 'headers/Size/kind'],
  [
    'a schema that is used as a response',
    { schemas: { Crate: { description: 'OK', type: 'object' } } },
    'schemas/Crate/type',
  ],
])('an edit to %s is a problem of the untouched operation', async (_, edit, place) => {
  const to = (name) => ({ $ref: `#/components/${name}` });
  const paths = {
    '/a': { get: { responses: { 200: to('responses/Fine'), 201: to('schemas/Crate') } } },
  };
  const components = {
    responses: { Fine: { description: 'OK', headers: { size: to('headers/Size') } } },
    headers: { Size: { schema: {} } },
    schemas: { Crate: { description: 'OK' } },
  };
  const [old, next] = [{}, edit].map((more) =>
    load(withPaths(paths, { components: { ...components, ...more } })),
  );
  expect(await placesOf(old, next)).toEqual([`api.json#/components/${place}`]);
});

test('a shared parameter that no longer fits the untouched path is a problem', async () => {
  const paths = { '/{id}': { get: { ...ok, parameters: [{ $ref: 'id.yaml' }] } } };
  const side = (name) =>
    load(withPaths(paths), { 'id.yaml': `{name: ${name}, in: path, required: true, schema: {}}` });
  expect(await placesOf(side('id'), side('key'))).toContain('api.json#/paths/~1{id}/get');
});

test('a faulty file is no new problem when one more operation refers to it', async () => {
  const item = {
    get: { ...ok, parameters: [{ name: 'a', in: 'query', schema: { $ref: 'a.yaml' } }] },
  };
  const side = (paths) => load(withPaths(paths), { 'a.yaml': 'type: text' });
  expect(await placesOf(side({ '/a': item }), side({ '/a': item, '/b': item }))).toEqual([]);
  expect(await placesOf(side({}), side({ '/a': item }))).toEqual(['a.yaml#/type']);
});

test('old problems are not reported, even when edited or moved, and hide no new one', async () => {
  const faulty = { get: { responses: { 200: {} } } };
  const old = load(withPaths({ '/a': faulty, '/b': faulty }));
  const next = load(
    withPaths({ '/a': { ...faulty, summary: 'x' }, '/moved': faulty, '/c/{id}': { get: ok } }),
  );
  expect(await placesOf(old, next)).toEqual(['api.json#/paths/~1c~1{id}/get']);
});

test('mending one problem does not turn the one behind it into a new one', async () => {
  const old = load(withPaths({ '/{id}': { get: { responses: { 200: {} } } } }));
  expect(await placesOf(old, load(withPaths({ '/{id}': { get: ok } })))).toEqual([]);
});

test('a $ref in data is neither a problem nor fetched', async () => {
  const server = await fileServer({});
  const data = { $ref: `${server.url}/a.json` };
  const next = load(specAnswering({ example: data, default: { $ref: '#/none' }, 'x-a': data }));
  expect(await placesOf(undefined, next)).toEqual([]);
  expect(server.requests).toEqual([]);
});

test('schemas that would multiply when written out are validated once each', async () => {
  const to = (at) => ({ $ref: `#/components/schemas/S${at}` });
  const levels = Array.from({ length: 60 }, (_, at) => [
    `S${at}`,
    { allOf: [to(at + 1), to(at + 1)] },
  ]);
  const schemas = { ...Object.fromEntries(levels), S60: { type: 'text' } };
  const next = load(specAnswering(to(0), { components: { schemas } }));
  expect(await placesOf(undefined, next)).toEqual(['api.json#/components/schemas/S60/type']);
});

test('OpenAPI 3.2 is noted as not validated', async () => {
  const next = await load(withPaths({ a: 1 }, { openapi: '3.2.0' }));
  expect(await introducedProblems(undefined, next)).toEqual([]);
  expect(next.assumptions[0].message).toMatch(/not validated/);
});
