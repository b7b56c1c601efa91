/** Compares the AsyncAPI operations that have the same action on the same channel. */

import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { fillIn } from '../../base/path-template.js';
import { code } from '../../base/text.js';
import {
  type Action,
  type Application,
  type Channel,
  type Exchange,
  type Message,
  opposite,
} from '../../model/asyncapi/application.js';
import type { Security } from '../../model/security.js';
import { phrase, within } from '../../model/subject.js';
import type { Direction, OperationRef } from '../../rules/site.js';
import { compareAnnotations, fields } from '../core/annotations.js';
import { type ComparisonContext, nodesOf } from '../core/context.js';
import { compareDeprecation, DEPRECATION_FIELDS } from '../core/deprecation.js';
import { retirementOfWhole } from '../core/retirement.js';
import { compareBindings, compareLocations } from './bindings.js';
import { compareAvailability, compareCredentials } from './brokers.js';
import { compareMessages } from './messages.js';

const OPERATION_FIELDS = fields(
  ...['action', 'channel', 'message', 'messages', 'reply', 'operationId', 'traits'],
  ...['security', 'bindings', ...DEPRECATION_FIELDS],
);
const CHANNEL_FIELDS = fields(
  'address',
  'messages',
  'parameters',
  'servers',
  'bindings',
  'publish',
  'subscribe',
);
const PARAMETER_FIELDS = fields('schema', 'enum', 'default', 'location');

export interface MessagingContext {
  readonly apiContext: ComparisonContext;
  readonly apis: OldNew<Application>;
  /** Each old server's name in the new document. */
  readonly successors: ReadonlyMap<string, string>;
}

/** A message that the application receives is a request; one that it sends is a response. */
export function directionOf(action: Action): Direction {
  return action === 'receive' ? 'request' : 'response';
}

export function exchangeRef(exchanges: Partial<OldNew<Exchange>>): OperationRef {
  const { old, new: next } = exchanges;
  return {
    kind: 'exchange',
    name: (next ?? old)?.name ?? '',
    tags: (old ?? next)?.tags ?? [],
    old: old?.node,
    new: next?.node,
  };
}

/**
 * The messages with the channel and direction of `flow`. Version 2 writes a reply as an operation,
 * so replies count too when the major versions differ.
 */
export function messagesOf(
  { apis }: MessagingContext,
  side: Side,
  group: readonly Exchange[],
  flow: Exchange,
): Message[] {
  const others = apis.old.major === apis.new.major ? [] : apis[side].exchanges;
  const replies = others.flatMap(({ reply, action }) =>
    reply?.channel?.key === flow.channel.key && action !== flow.action ? [reply] : [],
  );
  const all = [...group, ...replies].flatMap(({ messages }) => messages);
  return [...new Map(all.map((message) => [message.node.value, message])).values()];
}

function partnerOf(old: Exchange, candidates: readonly Exchange[]): Exchange | undefined {
  const names = new Set(old.messages.flatMap((message) => message.names));
  return (
    candidates.find(({ id }) => id !== undefined && id === old.id) ??
    candidates.find(({ messages }) =>
      messages.some((one) => one.names.some((name) => names.has(name))),
    ) ??
    candidates[0]
  );
}

/**
 * Messages are compared for the group as a whole, since version 3 may split them among operations.
 */
export function compareGroups(
  messaging: MessagingContext,
  groups: OldNew<readonly Exchange[]>,
): void {
  for (const [index, old] of groups.old.entries()) {
    const next = partnerOf(old, groups.new);
    if (!next) continue;
    const exchanges = { old, new: next };
    const context = messaging.apiContext.operation(exchangeRef(exchanges), directionOf(old.action));
    if (index === 0) {
      const before = messagesOf(messaging, 'old', groups.old, old);
      compareMessages(
        context,
        { old: before, new: messagesOf(messaging, 'new', groups.new, next) },
        exchanges,
      );
    }
    compareChannels(
      messaging,
      context,
      mapSides(exchanges, ({ channel }) => channel),
    );
    compareAvailability(context, exchanges, groups.new, messaging.successors);
    if (old.isImplied || next.isImplied) continue;
    compareReplies(messaging, context, exchanges);
    compareAccess(messaging, exchanges);
    compareBindings(context, exchanges);
    compareDeprecation(context, exchanges, 'operation-deprecated');
    compareAnnotations(context, exchanges, OPERATION_FIELDS);
    compareIds(messaging, context, exchanges);
  }
}

