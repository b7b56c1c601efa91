/** Read literally, `{properties: …}` allows any string, number or null as well. Nobody means that. */

import type { JsonObject } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import { isCondition, listAround, statesType, without } from './keywords.js';

function impliedTypes(schema: JsonObject): string[] {
  const { properties, patternProperties, additionalProperties, required, items, prefixItems } =
    schema;
  // `required: true` belongs to a parameter or a property, and says nothing of the type.
  const isObject =
    (properties ?? patternProperties ?? additionalProperties) !== undefined ||
    Array.isArray(required);
  const isArray = (items ?? prefixItems) !== undefined;
  return [...(isObject ? ['object'] : []), ...(isArray ? ['array'] : [])];
}

export function withImpliedType(schema: JsonObject, node: Node): JsonObject | undefined {
  if (schema.type !== undefined) return undefined;
  const type = impliedTypes(schema);
  if (type.length === 0 || statesType(node, true)) return undefined;
  // In `{type: [object, string], anyOf: [{required: [a]}]}`, the member must let a string through.
  for (let member: Node | undefined = node; member; member = listAround(member)?.parent) {
    if (isCondition(member) || (member !== node && statesType(member, false))) return undefined;
  }
  return { ...schema, type };
}

/** A generator that adds null to a schema with no type of its own leaves `type: "null"`. */
export function withTypeBesideNull(schema: JsonObject): JsonObject | undefined {
  const { type } = schema;
  const isOnlyNull = Array.isArray(type) && type.length === 1 && String(type[0]) === 'null';
  if (type !== 'null' && !isOnlyNull) return undefined;
  const implied = impliedTypes(schema);
  if (implied.length > 0) return { ...schema, type: [...implied, 'null'] };
  const hasMembers = (schema.$ref ?? schema.allOf ?? schema.anyOf ?? schema.oneOf) !== undefined;
  return hasMembers ? { ...without(schema, ['type']), nullable: true } : undefined;
}
