import type { Node } from '../../document/node.js';
import {
  NAMED_SCHEMAS,
  SCHEMA_FIELDS,
  SUBSCHEMA_MAPS,
  SUBSCHEMAS,
} from '../../document/refs/grammar.js';

/**
 * The name that a schema gives to the root of an XML body, unless it has `xml.name`. Only a
 * component has one. Bundlers also refer to `…/schema` or `…/properties/lid`, which is inlining.
 */
export function impliedRootName({ key, parent }: Node): string | undefined {
  if (key === undefined || !parent || Array.isArray(parent.value)) return undefined;
  const holder = parent.key ?? '';
  if (NAMED_SCHEMAS.has(holder) && parent.parent?.key !== 'properties') return key;
  return SUBSCHEMA_MAPS.has(holder) || SUBSCHEMAS.has(key) || SCHEMA_FIELDS.has(key)
    ? undefined
    : key;
}
