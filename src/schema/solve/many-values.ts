/**
 * Proves that a goal has very many solutions without listing them, for a huge array of unique items
 * or a huge map. One solution suggests a *series* of known size: "extra" suggests "extra" followed
 * by five letters. One search then shows that the goal allows the whole series.
 */

import { isObject, type Json } from '../../document/json/value.js';
import { decimal } from '../formula/decimal.js';
import { holdsOversized } from '../formula/oversized.js';
import {
  ARRAY,
  allOf,
  facets,
  INTEGER,
  not,
  OBJECT,
  oneValue,
  type Schema,
  STRING,
} from '../formula/schema.js';
import { distinctValues } from './distinct-values.js';
import type { Search } from './search.js';

/** The first solution is often empty, like `{}`, and suggests nothing. */
const SAMPLES = 4;
const CLASSES = { '[a-z]': 26, '[0-9]': 10, '[A-Z]': 26 };

function stringSeries(sample: string, count: number): Schema[] {
  const letters = [...sample].map((letter) => `\\u{${letter.codePointAt(0)?.toString(16)}}`);
  return Object.entries(CLASSES).flatMap(([chars, size]) => {
    const width = Math.floor(Math.log(count) / Math.log(size)) + 1;
    return [letters, letters.slice(0, -width)].map((kept) =>
      facets({ types: STRING, pattern: `^${kept.join('')}${chars}{${width}}$` }),
    );
  });
}

function integerSeries(sample: number, count: number): Schema[] {
  const bound = (limit: number) => ({ limit: decimal(limit), exclusive: false });
  return [sample, sample - count].map((first) =>
    facets({ types: INTEGER, minimum: bound(first), maximum: bound(first + count) }),
  );
}

/** Schemas that each allow at least `count` values, which resemble the sample. */
function seriesLike(sample: Json, count: number): Schema[] {
  if (typeof sample === 'string') return stringSeries(sample, count);
  if (typeof sample === 'number') return integerSeries(Math.ceil(sample), count);
  if (!Array.isArray(sample) && !isObject(sample)) return [];
  const entries = Object.entries(sample);
  const required = entries.map(([name]) => name);
  const { length } = entries;
  return entries.flatMap(([varied, member]) =>
    seriesLike(member, count).map((series) => {
      const properties = new Map(entries.map(([name, value]) => [name, oneValue(value)]));
      properties.set(varied, series);
      const prefixItems = [...properties.values()];
      return Array.isArray(sample)
        ? facets({ types: ARRAY, prefixItems, minItems: length, maxItems: length })
        : facets(
            { types: OBJECT, properties, required, maxProperties: length },
            { declaresNames: true },
          );
    }),
  );
}

/** A schema with at least `count` values, which all satisfy the goal. Undefined proves nothing. */
export function findSeries(
  goal: readonly Schema[],
  count: number,
  search: Search,
): Schema | undefined {
  const violation = not(allOf(goal));
  return distinctValues(goal, SAMPLES, search)
    .values.filter((sample) => !holdsOversized(sample))
    .flatMap((sample) => seriesLike(sample, count))
    .find((series) => search.solve([series, violation]).kind === 'none');
}
