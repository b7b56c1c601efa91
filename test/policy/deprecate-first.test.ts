import { describe, expect, test } from 'vitest';
import { localProject } from '../support/local-project.js';
import { answering, api, body, inFolder, judged, levelsOf, object, withConfig } from './depot.js';

const text = { type: 'string' };
const post = (fields) => api({ '/crates': { post: fields } });
const swagger = (parameters) => ({
  swagger: '2.0',
  info: { title: 'Depot', version: '1' },
  paths: { '/crates': { post: { parameters } } },
});

const application = (operation) => ({
  asyncapi: '3.0.0',
  info: { title: 'Depot', version: '1' },
  channels: { crates: { address: 'crates', messages: operation.messages } },
  operations: {
    tell: { action: 'send', channel: { $ref: '#/channels/crates' }, reply: operation.reply },
  },
});
const sealed = { payload: text };
const library = (schemas) => api({}, { schemas });
const returning = (schema) => api({ '/crates': answering(schema) });

const REMOVALS = {
  'request property': (marks) =>
    [{ wood: { ...text, ...marks } }, {}].map((more) =>
      post({ requestBody: body(object({ id: text, ...more })) }),
    ),
  'response property': (marks) =>
    [{ wood: { ...text, ...marks } }, {}].map((more) =>
      post({ responses: { 200: body(object({ id: text, ...more })) } }),
    ),
  parameter: (marks) => [post({ parameters: [{ name: 'size', in: 'query', ...marks }] }), post({})],
  "parameter's location": (marks) => [
    post({ parameters: [{ name: 'size', in: 'query', ...marks }] }),
    post({ parameters: [{ name: 'size', in: 'header' }] }),
  ],
  'response header': (marks) => [
    post({ responses: { 200: { headers: { ETag: { ...marks } } } } }),
    post({ responses: { 200: {} } }),
  ],
  'request body': (marks) => [post({ requestBody: body({ ...text, ...marks }) }), post({})],
  'body parameter': (marks) => [
    swagger([{ name: 'crate', in: 'body', schema: text, ...marks }]),
    swagger([]),
  ],
  'last form field': (marks) => [
    swagger([{ name: 'wood', in: 'formData', ...text, ...marks }]),
    swagger([]),
  ],
  'map in a response': (marks) =>
    [{ ...text, ...marks }, undefined].map((additionalProperties) =>
      returning({ ...object({ id: text }), additionalProperties }),
    ),
  'map in a response, which is closed instead': (marks) =>
    [{ ...text, ...marks }, false].map((additionalProperties) =>
      returning({ ...object({ id: text }), additionalProperties }),
    ),
  'request variant that another accepts': (marks) =>
    [[{ ...object({ plate: text }, ['plate']), ...marks }], []].map((more) =>
      post({ requestBody: body({ anyOf: [object({ line: text }), text, ...more] }) }),
    ),
  'message that an application sends': (marks) =>
    [{ lost: { payload: { type: 'integer' }, ...marks } }, {}].map((more) =>
      application({ messages: { sealed, ...more } }),
    ),
  'reply that an application expects': (marks) =>
    [{ channel: { $ref: '#/channels/crates' }, ...marks }, undefined].map((reply) =>
      application({ messages: { sealed }, reply }),
    ),
  'component of a document without operations': (marks) =>
    [{ Wood: { ...text, ...marks } }, {}].map((more) => library({ Id: text, ...more })),
  'property of such a component': (marks) =>
    [{ wood: { ...text, ...marks } }, {}].map((more) =>
      library({ Crate: object({ id: text, ...more }) }),
    ),
};

