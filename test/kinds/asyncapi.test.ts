import { describe, expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { asyncApi } from '../support/specs.js';

const info = { title: 'Depot', version: '1.0.0' };
const version2 = (channels, root = {}) => ({ asyncapi: '2.6.0', info, channels, ...root });
const object = (properties, ...required) => ({ type: 'object', properties, required });
const woods = (...values) => object({ wood: { enum: values } }, 'wood');

async function alarms(before, after) {
  const { changes } = await compare(before, after);
  return changes.filter(({ level }) => level !== 'info').map(({ rule }) => rule);
}
const alarms3 = (before, after) => alarms(asyncApi(before), asyncApi(after));

describe.each([
  ['publish', 'receive', [], ['request-enum-value-removed']],
  ['subscribe', 'send', ['response-enum-value-added'], []],
])('%s in version 2 is %s in version 3', (verb, action, widened, narrowed) => {
  const writers = [
    (payload) => version2({ crates: { [verb]: { message: { payload } } } }),
    (payload) => asyncApi({ action, message: { payload } }),
  ];
  test.each([
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
  ])('writer %i against writer %i', async (from, to) => {
    const [few, many] = [woods('oak'), woods('oak', 'ash')];
    expect(await alarms(writers[from](few), writers[to](many))).toEqual(widened);
    expect(await alarms(writers[from](many), writers[to](few))).toEqual(narrowed);
  });
});

test('a move to version 3 that takes `publish` for `send` is caught, with a hint', async () => {
  const { changes } = await compare(
    version2({ crates: { publish: {} } }),
    asyncApi({ action: 'send' }),
  );
  expect(changes[0]).toMatchObject({
    rule: 'operation-removed',
    hint: expect.stringContaining('`send crates`'),
  });
});

test('a payload break has a subject, a place and a whole message', async () => {
  const spec = (...values) => asyncApi({ action: 'send', message: { payload: woods(...values) } });
  expect((await compare(spec('oak'), spec('oak', 'ash'))).changes).toMatchObject([
    {
      message: '`crates Crate payload.wood` can now be `"ash"` in sent messages',
      affects: [{ operation: 'send crates', in: 'sent message Crate payload', path: '$.wood' }],
      witness: { value: 'ash', example: { wood: 'ash' } },
    },
  ]);
});

describe('headers and traits', () => {
  const tenant = (schema) => ({ headers: object({ tenant: schema }) });

  test('an optional header is safe, and a required one is not', async () => {
    const headers = { properties: { tenant: { type: 'string' } } };
    expect(await alarms3({}, { message: { headers } })).toEqual([]);
    expect(
      await alarms3({}, { message: { headers: { ...headers, required: ['tenant'] } } }),
    ).toEqual(['request-required-property-added']);
  });

  test('the headers of a trait and of its message are merged, each in its own place', async () => {
    const spec = (maximum) =>
      asyncApi({
        message: {
          headers: object({ trace: { type: 'string' } }),
          traits: [{ $ref: '#/components/messageTraits/Common' }],
        },
        components: { messageTraits: { Common: tenant({ type: 'integer', maximum }) } },
      });
    expect((await compare(spec(9), spec(5))).changes).toMatchObject([
      {
        subject: 'Common headers.tenant',
        new: { pointer: '/components/messageTraits/Common/headers/properties/tenant/maximum' },
      },
    ]);
  });

  test('a trait wins in version 2, and its owner in version 3', async () => {
    const message = (maximum) => ({ ...tenant({ maximum: 9 }), traits: [tenant({ maximum })] });
    const old = (maximum) => version2({ crates: { publish: { message: message(maximum) } } });
    expect(await alarms(old(9), old(5))).toEqual(['request-range-tightened']);
    expect(await alarms3({ message: message(9) }, { message: message(5) })).toEqual([]);
  });
});

test('channel parameters are matched by position, and follow who sends', async () => {
  const spec = (name, values) => ({
    channel: { address: `crates/{${name}}`, parameters: { [name]: { enum: values } } },
  });
  const { changes } = await compare(asyncApi(spec('a', ['x', 'y'])), asyncApi(spec('b', ['x'])));
  expect(changes).toMatchObject([
    { rule: 'request-enum-value-removed', witness: { wire: 'crates/y' } },
    { rule: 'path-parameter-renamed' },
  ]);
});

describe('replies', () => {
  const answers = (payload) => ({ address: 'answers', messages: { Answer: { payload } } });
  const replying = (payload) => {
    const spec = asyncApi({ operation: { reply: { channel: { $ref: '#/channels/answers' } } } });
    return { ...spec, channels: { ...spec.channels, answers: answers(payload) } };
  };

  test('a reply travels the other way', async () => {
    const [few, many] = [replying(woods('oak')), replying(woods('oak', 'ash'))];
    expect([await alarms(few, many), await alarms(many, few)]).toEqual([
      ['response-enum-value-added'],
      [],
    ]);
  });

  test('an operation of version 2 may become a reply', async () => {
    const old = version2({
      crates: { publish: { message: { payload: { type: 'object' } } } },
      answers: { subscribe: { message: { payload: woods('oak') } } },
    });
    expect(await alarms(old, replying(woods('oak')))).toEqual([]);
    expect(await alarms(old, replying(woods('oak', 'ash')))).toEqual(['response-enum-value-added']);
  });

  test('another operation on the channel does not excuse a lost reply', async () => {
    const channel = { $ref: '#/channels/crates' };
    const spec = (reply) => ({
      operations: { ask: { action: 'receive', channel, reply }, tell: { action: 'send', channel } },
    });
    expect(await alarms3(spec({ channel }), spec(undefined))).toEqual(['reply-removed']);
  });
});

test('splitting an operation by message changes nothing', async () => {
  const messages = { A: { payload: woods('oak') }, B: { payload: { type: 'string' } } };
  const taking = (name) => ({
    action: 'receive',
    channel: { $ref: '#/channels/crates' },
    messages: [{ $ref: `#/channels/crates/messages/${name}` }],
  });
  const split = { messages, operations: { move: taking('A'), other: taking('B') } };
  expect(await alarms3({ messages }, split)).toEqual([]);
});

describe('servers and security', () => {
  const main = (fields) => ({
    servers: { main: { host: 'a.example.com', protocol: 'kafka', ...fields } },
  });
  const oauth = (...scopes) => ({ type: 'oauth2', flows: {}, scopes });

  test.each([
    [{}, { host: 'b.example.com' }, ['server-changed']],
    [{ pathname: '/v1' }, { pathname: '/v2' }, ['server-base-path-changed']],
    [{}, { host: '{at}.example.com', variables: { at: { default: 'a', enum: ['b', 'a'] } } }, []],
    [{}, { security: [{ type: 'scramSha256' }] }, ['security-added']],
    [
      { security: [{ type: 'plain' }] },
      { security: [{ type: 'X509' }] },
      ['security-alternative-removed'],
    ],
    [{ security: [{ type: 'plain' }] }, { security: [{ type: 'X509' }, { type: 'plain' }] }, []],
  ])('server %j to %j', async (before, after, rules) => {
    expect(await alarms3(main(before), main(after))).toEqual(rules);
  });

  test('a client needs credentials also for what the application sends', async () => {
    const spec = (...scopes) => ({ action: 'send', operation: { security: [oauth(...scopes)] } });
    expect(await alarms3(spec('read'), spec('read', 'admin'))).toEqual(['security-scope-added']);
  });

  test('the two versions state the same server and credentials alike', async () => {
    const key = { type: 'httpApiKey', in: 'header', name: 'X-Key' };
    const old = version2(
      { crates: { publish: { message: { payload: { type: 'object' } } } } },
      {
        servers: {
          live: { url: 'kafka://a.example.com/v1/', protocol: 'kafka', security: [{ key: [] }] },
        },
        components: { securitySchemes: { key } },
      },
    );
    expect(await alarms(old, asyncApi(main({ pathname: '/v1', security: [key] })))).toEqual([]);
    const renamed = main({ pathname: '/v1', security: [{ ...key, name: 'X-Token' }] });
    expect(await alarms(old, asyncApi(renamed))).toEqual(['security-alternative-removed']);
  });
});

test('the schema of a WebSocket handshake is a request', async () => {
  const spec = (query) => ({ action: 'send', channel: { bindings: { ws: { query } } } });
  expect(await alarms3(spec(woods('oak', 'ash')), spec(woods('oak')))).toEqual([
    'request-enum-value-removed',
  ]);
});

describe('other schema languages', () => {
  test('Protobuf in a file of its own is undecided when edited, with an id for each edit', async () => {
    const schemaFormat = 'application/vnd.google.protobuf;version=3';
    const message = { schemaFormat, payload: { $ref: 'crate.proto' } };
    const spec = (type) => ({
      text: `${JSON.stringify(version2({ crates: { publish: { message } } }))}`,
      files: { 'crate.proto': `message Crate { ${type} id = 1; }` },
    });
    const [one, other] = await Promise.all(
      ['int64', 'bool'].map((to) => compare(spec('int32'), spec(to))),
    );
    expect([one.verdict, other.verdict]).toEqual(['undecided', 'undecided']);
    expect(one.changes[0].id).not.toBe(other.changes[0].id);
  });

  test('an Avro record is known without its format', async () => {
    const spec = (type) => ({
      message: { payload: { type: 'record', name: 'Crate', fields: [{ name: 'id', type }] } },
    });
    expect(await alarms3(spec('int'), spec('string'))).toEqual(['avro-schema-incompatible']);
  });
});

test.each([
  [{ asyncapi: '1.2.0' }, /`asyncapi: 1.2.0` is not a supported version/],
  [{ action: 'publish' }, /the action of `move` must be "send" or "receive"/],
  [
    { message: { headers: object({ 'x-id': { $ref: '#/nowhere' } }) } },
    /`#\/nowhere` points at nothing/,
  ],
  [{ channels: { crates: 'text' } }, /a channel must be an object/],
])('bad input %j', async (fields, message) => {
  await expect(compare(asyncApi({}), asyncApi(fields))).rejects.toThrow(message);
});
