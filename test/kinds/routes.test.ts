/** Where an AsyncAPI channel's messages go, however that is written. */
import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { asyncApi } from '../support/specs.js';

const [MOVED, REBOUND, REMOVED] = [
  'channel-address-changed',
  'binding-route-changed',
  'operation-removed',
];
const on = (...protocols) =>
  Object.fromEntries(protocols.map((protocol) => [protocol, { host: 'a.example', protocol }]));
const bound = (bindings, address = 'crates', servers?) =>
  asyncApi({ channel: { address, bindings }, servers });
const topic = (name, address?, servers?) => bound({ kafka: { topic: name } }, address, servers);
const keyed = (cc, action?) => asyncApi({ action, operation: { bindings: { amqp: { cc } } } });
const queue = (is, name) => ({ amqp: { is, queue: { name }, exchange: { name: 'depot' } } });

/** Version 2, with each address and the schema of its parameter `dock`. */
function version2(verb, addresses, servers?) {
  const channels = Object.entries(addresses).map(([address, schema]) => [
    address,
    {
      parameters: schema ? { dock: { schema } } : {},
      [verb]: { message: { payload: { type: 'object' } } },
    },
  ]);
  return {
    ...asyncApi({ servers }),
    asyncapi: '2.6.0',
    operations: undefined,
    channels: Object.fromEntries(channels),
  };
}
const socket = (url, address, protocol = 'wss') =>
  version2('subscribe', { [address]: null }, { live: { url, protocol } });
const heard = (addresses) => version2('publish', addresses);
const sent = (addresses) => version2('subscribe', addresses);
const BOTH = { 'o/north': null, 'o/south': null };
const docks = (...values) => ({ 'o/{dock}': { type: 'string', enum: values } });
const ANY = { 'o/{dock}': { type: 'string' } };

test.each([
  ['a topic is added', bound(), topic('boxes'), [REBOUND]],
  ['a topic is removed', topic('boxes'), bound(), [REBOUND]],
  ['a topic repeats the address', bound(), topic('crates'), []],
  ['the address moves into the topic', bound(), topic('crates', 'Label'), []],
  [
    'the address changes beside a topic',
    topic('t', 'a', on('kafka-secure')),
    topic('t', 'b', on('kafka-secure')),
    [],
  ],
  [
    'another protocol uses that address',
    topic('t', 'a', on('kafka', 'mqtt')),
    topic('t', 'b', on('kafka', 'mqtt')),
    [MOVED],
  ],
  ['a JMS destination is added', bound(), bound({ jms: { destination: 'boxes' } }), [REBOUND]],
  ['a queue is renamed', bound(queue('queue', 'a')), bound(queue('queue', 'b')), [REBOUND]],
  [
    'a queue behind an exchange is renamed',
    bound(queue('routingKey', 'a')),
    bound(queue('routingKey', 'b')),
    ['binding-changed'],
  ],
  [
    'a default is stated',
    bound({ amqp: { exchange: { name: 'x' } } }),
    bound({ amqp: { is: 'routingKey', exchange: { name: 'x', vhost: '/' } } }),
    [],
  ],
  [
    'a default is replaced',
    bound({ amqp: { exchange: { name: 'x' } } }),
    bound({ amqp: { exchange: { name: 'x', vhost: 'v' } } }),
    [REBOUND],
  ],
  ['a routing key is lost', keyed(['a', 'b']), keyed(['a']), [REBOUND]],
  ['a routing key is gained', keyed(['a']), keyed(['a', 'b']), ['binding-changed']],
  ['a wildcard receives a key', keyed(['a.b']), keyed(['a.*']), ['binding-changed']],
  ['a wildcard is narrowed', keyed(['a.#']), keyed(['a.*']), [REBOUND]],
  ['a wildcard is no key to send', keyed(['a.b'], 'send'), keyed(['a.*'], 'send'), [REBOUND]],
  ['an address is withdrawn', bound(), bound(undefined, null), [MOVED]],
  ['placeholders trade places', bound({}, '{a}/{b}'), bound({}, '{b}/{a}'), [MOVED]],
  [
    'a prefix moves into the server',
    socket('a.example', '/v1/feed'),
    socket('a.example/v1', '/feed'),
    [],
  ],
  ['a prefix moves out of it', socket('a.example/v1', 'feed'), socket('a.example', 'v1/feed'), []],
  ['a slash is added', socket('a.example', '/feed'), socket('a.example', '/feed/'), [REMOVED]],
  [
    'the host moves too',
    socket('a.example', '/v1/feed'),
    socket('b.example/v1', '/feed'),
    ['server-changed'],
  ],
  [
    'another prefix appears',
    socket('a.example', '/v1/feed'),
    socket('a.example/v2', '/feed'),
    [REMOVED, 'server-base-path-changed'],
  ],
  [
    'an MQTT topic is no part of a URL',
    socket('a.example', '/v1/feed', 'mqtt'),
    socket('a.example/v1', '/feed', 'mqtt'),
    [REMOVED, 'server-base-path-changed'],
  ],
  ['channels fold into a list', sent(BOTH), sent(docks('north', 'south')), []],
  ['the list lacks one', heard(BOTH), heard(docks('north')), [REMOVED]],
  ['received channels fold into any text', heard(BOTH), heard(ANY), []],
  ['sent channels fold into any text', sent(BOTH), sent(ANY), [REMOVED, REMOVED]],
  [
    'a channel goes beside an old template',
    heard({ ...ANY, 'o/new': null }),
    heard(ANY),
    [REMOVED],
  ],
  ['a list unfolds', heard(docks('north', 'south')), heard(BOTH), []],
  ['a list unfolds and loses one', heard(docks('north', 'south', 'west')), heard(BOTH), [REMOVED]],
  [
    'one value gets its own channel',
    heard(docks('north', 'south')),
    heard({ ...docks('north'), 'o/south': null }),
    [],
  ],
])('%s', async (_, before, after, rules) => {
  const { changes } = await compare(before, after);
  expect(changes.length).toBeGreaterThan(0);
  expect(
    changes
      .filter(({ level }) => level !== 'info')
      .map(({ rule }) => rule)
      .sort(),
  ).toEqual(rules);
});

test('the payload of a folded channel is still compared', async () => {
  const after = heard(docks('north', 'south'));
  after.channels['o/{dock}'].publish.message.payload = { type: 'string' };
  expect((await compare(heard(BOTH), after)).verdict).toBe('breaking');
});
