/** Annotations: the keywords that assert nothing, such as `description`, `default` and `x-*`. */

import { jsonEqual } from '../../document/json/equality.js';
import { isObject, type Json, type JsonObject } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { SCALAR, type Schema, typeOf } from './schema.js';

const EXAMPLE_KEYWORDS = ['example', 'examples', 'default'];
/** Lists that name the values of an `enum`, in its order. */
export const ENUM_NAME_KEYWORDS = [
  'x-enum-varnames',
  'x-enumNames',
  'x-enum-names',
  'x-speakeasy-enums',
  'enumNames',
];
const NO_VALUES: readonly Json[] = [];

/** A `$ref` is followed in `description` and `title`. In any other annotation it is plain data. */
export function annotationValue(origin: Node, key: string): Json | undefined {
  const value = (origin.value as JsonObject)[key];
  const mayRefer = key === 'description' || key === 'title';
  return mayRefer && isObject(value) ? (origin.get(key)?.follow()?.value ?? value) : value;
}

export function sameAnnotations(a: Schema, b: Schema): boolean {
  const first = a.origin;
  const second = b.origin;
  if (a.annotationKeys.length !== b.annotationKeys.length) return false;
  if (!first || !second) return true;
  return a.annotationKeys.every(
    (key) =>
      b.annotationKeys.includes(key) &&
      jsonEqual(annotationValue(first, key), annotationValue(second, key)) &&
      (!ENUM_NAME_KEYWORDS.includes(key) ||
        jsonEqual(first.get('enum')?.value, second.get('enum')?.value)),
  );
}

/** Maps each annotation keyword to the schema object that sets it. The outermost wins. */
export function annotationOwners(schemas: readonly Schema[]): Map<string, Node> {
  const owners = new Map<string, Node>();
  for (const { annotationKeys, origin } of schemas) {
    for (const key of annotationKeys) if (origin && !owners.has(key)) owners.set(key, origin);
  }
  return owners;
}

/** Puts what is written beside a `$ref` before what it leads to, whatever the order of `allOf`. */
export function nearestFirst(schemas: readonly Schema[]): Schema[] {
  const depths = new Map<Schema, number>();
  const depthOf = (schema: Schema): number => depths.get(schema) ?? 0;
  for (const schema of schemas) {
    const { body, origin } = schema;
    const depth = depthOf(schema) + Number(origin?.reference !== undefined);
    for (const member of body.kind === 'all' ? body.members : [])
      if (!depths.has(member)) depths.set(member, depth);
  }
  return schemas.toSorted((a, b) => depthOf(a) - depthOf(b));
}

/** The spec's own scalar examples and defaults, which make a witness look natural. */
export function suggestedValues(schemas: readonly Schema[]): readonly Json[] {
  let values = NO_VALUES;
  for (const schema of schemas) {
    if (schema.annotationKeys.length === 0) continue;
    schema.suggested ??= suggestedBy(schema);
    values = values.length === 0 ? schema.suggested : values.concat(schema.suggested);
  }
  return values;
}

function suggestedBy({ annotationKeys, origin }: Schema): Json[] {
  const values: Json[] = [];
  for (const key of EXAMPLE_KEYWORDS) {
    if (!origin || !annotationKeys.includes(key)) continue;
    const annotation = annotationValue(origin, key);
    const given =
      key === 'examples' && Array.isArray(annotation) ? annotation.slice(0, 3) : [annotation];
    for (const value of given) {
      const isShort = typeof value !== 'string' || value.length <= 80;
      if (value !== undefined && value !== null && isShort && typeOf(value) & SCALAR) {
        values.push(value);
      }
    }
  }
  return values;
}
