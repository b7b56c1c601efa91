/**
 * A GraphQL schema as the tree of document/parse/sdl.ts, whether it came as SDL or as
 * introspection.
 */
import { printSchema } from 'graphql';
import type { Document } from '../../document/document.js';
import { topsOf } from '../../document/file-set.js';
import { isObject, type Json, own, setMember } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { parseSdl } from '../../document/parse/sdl.js';
import { nearestNode, type Path, pathOf } from '../../document/pointer.js';
import { readGraphQl } from '../../model/graphql/read-schema.js';
import type { SingleValue } from './single-value.js';

/** The lists of an introspection result, by the keys that the tree has for them. */
const GROUPS = new Map([
  ['types', 'types'],
  ['directives', 'directives'],
  ['fields', 'fields'],
  ['inputFields', 'fields'],
  ['args', 'arguments'],
  ['enumValues', 'values'],
]);

export function wholeSchema(document: Document): SingleValue {
  const { root } = document;
  if (root.file.isSdl) {
    const value = topsOf(document).reduce<Json>((whole, top) => joined(whole, top.value), {});
    return { value, pathTo: ({ pointer }) => pathOf(pointer) };
  }
  const { value } = parseSdl(printSchema(readGraphQl(document).schema), root.file.name);
  return { value, pathTo: ({ pointer }) => namedPath(nearestNode(root, pathOf(pointer))) };
}

/**
 * Deep-merges one file's tree into `target`, since any file may extend a type. `source` is not
 * modified.
 */
function joined(whole: Json | undefined, part: Json): Json {
  if (Array.isArray(part)) return Array.isArray(whole) ? [...whole, ...part] : part;
  if (!isObject(part)) return part;
  const result = isObject(whole) ? whole : {};
  for (const [key, member] of Object.entries(part)) {
    setMember(result, key, joined(own(result, key), member));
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
