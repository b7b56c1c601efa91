/** Can a client written against the old AsyncAPI document still talk to the new application? */
import { groupBy } from '../../base/group-by.js';
import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import { type Application, type Exchange, opposite } from '../../model/asyncapi/application.js';
import { readApplication } from '../../model/asyncapi/read-application.js';
import { phrase } from '../../model/subject.js';
import { compareAnnotations, fields } from '../core/annotations.js';
import { ComparisonContext } from '../core/context.js';
import { retirementOf } from '../core/deprecation.js';
import { compareFrontMatter } from '../core/front-matter.js';
import type { Language } from '../core/language.js';
import { createSchemaChecks } from '../schemas/checks.js';
import { compareBrokers } from './brokers.js';
import { compareMessages } from './messages.js';
import {
  compareGroups,
  directionOf,
  exchangeRef,
  type MessagingContext,
  messagesOf,
} from './operations.js';

const ROOT_FIELDS = fields(
  ...['asyncapi', 'info', 'tags', 'servers', 'defaultContentType'],
  ...['channels', 'operations', 'components'],
);

/** All that one side sends, or receives, at one address. Never empty. */
type ExchangeGroup = [Exchange, ...Exchange[]];

function keyOf({ action, channel }: Pick<Exchange, 'action' | 'channel'>): string {
  return `${action} ${channel.key}`;
}

function groupsOf({ exchanges }: Application): Map<string, ExchangeGroup> {
  return groupBy(exchanges, keyOf) as Map<string, ExchangeGroup>;
}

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
    const whole = new ComparisonContext({
      apis,
      recorder,
      schemas,
    });
    const groups = mapSides(apis, groupsOf);
    const successors = compareBrokers(whole, apis, (server) =>
      [...groups.old.values()]
        .filter((group) => group.some(({ channel }) => channel.servers.includes(server)))
        .map(([old]) =>
          whole.operation(exchangeRef({ old, new: groups.new.get(keyOf(old))?.[0] }), 'request'),
        ),
    );
    const removed = compareOperations({ whole, apis, successors }, groups);
    compareAnnotations(whole, apis, ROOT_FIELDS);
    compareFrontMatter(whole, apis);
    schemas.finish();
    return { removed };
  },
};

/** Returns how many only the old side has. */
function compareOperations(
  messaging: MessagingContext,
  groups: OldNew<Map<string, ExchangeGroup>>,
): number {
  const fresh = new Set(
    [...groups.new].filter(([key]) => !groups.old.has(key)).map(([, group]) => group),
  );
  const freshByMark = new Map(
    [...fresh].flatMap((group) => marksOf(group).map((mark) => [mark, group])),
  );
  let removed = 0;
  for (const [key, old] of groups.old) {
    const moved = marksOf(old)
      .map((mark) => freshByMark.get(mark))
      .find((group) => group && fresh.has(group));
    const next = groups.new.get(key) ?? moved;
    if (next) {
      fresh.delete(next);
      compareGroups(messaging, { old, new: next });
    } else if (!isNowReply(messaging, old)) {
      reportRemoved(messaging, old[0], groups);
      removed++;
    }
  }
  for (const [exchange] of fresh) {
    contextFor(messaging, 'new', exchange).report('operation-added', exchange.subject, {
      message: `operation ${phrase(exchange.subject)} was added`,
      old: listIn(messaging.apis.old),
      new: exchange.node,
    });
  }
  return removed;
}

/** What stays the same when a channel gets another address. */
function marksOf(group: ExchangeGroup): string[] {
  return group.flatMap(({ action, id, channel }) => [
    `${action} channel ${channel.id}`,
    ...(id === undefined ? [] : [`${action} operation ${id}`]),
  ]);
}

function contextFor(
  { whole }: MessagingContext,
  side: Side,
  exchange: Exchange,
): ComparisonContext {
  return whole.operation(exchangeRef({ [side]: exchange }), directionOf(exchange.action));
}

function listIn({ node }: Application): Application['node'] {
  return node.get('operations') ?? node.get('channels') ?? node;
}

/** What version 2 had to write as an operation of its own may now be the reply of another. */
function isNowReply(messaging: MessagingContext, group: ExchangeGroup): boolean {
  const [old] = group;
  const replies = messagesOf(messaging, 'new', [], old);
  if (replies.length === 0) return false;
  const lists = { old: messagesOf(messaging, 'old', group, old), new: replies };
  const owner = { node: listIn(messaging.apis.new), subject: old.subject };
  compareMessages(contextFor(messaging, 'old', old), lists, { old, new: owner });
  return true;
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
  const victims = action === 'send' ? 'listen there get nothing' : 'send there are not heard';
  context.report(isImplied ? 'channel-removed' : 'operation-removed', subject, {
    message: `${isImplied ? '' : 'operation '}${phrase(subject)} was removed`,
    detail: isImplied ? undefined : `Old clients that ${victims}.`,
    hint:
      reversed && !wasThere
        ? `The application now has ${code(reversed.name)} instead. In AsyncAPI 2, ${code('publish')} is what the application receives.`
        : undefined,
    old: old.node,
    new: listIn(messaging.apis.new),
    retirement: retirementOf(old),
  });
}
