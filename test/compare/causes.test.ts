import { expect, test } from 'vitest';
import { alarmsFor, compareSpecs } from '../support/specs.js';

const ref = (name) => ({ $ref: `#/components/${name}` });
const both = (operation, rest = {}) => ({
  paths: { '/crates': { get: operation }, '/pallets': { get: operation } },
  ...rest,
});
const reached = (change) => change.affects.map(({ operation }) => operation).sort();
const size = { name: 'size', in: 'query' };

const SHARED = {
  parameter: [
    (required) =>
      both(
        { parameters: [ref('parameters/Size')] },
        { components: { parameters: { Size: { ...size, required } } } },
      ),
    'Shared query parameter `size` is now required',
  ],
  'request body': [
    (required) =>
      both(
        { requestBody: ref('requestBodies/Crate') },
        { components: { requestBodies: { Crate: { required, content: { 'text/csv': {} } } } } },
      ),
    'Shared request body `Crate` is now required',
  ],
  response: [
    (isNew) =>
      both(
        { responses: { 200: ref('responses/List') } },
        { components: { responses: { List: { headers: isNew ? {} : { Link: {} } } } } },
      ),
    'Header `Link` was removed from shared response `List`',
  ],
  header: [
    (isNew) =>
      both(
        { responses: { 200: { headers: { ETag: ref('headers/Tag') } } } },
        { components: { headers: { Tag: { required: !isNew } } } },
      ),
    'Shared header `ETag` is now optional',
  ],
  'security scheme': [
    (isNew) =>
      both(
        { security: [{ key: [] }] },
        {
          components: {
            securitySchemes: { key: { type: 'apiKey', in: 'header', name: isNew ? 'B' : 'A' } },
          },
        },
      ),
    'Security scheme `key` now uses the header `B`',
  ],
  callback: [
    (isNew) =>
      both(
        { callbacks: { done: ref('callbacks/Done') } },
        {
          components: {
            callbacks: { Done: { '{$url}': { post: { responses: isNew ? {} : { 200: {} } } } } },
          },
        },
      ),
    'Response `200` was removed from shared callback `Done`',
  ],
  'root security': [
    (isNew) => both({}, { security: isNew ? [{ key: [] }] : [] }),
    'The API now needs authentication',
  ],
  'base path': [
    (isNew) => both({}, { servers: [{ url: isNew ? '/v2' : '/v1' }] }),
    'The base path of the API changed from `/v1` to `/v2`',
  ],
  host: [
    (isNew) => both({}, { servers: [{ url: `https://${isNew ? 'b' : 'a'}.example` }] }),
    'The API moved from `https://a.example` to `https://b.example`',
  ],
  'root produces': [
    (isNew) =>
      both(
        { responses: { 200: { schema: {} } } },
        { swagger: '2.0', produces: isNew ? ['text/csv'] : ['text/csv', 'text/html'] },
      ),
    'Media type `text/html` was removed from the responses of the API',
  ],
};

test.each(Object.entries(SHARED))(
  'a shared %s changes once, for all its users',
  async (_, [spec, message]) => {
    const alarms = await alarmsFor(spec(false), spec(true));
    expect(alarms.map((change) => change.message)).toEqual([message]);
    expect(reached(alarms[0])).toEqual(['GET /crates', 'GET /pallets']);
  },
);

test.each(Object.entries(SHARED))(
  'the id for a shared %s does not depend on its users',
  async (_, [spec]) => {
    const fewer = (isNew) => ({
      ...spec(isNew),
      paths: { '/pallets': spec(isNew).paths['/pallets'] },
    });
    const [[all], [one]] = [
      await alarmsFor(spec(false), spec(true)),
      await alarmsFor(fewer(false), fewer(true)),
    ];
    expect(one.id).toBe(all.id);
  },
);

test("a path item's parameter changes once, for the operations that do not override it", async () => {
  const spec = (required) => ({
    paths: {
      '/crates': {
        parameters: [{ ...size, required }],
        get: {},
        put: {},
        post: { parameters: [size] },
      },
    },
  });
  const alarms = await alarmsFor(spec(false), spec(true));
  expect(alarms.map(({ message }) => message)).toEqual([
    'Query parameter `size` of path `/crates` is now required',
  ]);
  expect(reached(alarms[0])).toEqual(['GET /crates', 'PUT /crates']);
});

