import { keptIn } from './once.js';

/** Returns a search for the members that have any of the given keys. They come in their own order. */
export function lookupBy<T, Key>(
  members: readonly T[],
  keysOf: (member: T) => Iterable<Key>,
): (keys: Iterable<Key>) => T[] {
  const positions = new Map<Key, number[]>();
  members.forEach((member, position) => {
    for (const key of keysOf(member)) keptIn(positions, key, () => []).push(position);
  });
  return (keys) => {
    const found = new Set<number>();
    for (const key of keys) for (const position of positions.get(key) ?? []) found.add(position);
    return [...found].sort((a, b) => a - b).map((position) => members[position] as T);
  };
}
