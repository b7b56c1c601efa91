import { groupBy } from '../group-by.js';

/**
 * Guesses what has taken the place of something removed, for a hint. The keys are tried in order,
 * and one counts if exactly one removed and one added member have it. An empty key never does.
 */
export function successorFinder<T>(
  removed: readonly T[],
  added: readonly T[],
  ...keys: ((member: T) => string | undefined)[]
): (member: T) => T | undefined {
  if (removed.length === 0 || added.length === 0) return () => undefined;
  const indexes = keys.map((keyOf) => ({
    keyOf,
    gone: groupBy(removed, keyOf),
    come: groupBy(added, keyOf),
  }));
  return (member) => {
    for (const { keyOf, gone, come } of indexes) {
      const key = keyOf(member);
      const [only, other] = (key && come.get(key)) || [];
      if (only !== undefined && other === undefined && gone.get(key)?.length === 1) return only;
    }
    return undefined;
  };
}
