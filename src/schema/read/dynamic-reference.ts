/** Resolves `$dynamicRef` and `$recursiveRef` statically. Most have only one possible target. */

import { isObject } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';

function rootOf(node: Node): Node {
  let root = node;
  while (root.parent) root = root.parent;
  return root;
}

/** The schemas with this anchor, and whether each belongs to the resource at the root. */
function anchorsIn(root: Node, keyword: string, name: unknown): [Node, boolean][] {
  const anchors: [Node, boolean][] = [];
  const queue: [Node, boolean][] = [[root, true]];
  for (const [node, wasOutermost] of queue) {
    const { value } = node;
    const isOutermost =
      wasOutermost && (node === root || !isObject(value) || typeof value.$id !== 'string');
    if (isObject(value) && value[keyword] === name) anchors.push([node, isOutermost]);
    const children = [...node.items(), ...node.entries().map(([, child]) => child)];
    for (const child of children) queue.push([child, isOutermost]);
  }
  return anchors;
}

/** Every schema that the reference may lead to; none if it dangles. */
export function dynamicTargets(reference: Node, entry: Node): Node[] {
  const target = reference.parent?.resolve(String(reference.value));
  if (!target) return [];
  const [keyword, name] =
    reference.key === '$recursiveRef'
      ? ['$recursiveAnchor', true]
      : ['$dynamicAnchor', String(reference.value).split('#')[1]];
  if (name === undefined || target.get(keyword)?.value !== name) return [target];
  const roots = new Map([entry, target, reference].map((node) => [node.file, rootOf(node)]));
  const anchors = [...roots.values()].map((root) => anchorsIn(root, keyword, name));
  // Evaluation starts in the entry's own resource, and the outermost anchor wins.
  const isSchema = entry.get('openapi') === undefined;
  const outermost = anchors[0]?.find(([, isOutermost]) => isSchema && isOutermost);
  return (outermost ? [outermost] : anchors.flat()).map(([node]) => node);
}
