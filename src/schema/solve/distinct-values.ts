/** Finds values that differ from each other, for `uniqueItems` and for the keys of a map. */

import { isObject, type Json } from '../../document/json/value.js';
import { holdsOversized } from '../formula/oversized.js';
import { facets, not, type Schema, valueSet } from '../formula/schema.js';
import { valueKey } from '../formula/value-key.js';
import { NONE, type SearchResult, unknown } from '../search-result.js';
import type { Search } from './search.js';

/** Cheap guesses at another value, such as "string2" from "string", to try before a search. */
function variations(value: Json, n: number): Json[] {
  if (typeof value === 'number') return [value + n, value * (n + 1)];
  if (typeof value === 'string') {
    const letters = n.toString(26).replace(/./g, (digit) => {
      return String.fromCharCode(97 + Number.parseInt(digit, 26));
    });
    return [String(n), letters].flatMap((end) => [value + end, value.slice(0, -end.length) + end]);
  }
  if (Array.isArray(value)) {
    const [first, ...others] = value;
    return first === undefined ? [] : variations(first, n).map((item) => [item, ...others]);
  }
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([name, member]) =>
    variations(member, n).map((varied) => ({ ...value, [name]: varied })),
  );
}

/** Up to `count` values. If there are fewer, `end` is `none` when no more exist, else `unknown`. */
export function distinctValues(
  goal: readonly Schema[],
  count: number,
  search: Search,
): { values: Json[]; end: SearchResult } {
  const values = new Map<string, Json>();
  const isNew = (value: Json): boolean =>
    !values.has(valueKey(value)) && search.validator.acceptsAll(goal, value) === true;
  let template: Json | undefined;
  while (values.size < count) {
    if (template !== undefined && holdsOversized(template))
      return {
        values: [...values.values()],
        end: unknown('the example is too large to be varied'),
      };
    let next = template === undefined ? undefined : variations(template, values.size).find(isNew);
    if (next === undefined) {
      search.budget.spend(values.size);
      const used = values.size > 0 ? [not(facets({ values: valueSet(values.values()) }))] : [];
      const outcome = search.solve([...goal, ...used]);
      if (outcome.kind !== 'found') return { values: [...values.values()], end: outcome };
      next = outcome.value;
      template = next;
    }
    values.set(valueKey(next), next);
  }
  return { values: [...values.values()], end: NONE };
}

/**
 * One value for each goal, all different, by bipartite matching with augmenting paths. With n
 * goals, n candidates for each are always enough.
 */
export function assignDistinctValues(
  goals: readonly (readonly Schema[])[],
  search: Search,
): SearchResult {
  if (goals.length === 0) return { kind: 'found', value: [] };
  const pools = new Map<string, { values: Json[]; used: number }>();
  let failure = NONE;
  const poolAt = goals.map((goal) => {
    const key = goal.map(({ id }) => id).join();
    let pool = pools.get(key);
    if (!pool) {
      const { values, end } = distinctValues(goal, goals.length, search);
      if (end.kind === 'unknown') failure = end;
      pool = { values, used: 0 };
      pools.set(key, pool);
    }
    return pool;
  });
  const chosen: Json[] = [];
  const holders = new Map<string, number>();
  const assign = (position: number, tried: Set<object>): boolean => {
    const pool = poolAt[position];
    if (!pool || tried.has(pool)) return false;
    tried.add(pool);
    const take = (value: Json): boolean => {
      search.budget.spend();
      const holder = holders.get(valueKey(value));
      if (holder !== undefined && !assign(holder, tried)) return false;
      holders.set(valueKey(value), position);
      chosen[position] = value;
      return true;
    };
    const fresh = pool.values[pool.used++];
    if (fresh !== undefined && !holders.has(valueKey(fresh))) return take(fresh);
    return pool.values.some(take);
  };
  const isAssigned = goals.every((_, position) => assign(position, new Set()));
  return isAssigned ? { kind: 'found', value: chosen } : failure;
}
