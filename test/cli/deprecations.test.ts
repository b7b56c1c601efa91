import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { expect, test } from 'vitest';
import { SHAPES } from '../../bench/shapes.mjs';
import { WORK_LIMITS } from '../../src/base/work-limits.js';
import { pact } from '../consumers/depot.js';
import { GENERATOR, listing, localProject } from '../support/local-project.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';
import { specText } from '../support/specs.js';

const DEPOT = readFileSync('test/fixtures/deprecations/depot.yaml', 'utf8');
const MARK = { 'x-deprecated': true };
const retired = (names, more = {}, title = 'Depot') => {
  const get = { deprecated: true, responses: { 200: { description: 'OK' } }, ...more };
  const paths = Object.fromEntries(names.split(' ').map((name) => [`/${name}`, { get }]));
  return listing('kept', { paths, info: { title, version: '1' } });
};

const run = (cwd, ...args) => runCli(['deprecations', '--date=2026-06-01', ...args], { cwd });

async function listed(cwd, ...args) {
  const { status, stdout, stderr } = await run(cwd, '--format=json', ...args);
  expect([status, stderr]).toEqual([0, '']);
  return JSON.parse(stdout);
}

/** Such as "property Crate.lid: stays for mobile". */
function linesOf({ deprecations }) {
  return deprecations.map(({ kind, subject, removable, consumers = [] }) => {
    const users = consumers.map(({ name }) => ` for ${name}`).join('');
    return `${kind} ${subject}: ${removable ? 'goes' : 'stays'}${users}`;
  });
}

test('OpenAPI: each thing once, with its line, its sunset and its users', async () => {
  const calls = ['GET /crates?w=elm&page=2', {}, { body: { lid: { color: 'red' } } }];
  const cwd = scratchFolder({ 'api.yaml': DEPOT, 'pact.json': pact('mobile', calls) });
  const result = await listed(cwd, 'api.yaml', '--consumers=pact.json');
  expect(linesOf(result)).toEqual([
    'parameter GET /crates query parameter q: goes',
    'parameter GET /crates query parameter z: stays',
    'enum-value GET /crates query parameter w "elm": stays for mobile',
    'enum-value GET /crates query parameter w "ash": stays',
    'enum-value GET /crates query parameter w "fir": goes',
    'header GET /crates response 200 header Age: goes',
    'operation POST /crates: goes',
    'parameter PUT /x/{id} path parameter id: stays',
    'request-body PUT /x/{id} request body: goes',
    'variant PUT /x/{id} 200 body Lid: goes',
    'webhook webhook POST shipped: stays',
    'security-scheme security scheme key: stays',
    'security-scheme security scheme unused: goes',
    'parameter shared query parameter page: stays for mobile',
    'parameter parameter Idle: goes',
    'schema Fir: stays',
    'property Crate.label: goes',
    'property Crate.alias: goes',
    'property Crate.lid: stays for mobile',
    'property Crate.top: stays',
    'schema Crate.tags[]: stays',
    'property Crate.properties: goes',
    'property Crate.properties.a: goes',
    'schema Lid: stays for mobile',
    'property Lid.color: stays for mobile',
    'schema Old: goes',
  ]);
  const about = (name) => result.deprecations.find(({ subject }) => subject === name);
  expect(about('POST /crates')).toMatchObject({
    file: 'api.yaml',
    line: 17,
    sunset: '2020-01-01',
    overdue: true,
    consumers: [],
    level: 'warning',
  });
  expect(about('Crate.top')).toMatchObject({
    overdue: false,
    callers: ['mobile'],
    reason: 'It is promised until 2031-01-01.',
  });
  expect(about('webhook POST shipped').consumers).toBeUndefined();
});

test.each([
  ['', '2026-06-01', true],
  ['', '2026-06-02', false],
  ['lifecycle: { notice-days: 30 }', undefined, false],
  ['preset: sdk', '2020-01-01', false],
  ['fail-on: warning', undefined, false],
])('with the config "%s" and the sunset %s, it agrees with a check', async (config, day, goes) => {
  const project = localProject({
    'api.json': retired('a', { 'x-sunset': day }),
    '.api-compat.yml': config,
  });
  expect((await listed(project.root)).deprecations.map((one) => one.removable)).toEqual([goes]);
  project.write({ 'api.json': listing('kept') });
  expect((await project.run(['--date=2026-06-01'])).status).toBe(goes ? 0 : 1);
});

test('a promise and a known user hold, though the config would let the removal pass', async () => {
  const cwd = scratchFolder({
    'a.json': retired('crates'),
    'b.json': retired('bills', { 'x-sunset': '2030-01-01' }, 'Billing'),
    'pact.json': pact('mobile', ['GET /crates', {}, {}]),
    '.api-compat.yml': 'rules: { operation-removed: { unchanged: warning } }',
  });
  const { deprecations } = await listed(cwd, 'a.json', 'b.json', '--consumers=pact.json');
  expect(deprecations.map(({ level, reason }) => [level, reason])).toEqual([
    ['warning', 'It is promised until 2030-01-01.'],
    ['warning', 'It is still used by mobile.'],
  ]);
});

