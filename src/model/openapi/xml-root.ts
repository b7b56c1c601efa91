import type { Node } from '../../document/node.js';

const COMPONENT_MAPS = new Set(['schemas', 'definitions', '$defs']);
const MEMBER_MAPS = new Set(['properties', 'patternProperties', 'dependentSchemas']);
const SCHEMA_KEYWORDS = new Set([
  ...['schema', 'itemSchema', 'items', 'additionalItems', 'unevaluatedItems', 'contains'],
  ...['additionalProperties', 'unevaluatedProperties', 'propertyNames', 'contentSchema'],
  ...['not', 'if', 'then', 'else'],
]);

/**
 * The name that a schema gives to the root of an XML body, unless it has `xml.name`. Only a
 * component has one. Bundlers also refer to `…/schema` or `…/properties/lid`, which is inlining.
 */
export function impliedRootName({ key, parent }: Node): string | undefined {
  if (key === undefined || !parent || Array.isArray(parent.value)) return undefined;
  const holder = parent.key ?? '';
  if (COMPONENT_MAPS.has(holder) && parent.parent?.key !== 'properties') return key;
  return MEMBER_MAPS.has(holder) || SCHEMA_KEYWORDS.has(key) ? undefined : key;
}
