/** JSON pointers, and the lists of keys that they stand for. */
import type { JsonObject } from './json/value.js';
import { escapedKey, type Node } from './node.js';

export type Path = readonly string[];

/** The leading slash may be missing, as in `#components/schemas/Crate`. */
export function pathOf(pointer: string): string[] {
  if (pointer === '') return [];
  const tokens = (pointer.startsWith('/') ? pointer.slice(1) : pointer).split('/');
  if (!pointer.includes('~')) return tokens;
  return tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** The node at `path`, or the last one on the way that exists. */
export function nearestNode(root: Node, path: Path): Node {
  let node = root;
  for (const key of path) {
    const child = node.get(key);
    if (!child) break;
    node = child;
  }
  return node;
}

/** A `$ref` to a path in the same file. */
export function referenceTo(path: Path): JsonObject {
  const escaped = (key: string): string => escapedKey(key).replaceAll('%', '%25');
  return { $ref: `#${path.map((key) => `/${escaped(key)}`).join('')}` };
}
