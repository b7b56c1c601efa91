/** Which member of an old object or array became which member of the new one. */

import { groupBy } from '../../base/group-by.js';
import type { Side } from '../../base/old-new.js';
import { type PairingPass, pairInPasses, withSameKey } from '../../base/pairing.js';
import { canonical } from '../../document/json/equality.js';
import { isObject, type Json, type JsonObject, own } from '../../document/json/value.js';

/** The keys under which one reported change is found in the old and the new object or array. */
export type KeyPair = readonly [old: string | undefined, next: string | undefined];

/** Old keys by new key. */
export type Pairing = Map<string, string>;

/** Pairs by key. A removed and an added key that one change links count as a rename. */
export function pairMembers(old: JsonObject, next: JsonObject, links: readonly KeyPair[]): Pairing {
  const shared = Object.keys(next).filter((key) => Object.hasOwn(old, key));
  const pairing: Pairing = new Map(shared.map((key) => [key, key]));
  const taken = new Set(shared);
  for (const [from, to] of links) {
    if (from === undefined || to === undefined || taken.has(from) || pairing.has(to)) continue;
    if (!areAlike(own(old, from), own(next, to))) continue;
    pairing.set(to, from);
    taken.add(from);
  }
  return pairing;
}

function areAlike(old: Json | undefined, next: Json | undefined): boolean {
  if (Array.isArray(old)) return Array.isArray(next);
  return isObject(old) && isObject(next) && Object.keys(old).some((k) => Object.hasOwn(next, k));
}

/** What names a parameter, tag, server or variant among its neighbours. */
function identityOf(item: Json): string | undefined {
  if (!isObject(item)) return undefined;
  const name = item.$ref ?? item.name ?? item.url ?? item.const ?? item.title;
  return name === undefined ? undefined : canonical([name, item.in ?? null]);
}

/**
 * Pairs equal items first, then those that a change links, then those with the same name, then
 * unnamed ones in order.
 */
export function pairItems(
  old: readonly Json[],
  next: readonly Json[],
  links: readonly KeyPair[],
): Pairing {
  const itemAt = (key: string, side: Side): Json =>
    (side === 'old' ? old : next)[Number(key)] as Json;
  const linksFrom = groupBy(links, ([from]) => from);
  const linked: PairingPass<string> = (free) => (from) =>
    linksFrom
      .get(from)
      ?.map(([, to]) => to)
      .find((to) => to && free.has(to) && areAlike(itemAt(from, 'old'), itemAt(to, 'new')));
  // An item that the report calls added or removed has no counterpart.
  const oneSided = links.filter((link) => link.includes(undefined));
  const alone = {
    old: new Set(oneSided.map(([from]) => from)),
    new: new Set(oneSided.map(([, to]) => to)),
  };
  const pairs = pairInPasses({ old: Object.keys(old), new: Object.keys(next) }, [
    withSameKey((key, side) => canonical(itemAt(key, side))),
    linked,
    withSameKey((key, side) => identityOf(itemAt(key, side))),
    withSameKey((key, side) => {
      const item = itemAt(key, side);
      return isObject(item) && !identityOf(item) && !alone[side].has(key) ? '' : undefined;
    }),
  ]);
  return new Map([...pairs].map(([from, to]) => [to, from]));
}

export function pairByIndex(old: readonly Json[], next: readonly Json[]): Pairing {
  return new Map(Object.keys(next.slice(0, old.length)).map((key) => [key, key]));
}
