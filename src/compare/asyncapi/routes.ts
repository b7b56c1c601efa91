/** Compares where the messages of a channel go, on each server and for each protocol. */

import { mapSides, type OldNew } from '../../base/old-new.js';
import { keptIn } from '../../base/once.js';
import { bindSegment, fillIn, placeholdersOf } from '../../base/path-template.js';
import { code } from '../../base/text.js';
import { literal } from '../../document/json/stringify.js';
import type {
  Application,
  Broker,
  Channel,
  ChannelParameter,
  Destination,
  Exchange,
} from '../../model/asyncapi/application.js';
import {
  bindingNameOf,
  destinationOf,
  listedValuesOf,
  pathsOf,
  patternOf,
  ROUTING_KEYS,
  routingKeysIn,
  settingsOf,
} from '../../model/asyncapi/route.js';
import { phrase, within } from '../../model/subject.js';
import { compareAnnotations, fields } from '../core/annotations.js';
import { type ComparisonContext, nodesOf } from '../core/context.js';
import { compareBindings, compareLocations } from './bindings.js';

const CHANNEL_FIELDS = fields(
  ...['address', 'messages', 'parameters', 'servers', 'bindings', 'publish', 'subscribe'],
);
const PARAMETER_FIELDS = fields('schema', 'enum', 'default', 'location');

export interface MessagingContext {
  readonly apiContext: ComparisonContext;
  readonly apis: OldNew<Application>;
  /** Each old server's counterpart in the new document. */
  readonly successors: ReadonlyMap<Broker, Broker>;
}

/** For each placeholder of a new name, what old clients have there: a value, or `{parameter}`. */
type Filling = ReadonlyMap<string, string>;

/** Undefined unless the new name stands for all that the old one does. */
export function fillingOf(
  context: ComparisonContext,
  channel: Channel,
  names: OldNew<string>,
): Filling | undefined {
  const { old, new: next } = mapSides(names, placeholdersOf);
  if (patternOf(names.old) === patternOf(names.new)) {
    const tradesPlaces = next.some((name, at) => name !== old[at] && old.includes(name));
    return tradesPlaces ? undefined : new Map(next.map((name, at) => [name, `{${old[at]}}`]));
  }
  const segments = mapSides(names, (name) => name.split(names.new.includes('/') ? '/' : /[./]/));
  if (segments.old.length !== segments.new.length) return undefined;
  const bound = segments.new.map((segment, at) => bindSegment(segment, segments.old[at] ?? ''));
  const filling = new Map(bound.flatMap((values) => [...(values ?? [])]));
  const fits = ([name, value]: [string, string]): boolean => {
    if (/[{}]/.test(value)) return patternOf(value) === '{}';
    const parameter = channel.parameters.find((one) => one.name === name);
    // That the application may send to any address is no promise to send to this one.
    if (!parameter || !(context.clientSends || listedValuesOf(parameter).length > 0)) return false;
    return context.queries('new').accepts(parameter.schema, value, 'text') === true;
  };
  const isSame = fillIn(names.new, (name) => filling.get(name)) === names.old;
  return isSame && [...filling].every(fits) ? filling : undefined;
}

/** Whether a part of the URL only moved between the server's path and the channel's address. */
export function keepsUrl(channels: OldNew<Channel>, servers: OldNew<Broker>): boolean {
  const paths = {
    old: pathsOf(channels.old, servers.old),
    new: pathsOf(channels.new, servers.new),
  };
  const patterns = mapSides(paths, (list) => list.map(patternOf));
  const names = mapSides(channels, ({ address }) => placeholdersOf(address ?? '').join());
  return (
    names.old === names.new &&
    patterns.old.length > 0 &&
    patterns.old[0] === patterns.new[0] &&
    patterns.old.every((path) => patterns.new.includes(path))
  );
}

/** By a channel's list of server names, which most channels share. */
const hosts = new WeakMap<object, { servers: Broker[]; protocols: Set<string> }>();

