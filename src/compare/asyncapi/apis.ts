/**
 * Compares two AsyncAPI documents: can a client of the old one still talk to the new application?
 */

import { lookupBy } from '../../base/lookup.js';
import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { type Paired, pairInPasses, withSameKey } from '../../base/pairing.js';
import { code } from '../../base/text.js';
import {
  type Application,
  type Channel,
  type Exchange,
  opposite,
} from '../../model/asyncapi/application.js';
import { readApplication } from '../../model/asyncapi/read-application.js';
import { phrase } from '../../model/subject.js';
import { compareAnnotations, fields } from '../core/annotations.js';
import { ComparisonContext } from '../core/context.js';
import { compareFrontMatter } from '../core/front-matter.js';
import type { Language } from '../core/language.js';
import { retirementOf } from '../core/retirement.js';
import { createSchemaChecks } from '../schemas/checks.js';
import { compareComponents } from '../schemas/components.js';
import { compareBindings } from './bindings.js';
import { compareBrokers, isOn, isOnAll, matchBrokers } from './brokers.js';
import { type ExchangeGroup, groupsOf, keyOf, matchGroups } from './match-operations.js';
import { compareMessages } from './messages.js';
import { compareGroups, directionOf, exchangeRef, messagesOf } from './operations.js';
import type { MessagingContext } from './routes.js';

const ROOT_FIELDS = fields(
  ...['asyncapi', 'info', 'tags', 'servers', 'defaultContentType'],
  ...['channels', 'operations', 'components'],
);

const EVERY_SERVER = Symbol();

export const asyncApi: Language = {
  summarize(document) {
    const api = readApplication(document);
    const firsts = [...groupsOf(api).values()].map(([first]) => first);
    const { name, version, node } = api;
    return {
      name,
      version,
      node,
      operations: (side) => firsts.map((one) => exchangeRef({ [side]: one })),
    };
  },

  compare(documents, recorder) {
    const apis = mapSides(documents, readApplication);
    const schemas = createSchemaChecks(
      mapSides(apis, (api) => api.schemas),
      recorder,
    );
    const apiContext = new ComparisonContext({
      apis,
      recorder,
      schemas,
    });
    const groups = mapSides(exchangesOf(apis), (exchanges) => groupsOf({ exchanges }));
    const brokers = matchBrokers(mapSides(apis, ({ servers }) => servers));
    const successors = new Map(brokers.kept.map((pair) => [pair.old, pair.new]));
    const messaging = { apiContext, apis, successors };
    const pairs = matchGroups(messaging, groups);
    // A channel that is on every server is filed once, and not under each.
    const pairsOn = lookupBy(pairs, ({ old }) =>
      (old ?? []).flatMap<string | typeof EVERY_SERVER>(({ channel }) =>
        isOnAll(channel, apis.old.servers) ? EVERY_SERVER : channel.servers,
      ),
    );
    compareBrokers(messaging, brokers, (server) =>
      pairsOn([server, EVERY_SERVER]).flatMap(({ old, new: next }) => {
        if (!old?.some(({ channel }) => isOn(channel, server))) return [];
        const context = apiContext.operation(
          exchangeRef({ old: old[0], new: next?.[0] }),
          'request',
        );
        return [{ context, channels: next && { old: old[0].channel, new: next[0].channel } }];
      }),
    );
    const removed = compareOperations(messaging, pairs, groups);
    compareIdleChannels(messaging);
    compareAnnotations(apiContext, apis, ROOT_FIELDS);
    compareFrontMatter(apiContext, apis);
    if (apis.old.exchanges.length === 0) compareComponents(apis, recorder);
    schemas.finish();
    return { removed };
  },
};

/**
 * A document without operations is read as sending and receiving on every channel. If the old one
 * listed its operations, that reading would hide their removal, so it is not applied.
 */
