/**
 * A cheap over-approximation of a schema: its possible types, and its values if it lists them. It
 * proves most branches of a union disjoint without a search.
 *
 * A *tag* is a required property with listed values, such as `kind: {const: cat}`. Two objects
 * whose tags share no value are disjoint.
 */

import { oncePer } from '../../base/once.js';
import type { Json } from '../../document/json/value.js';
import { conjunctionOf, requiredNames } from './conjunction.js';
import {
  type Approximation,
  EVERY_TYPE,
  NULL,
  NUMBER,
  OBJECT,
  type Schema,
  type Tag,
  typeOf,
  type ValueSet,
} from './schema.js';
import { valueKey } from './value-key.js';

const MAX_DEPTH = 50;
const ANY_VALUE: Approximation = { types: EVERY_TYPE, values: undefined, emptyEnumTypes: 0 };
const ONLY_NULL: ValueSet = new Map([[valueKey(null), null]]);

/** Many schemas may wrap one enum, so what is worked out for a longer one is kept. */
export const FEW_VALUES = 32;

function keptIfLong(combine: (a: ValueSet, b: ValueSet) => ValueSet): typeof combine {
  const kept = oncePer((a: ValueSet) => oncePer((b: ValueSet) => combine(a, b)));
  return (a, b) => (a.size + b.size > FEW_VALUES ? kept(a)(b) : combine(a, b));
}

function unionOf(sets: readonly ValueSet[]): ValueSet {
  const all = new Map<string, Json>();
  const add = (value: Json, key: string): unknown => all.set(key, value);
  for (const set of sets) set.forEach(add);
  return all;
}

const inEither = keptIfLong((a, b) => unionOf([a, b]));

const inBoth = keptIfLong((a, b) => {
  const few = a.size <= b.size ? a : b;
  const many = few === a ? b : a;
  for (const key of few.keys()) {
    if (!many.has(key)) return new Map([...few].filter(([other]) => many.has(other)));
  }
  return few;
});

const typesOfLong = new WeakMap<ValueSet, number>();

function typesAmong(values: ValueSet): number {
  const isLong = values.size > FEW_VALUES;
  let types = (isLong && typesOfLong.get(values)) || 0;
  if (types !== 0) return types;
  values.forEach((value) => {
    types |= typeOf(value);
  });
  if (isLong) typesOfLong.set(values, types);
  return types;
}

/** Undefined stands for all values. */
export function intersectValues(
  a: ValueSet | undefined,
  b: ValueSet | undefined,
): ValueSet | undefined {
  return a && b ? inBoth(a, b) : (a ?? b);
}

export function approximate(schema: Schema, depth = 0): Approximation {
  if (schema.approximation) return schema.approximation;
  if (depth > MAX_DEPTH) return ANY_VALUE;
  const { leaves, facets } = conjunctionOf(schema);
  const only = leaves.length === 1 ? facets[0] : undefined;
  if (only && only !== schema) {
    schema.approximation = approximate(only);
    return schema.approximation;
  }
  let types = EVERY_TYPE;
  let values: ValueSet | undefined;
  let emptyEnumTypes = 0;
  for (let index = 0; index < leaves.length; index++) {
    const { body } = leaves[index] as Schema;
    if (body.kind !== 'facets' && body.kind !== 'any') continue;
    const leaf = body.kind === 'any' ? approximateUnion(body.members, depth + 1) : body;
    types &= leaf.types;
    if (leaf.values) values = intersectValues(values, leaf.values);
    emptyEnumTypes |=
      leaf.values?.size === 0 ? leaf.types : ((leaf as Approximation).emptyEnumTypes ?? 0);
  }
  if (!values && types === NULL) values = ONLY_NULL;
  emptyEnumTypes &= types & ~NULL;
  schema.approximation =
    values || types === 0
      ? withValues(types, values ?? new Map(), emptyEnumTypes)
      : { types, values, emptyEnumTypes };
  return schema.approximation;
}

/** Drops the values that have none of the types, and the types that have no value. */
function withValues(types: number, given: ValueSet, emptyEnumTypes: number): Approximation {
  const present = typesAmong(given);
  const values =
    present & ~types ? new Map([...given].filter(([, value]) => typeOf(value) & types)) : given;
  return { types: (types & present) | emptyEnumTypes, values, emptyEnumTypes };
}

function approximateUnion(members: readonly Schema[], depth: number): Approximation {
  if (members.length === 0) return { types: EVERY_TYPE, values: new Map() };
  let types = 0;
  let emptyEnumTypes = 0;
  const sets: ValueSet[] = [];
  for (const member of members) {
    const approximation = approximate(member, depth);
    types |= approximation.types;
    emptyEnumTypes |= approximation.emptyEnumTypes ?? 0;
    if (approximation.values) sets.push(approximation.values);
  }
  if (sets.length < members.length) return { types, values: undefined, emptyEnumTypes };
  // Two members are mostly an enum and null.
  const values = sets.length === 2 ? sets.reduce(inEither) : unionOf(sets);
  return { types, values, emptyEnumTypes };
}

/** The schema's *kinds*: its possible types, with `integer` widened to `number`. */
export function kindsOf(schema: Schema): number {
  const { types } = approximate(schema);
  return types & NUMBER ? types | NUMBER : types;
}

export function requiredOf(schema: Schema): ReadonlySet<string> {
  schema.required ??= requiredNames(conjunctionOf(schema).facets);
  return schema.required;
}

/** The values that a property may have; undefined unless the schema lists them. */
export function tagValuesOf(schema: Schema, name: string): ValueSet | undefined {
  let values: ValueSet | undefined;
  const { facets } = conjunctionOf(schema);
  for (let index = 0; index < facets.length; index++) {
    const property = facets[index]?.body.properties?.get(name);
    if (property) values = intersectValues(values, approximate(property).values);
  }
  return values;
}

/** True only if no value matches both. */
export function areDisjoint(a: Schema, b: Schema): boolean {
  const first = approximate(a);
  const second = approximate(b);
  const types = first.types & second.types;
  if (types === 0) return true;
  if (first.values && second.values) return !shareValue(first.values, second.values);
  if (types !== OBJECT) return false;
  return differInTag(a, b) || differInTag(b, a);
}

/** The required properties that have listed values. */
export function tagsOf(schema: Schema): readonly Tag[] {
  if (schema.tags) return schema.tags;
  const tags: Tag[] = [];
  for (const name of requiredOf(schema)) {
    const values = tagValuesOf(schema, name);
    if (values) tags.push({ name, values });
  }
  schema.tags = tags;
  return tags;
}

function differInTag(a: Schema, b: Schema): boolean {
  const tags = tagsOf(a);
  for (let index = 0; index < tags.length; index++) {
    const { name, values } = tags[index] as Tag;
    const other = tagValuesOf(b, name);
    if (other !== undefined && !shareValue(values, other)) return true;
  }
  return false;
}

export function shareValue(a: ValueSet, b: ValueSet): boolean {
  if (a.size > b.size) return shareValue(b, a);
  if (a.size > FEW_VALUES) return inBoth(a, b).size > 0;
  for (const key of a.keys()) if (b.has(key)) return true;
  return false;
}
