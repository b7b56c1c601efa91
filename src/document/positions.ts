/** Finds lines and columns once the changes are known, so each file is scanned at most once. */
import type { InputLocation } from '../base/errors.js';
import { groupBy } from '../base/group-by.js';
import { FileSet, LoadedFile } from './file-set.js';
import type { Node } from './node.js';
import type { LineAndColumn } from './parse/lines.js';
import { parseFile } from './parse/parse.js';
import { nearestNode, pathOf } from './pointer.js';
import { asWritten } from './refs/bundled.js';

/** The position of each node's key. A spec that was given as an object has no positions. */
export function locate(nodes: Iterable<Node>): Map<Node, LineAndColumn> {
  const positions = new Map<Node, LineAndColumn>();
  for (const [file, members] of groupBy([...nodes], (node) => asWritten(node).file)) {
    if (!(file instanceof LoadedFile)) continue;
    const found = file.parsed.positionsOf(members.map((node) => asWritten(node).path));
    found.forEach((position, index) => void positions.set(members[index] as Node, position));
  }
  return positions;
}

/** The file, line and column of one node, for an error. */
export function locationOf(node: Node): InputLocation {
  return { file: asWritten(node).file.name, ...locate([node]).get(node) };
}

/**
 * The position of each JSON pointer, or else of its nearest ancestor. Throws if the file is
 * malformed.
 */
export function locatePointers(
  bytes: Uint8Array,
  file: string,
  pointers: readonly string[],
): (LineAndColumn | undefined)[] {
  const { root } = new FileSet(file, parseFile(bytes, file));
  const nodes = pointers.map((pointer) => nearestNode(root, pathOf(pointer)));
  const positions = locate(nodes);
  return nodes.map((node) => positions.get(node));
}
