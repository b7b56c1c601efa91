/** Pairs old members with new ones, so that the code that reports a change sees only a pair. */

import { groupBy } from './group-by.js';
import { lookupBy } from './lookup.js';
import type { OldNew, Side } from './old-new.js';

/** A member with its counterpart. A member that was removed or added lacks one side. */
export type Paired<T> =
  | OldNew<T>
  | { readonly old: T; readonly new?: undefined }
  | { readonly old?: undefined; readonly new: T };

export interface PairedMembers<T> {
  readonly kept: OldNew<T>[];
  readonly removed: T[];
  readonly added: T[];
  /** The kept and removed members in the old list's order, then the added ones. */
  readonly all: Paired<T>[];
}

/**
 * Pairs the members that have the same key. Of new members that share a key, the last one counts.
 * Of old members that share a key, only the first is paired, unless `manyToOne` is set.
 */
export function pairByKey<T>(
  lists: OldNew<readonly T[]>,
  keyOf: (member: T, side: Side) => unknown,
  { manyToOne = false } = {},
): PairedMembers<T> {
  const unpaired = new Map(lists.new.map((member) => [keyOf(member, 'new'), member]));
  const candidates = manyToOne ? new Map(unpaired) : unpaired;
  const pairing: PairedMembers<T> = { kept: [], removed: [], added: [], all: [] };
  for (const old of lists.old) {
    const key = keyOf(old, 'old');
    const next = candidates.get(key);
    unpaired.delete(key);
    if (next === undefined) pairing.removed.push(old);
    else pairing.kept.push({ old, new: next });
    pairing.all.push(next === undefined ? { old } : { old, new: next });
  }
  for (const next of unpaired.values()) {
    pairing.added.push(next);
    pairing.all.push({ new: next });
  }
  return pairing;
}

/** `pairByKey` for two maps: every key with its value on each side, in the order of `all`. */
export function pairEntries<Key, T>(
  maps: OldNew<ReadonlyMap<Key, T>>,
): [key: Key, old: T | undefined, next: T | undefined][] {
  const keys = new Set([...maps.old.keys(), ...maps.new.keys()]);
  return [...keys].map((key) => [key, maps.old.get(key), maps.new.get(key)]);
}

/** Given the members that are still left, returns the search for an old member's counterpart. */
export type PairingPass<T, Found = T> = (
  free: ReadonlySet<T>,
  waiting: ReadonlySet<T>,
) => (old: T) => Found | undefined;

/**
 * Searches by several criteria, the strongest first. Each pass sees only what the earlier ones left.
 * What is found for an old member may take several new ones, and also one that is no longer free.
 */
export function matchInPasses<T, Found>(
  lists: OldNew<Iterable<T>>,
  passes: readonly PairingPass<T, Found>[],
  takenBy: (found: Found) => readonly T[],
): { found: Map<T, Found>; removed: T[]; added: T[] } {
  const [waiting, free] = [new Set(lists.old), new Set(lists.new)];
  const found = new Map<T, Found>();
  for (const pass of passes) {
    if (waiting.size === 0) break;
    const search = pass(free, waiting);
    for (const old of waiting) {
      const match = search(old);
      if (match === undefined) continue;
      found.set(old, match);
      waiting.delete(old);
      for (const next of takenBy(match)) free.delete(next);
    }
  }
  return { found, removed: [...waiting], added: [...free] };
}

/** The new member for each old one that has a counterpart, in the order of pairing. */
export function pairInPasses<T>(
  lists: OldNew<Iterable<T>>,
  passes: readonly PairingPass<T>[],
): Map<T, T> {
  return matchInPasses(lists, passes, (next) => [next]).found;
}

/** Pairs members with the same key in their order, in linear time. `undefined` matches nothing. */
export function withSameKey<T>(keyOf: (member: T, side: Side) => unknown): PairingPass<T> {
  return (free) => {
    const byKey = groupBy([...free].reverse(), (member) => keyOf(member, 'new'));
    byKey.delete(undefined);
    return (old) => byKey.get(keyOf(old, 'old'))?.pop();
  };
}

/**
 * Pairs each old member with the first free new one that passes the test. With `keysOf`, only those
 * that share a key with it are tested.
 */
export function withFirstMatch<T>(
  test: (old: T, next: T) => boolean,
  keysOf?: (member: T) => Iterable<unknown>,
): PairingPass<T> {
  return (free) => {
    const sharing = keysOf && lookupBy([...free], keysOf);
    return (old) => {
      for (const next of sharing?.(keysOf?.(old) ?? []) ?? free)
        if (free.has(next) && test(old, next)) return next;
      return undefined;
    };
  };
}
