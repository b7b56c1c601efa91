/**
 * The spellings of "this, or null". Most become `nullable: true`, which the reader takes as allowing
 * null whatever else the schema says.
 */
import { isObject, type Json, type JsonObject } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import type { DialectRules } from '../dialects.js';
import { conjunctsOf } from '../in-place.js';
import { assertsOnly, listAround, optionsOf, statesType, typeList, without } from './keywords.js';

export const NULLABLE_KEYWORDS = ['nullable', 'x-nullable', 'x-isnullable'];

function hasNullableKeyword(schema: JsonObject): boolean {
  return NULLABLE_KEYWORDS.some((keyword) => schema[keyword] === true);
}

/** A `$ref`, or what dereferencing leaves in place of one to an object. */
function isReferenceOrCopy(value: Json): boolean {
  if (!isObject(value)) return false;
  return ['$ref', 'properties', 'allOf', 'oneOf', 'anyOf'].some((key) => value[key] !== undefined);
}

/** `anyOf: [A, {nullable: true}]`. Read literally, the second branch allows every value. */
export function asNullBranch(schema: JsonObject, node: Node): JsonObject | undefined {
  const list = listAround(node);
  const options = list?.key !== 'allOf' && Array.isArray(list?.value) ? list.value : [];
  if (options.length < 2) return undefined;
  // A move to 3.1 turns `type: object` with `nullable` into this.
  const isObjectOrNull =
    Array.isArray(schema.type) && typeList(schema).toSorted().join() === 'null,object';
  if (!hasNullableKeyword(schema) && !isObjectOrNull) return undefined;
  // OData's generator adds `type: object`, because OpenAPI 3.0.3 asks for a type beside `nullable`.
  const mayHaveType =
    (schema.type === 'object' || isObjectOrNull) &&
    options.length === 2 &&
    options.some(isReferenceOrCopy);
  if (!assertsOnly(schema, mayHaveType ? 'type' : undefined)) return undefined;
  return { ...without(schema, NULLABLE_KEYWORDS), type: 'null' };
}

/** `{nullable: true}` or `{type: "null"}`; beside references only, also `{type: [object, "null"]}`. */
function isNullMember(member: Json, members: readonly Json[]): boolean {
  if (!isObject(member) || members.length < 2 || !assertsOnly(member, 'type')) return false;
  const types = typeList(member);
  if (!hasNullableKeyword(member) && !types.includes('null')) return false;
  const isTyped = types.some((type) => type !== 'null');
  return !isTyped || members.every((other) => other === member || isReferenceOrCopy(other));
}

/** `allOf: [A, {nullable: true}]`. Read literally, A still refuses null. */
export function withNullFromMember(schema: JsonObject, node: Node): JsonObject | undefined {
  const { allOf } = schema;
  if (Array.isArray(allOf) && allOf.some((member) => isNullMember(member, allOf))) {
    return { ...schema, nullable: true };
  }
  // The member itself, if `type: "null"` would leave the others no value.
  const list = listAround(node);
  if (list?.key !== 'allOf' || typeList(schema).join() !== 'null') return undefined;
  return isNullMember(node.value, list.value as Json[]) ? without(schema, ['type']) : undefined;
}

export function withNullableKeyword(
  schema: JsonObject,
  node: Node,
  { nullableKeywords }: DialectRules,
): JsonObject | undefined {
  const isForeign = (keyword: string): boolean =>
    schema[keyword] === true &&
    (node.value as JsonObject)[keyword] === true &&
    !nullableKeywords.includes(keyword);
  if (!NULLABLE_KEYWORDS.some(isForeign)) return undefined;
  return { ...without(schema, NULLABLE_KEYWORDS), nullable: true };
}

/** `{type: [string, "null"], enum: [a, b]}`, which is what becomes of `nullable` in a move to 3.1. */
export function withNullFromType(schema: JsonObject, node: Node): JsonObject | undefined {
  if (!Array.isArray(schema.type) || schema.type.length < 2) return undefined;
  const values = schema.const === undefined ? schema.enum : [schema.const];
  const narrowing = values ?? schema.$ref ?? schema.allOf ?? schema.anyOf ?? schema.oneOf;
  if (narrowing === undefined || !typeList(schema).includes('null')) return undefined;
  const leavesOutNull = (member: Node): boolean => {
    const { value } = member.follow() ?? member;
    return statesType(member, true) && !(isObject(value) && typeList(value).includes('null'));
  };
  const options = optionsOf(node);
  const isLeftOut =
    (Array.isArray(values) && !values.includes(null)) ||
    conjunctsOf(node).some(leavesOutNull) ||
    (options.length > 0 && options.every(leavesOutNull));
  return isLeftOut ? { ...schema, nullable: true } : undefined;
}
