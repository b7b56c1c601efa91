/** Can a client written against the old AsyncAPI document still talk to the new application? */
import { groupBy } from '../../base/group-by.js';
import { type Pair, pairOf, type Side } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import { type Application, type Exchange, opposite } from '../../model/asyncapi/application.js';
import { readApplication } from '../../model/asyncapi/read-application.js';
import { phrase } from '../../model/subject.js';
import { compareAnnotations, fields } from '../core/annotations.js';
import { Visit } from '../core/context.js';
import { retirementOf } from '../core/deprecation.js';
import { compareFrontMatter } from '../core/front-matter.js';
import type { Language } from '../core/language.js';
import { ResolvedEquality } from '../core/resolved-equality.js';
import { createSchemaChecks } from '../schemas/checks.js';
import { compareBrokers } from './brokers.js';
import { compareMessages } from './messages.js';
import {
  type Context,
  compareGroups,
  directionOf,
  messagesOf,
  operationRef,
} from './operations.js';

const ROOT_FIELDS = fields(
  ...['asyncapi', 'info', 'tags', 'servers', 'defaultContentType'],
  ...['channels', 'operations', 'components'],
);

/** All that one side sends, or receives, at one address. Never empty. */
type Group = [Exchange, ...Exchange[]];

function keyOf({ action, channel }: Pick<Exchange, 'action' | 'channel'>): string {
  return `${action} ${channel.key}`;
}

function groupsOf({ exchanges }: Application): Map<string, Group> {
  return groupBy(exchanges, keyOf) as Map<string, Group>;
}

export const asyncApi: Language = {
  outline(document) {
    const api = readApplication(document);
    const firsts = [...groupsOf(api).values()].map(([first]) => first);
    const { name, version, node } = api;
    return {
      name,
      version,
      node,
      operations: (side) => firsts.map((one) => operationRef({ [side]: one })),
    };
  },

  compare(documents, recorder) {
    const apis = pairOf(documents, readApplication);
    const schemas = createSchemaChecks(
      pairOf(apis, (api) => api.schemas),
      recorder,
    );
    const whole = new Visit({ apis, recorder, schemas, equality: new ResolvedEquality() });
    const groups = pairOf(apis, groupsOf);
    const successors = compareBrokers(whole, apis, (server) =>
      [...groups.old.values()]
        .filter((group) => group.some(({ channel }) => channel.servers.includes(server)))
        .map(([old]) =>
          whole.operation(operationRef({ old, new: groups.new.get(keyOf(old))?.[0] }), 'request'),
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
function compareOperations(context: Context, groups: Pair<Map<string, Group>>): number {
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
      compareGroups(context, { old, new: next });
    } else if (!isNowReply(context, old)) {
      reportRemoved(context, old[0], groups);
      removed++;
    }
  }
  for (const [exchange] of fresh) {
    visitOf(context, 'new', exchange).report('operation-added', exchange.place, {
      message: `operation ${phrase(exchange.place)} was added`,
      old: listIn(context.apis.old),
      new: exchange.node,
    });
  }
  return removed;
}

/** What stays the same when a channel gets another address. */
function marksOf(group: Group): string[] {
  return group.flatMap(({ action, id, channel }) => [
    `${action} channel ${channel.id}`,
    ...(id === undefined ? [] : [`${action} operation ${id}`]),
  ]);
}

function visitOf({ whole }: Context, side: Side, exchange: Exchange): Visit {
  return whole.operation(operationRef({ [side]: exchange }), directionOf(exchange.action));
}

function listIn({ node }: Application): Application['node'] {
  return node.get('operations') ?? node.get('channels') ?? node;
}

/** What version 2 had to write as an operation of its own may now be the reply of another. */
function isNowReply(context: Context, group: Group): boolean {
  const [old] = group;
  const replies = messagesOf(context, 'new', [], old);
  if (replies.length === 0) return false;
  const lists = { old: messagesOf(context, 'old', group, old), new: replies };
  const owner = { node: listIn(context.apis.new), place: old.place };
  compareMessages(visitOf(context, 'old', old), lists, { old, new: owner });
  return true;
}

function reportRemoved(
  context: Context,
  old: Exchange,
  groups: Pair<ReadonlyMap<string, Group>>,
): void {
  const { action, channel, isImplied } = old;
  const [reversed] = groups.new.get(keyOf({ action: opposite(action), channel })) ?? [];
  if (isImplied && reversed) return;
  const visit = visitOf(context, 'old', old);
  const place = isImplied ? channel.place : old.place;
  const wasThere = reversed && groups.old.has(keyOf(reversed));
  const victims = action === 'send' ? 'listen there get nothing' : 'send there are not heard';
  visit.report(isImplied ? 'channel-removed' : 'operation-removed', place, {
    message: `${isImplied ? '' : 'operation '}${phrase(place)} was removed`,
    detail: isImplied ? undefined : `Old clients that ${victims}.`,
    hint:
      reversed && !wasThere
        ? `The application now has ${code(reversed.name)} instead. In AsyncAPI 2, ${code('publish')} is what the application receives.`
        : undefined,
    old: old.node,
    new: listIn(context.apis.new),
    retirement: retirementOf(old),
  });
}
