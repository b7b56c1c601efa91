/** Pairs the operations of two AsyncAPI documents, by where their messages go. */

import { groupBy } from '../../base/group-by.js';
import { lookupBy } from '../../base/lookup.js';
import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { matchInPasses, type Paired, type PairingPass, withSameKey } from '../../base/pairing.js';
import type { Application, Exchange } from '../../model/asyncapi/application.js';
import { listedValuesOf, pathsOf, patternOf, unfolded } from '../../model/asyncapi/route.js';
import { directionOf, exchangeRef } from './operations.js';
import { fillingOf, type MessagingContext } from './routes.js';

/** One side's operations with the same action and destination. Never empty. */
export type ExchangeGroup = [Exchange, ...Exchange[]];

export function keyOf({ action, channel }: Pick<Exchange, 'action' | 'channel'>): string {
  return `${action} ${channel.key}`;
}

export function groupsOf({
  exchanges,
}: Pick<Application, 'exchanges'>): Map<string, ExchangeGroup> {
  return groupBy(exchanges, keyOf) as Map<string, ExchangeGroup>;
}

/** The channel and operation ids, which identify a group whose address changed. */
function stableIdsOf(group: ExchangeGroup): string[] {
  return group.flatMap(({ action, id, channel }) => [
    `${action} channel ${channel.id}`,
    ...(id === undefined ? [] : [`${action} operation ${id}`]),
  ]);
}

const withSameId: PairingPass<ExchangeGroup> = (free) => {
  const byId = new Map([...free].flatMap((group) => stableIdsOf(group).map((id) => [id, group])));
  return (old) =>
    stableIdsOf(old)
      .map((id) => byId.get(id))
      .find((group) => group && free.has(group));
};

function destinationOf({ channel }: Exchange): string | undefined {
  const [override] = channel.overrides.values();
  return override?.name ?? channel.address;
}

/** A template covers a name only if that has all its literal words, so the rarest one finds it. */
function templateFinder(templates: readonly ExchangeGroup[]): (old: Exchange) => ExchangeGroup[] {
  const wordsOf = (exchange: Exchange): string[] =>
    patternOf(destinationOf(exchange) ?? '')
      .split(/[./]/)
      .filter((word) => !/[{}]/.test(word));
  const all = groupBy(
    templates.flatMap(([first]) => wordsOf(first)),
    (word) => word,
  );
  const countOf = (word: string): number => all.get(word)?.length ?? 0;
  const find = lookupBy(templates, ([first]) => [
    wordsOf(first).sort((a, b) => countOf(a) - countOf(b))[0],
  ]);
  return (old) => find([undefined, ...wordsOf(old)]);
}

/** Pairs by destination, then by URL, then with a template that covers it, then by address or id. */
export function matchGroups(
  { apis, apiContext }: MessagingContext,
  groups: OldNew<ReadonlyMap<string, ExchangeGroup>>,
): Paired<ExchangeGroup>[] {
  const isNew = (exchange: Exchange): boolean => !groups.old.has(keyOf(exchange));
  const templates = [...groups.new.values()].filter(([{ channel }]) => channel.parameters.length);
  const templatesFor = templateFinder(templates);
  const templateFor = (old: Exchange, mustBeNew = false): ExchangeGroup | undefined =>
    templatesFor(old).find(([next]) => {
      if (mustBeNew && !isNew(next)) return false;
      const [from, to] = [old, next].map(destinationOf);
      if (old.action !== next.action || from === undefined || to === undefined) return false;
      const context = apiContext.operation(exchangeRef({ old }), directionOf(old.action));
      const filling = fillingOf(context, next.channel, { old: from, new: to });
      // An old template, such as `orders/{id}`, takes over `orders/new` only if it lists the value.
      const isListed = next.channel.parameters.every(
        (one) =>
          patternOf(filling?.get(one.name) ?? '{}') === '{}' || listedValuesOf(one).length > 0,
      );
      return filling && (isNew(next) || isListed);
    });
  // An old template is taken apart if one of the addresses that it lists has moved to a new channel.
  const exchanges = apis.old.exchanges.flatMap((old) => {
    const parts = unfolded(old.channel).map((channel) => {
      const name = `${old.action} ${channel.address}`;
      return { ...old, channel, name, subject: { ...old.subject, name } };
    });
    const hasMoved = (part: Exchange): boolean => {
      const [next] = groups.new.get(keyOf(part)) ?? templateFor(part, true) ?? [];
      return next !== undefined && isNew(next);
    };
    return parts.some(hasMoved) ? parts : [old];
  });
  const urlOf = ([{ action, channel }]: ExchangeGroup, side: Side): string | undefined => {
    const server = apis[side].servers.find(({ name }) => channel.servers.includes(name));
    const [path] = server ? pathsOf(channel, server) : [];
    return path && `${action} ${patternOf(path)}`;
  };
  const lists = mapSides({ old: groupsOf({ exchanges }), new: groups.new }, (all) => [
    ...all.values(),
  ]);
  const passes: PairingPass<ExchangeGroup>[] = [
    withSameKey(([first]) => keyOf(first)),
    withSameKey(urlOf),
    () =>
      ([old]) =>
        templateFor(old),
    withSameKey(
      ([{ action, channel }]) => channel.address && `${action} ${patternOf(channel.address)}`,
    ),
    withSameId,
  ];
  const { found, added } = matchInPasses(lists, passes, (next) => [next]);
  return [
    ...lists.old.map((old) => ({ old, new: found.get(old) })),
    ...added.map((next) => ({ new: next })),
  ];
}
