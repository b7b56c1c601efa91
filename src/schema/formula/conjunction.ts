/**
 * Flattens nested `allOf` and `$ref` into one list of *conjuncts*, which all apply to the same
 * value, and reads keywords across that list.
 */

import { oncePer } from '../../base/once.js';
import {
  type Conjunction,
  EVERY_TYPE,
  type FacetSchema,
  type Facets,
  type Schema,
} from './schema.js';

export const NO_SCHEMAS: readonly Schema[] = [];

export function conjunctionOf(schema: Schema): Conjunction {
  if (schema.conjunction) return schema.conjunction;
  const { body } = schema;
  const only = body.kind === 'all' && body.members.length === 1 ? body.members[0] : undefined;
  // Nearly every formula is one leaf, or a reference to one.
  if (body.kind !== 'all') schema.conjunction = conjunctionOfLeaf(schema);
  else if (only && only.body.kind !== 'all') {
    const { leaves, facets, rest } = conjunctionOf(only);
    schema.conjunction = { all: [schema, only], leaves, facets, rest };
  } else schema.conjunction = flatten([schema]);
  return schema.conjunction;
}

function conjunctionOfLeaf(leaf: Schema): Conjunction {
  const all = [leaf];
  return leaf.body.kind === 'facets'
    ? { all, leaves: all, facets: all as FacetSchema[], rest: NO_SCHEMAS }
    : { all, leaves: all, facets: NO_SCHEMAS as FacetSchema[], rest: all };
}

export function flatten(schemas: readonly Schema[]): Conjunction {
  const all = new Set<Schema>();
  const facets: FacetSchema[] = [];
  const rest: Schema[] = [];
  const stack = schemas.toReversed();
  for (let schema = stack.pop(); schema; schema = stack.pop()) {
    if (all.has(schema)) continue;
    all.add(schema);
    const { body } = schema;
    if (body.kind === 'facets') facets.push(schema as FacetSchema);
    else if (body.kind !== 'all') rest.push(schema);
    else
      for (let index = body.members.length - 1; index >= 0; index--)
        stack.push(body.members[index] as Schema);
  }
  const leaves = rest.length > 0 ? NO_SCHEMAS.concat(facets, rest) : facets;
  return { all: [...all], leaves, facets, rest };
}

/** Whether the schema plainly allows every value, as `true` and `{}` do. */
export function isUnconstrained(schema: Schema): boolean {
  const { facets, rest } = conjunctionOf(schema);
  return (
    rest.length === 0 && facets.every(({ body }) => body.types === EVERY_TYPE && hasOnly(body))
  );
}

/** Whether the facets set nothing but `types` and, optionally, `keyword`. */
export function hasOnly(facets: Facets, keyword?: keyof Facets): boolean {
  for (const key in facets) {
    const isExtra = key !== 'kind' && key !== 'types' && key !== keyword;
    if (isExtra && facets[key as keyof Facets] !== undefined) return false;
  }
  return true;
}

/** The keyword's value in each conjunct that sets it. */
export function keywordValues<K extends keyof Facets>(
  conjuncts: readonly FacetSchema[],
  keyword: K,
): NonNullable<Facets[K]>[] {
  const values: NonNullable<Facets[K]>[] = [];
  for (let index = 0; index < conjuncts.length; index++) {
    const value = (conjuncts[index] as FacetSchema).body[keyword];
    if (value !== undefined) values.push(value as NonNullable<Facets[K]>);
  }
  return values;
}

/** Maps each name under `properties` to the first conjunct that lists it. */
export function listedProperties(conjuncts: readonly FacetSchema[]): Map<string, FacetSchema> {
  const listed = new Map<string, FacetSchema>();
  for (const conjunct of conjuncts) {
    if (conjunct.body.isSynthetic) continue;
    conjunct.body.properties?.forEach((_, name) => {
      if (!listed.has(name)) listed.set(name, conjunct);
    });
  }
  return listed;
}

/** The facets inside unions and `then`/`else`, at any depth. `withTests` adds those inside `if`. */
export function conditionalFacets(rest: readonly Schema[], withTests: boolean): FacetSchema[] {
  const reached = new Set(rest);
  const conjuncts: FacetSchema[] = [];
  for (const { body } of reached) {
    const cases = body.kind === 'if' ? [body.then, body.otherwise] : [];
    if (body.kind === 'if' && withTests) cases.push(body.test);
    const flat = flatten(body.kind === 'any' ? body.members : cases);
    conjuncts.push(...flat.facets);
    for (const schema of flat.rest) reached.add(schema);
  }
  return conjuncts;
}

export function requiredNames(conjuncts: readonly FacetSchema[]): Set<string> {
  const lists = keywordValues(conjuncts, 'required');
  const names = new Set(lists[0]);
  for (let index = 1; index < lists.length; index++)
    lists[index]?.forEach((name) => void names.add(name));
  return names;
}

/** The names under `properties`, followed by those that appear only under `required`. */
export function mentionedNames(conjuncts: readonly FacetSchema[]): Set<string> {
  const names = new Set<string>();
  const add = (name: string): unknown => names.add(name);
  for (const { body } of conjuncts) body.properties?.forEach((_, name) => void names.add(name));
  for (const { body } of conjuncts) body.required?.forEach(add);
  return names;
}

const positionsIn = oncePer(
  (properties: ReadonlyMap<string, Schema>) =>
    new Map(Array.from(properties.keys(), (name, position) => [name, position])),
);

/** `mentionedNames`, filtered to `names`. It avoids scanning a wide object for a few names. */
export function inMentionedOrder(
  conjuncts: readonly FacetSchema[],
  names: ReadonlyMap<string, unknown>,
): Set<string> {
  const ordered = new Set<string>();
  const add = (name: string): unknown => names.has(name) && ordered.add(name);
  for (const { body } of conjuncts) {
    const { properties } = body;
    if (!properties) continue;
    if (properties.size < 16 * (names.size + 1)) properties.forEach((_, name) => void add(name));
    else {
      const positions = positionsIn(properties);
      const position = (name: string): number => positions.get(name) as number;
      const listed = [...names.keys()].filter((name) => positions.has(name));
      listed.sort((a, b) => position(a) - position(b)).forEach(add);
    }
  }
  if (ordered.size < names.size) for (const { body } of conjuncts) body.required?.forEach(add);
  return ordered;
}

const COUNTS = {
  Length: { min: 'minLength', max: 'maxLength' },
  Items: { min: 'minItems', max: 'maxItems' },
  Properties: { min: 'minProperties', max: 'maxProperties' },
} as const;

/** The tightest bounds that the conjuncts put on a length or a count. */
export function countRange(
  conjuncts: readonly FacetSchema[],
  counted: keyof typeof COUNTS,
): { min: number; max: number } {
  const keywords = COUNTS[counted];
  let min = 0;
  let max = Infinity;
  for (const { body } of conjuncts) {
    min = Math.max(min, body[keywords.min] ?? 0);
    max = Math.min(max, body[keywords.max] ?? Infinity);
  }
  return { min, max };
}

/** The schemas that the conjuncts apply to the item at an index. */
export function schemasForIndex(conjuncts: readonly FacetSchema[], index: number): Schema[] {
  return conjuncts
    .map(({ body }) => body.prefixItems?.[index] ?? body.items)
    .filter((schema) => schema !== undefined);
}

export function prefixLength(conjuncts: readonly FacetSchema[]): number {
  return conjuncts.reduce((most, { body }) => Math.max(most, body.prefixItems?.length ?? 0), 0);
}
