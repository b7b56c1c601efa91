/** For content that has no rules of its own, and can only be compared as it is written. */

import { mapSides, type OldNew } from '../../base/old-new.js';
import { jsonEqual } from '../../document/json/equality.js';
import { isObject, type Json } from '../../document/json/value.js';
import { Node } from '../../document/node.js';
import { referencedNodes } from '../../document/reach.js';

const PROSE = new Set(['description', 'summary', 'title']);

export function withoutProseIn(value: Json): Json {
  if (Array.isArray(value)) return value.map(withoutProseIn);
  if (!isObject(value)) return value;
  const kept = Object.entries(value).filter(
    ([key, member]) => !PROSE.has(key) || typeof member !== 'string',
  );
  return Object.fromEntries(kept.map(([key, member]) => [key, withoutProseIn(member)]));
}

export function withoutProse({ value, file, parent, key }: Node): Node {
  return new Node(withoutProseIn(value), file, parent, key);
}

/**
 * Each side's content, for a change's id, so that accepting one edit does not accept the next. The
 * targets of its references are added only if they differ, which keeps other ids stable.
 */
export function contentsOf(
  nodes: OldNew<Node | undefined>,
  isExcluded?: (target: Node) => boolean,
): OldNew<Json> {
  const targets = mapSides(nodes, (node) =>
    node ? referencedNodes(node, isExcluded).map(({ value }) => value) : [],
  );
  const own = mapSides(nodes, (node) => node?.value ?? null);
  if (jsonEqual(targets.old, targets.new)) return own;
  return { old: [own.old, ...targets.old], new: [own.new, ...targets.new] };
}
