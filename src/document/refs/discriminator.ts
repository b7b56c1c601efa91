/** The references that a discriminator makes without `$ref`: in `mapping`, and in 3.2's `defaultMapping`. */
import { isObject, type Json } from '../json/value.js';
import type { Node } from '../node.js';

/** Distinguishes a discriminator from a property of that name. In Swagger 2.0 it is a string. */
export function isDiscriminator(value: Json | undefined): boolean {
  return typeof value === 'string' || (isObject(value) && typeof value.propertyName === 'string');
}

/** Whether this member of a schema leads to schemas that no `$ref` in it names. */
export function reachesUnnamedSchemas(key: string, value: Json | undefined): boolean {
  if (key === 'discriminator') return isDiscriminator(value);
  return key === '$dynamicRef' || key === '$recursiveRef';
}

interface Mapping {
  /** Undefined for `defaultMapping`. */
  readonly tag: string | undefined;
  /** The name of a schema, or a reference to one. */
  readonly target: string;
}

export function mappingsIn(discriminator: Json): Mapping[] {
  if (!isObject(discriminator)) return [];
  const { mapping, defaultMapping } = discriminator;
  const entries = isObject(mapping) ? Object.entries(mapping) : [];
  return [...entries, [undefined, defaultMapping] as const].flatMap(([tag, target]) =>
    typeof target === 'string' ? { tag, target } : [],
  );
}

interface MappingEntry {
  readonly tag: Mapping['tag'];
  /** Where the name or reference is written. */
  readonly entry: Node;
  /** Undefined if it leads nowhere. */
  readonly target: Node | undefined;
  /** Whether it is the name of one of the `components`, and not a reference. */
  readonly isName: boolean;
}

/** `components` is the map of named schemas. */
export function mappingEntries(discriminator: Node, components: Node | undefined): MappingEntry[] {
  return mappingsIn(discriminator.value).map(({ tag, target }) => {
    const holder = tag === undefined ? discriminator : discriminator.get('mapping');
    const entry = holder?.get(tag ?? 'defaultMapping') as Node;
    const named = components?.get(target);
    return { tag, entry, target: named ?? entry.resolve(target), isName: named !== undefined };
  });
}
