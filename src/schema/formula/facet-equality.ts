/** Equality of the facets that hold no subschema. */

import { type Bound, compareDecimals, type Decimal } from './decimal.js';
import type { Facets, Schema, ValueSet } from './schema.js';

export function sameDirectAssertions(a: Facets, b: Facets): boolean {
  return (
    a.types === b.types &&
    sameBounds(a, b) &&
    sameKeys(a.values, b.values) &&
    sameKeys(a.excluded, b.excluded) &&
    sameNames(a.required, b.required) &&
    sameNames(a.excused, b.excused)
  );
}

/** Compares all such facets except `types`, `values`, `excluded` and `required`. */
export function sameBounds(a: Facets, b: Facets): boolean {
  return (
    a.format === b.format &&
    a.pattern === b.pattern &&
    a.notPattern === b.notPattern &&
    a.minLength === b.minLength &&
    a.maxLength === b.maxLength &&
    a.minItems === b.minItems &&
    a.maxItems === b.maxItems &&
    a.uniqueItems === b.uniqueItems &&
    a.repeatsItem === b.repeatsItem &&
    a.minProperties === b.minProperties &&
    a.maxProperties === b.maxProperties &&
    a.contains?.from === b.contains?.from &&
    a.contains?.min === b.contains?.min &&
    a.contains?.max === b.contains?.max &&
    sameBound(a.minimum, b.minimum) &&
    sameBound(a.maximum, b.maximum) &&
    sameDecimal(a.multipleOf, b.multipleOf) &&
    sameDecimal(a.notMultipleOf, b.notMultipleOf)
  );
}

function sameDecimal(a: Decimal | undefined, b: Decimal | undefined): boolean {
  return a && b ? compareDecimals(a, b) === 0 : a === b;
}

function sameBound(a: Bound | undefined, b: Bound | undefined): boolean {
  return a === b || (a?.exclusive === b?.exclusive && sameDecimal(a?.limit, b?.limit));
}

type Keyed = ValueSet | ReadonlyMap<string, Schema> | undefined;

export function sameKeys(a: Keyed, b: Keyed): boolean {
  if (!a || !b) return a === b;
  return a.size === b.size && hasAllKeys(a, b);
}

export function hasAllKeys(
  map: ReadonlyMap<string, unknown>,
  of: ReadonlyMap<string, unknown>,
): boolean {
  if (map.size < of.size) return false;
  for (const key of of.keys()) if (!map.has(key)) return false;
  return true;
}

function sameNames(a: readonly string[] | undefined, b: readonly string[] | undefined): boolean {
  if (!a || !b) return a === b;
  return a.length === b.length && a.every((name, index) => name === b[index] || b.includes(name));
}
