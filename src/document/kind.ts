/** Which language a document is written in. Only its content decides. */
import type { Document } from './document.js';
import { isObject, type JsonObject } from './json/value.js';
import type { Node } from './node.js';

export type DocumentKind = 'openapi' | 'asyncapi' | 'json-schema' | 'graphql';

const TYPES = new Set(['object', 'array', 'string', 'number', 'integer', 'boolean', 'null']);
const SCHEMA_MAPS = ['properties', 'patternProperties', '$defs', 'definitions'];
const SCHEMA_LISTS = ['allOf', 'anyOf', 'oneOf', 'enum', 'required'];
/** An API description that has lost its version field must not pass for a schema. */
const DESCRIPTION_FIELDS = ['info', 'paths', 'channels', 'components'];

/** Defaults to OpenAPI, whose reader then reports what the document lacks. */
export function kindOf({ root }: Document): DocumentKind {
  if (root.file.isSdl || introspectionIn(root)) return 'graphql';
  const { value } = root.follow() ?? root;
  if (!isObject(value) || 'openapi' in value || 'swagger' in value) return 'openapi';
  if ('asyncapi' in value) return 'asyncapi';
  return [root.value, value].filter(isObject).some(isJsonSchema) ? 'json-schema' : 'openapi';
}

/** The `__schema` of an introspection result, with or without the response around it. */
export function introspectionIn(root: Node): Node | undefined {
  return (root.get('data') ?? root).get('__schema');
}

function isJsonSchema(value: JsonObject): boolean {
  const { $schema, type } = value;
  // Any other `$schema` most often marks data, such as a config file that names its schema.
  if (typeof $schema === 'string' && /\/\/json-schema\.org\//.test($schema)) return true;
  if (DESCRIPTION_FIELDS.some((field) => field in value)) return false;
  return (
    [type].flat().some((name) => typeof name === 'string' && TYPES.has(name)) ||
    SCHEMA_MAPS.some((keyword) => isObject(value[keyword])) ||
    SCHEMA_LISTS.some((keyword) => Array.isArray(value[keyword])) ||
    'const' in value
  );
}

const DESCRIBES_DATA =
  /^(?:\$ref|\$dynamicRef|properties|patternProperties|additionalProperties|items|prefixItems|allOf|anyOf|oneOf|if|enum|const)$/;

/** Whether a JSON Schema is only a collection of `$defs`, with a root that describes no data. */
export function isLibrary(root: Node): boolean {
  return !root.entries().some(([keyword]) => DESCRIBES_DATA.test(keyword));
}
