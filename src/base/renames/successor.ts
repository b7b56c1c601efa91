import { groupBy } from '../group-by.js';

/**
 * Guesses what has taken the place of something removed, for a hint. The keys are tried in order,
 * and one counts if exactly one removed and one added member have it. An empty key never does.
 * What an earlier key gave to one member, a later key gives to no other.
 */
export function successorFinder<T>(
  removed: readonly T[],
  added: readonly T[],
  ...keys: ((member: T) => string | undefined)[]
): (member: T) => T | undefined {
  if (removed.length === 0 || added.length === 0) return () => undefined;
  const successors = new Map<T, T>();
  for (const keyOf of keys) {
    const taken = new Set(successors.values());
    const come = groupBy(added, keyOf);
    for (const [key, [member, rival]] of groupBy(removed, keyOf)) {
      const [only, other] = (key && come.get(key)) || [];
      if (member === undefined || only === undefined || (rival ?? other) !== undefined) continue;
      if (!successors.has(member) && !taken.has(only)) successors.set(member, only);
    }
  }
  return (member) => successors.get(member);
}