const SDL = `
type Query { crates(wood: Wood, page: Int @deprecated, filter: Filter): [Crate] }
interface Named { label: String @deprecated(reason: "Use id"), id: ID }
type Crate implements Named { label: String @deprecated, id: ID, lid: Lid @deprecated }
type Lid { color: String @deprecated }
enum Wood { OAK ELM @deprecated }
input Filter { size: Int, weight: Int @deprecated }`;
const INTROSPECTION = introspectionFromSchema(buildSchema(SDL), { inputValueDeprecation: true });

test.each([
  ['schema.graphql', SDL],
  ['schema.json', JSON.stringify(INTROSPECTION, null, 1)],
])('GraphQL, as %s', async (name, text) => {
  const cwd = scratchFolder({
    [name]: text,
    'web.graphql': '{ crates(wood: ELM) { lid { color } } }',
  });
  const result = await listed(cwd, name, '--consumers=web.graphql');
  expect(linesOf(result).sort()).toEqual([
    'argument Query.crates(page:): goes',
    'enum-value Wood.ELM: stays for web',
    'field Crate.label: stays',
    'field Crate.lid: stays for web',
    'field Lid.color: stays for web',
    'field Named.label: goes',
    'input-field Filter.weight: goes',
  ]);
  expect(result.deprecations.map(({ notice }) => notice)).toContain('Use id');
});

test('GraphQL: nothing is removable that a valid schema needs', async () => {
  const cwd = scratchFolder({
    'schema.graphql': `
      type Query { named: Named, lid: Lid }
      interface Named { label(case: Int): String }
      type Crate implements Named { label(case: Int @deprecated, cut: Int @deprecated): String }
      extend type Crate { wood: String @deprecated(reason: "Use\\n  lumber") }
      type Lid { color: String @deprecated }`,
  });
  const { deprecations } = await listed(cwd, 'schema.graphql');
  expect(deprecations.map(({ subject, reason, notice }) => [subject, reason ?? notice])).toEqual([
    ['Crate.label(case:)', 'The interface `Named` still has it.'],
    ['Crate.label(cut:)', undefined],
    ['Crate.wood', 'Use\n  lumber'],
    ['Lid.color', '`Lid` would be empty.'],
  ]);
  expect((await run(cwd, 'schema.graphql')).stdout).toContain('Deprecated with `Use lumber`');
});

test.each(['2.6.0', '3.0.0'])('AsyncAPI %s: headers, and a channel in use', async (asyncapi) => {
  const old = { type: 'string', deprecated: true };
  const message = { headers: { type: 'object', properties: { 'x-trace': old } } };
  const channel = (more) =>
    asyncapi === '2.6.0' ? { subscribe: { message: more } } : { messages: { M: more } };
  const sending = (name) => ({ action: 'send', channel: { $ref: `#/channels/${name}` } });
  const cwd = scratchFolder({
    'events.json': JSON.stringify({
      asyncapi,
      info: { title: 'Events', version: '1' },
      channels: { crates: channel(message), lids: { ...channel({ payload: {} }), ...MARK } },
      operations: asyncapi === '3.0.0' ? { a: sending('crates'), b: sending('lids') } : undefined,
    }),
  });
  const { deprecations } = await listed(cwd, 'events.json');
  expect(deprecations.map(({ kind, level, reason }) => [kind, level, reason]).sort()).toEqual([
    ['channel', 'breaking', expect.stringMatching(/^A check would block with: Operation .*lids/)],
    ['property', 'warning', undefined],
  ]);
});

test('AsyncAPI, JSON Schema and Swagger, outside a repository', async () => {
  const payload = { type: 'object', properties: { wood: { type: 'string', deprecated: true } } };
  const messages = {
    Crate: { payload },
    Barrel: { payload: { type: 'string' }, ...MARK, 'x-sunset': '2030-01-01' },
  };
  const field = { name: 'lid', in: 'formData', type: 'string', ...MARK };
  const post = { parameters: [field], responses: { 204: { description: 'Done' } } };
  const cwd = scratchFolder({
    'events.json': specText('asyncapi', { operation: MARK, messages }),
    'schema.json': JSON.stringify({ title: 'Settings', ...payload }),
    'swagger.json': specText('document', {
      swagger: '2.0',
      info: { title: 'Yard', version: '1' },
      paths: { '/a': { post } },
    }),
  });
  expect(linesOf(await listed(cwd, 'events.json', 'schema.json', 'swagger.json'))).toEqual([
    'property crates Crate payload.wood: goes',
    'message channel crates message Barrel: stays',
    'operation receive crates: goes',
    'property $.wood: goes',
    'parameter POST /a body.lid: goes',
  ]);
});