/** Clients present credentials to the broker, whichever way the messages go. */
function compareAccess({ apiContext, apis }: MessagingContext, exchanges: OldNew<Exchange>): void {
  const security = mapSides(exchanges, (exchange) => exchange.security);
  const isOpen = ({ alternatives }: Security): boolean => alternatives.flat().length === 0;
  let { old } = security;
  if (isOpen(old) && !isOpen(security.new)) {
    // Old clients already have the credentials that the servers required.
    const servers = apis.old.servers.filter(({ name }) =>
      exchanges.old.channel.servers.includes(name),
    );
    const alternatives = servers.flatMap((server) => server.security.alternatives);
    if (alternatives.length > 0) old = { ...old, alternatives };
  }
  compareCredentials(apiContext.operation(exchangeRef(exchanges), 'request'), {
    old,
    new: security.new,
  });
}

/** Ids are not compared across major versions, since a migration has to invent them. */
function compareIds(
  { apis }: MessagingContext,
  context: ComparisonContext,
  exchanges: OldNew<Exchange>,
): void {
  const { old: before, new: after } = mapSides(exchanges, ({ id }) => id);
  if (before === after || apis.old.major !== apis.new.major) return;
  const { subject } = exchanges.new;
  const outcome = after === undefined ? 'was removed' : `is now ${code(after)}`;
  context.report(before === undefined ? 'operation-id-added' : 'operation-id-changed', subject, {
    message: `the id of ${phrase(subject)} ${outcome}`,
    before,
    after,
    ...nodesOf(exchanges, 'operationId'),
  });
}

function compareChannels(
  { apis }: MessagingContext,
  context: ComparisonContext,
  channels: OldNew<Channel>,
): void {
  const { old, new: next } = channels;
  compareAnnotations(context, channels, CHANNEL_FIELDS);
  compareBindings(context, channels);
  if (old.key !== next.key) {
    if (old.address === undefined && next.address === undefined) return;
    const [from, to] = [old, next].map(({ address }) =>
      address === undefined ? 'an unknown address' : code(address),
    );
    context.report('channel-address-changed', old.subject, {
      message: `a channel moved from ${from} to ${to}`,
      before: old.address,
      after: next.address,
      ...nodesOf(channels, 'address'),
    });
    return;
  }
  for (const [index, before] of old.parameters.entries()) {
    const after = next.parameters[index] ?? before;
    const parameters = { old: before, new: after };
    const flow = context.clientSends ? 'received' : 'sent';
    const inside = context.enter(`channel parameter ${after.name}`, {
      kind: 'parameter',
      location: 'channel',
      parameter: after.name,
      messages: `the addresses of ${flow} messages`,
      onWire: (value) =>
        fillIn(next.address ?? '', (name) => (name === after.name ? String(value) : undefined)),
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
    if (before.node !== old.node && after.node !== next.node)
      compareAnnotations(inside, parameters, PARAMETER_FIELDS);
  }
}

/** Whether a version 2 document has this reply as an operation, which is compared separately. */
function isOperationIn(api: Application, { reply, action }: Exchange): boolean {
  return (
    api.major === 2 &&
    api.exchanges.some(
      (other) => other.action === opposite(action) && other.channel.key === reply?.channel?.key,
    )
  );
}

function compareReplies(
  messaging: MessagingContext,
  outer: ComparisonContext,
  exchanges: OldNew<Exchange>,
): void {
  const { old, new: next } = mapSides(exchanges, ({ reply }) => reply);
  const context = outer.enterOpposite('reply', { kind: 'response' });
  if (old && next) {
    const replies = { old, new: next };
    compareMessages(
      context,
      mapSides(replies, ({ messages }) => messages),
      replies,
    );
    if (old.channel && next.channel)
      compareChannels(messaging, context, { old: old.channel, new: next.channel });
    if (old.channel?.address !== undefined && !next.channel) {
      context.report('channel-address-changed', old.subject, {
        message: `${phrase(next.subject)} no longer goes to ${code(old.channel.address)}`,
        before: old.channel.address,
        ...nodesOf(replies, 'channel'),
      });
    }
    const addresses = mapSides(replies, ({ node }) => node.get('address'));
    compareLocations(
      context,
      addresses,
      replies,
      within(exchanges.new.subject, 'the reply address'),
    );
    compareAnnotations(context, replies, fields('address', 'channel', 'messages'));
    return;
  }
  if (!old && !next) return;
  const { apis } = messaging;
  if (next ? isOperationIn(apis.old, exchanges.new) : isOperationIn(apis.new, exchanges.old))
    return;
  const [added, removed] = context.clientSends
    ? (['reply-expected', 'reply-no-longer-expected'] as const)
    : (['reply-added', 'reply-removed'] as const);
  const owner = exchanges.new;
  context.report(next ? added : removed, within(owner.subject, 'reply'), {
    message: `${phrase(owner.subject)} ${next ? 'now' : 'no longer'} ${context.clientSends ? 'expects' : 'sends'} a reply`,
    ...nodesOf(exchanges, 'reply'),
    retirement: old && retirementOfWhole(old, old.messages),
  });
}