function exchangesOf({ old, new: next }: OldNew<Application>): OldNew<readonly Exchange[]> {
  const wasExplicit = old.major === next.major && old.exchanges.some((one) => !one.isImplied);
  return {
    old: old.exchanges,
    new: wasExplicit ? next.exchanges.filter((one) => !one.isImplied) : next.exchanges,
  };
}

/** A channel that no operation uses may still describe a queue, which clients declare to the broker. */
function compareIdleChannels({ apiContext, apis }: MessagingContext): void {
  const used = new Set(
    apis.old.exchanges.flatMap(({ channel, reply }) => [channel, reply?.channel]),
  );
  const idle = apis.old.channels.filter((channel) => !used.has(channel));
  const partners = pairInPasses({ old: idle, new: apis.new.channels }, [
    withSameKey<Channel>(({ id }) => id),
    withSameKey<Channel>(({ address }) => address),
  ]);
  for (const [old, next] of partners) compareBindings(apiContext, { old, new: next });
}

/** Returns the number of removed operations. */
function compareOperations(
  messaging: MessagingContext,
  pairs: readonly Paired<ExchangeGroup>[],
  groups: OldNew<Map<string, ExchangeGroup>>,
): number {
  let removed = 0;
  for (const { old, new: next } of pairs) {
    if (!old) reportAdded(messaging, next[0]);
    else if (next) compareGroups(messaging, { old, new: next });
    else if (!compareAsReply(messaging, old)) {
      reportRemoved(messaging, old[0], groups);
      removed++;
    }
  }
  return removed;
}

function contextFor(
  { apiContext }: MessagingContext,
  side: Side,
  exchange: Exchange,
): ComparisonContext {
  return apiContext.operation(exchangeRef({ [side]: exchange }), directionOf(exchange.action));
}

function operationListOf({ node }: Application): Application['node'] {
  return node.get('operations') ?? node.get('channels') ?? node;
}

/**
 * If a version 2 operation became a version 3 `reply`, compares their messages and returns true.
 */
function compareAsReply(messaging: MessagingContext, group: ExchangeGroup): boolean {
  const [old] = group;
  const replies = messagesOf(messaging, 'new', [], old);
  if (replies.length === 0) return false;
  const lists = { old: messagesOf(messaging, 'old', group, old), new: replies };
  const owner = { node: operationListOf(messaging.apis.new), subject: old.subject };
  compareMessages(contextFor(messaging, 'old', old), lists, { old, new: owner });
  return true;
}

function reportAdded(messaging: MessagingContext, exchange: Exchange): void {
  contextFor(messaging, 'new', exchange).report('operation-added', exchange.subject, {
    message: `operation ${phrase(exchange.subject)} was added`,
    old: operationListOf(messaging.apis.old),
    new: exchange.node,
  });
}

function reportRemoved(
  messaging: MessagingContext,
  old: Exchange,
  groups: OldNew<ReadonlyMap<string, ExchangeGroup>>,
): void {
  const { action, channel, isImplied } = old;
  const [reversed] = groups.new.get(keyOf({ action: opposite(action), channel })) ?? [];
  if (isImplied && reversed) return;
  const context = contextFor(messaging, 'old', old);
  const subject = isImplied ? channel.subject : old.subject;
  const wasThere = reversed && groups.old.has(keyOf(reversed));
  const consequence = action === 'send' ? 'listen there get nothing' : 'send there are not heard';
  context.report(isImplied ? 'channel-removed' : 'operation-removed', subject, {
    message: `${isImplied ? '' : 'operation '}${phrase(subject)} was removed`,
    detail: isImplied ? undefined : `Old clients that ${consequence}.`,
    hint:
      reversed && !wasThere
        ? `The application now has ${code(reversed.name)} instead. In AsyncAPI 2, ${code('publish')} is what the application receives.`
        : undefined,
    old: old.node,
    new: operationListOf(messaging.apis.new),
    retirement: retirementOf(old),
  });
}