describe.each(Object.entries(REMOVALS))('removing a %s', (_, pair) => {
  test.each([
    [{}, 'breaking'],
    [{ deprecated: true }, 'warning'],
    [{ deprecated: true, 'x-sunset': '2026-06-01' }, 'warning'],
    [{ deprecated: true, 'x-sunset': '2026-06-02' }, 'breaking'],
  ])('marked %j is %s, with the preset or without', async (marks, level) => {
    const { changes } = await judged(pair(marks));
    expect(changes).toMatchObject([{ level }]);
    expect((await judged(pair(marks), { preset: 'deprecate-first' })).changes).toEqual(changes);
  });

  test('blocks under tolerant and strict, and passes where the config says so', async () => {
    const levelsUnder = async (config, marks = {}) =>
      (await judged(pair(marks), config)).changes.map(({ level }) => level);
    const [{ rule }] = (await judged(pair({}))).changes;
    expect(await levelsUnder({ preset: 'tolerant' })).toEqual(['breaking']);
    expect(await levelsUnder({ model: 'strict' })).toContain('breaking');
    expect(await levelsUnder({ rules: { [rule]: 'warning' } })).toEqual(['warning']);
    expect(await levelsUnder({ rules: { [rule]: 'off' } })).toEqual([]);
    expect(await levelsUnder({ levels: { breaking: 'warning' } })).toEqual(['warning']);
    const never = { lifecycle: { removal: 'never' } };
    expect(await levelsUnder(never, { deprecated: true })).toEqual(['breaking']);
  });
});

test('a new major version allows a removal under semver', async () => {
  const [old, next] = REMOVALS.parameter({});
  const pair = [old, { ...next, info: { title: 'Depot', version: '2.0.0' } }];
  expect(levelsOf(await judged(pair, { versioning: 'semver' }))).toContain(
    'parameter-removed warning',
  );
});

test("swagger-diff's config lowers a removal", async () => {
  const files = { '.swagger-diff': '{ "rules": { "delete-param": 2 } }' };
  const { status, report } = await inFolder(REMOVALS.parameter({}), files);
  expect([status, levelsOf(report)]).toEqual([0, ['parameter-removed warning']]);
});

test('a removal fails the check with no config, as with the one from init', async () => {
  const [old, next] = REMOVALS['response property']({}).map((spec) => JSON.stringify(spec));
  const project = localProject({ 'openapi.json': old });
  project.write({ 'openapi.json': next });
  const bare = await project.report();
  await project.run(['init']);
  expect(bare.status).toBe(1);
  expect(await project.report()).toMatchObject({ status: 1, changes: bare.changes });
});

/** `wood` is removed, and `size` gains a value. */
const GROWN = [{ wood: text, size: { enum: ['s'] } }, { size: { enum: ['s', 'm'] } }].map(
  (properties) => api({ '/crates': answering(object(properties)) }),
);
const BOTH = ['response-property-removed breaking', 'response-enum-value-added warning'];

test.each([
  [['--preset', 'deprecate-first,tolerant']],
  [['--preset', 'tolerant', '--preset', 'deprecate-first']],
])('%j applies both presets', async (args) => {
  const { status, report } = await inFolder(GROWN, {}, args);
  expect([status, levelsOf(report)]).toEqual([1, BOTH]);
});

test("the flag adds to the config's presets", async () => {
  const { report } = await withConfig(GROWN, { preset: 'tolerant' }, ['--preset=deprecate-first']);
  expect(levelsOf(report)).toEqual(BOTH);
});

test("the config's own rules override the option's presets", async () => {
  const rules = { 'response-property-removed': 'warning', 'response-enum-value-added': 'breaking' };
  const report = await judged(GROWN, { rules }, { preset: ['deprecate-first', 'tolerant'] });
  expect(levelsOf(report)).toEqual([
    'response-enum-value-added breaking',
    'response-property-removed warning',
  ]);
});

test.each([[['sdk', 'deprecate-first']], [['deprecate-first', 'sdk']]])(
  '%j forbids even the removal of what was deprecated',
  async (preset) => {
    const report = await judged(REMOVALS.parameter({ deprecated: true }), { preset });
    expect(levelsOf(report)).toEqual(['parameter-removed breaking']);
  },
);

test('an unknown preset is an error', async () => {
  const { status, stderr } = await inFolder(GROWN, {}, ['--preset', 'tolerant,strict']);
  expect(status).toBe(2);
  expect(stderr).toContain('--preset must be sdk, tolerant or deprecate-first, not "strict"');
});