test('renaming a shared parameter is one removal, with a hint', async () => {
  const spec = (name) =>
    both(
      { parameters: [ref('parameters/Size')] },
      { components: { parameters: { Size: { ...size, name } } } },
    );
  const alarms = await alarmsFor(spec('size'), spec('volume'));
  expect(alarms).toMatchObject([
    {
      message: 'Shared query parameter `size` was removed',
      hint: 'It may have been renamed to `volume`.',
    },
  ]);
});

test('each operation that takes up an existing shared parameter is a cause of its own', async () => {
  const components = { parameters: { Size: { ...size, required: true } } };
  const using = { parameters: [ref('parameters/Size')] };
  const spec = (operation) => ({
    paths: { ...both(operation).paths, '/bins': { get: using } },
    components,
  });
  const alarms = await alarmsFor(spec({}), spec(using));
  expect(alarms.map(reached)).toEqual([['GET /crates'], ['GET /pallets']]);
});

test('the same edit in two places gives two ids', async () => {
  const alarms = await alarmsFor(
    both({ parameters: [size] }),
    both({ parameters: [{ ...size, required: true }] }),
  );
  expect(new Set(alarms.map(({ id }) => id)).size).toBe(2);
});

test('an operation that points at another shared response is the cause, not that response', async () => {
  const components = { responses: { List: { headers: { Link: {} } }, Plain: {} } };
  const returning = (name) => ({ responses: { 200: ref(`responses/${name}`) } });
  const spec = (name) => ({
    paths: { '/crates': { get: returning(name), put: returning('Plain') } },
    components,
  });
  const alarms = await alarmsFor(spec('List'), spec('Plain'));
  expect(alarms.map(({ message }) => message)).toEqual([
    'Header `Link` was removed from response `200` of `GET /crates`',
  ]);
});

test('a removal points at what was removed, and at the nearest thing that remains', async () => {
  const [change] = await alarmsFor(
    { paths: { '/crates': { get: {}, put: {} } } },
    { paths: { '/crates': { get: {} } } },
  );
  expect([change.old.pointer, change.new.pointer]).toEqual([
    '/paths/~1crates/put',
    '/paths/~1crates',
  ]);
});

test('a component that no operation uses is not compared', async () => {
  const spec = (required) => ({ components: { parameters: { Size: { ...size, required } } } });
  expect((await compareSpecs(spec(false), spec(true))).changes).toEqual([]);
});

test('edits to the front matter and to shared examples are in the changelog', async () => {
  const spec = (word) => ({
    info: { title: 'Depot', version: word, description: word },
    tags: [{ name: 'crates', description: word }, { name: word }],
    ...both({ parameters: [{ ...size, examples: { one: ref('examples/One') } }] }),
    components: { examples: { One: { value: word } } },
  });
  const { changes } = await compareSpecs(spec('a'), spec('b'));
  expect(changes.map(({ message }) => message).sort()).toEqual([
    'Tag `a` was removed',
    'Tag `b` was added',
    '`description` changed in tag `crates`',
    '`description` changed in the API',
    '`examples` changed in query parameter `size` of `GET /crates`',
    '`examples` changed in query parameter `size` of `GET /pallets`',
  ]);
});

test('a method is told from a name by where it stands, not by its spelling', async () => {
  const spec = (type) => {
    const content = () => ({ 'application/json': { schema: { properties: { size: { type } } } } });
    const answering = (name) => ({ get: { responses: { 200: ref(`responses/${name}`) } } });
    return {
      paths: {
        '/crates': {
          PUT: { requestBody: { content: content() } },
          POST: { requestBody: { content: content() } },
        },
        '/options': answering('options'),
        '/query': answering('query'),
      },
      components: { responses: { options: { content: content() }, query: { content: content() } } },
    };
  };
  const changes = await alarmsFor(spec('string'), spec('integer'));
  expect(changes.map(({ subject }) => subject).sort()).toEqual([
    'POST /crates body.size',
    'PUT /crates body.size',
    'options body.size',
    'query body.size',
  ]);
});
