/**
 * Which keys of OpenAPI, AsyncAPI and JSON Schema hold schemas, the author's names, or data. A
 * property may be called `example`; an example is data.
 */

/** What an object's keys are. */
export type Keys =
  /** Those of an operation, say, or of a schema that nothing has marked as one, such as a file. */
  | 'keywords'
  | 'schema'
  /** The author's, in a map such as `headers`. */
  | 'names'
  /** The author's, in a map of schemas such as `properties`. */
  | 'schemas'
  /** In `paths` and `responses`, where `x-` starts an extension. */
  | 'patterns'
  /** A map of Link Objects, whose values are data. */
  | 'links'
  | 'link'
  /** In a literal, an example or an extension. */
  | 'data';

/** Each holds a schema, or a list of them, that applies to the value or to a part of it. */
export const SUBSCHEMAS: ReadonlySet<string> = new Set([
  ...['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'],
  ...['items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains'],
  ...['additionalProperties', 'unevaluatedProperties', 'propertyNames'],
]);

/** Each holds a map of such schemas. */
export const SUBSCHEMA_MAPS: ReadonlySet<string> = new Set([
  ...['properties', 'patternProperties', 'dependentSchemas', 'dependencies'],
]);

/** Each holds the schema of a whole value. */
export const SCHEMA_FIELDS: ReadonlySet<string> = new Set([
  'schema',
  'itemSchema',
  'contentSchema',
]);

/** A schema's own named schemas, which apply only where something refers to them. */
export const DEFINITIONS: ReadonlySet<string> = new Set(['$defs', 'definitions']);
export const NAMED_SCHEMAS: ReadonlySet<string> = new Set(['schemas', ...DEFINITIONS]);

/** Data that is part of the contract. */
export const LITERALS: ReadonlySet<string> = new Set(['default', 'enum', 'const']);

export function isExampleOrExtension(key: string): boolean {
  return key === 'example' || key === 'examples' || key.startsWith('x-');
}

const NAME_MAPS = [
  ...['additionalOperations', 'callbacks', 'content', 'encoding', 'headers', 'mediaTypes'],
  ...['parameters', 'pathItems', 'requestBodies', 'securityDefinitions', 'securitySchemes'],
  ...['variables', 'webhooks', 'x-webhooks'],
  ...['channels', 'messages', 'messageTraits', 'operations'],
];

const UNDER_KEYWORD = new Map<string, Keys>([
  ...NAME_MAPS.map((key) => [key, 'names'] as const),
  ...[...SUBSCHEMA_MAPS, ...NAMED_SCHEMAS].map((key) => [key, 'schemas'] as const),
  ...[...SCHEMA_FIELDS].map((key) => [key, 'schema'] as const),
  ...[...LITERALS].map((key) => [key, 'data'] as const),
  ['paths', 'patterns'],
  ['x-ms-paths', 'patterns'],
  ['x-amazon-apigateway-any-method', 'keywords'],
  ['responses', 'patterns'],
  ['links', 'links'],
]);

export function areKeywords(keys: Keys): boolean {
  return keys === 'keywords' || keys === 'schema';
}

/** What the keys of the value under `key` are. */
export function keysUnder(keys: Keys, key: string): Keys {
  switch (keys) {
    case 'keywords':
    case 'schema':
      return UNDER_KEYWORD.get(key) ?? (isExampleOrExtension(key) ? 'data' : keys);
    case 'names':
      return 'keywords';
    case 'schemas':
      return 'schema';
    case 'patterns':
      return key.startsWith('x-') ? 'data' : 'keywords';
    case 'links':
      return 'link';
    case 'link':
    case 'data':
      return 'data';
  }
}

/** What the keys of a list's items are. `parameters` is a map in one place and a list in another. */
export function keysOfItems(keys: Keys): Keys {
  return keys === 'data' || keys === 'schema' ? keys : 'keywords';
}
