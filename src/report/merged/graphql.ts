/**
 * A GraphQL schema as the tree of document/parse/sdl.ts, whether it came as SDL or as
 * introspection.
 */
import { printSchema } from 'graphql';
import type { Document } from '../../document/document.js';
import { fileRootsOf } from '../../document/file-set.js';
import { isObject, type Json, own, setMember } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { parseSdl } from '../../document/parse/sdl.js';
import { nearestNode, type Path, pathOf } from '../../document/pointer.js';
import { readGraphQl } from '../../model/graphql/read-schema.js';
import type { SingleValue } from './merged-node.js';

/** The lists of an introspection result, by the keys that the tree has for them. */
const GROUPS = new Map([
  ['types', 'types'],
  ['directives', 'directives'],
  ['fields', 'fields'],
  ['inputFields', 'fields'],
  ['args', 'arguments'],
  ['enumValues', 'values'],
]);

export function schemaAsSingleValue(document: Document): SingleValue {
  const { root } = document;
  if (root.file.isSdl) {
    const value = fileRootsOf(document).reduce<Json>(
      (target, top) => deepMerged(target, top.value),
      {},
    );
    return { value, pathTo: ({ pointer }) => pathOf(pointer) };
  }
  const { value } = parseSdl(printSchema(readGraphQl(document).schema), root.file.name);
  return { value, pathTo: ({ pointer }) => namedPath(nearestNode(root, pathOf(pointer))) };
}

/**
 * Deep-merges one file's tree into `target`, since any file may extend a type. `source` is not
 * modified.
 */
function deepMerged(target: Json | undefined, source: Json): Json {
  if (Array.isArray(source)) return Array.isArray(target) ? [...target, ...source] : source;
  if (!isObject(source)) return source;
  const result = isObject(target) ? target : {};
  for (const [key, member] of Object.entries(source)) {
    setMember(result, key, deepMerged(own(result, key), member));
  }
  return result;
}

function namedPath(node: Node | undefined): Path {
  if (!node) return [];
  const group = GROUPS.get(node.parent?.key ?? '');
  const name = node.get('name')?.value;
  const above = namedPath(node.parent);
  return group && typeof name === 'string' ? [...above, group, name] : above;
}
