/** Compares the AsyncAPI operations that have the same action on the same channel. */

import { lookupBy } from '../../base/lookup.js';
import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { pairInPasses, withFirstMatch, withSameKey } from '../../base/pairing.js';
import { code } from '../../base/text.js';
import {
  type Action,
  type Application,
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
import { compareLocations } from './bindings.js';
import { compareAvailability, compareCredentials } from './brokers.js';
import { searchKeysOf, shareMessage } from './match-messages.js';
import { compareMessages } from './messages.js';
import { compareChannels, compareOperationBindings, type MessagingContext } from './routes.js';

const OPERATION_FIELDS = fields(
  ...['action', 'channel', 'message', 'messages', 'reply', 'operationId', 'traits'],
  ...['security', 'bindings', ...DEPRECATION_FIELDS],
);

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

/**
 * Messages are compared for the group as a whole, since version 3 may split them among operations.
 */
export function compareGroups(
  messaging: MessagingContext,
  groups: OldNew<readonly [Exchange, ...Exchange[]]>,
): void {
  const { apiContext } = messaging;
  const contextOf = (exchanges: OldNew<Exchange>): ComparisonContext =>
    apiContext.operation(exchangeRef(exchanges), directionOf(exchanges.old.action));
  const overlap = (old: Exchange, next: Exchange): boolean =>
    shareMessage(apiContext, { old: old.messages, new: next.messages });
  const keysOf = ({ messages }: Exchange): string[] => messages.flatMap(searchKeysOf);
  const mayCarry = groups.new.length > 1 ? lookupBy(groups.new, keysOf) : undefined;
  const partners = pairInPasses(groups, [
    withSameKey<Exchange>(({ id }) => id),
    withFirstMatch<Exchange>(
      (old, next) => old.channel.id === next.channel.id && overlap(old, next),
      keysOf,
    ),
    withFirstMatch(overlap, keysOf),
  ]);
  const [first] = groups.old;
  const owners = { old: first, new: partners.get(first) ?? groups.new[0] };
  const lists = {
    old: messagesOf(messaging, 'old', groups.old, first),
    new: messagesOf(messaging, 'new', groups.new, owners.new),
  };
  const removed = new Set(
    compareMessages(contextOf(owners), lists, owners).map(({ node }) => node.value),
  );
  const taken = new Set(partners.values());
  for (const old of groups.old) {
    const carriers = (mayCarry?.(keysOf(old)) ?? groups.new).filter((one) => overlap(old, one));
    const isGone =
      old.messages.length > 0 && old.messages.every(({ node }) => removed.has(node.value));
    // The loss of its messages says all there is to say of an operation that shared its address.
    if (isGone && groups.old.length > 1 && !partners.has(old)) continue;
    const heir =
      partners.get(old) ??
      (carriers.length > 0 ? undefined : groups.new.find((one) => !taken.has(one)));
    const next = heir ?? carriers[0] ?? groups.new[0];
    taken.add(next);
    const exchanges = { old, new: next };
    const context = contextOf(exchanges);
    compareChannels(
      messaging,
      context,
      mapSides(exchanges, ({ channel }) => channel),
    );
    compareAvailability(context, exchanges, groups.new, messaging);
    if (old.isImplied || next.isImplied) continue;
    compareReplies(messaging, context, exchanges);
    compareAccess(messaging, exchanges);
    compareOperationBindings(context, exchanges, [next, ...carriers]);
    // An operation that was merged into another has lost its id, and the other's text is not its own.
    compareIds(messaging, context, heir ? exchanges : { old, new: { ...next, id: undefined } });
    if (!heir) continue;
    compareDeprecation(context, exchanges, 'operation-deprecated');
    compareAnnotations(context, exchanges, OPERATION_FIELDS);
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
    message: `the id ${before && !after ? `${code(before)} ` : ''}of ${phrase(subject)} ${outcome}`,
    before,
    after,
    ...nodesOf(exchanges, 'operationId'),
  });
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