/** The protocols by which old clients look for the channel under its name. */
function protocolsOf(
  { apis, successors }: MessagingContext,
  channels: OldNew<Channel>,
): Set<string> {
  const { servers, protocols } = keptIn(hosts, channels.old.servers, () => {
    const names = new Set(channels.old.servers);
    const servers = apis.old.servers.filter(({ name }) => names.has(name));
    return { servers, protocols: new Set(servers.map(bindingNameOf)) };
  });
  const isAffected = (old: Broker): boolean => {
    const next = successors.get(old);
    return !next || !keepsUrl(channels, { old, new: next });
  };
  const isSame = channels.old.address === channels.new.address;
  const affected = isSame ? protocols : servers.filter(isAffected).map(bindingNameOf);
  const bound = [...channels.old.overrides.keys(), ...channels.new.overrides.keys()];
  const isUnknown = servers.length === 0 && bound.length === 0;
  return new Set(isUnknown ? [''] : [...affected, ...bound]);
}

export function compareChannels(
  messaging: MessagingContext,
  context: ComparisonContext,
  channels: OldNew<Channel>,
): void {
  const { old, new: next } = channels;
  const overrides = [...old.overrides.values(), ...next.overrides.values()];
  compareAnnotations(context, channels, CHANNEL_FIELDS);
  compareBindings(context, channels, (name) => overrides.some(({ setting }) => setting === name));
  const filling = new Map<string, string>();
  let isMoved = false;
  for (const protocol of protocolsOf(messaging, channels)) {
    const { old: from, new: to } = mapSides(channels, (one) => destinationOf(one, protocol));
    if (!from) continue;
    const found = to && fillingOf(context, next, { old: from.name, new: to.name });
    if (!found) reportMove(context, channels, from, to);
    isMoved ||= !found;
    for (const [name, value] of found ?? []) filling.set(name, value);
  }
  if (isMoved) return;
  reportRewording(context, channels);
  for (const after of next.parameters) {
    const written = filling.get(after.name) ?? `{${after.name}}`;
    const before = old.parameters.find(({ name }) => `{${name}}` === written);
    if (before) compareParameters(messaging, context, channels, { old: before, new: after });
  }
}

function reportMove(
  context: ComparisonContext,
  channels: OldNew<Channel>,
  from: Destination,
  to: Destination | undefined,
): void {
  const values = {
    before: from.name,
    after: to?.name,
    old: from.node,
    new: to?.node ?? channels.new.node,
  };
  const move = `from ${code(from.name)} to ${to ? code(to.name) : 'an unknown address'}`;
  const setting = to?.setting ?? from.setting;
  if (setting === undefined) {
    const message = `a channel moved ${move}`;
    context.report('channel-address-changed', channels.old.subject, { message, ...values });
    return;
  }
  const { subject } = channels.new;
  const binding = `the binding ${code(setting)} of ${phrase(subject)}`;
  context.report('binding-route-changed', within(subject, 'binding', setting), {
    message:
      from.setting && to?.setting
        ? `${binding} went from ${literal(from.name)} to ${literal(to.name)}`
        : `${binding} was ${from.setting ? 'removed' : 'added'}, which moves its messages ${move}`,
    ...values,
  });
}

/** An address or binding that is written in another way, and leads old clients to the same place. */
function reportRewording(context: ComparisonContext, channels: OldNew<Channel>): void {
  const written = mapSides(channels, ({ address, overrides }) => [
    ...(address === undefined ? [] : [address]),
    ...[...overrides.values()].map(({ setting, name }) => `${setting}: ${name}`),
  ]);
  const { old: before, new: after } = mapSides(written, (names) => names.join(', '));
  const { template } = channels.old;
  if (patternOf(template ?? before) === patternOf(after)) return;
  const { subject } = channels.old;
  context.report('documentation-changed', within(subject, 'the address'), {
    message: `the address of ${phrase(subject)} is now written as ${code(after)}${template ? `, and not as ${code(template)}` : ''}`,
    detail: before ? 'Old clients still find the channel where it was.' : 'It had none.',
    before: template ?? before,
    after,
    ...nodesOf(channels, 'address'),
  });
}

