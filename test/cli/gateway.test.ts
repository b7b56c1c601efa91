import { expect, test } from 'vitest';
import { listing, localProject } from '../support/local-project.js';

const gateway = (services, more = '') => `apis:
  - name: edge
    services: [${Object.entries(services).map(([name, prefix]) => `{ spec: ${name}.json, prefix: "${prefix}" }`)}]
${more}`;
const service = (name, names, rest = {}) => ({
  [`${name}.json`]: listing(names, {
    info: { title: name, version: '1.0.0' },
    servers: [{ url: `http://${name}.internal` }],
    ...rest,
  }),
});
const rulesOf = ({ changes }) => changes.map(({ rule, subject }) => `${rule} ${subject}`);
const PREFIXED = {
  ...service('depot', 'items health'),
  ...service('yard', 'items health'),
  '.api-compat.yml': gateway({ depot: '/depot', yard: '/yard/' }),
};

function answering(schema, schemas) {
  const content = { 'application/json': { schema } };
  const get = { responses: { 200: { description: 'OK', content } } };
  return { paths: { '/items': { get } }, components: { schemas } };
}

test('an operation that moves between services is no change, whatever their dialects', async () => {
  const item = { type: 'string', nullable: true };
  const project = localProject({
    ...service('depot', 'items', answering({ $ref: '#/components/schemas/Item' }, { Item: item })),
    ...service('yard', 'cranes', { openapi: '3.1.0' }),
    '.api-compat.yml': gateway({ depot: '/', yard: '/' }),
  });
  const moved = (type) => {
    const { paths } = answering({ type });
    const cranes = JSON.parse(listing('cranes')).paths;
    return service('yard', '', { openapi: '3.1.0', paths: { ...paths, ...cranes } });
  };
  project.write({ ...service('depot', '', { paths: {} }), ...moved(['string', 'null']) });
  const same = await project.report();
  expect([same.changes, same.apis]).toMatchObject([[], [{ name: 'edge', operations: 2 }]]);
  project.write(moved(['string', 'null', 'integer']));
  const [change, ...others] = (await project.report()).changes;
  expect([change.level, change.old.file, change.new.file]).toEqual([
    'breaking',
    'depot.json',
    'yard.json',
  ]);
  expect(others).toEqual([]);
});

test('operations are named with their prefix, also in ignore', async () => {
  const project = localProject(PREFIXED);
  project.write({ ...service('depot', 'health'), ...service('yard', 'health') });
  expect((await project.report()).broken).toEqual(['GET /depot/items', 'GET /yard/items']);
  const ignore = 'ignore: [{ operations: "* /yard/**" }]';
  project.write({ '.api-compat.yml': gateway({ depot: '/depot', yard: '/yard' }, ignore) });
  expect((await project.report()).broken).toEqual(['GET /depot/items']);
});

test('schemas of one name in two services stay apart', async () => {
  const both = (type) => {
    const rest = answering({ $ref: '#/components/schemas/Item' }, { Item: { type } });
    return { ...service('depot', '', rest), ...service('yard', '', rest) };
  };
  const project = localProject({ ...PREFIXED, ...both('string') });
  project.write(both('integer'));
  const { changes } = await project.report();
  const places = changes.map((change) => [change.new.file, change.affects[0].operation]);
  expect(places.sort()).toEqual([
    ['depot.json', 'GET /depot/items'],
    ['yard.json', 'GET /yard/items'],
  ]);
  expect(changes[0].id).not.toBe(changes[1].id);
});

test('a new collision breaks, and one that was there before is a note', async () => {
  const project = localProject({
    ...service('depot', 'crates/{id}'),
    ...service('yard', 'cranes'),
    '.api-compat.yml': gateway({ depot: '/', yard: '/' }),
  });
  project.write(service('yard', 'cranes crates/{name}', { security: [] }));
  const collided = await project.report();
  expect(collided.status).toBe(1);
  expect(collided.changes[0]).toMatchObject({
    rule: 'operation-collision',
    message: '`GET /crates/{name}` is served by `depot.json` and by `yard.json`',
    new: { file: 'yard.json' },
  });
  project.commit({});
  const later = await project.report();
  expect([later.status, later.changes]).toEqual([0, []]);
  expect(later.notes.map(({ message }) => message)).toContain(
    '`GET /crates/{name}` is served by `depot.json` and by `yard.json`, as it was before.',
  );
});

test('the old side has the services and prefixes of its own config', async () => {
  const project = localProject(PREFIXED);
  project.write({ '.api-compat.yml': gateway({ depot: '/depot' }) });
  expect((await project.report()).broken).toEqual(['GET /yard/health', 'GET /yard/items']);
  project.write({ '.api-compat.yml': gateway({ depot: '/depot', yard: '/v2/yard' }) });
  expect(rulesOf(await project.report())).toEqual(['server-base-path-changed servers']);
  project.write({
    ...service('port', 'ships'),
    '.api-compat.yml': gateway({ depot: '/depot', yard: '/yard', port: '/port' }),
  });
  expect(rulesOf(await project.report())).toEqual(['operation-added GET /port/ships']);
});

test('a service whose file is deleted is removed, and one that never had a file is an error', async () => {
  const project = localProject(PREFIXED);
  project.write({ 'yard.json': null });
  expect((await project.report()).broken).toEqual(['GET /yard/health', 'GET /yard/items']);
  project.commit({});
  expect((await project.run()).stderr).toContain('yard.json: the file does not exist');
});

test("its baseline may be the gateway's own spec", async () => {
  const served = listing('depot/items depot/health yard/items yard/health yard/cranes', {
    servers: [{ url: 'https://api.example.com' }],
  });
  const project = localProject({ ...PREFIXED, 'served.json': served });
  const report = await project.report(['--base', 'served.json']);
  expect(rulesOf(report)).toEqual(['operation-removed GET /yard/cranes']);
});

test('it has no merged document', async () => {
  const { status, stderr } = await localProject(PREFIXED).run(['--format=merged']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('a gateway does not have')]);
});

test.each([
  ['apis: [{ services: [{ spec: a.json }] }]', 'needs a name'],
  ['apis: [{ name: a }]', 'needs either spec or services'],
  ['apis: [{ name: a, services: [{ spec: a.json, prefix: a }] }]', 'starts with /'],
  ['apis: [{ name: a, services: [{ spec: s.json }] }]', 'only of OpenAPI'],
])('%s is an error', async (config, cause) => {
  const project = localProject({ '.api-compat.yml': config, 's.json': '{ "type": "object" }' });
  const { status, stderr } = await project.run();
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

test('an ignored property hides nothing in another large service with the same paths', async () => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
  const large = (name, properties, type) => {
    const schemas = { Item: { properties }, Size: { type } };
    const spec = { ...JSON.parse(listing('')), ...answering(ref('Item'), schemas) };
    return { [`${name}.json`]: JSON.stringify({ ...spec, 'x-pad': 'x'.repeat(300_000) }, null, 2) };
  };
  const services = (type) => ({
    ...large('depot', { internal: ref('Size') }, type),
    ...large('yard', { internal: ref('Size'), open: { properties: { size: ref('Size') } } }, type),
  });
  const ignore = 'ignore: [{ properties: internal }]';
  const config = gateway({ depot: '/depot', yard: '/yard' }, ignore);
  const project = localProject({ ...services('string'), '.api-compat.yml': config });
  project.write(services('integer'));
  const { changes } = await project.report();
  expect(changes.map((change) => [change.level, change.new.file])).toEqual([
    ['breaking', 'yard.json'],
  ]);
});
