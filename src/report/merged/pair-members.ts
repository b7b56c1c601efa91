/** Which member of an old object or array became which member of the new one. */
import { groupBy } from '../../base/group-by.js';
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
  const pairing: Pairing = new Map();
  const taken = new Set<string>();
  function pair(from: string | undefined, to: string | undefined): void {
    if (from === undefined || to === undefined || taken.has(from) || pairing.has(to)) return;
    pairing.set(to, from);
    taken.add(from);
  }
  function pairBy(
    oldSign: (item: Json, key: string) => string | undefined,
    newSign = oldSign,
  ): void {
    const free = Object.entries(old).filter(([key]) => !taken.has(key));
    const bySign = groupBy(free.reverse(), ([key, item]) => oldSign(item, key));
    for (const [key, item] of Object.entries(next)) {
      const sign = pairing.has(key) ? undefined : newSign(item, key);
      if (sign !== undefined) pair(bySign.get(sign)?.pop()?.[0], key);
    }
  }
  /** An item that the report calls added or removed has no counterpart. */
  function nameless(side: 0 | 1): (item: Json, key: string) => string | undefined {
    const alone = new Set(links.filter((link) => link.includes(undefined)).map((l) => l[side]));
    return (item, key) => (isObject(item) && !identityOf(item) && !alone.has(key) ? '' : undefined);
  }

  pairBy(canonical);
  for (const [from, to] of links) if (areAlike(old[Number(from)], next[Number(to)])) pair(from, to);
  pairBy(identityOf);
  pairBy(nameless(0), nameless(1));
  return pairing;
}

export function pairByIndex(old: readonly Json[], next: readonly Json[]): Pairing {
  return new Map(Object.keys(next.slice(0, old.length)).map((key) => [key, key]));
}
