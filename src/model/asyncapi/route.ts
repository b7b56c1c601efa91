/**
 * Where a channel's messages go: its server's path, its address, and the bindings that replace or
 * qualify the address. The settings and their defaults are those of asyncapi/bindings.
 */

import { fillIn, joinPath, placeholdersOf } from '../../base/path-template.js';
import { isObject } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { isExtension, membersOf, textOf, textsOf } from '../reader-context.js';
import type { Broker, Channel, ChannelParameter, Destination } from './application.js';

/** The settings that replace the address for their protocol. The first of a protocol counts. */
const DESTINATIONS = [
  ...['kafka.topic', 'amqp.queue.name', 'sns.name', 'sqs.queue.name', 'googlepubsub.topic'],
  ...['jms.destination', 'anypointmq.destination'],
  ...['ibmmq.queue.objectName', 'ibmmq.topic.string', 'ibmmq.topic.objectName'],
];

/** The settings that say where a destination is, or how it is called, each with its default. */
const QUALIFIERS = new Map<string, string | undefined>([
  ...[
    ...DESTINATIONS,
    ...['amqp.exchange.name', 'http.method', 'ws.method', 'pulsar.namespace', 'pulsar.persistence'],
    ...['sns.topic.name', 'sns.topic.arn', 'solace.msgVpn'],
  ].map((name) => [name, undefined] as const),
  ['amqp.is', 'routingKey'],
  ['amqp.exchange.vhost', '/'],
  ['amqp.queue.vhost', '/'],
  ['anypointmq.destinationType', 'queue'],
  ['ibmmq.destinationType', 'topic'],
  ['pulsar.tenant', 'public'],
]);

/** The settings of an operation that list further destinations, with the paths to their names. */
export const ROUTING_KEYS: ReadonlyMap<string, readonly string[]> = new Map([
  ['amqp.cc', ['']],
  ['amqp.bcc', ['']],
  ['solace.destinations', ['queue.name', 'queue.topicSubscriptions', 'topic.topicSubscriptions']],
]);

/** The settings that hold a schema. A handshake is always sent by the client. */
export const SCHEMA_SETTINGS: ReadonlyMap<string, 'handshake' | 'message'> = new Map([
  ['ws.query', 'handshake'],
  ['ws.headers', 'handshake'],
  ['http.query', 'message'],
  ['http.headers', 'message'],
  ['kafka.key', 'message'],
]);

const DEEPEST_SETTING = 3;

/** Flattens the bindings of `owner` into settings with dotted names, such as `amqp.queue.durable`. */
export function settingsOf(owner: Node): Map<string, Node> {
  const below = (node: Node | undefined, path: readonly string[]): [string, Node][] =>
    membersOf(node).flatMap(([key, member]): [string, Node][] => {
      if (key === 'bindingVersion' || key === 'description' || isExtension(key)) return [];
      const name = [...path, key].join('.');
      const isGroup = isObject(member.follow()?.value) && !SCHEMA_SETTINGS.has(name);
      return isGroup && path.length < DEEPEST_SETTING
        ? below(member, [...path, key])
        : [[name, member]];
    });
  return new Map(below(owner.get('bindings'), []));
}

/** What a setting that is part of the route comes to. Undefined for any other, or if it is unknown. */
export function qualifierOf(settings: ReadonlyMap<string, Node>, name: string): string | undefined {
  if (!QUALIFIERS.has(name)) return undefined;
  const has = (prefix: string): boolean =>
    [...settings.keys()].some((one) => one.startsWith(prefix));
  const written = textOf(settings.get(name));
  // A default holds only where the object around it is described.
  if (written !== undefined || !has(name.slice(0, name.lastIndexOf('.') + 1))) return written;
  const isQueue = name === 'amqp.is' && has('amqp.queue.') && !has('amqp.exchange.');
  return isQueue ? 'queue' : QUALIFIERS.get(name);
}

/** By protocol, what a channel's bindings name in place of its address. */
export function overridesOf(channel: Node): Map<string, Destination> {
  const settings = settingsOf(channel);
  const overrides = new Map<string, Destination>();
  for (const setting of DESTINATIONS) {
    const [protocol = ''] = setting.split('.');
    const node = settings.get(setting);
    const name = textOf(node);
    const applies = protocol !== 'amqp' || qualifierOf(settings, 'amqp.is') === 'queue';
    if (node && name && applies && !overrides.has(protocol))
      overrides.set(protocol, { name, setting, node });
  }
  return overrides;
}

/** The names that a setting of `ROUTING_KEYS` lists. */
export function routingKeysIn(setting: string, list: Node | undefined): string[] {
  const items = Array.isArray(list?.follow()?.value) ? list?.follow()?.items() : [list];
  const at = (item: Node | undefined, path: string): Node | undefined =>
    path ? path.split('.').reduce((node, key) => node?.follow()?.get(key), item) : item;
  return (items ?? []).flatMap((item) =>
    (ROUTING_KEYS.get(setting) ?? []).flatMap((path) => textsOf(at(item, path))),
  );
}

/** The name of a server's protocol among bindings: `kafka` for `kafka-secure`. */
export function bindingNameOf({ protocol }: Broker): string {
  return protocol.replace(/^secure-|-secure$|(?<=^(?:amqp|mqtt|ws|http))s$/, '');
}

/** Undefined when it is known only at run time. */
export function destinationOf(channel: Channel, protocol: string): Destination | undefined {
  const { address, node, overrides } = channel;
  if (overrides.has(protocol) || address === undefined) return overrides.get(protocol);
  return { name: address, node: node.get('address') ?? node };
}

/** Where the address is the end of a URL: the paths of that URL, the default first. */
export function pathsOf({ address }: Channel, server: Broker): string[] {
  if (address === undefined || !['ws', 'http'].includes(bindingNameOf(server))) return [];
  return server.addresses.map(({ path }) => (address === '/' && path) || joinPath(path, address));
}

/** Equal for names that differ only in what their placeholders are called. */
export function patternOf(name: string): string {
  return fillIn(name, () => '{}');
}

export function keyOfChannel(channel: Pick<Channel, 'id' | 'address' | 'overrides'>): string {
  const [override] = channel.overrides.values();
  const name = override?.name ?? channel.address;
  return name === undefined ? `id ${channel.id}` : `at ${patternOf(name)}`;
}

export function listedValuesOf({ schema }: ChannelParameter): string[] {
  const node = schema.kind === 'any' ? undefined : schema.node.follow();
  return textsOf(node?.get('enum') ?? node?.get('const'));
}

/** Bounds the product of the parameters' values. */
const MOST_ADDRESSES = 256;

/** The channel once for each address that its parameters list. None if they list none, or too many. */
export function unfolded(channel: Channel): Channel[] {
  if (channel.address === undefined || channel.overrides.size > 0) return [];
  let addresses = [channel.address];
  for (const parameter of channel.parameters) {
    const values = listedValuesOf(parameter);
    if (values.length === 0) continue;
    if (addresses.length * values.length > MOST_ADDRESSES) return [];
    addresses = addresses.flatMap((address) =>
      values.map((value) =>
        fillIn(address, (name) => (name === parameter.name ? value : undefined)),
      ),
    );
  }
  return addresses
    .filter((address) => address !== channel.address)
    .map((address) => ({
      ...channel,
      address,
      template: channel.address,
      subject: { ...channel.subject, name: address },
      key: keyOfChannel({ ...channel, address }),
      parameters: channel.parameters.filter(({ name }) => placeholdersOf(address).includes(name)),
    }));
}
