/** Pairs old members with new ones, so that the code that reports a change sees only a pair. */

import { mapSides, type OldNew, type Side } from './old-new.js';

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
  const keys = mapSides(maps, (map) => [...map.keys()]);
  return pairByKey(keys, (key) => key).all.map((pair) => {
    const key = (pair.old ?? pair.new) as Key;
    return [key, maps.old.get(key), maps.new.get(key)];
  });
}