function compareParameters(
  { apis }: MessagingContext,
  context: ComparisonContext,
  channels: OldNew<Channel>,
  parameters: OldNew<ChannelParameter>,
): void {
  const { old: before, new: after } = parameters;
  const flow = context.clientSends ? 'received' : 'sent';
  const inside = context.enter(`channel parameter ${after.name}`, {
    kind: 'parameter',
    location: 'channel',
    parameter: after.name,
    messages: `the addresses of ${flow} messages`,
    onWire: (value) =>
      fillIn(channels.new.address ?? '', (name) =>
        name === after.name ? String(value) : undefined,
      ),
  });
  // Version 3 keeps only the `enum` of a version 2 parameter's schema.
  const isListed = [before, after].some(({ schema }) => schema.node.follow()?.get('enum'));
  if (apis.old.major === apis.new.major || isListed)
    inside.compareSchemas(before.schema, after.schema, 'text');
  if (before.name !== after.name) {
    inside.report('path-parameter-renamed', after.subject, {
      message: `${phrase(after.subject)} was called ${code(before.name)}`,
      before: before.name,
      after: after.name,
      ...nodesOf(parameters),
    });
  }
  compareLocations(inside, nodesOf(parameters), parameters, after.subject);
  if (before.node !== channels.old.node && after.node !== channels.new.node)
    compareAnnotations(inside, parameters, PARAMETER_FIELDS);
}

/** In the key with which a queue is bound, `*` stands for one word and `#` for any number. */
function matchesKey(pattern: readonly string[], words: readonly string[]): boolean {
  let ends = [0];
  for (const part of pattern) {
    const [first = Infinity] = ends;
    ends =
      part === '#'
        ? [...words.keys(), words.length].filter((at) => at >= first)
        : ends
            .filter((at) => part === words[at] || (part === '*' && words[at] !== '#'))
            .map((at) => at + 1);
  }
  return ends.includes(words.length);
}

/**
 * Compares an operation's bindings. Each of its routing keys must still be served by one of
 * `carriers`, the new operations that have its messages.
 */
export function compareOperationBindings(
  context: ComparisonContext,
  exchanges: OldNew<Exchange>,
  carriers: readonly Exchange[],
): void {
  const served = carriers.flatMap(({ node, channel }) => [
    ...(channel.address === undefined ? [] : [channel.address]),
    ...[...settingsOf(node)].flatMap(([name, list]) => routingKeysIn(name, list)),
  ]);
  const isServed = (key: string): boolean =>
    served.some(
      (one) => one === key || (context.clientSends && matchesKey(one.split('.'), key.split('.'))),
    );
  const settings = mapSides(exchanges, ({ node }) => settingsOf(node));
  const { subject, node } = exchanges.new;
  const reported = new Set<string>();
  for (const setting of ROUTING_KEYS.keys()) {
    const { old: before, new: after } = mapSides(settings, (all) =>
      routingKeysIn(setting, all.get(setting)),
    );
    const lost = before.filter((key) => !isServed(key));
    if (lost.length === 0) continue;
    reported.add(setting);
    context.report('binding-route-changed', within(subject, 'binding', setting), {
      message: `the binding ${code(setting)} of ${phrase(subject)} no longer has ${lost.map((key) => code(key)).join(', ')}`,
      detail: after.length > 0 ? `It has ${after.map((key) => code(key)).join(', ')}.` : undefined,
      before,
      after,
      old: settings.old.get(setting),
      new: settings.new.get(setting) ?? node,
    });
  }
  compareBindings(context, exchanges, (name) => reported.has(name));
}