test('a removal that breaks something elsewhere is told from the harmless ones beside it', async () => {
  const [text, old] = [{ type: 'string' }, { type: 'string', deprecated: true }];
  const closed = (properties) => ({
    type: 'object',
    required: Object.keys(properties),
    properties,
  });
  const oneOf = [closed({ id: text, kind: old }), closed({ id: text, size: text })];
  const schema = { type: 'object', properties: { note: old, item: { oneOf } } };
  const cwd = scratchFolder({ 'api.json': specText('request', schema) });
  const { deprecations } = await listed(cwd, 'api.json', '--model=strict');
  expect(
    deprecations.map(({ pointer, removable }) => [pointer.split('/').at(-1), removable]),
  ).toEqual([
    ['note', true],
    ['kind', false],
  ]);
});

test('operations that share a schema do not hide who uses its deprecated property', async () => {
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Crate' } } };
  const get = { deprecated: true, responses: { 200: { description: 'OK', content } } };
  const Crate = { type: 'object', properties: { lid: { type: 'string', deprecated: true } } };
  const paths = { '/a': { get }, '/b': { get }, '/c': { get } };
  const cwd = scratchFolder({
    'api.yaml': listing('kept', { paths, components: { schemas: { Crate } } }),
    'pact.json': pact('mobile', ['GET /c', {}, { body: { lid: 'red' } }]),
  });
  expect(linesOf(await listed(cwd, 'api.yaml', '--consumers=pact.json'))).toEqual([
    'operation GET /a: goes',
    'operation GET /b: goes',
    'operation GET /c: stays for mobile',
    'property Crate.lid: stays for mobile',
  ]);
});

test('a chain is judged to its end, unless the spec is large and reaches the limit on rounds', async () => {
  const { removalRounds, removalKeys } = WORK_LIMITS;
  const { files } = SHAPES['deprecated-chain'][1](removalRounds + 1, (_, before) => before);
  const reasonsWith = async (keys) => {
    const padding = Object.fromEntries(Array.from({ length: keys }, (_, key) => [key, 0]));
    const text = JSON.stringify({ ...files['api.json'], 'x-padding': padding });
    const { deprecations } = await listed(scratchFolder({ 'api.json': text }), 'api.json');
    expect(deprecations).toHaveLength(removalRounds + 1);
    return deprecations.filter(({ removable }) => !removable).map(({ reason }) => reason);
  };
  expect(await reasonsWith(0)).toEqual([]);
  expect(await reasonsWith(removalKeys / removalRounds)).toEqual([
    expect.stringContaining(`limit of ${removalRounds} rounds`),
  ]);
});

test('the config chooses the APIs, runs builds, and ignores', async () => {
  const project = localProject({
    'a.json': retired('crates internal'),
    'b.json': retired('bills'),
    'unlisted.json': retired('other'),
    'routes.txt': 'ships',
    'generate.cjs': GENERATOR.replace('const get = {', 'const get = { deprecated: true,'),
    '.api-compat.yml': `
base: no-such-tag
ignore: [{ operations: /internal }]
apis:
  - { spec: a.json, name: depot }
  - { name: edge, services: [{ spec: b.json, prefix: /billing }] }
  - { spec: build/api.json, name: yard, generate: node generate.cjs }`,
  });
  const { deprecations, ignored } = await listed(project.root);
  expect([
    deprecations.map(({ api, subject, level }) => `${api} ${subject} ${level}`),
    ignored,
  ]).toEqual([
    ['depot GET /crates warning', 'edge GET /billing/bills warning', 'yard GET /ships warning'],
    1,
  ]);
});

test('a spec at a revision is named from the working directory', async () => {
  const { root } = localProject({ 'api.json': retired('a'), 'yard/api.json': retired('b') });
  const result = await listed(join(root, 'yard'), 'HEAD:./api.json');
  expect(linesOf(result)).toEqual(['operation GET /b: goes']);
});

test('text and Markdown say that use is unknown without consumers, and keep names as text', async () => {
  const { root } = localProject({
    'api.json': retired('<b>|@all'),
    'old/api.json': retired('x'),
    '.api-compat.yml': 'exclude: old',
  });
  const { stdout } = await run(root);
  expect(stdout).toContain('who still uses these is unknown');
  expect(stdout).toContain('1 deprecation in Depot: 1 can be removed now, 0 overdue');
  await run(root, '--output=list.md');
  expect(readFileSync(join(root, 'list.md'), 'utf8')).toContain(
    '| `GET /<b>\\|@all` | operation | none | unknown |',
  );
});

test.each([
  [['--format=html'], 'text, markdown or json'],
  [['--base=main'], '--base goes with'],
  [['--date=soon'], 'YYYY-MM-DD'],
  [['nowhere.json'], 'nowhere.json'],
  [['api.json', '--consumers=none/*'], 'no file matches'],
  [[], 'broken.yaml:'],
])('%j is an error, and nothing is written', async (args, message) => {
  const { root } = localProject({
    'api.json': retired('a'),
    'broken.yaml': 'openapi: 3.0.3\ninfo: {title: Yard}\npaths: {"/a": [\n',
  });
  const { status, stderr } = await run(root, '--output=list.txt', ...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(existsSync(join(root, 'list.txt'))).toBe(false);
});
