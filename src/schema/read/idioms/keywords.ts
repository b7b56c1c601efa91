/** What the idioms ask about a schema object and its neighbours. */
import { oncePer } from '../../../base/once.js';
import { isObject, type Json, type JsonObject } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import { APPLICATORS, FACET_KEYWORDS } from '../dialects.js';
import { conjunctsOf } from '../in-place.js';

/** A copy without those of the keywords whose value passes the test; undefined if there are none. */
export function without(
  schema: JsonObject,
  keywords: readonly string[],
  test: (value: Json, keyword: string) => boolean = () => true,
): JsonObject | undefined {
  let rest: JsonObject | undefined;
  for (let index = 0; index < keywords.length; index++) {
    const keyword = keywords[index] as string;
    const value = schema[keyword];
    if (value === undefined || !test(value, keyword)) continue;
    rest ??= { ...schema };
    delete rest[keyword];
  }
  return rest;
}

/** Whether the schema has no keyword that asserts something, except perhaps `allowed`. */
export function assertsOnly(schema: JsonObject, ...allowed: (string | undefined)[]): boolean {
  for (const key in schema) {
    if ((FACET_KEYWORDS.has(key) || APPLICATORS.has(key)) && !allowed.includes(key)) return false;
  }
  return true;
}

/** The names in `type`, be it one or a list. YAML reads an unquoted `null` there as the value. */
export function typeList({ type }: JsonObject): string[] {
  if (Array.isArray(type)) return type.map(String);
  return type === undefined ? [] : [String(type)];
}

/** For an inline member of `allOf`, `anyOf` or `oneOf`: the list that holds it. */
export function listAround({ parent }: Node): Node | undefined {
  const key = parent?.key;
  const isCombinator = key === 'allOf' || key === 'anyOf' || key === 'oneOf';
  return isCombinator && Array.isArray(parent?.value) ? parent : undefined;
}

const CONDITIONS = new Set(['not', 'if', 'then', 'else']);
const DEPENDENCIES = new Set(['dependentSchemas', 'dependencies']);

/** Whether the schema is a test or a consequence, such as `if`, and not the description of a value. */
export function isCondition({ key = '', parent }: Node): boolean {
  if (parent?.key === 'properties') return false;
  if (DEPENDENCIES.has(parent?.key ?? '') && parent?.parent?.key !== 'properties') return true;
  return CONDITIONS.has(key);
}

/** Whether an idiom may read the same text differently in another place. */
export function dependsOnNeighbours(node: Node): boolean {
  return node.reference === undefined && (listAround(node) !== undefined || isCondition(node));
}

/** The answers of long searches, by file. Each link of a chain would search the rest of it again. */
const knownTyped = oncePer((_: Node['file']) => new Map<Json, boolean>());
/** A shorter search is quicker than keeping its answers. */
const LONG_SEARCH = 16;

/** Whether the schema, or one that it applies through `$ref`, `allOf` or a union, says what type the value has. */
export function statesType(start: Node, followsUnions: boolean): boolean {
  const reachedFrom = new Map<Json, Node | undefined>().set(start.value, undefined);
  const queue = [start];
  const isLong = (): boolean => followsUnions && queue.length > LONG_SEARCH;
  for (const node of queue) {
    const { value } = node;
    const known = isLong() ? knownTyped(node.file).get(value) : undefined;
    if (!isObject(value) || known === false) continue;
    if (known || hasOwnType(value)) {
      // The answer holds for each schema on the way here.
      for (let on = reachedFrom.get(value); on && isLong(); on = reachedFrom.get(on.value))
        knownTyped(on.file).set(on.value, true);
      return true;
    }
    const options = followsUnions ? optionsOf(node) : [];
    for (const member of [...conjunctsOf(node), ...options]) {
      if (reachedFrom.has(member.value)) continue;
      reachedFrom.set(member.value, node);
      queue.push(member);
    }
  }
  // None of those that were reached leads to a type.
  if (isLong()) for (const { file, value } of queue) knownTyped(file).set(value, false);
  return false;
}

function hasOwnType(schema: JsonObject): boolean {
  return schema.type !== undefined || schema.enum !== undefined || schema.const !== undefined;
}

export function optionsOf(node: Node): Node[] {
  return [...(node.get('anyOf')?.items() ?? []), ...(node.get('oneOf')?.items() ?? [])];
}
