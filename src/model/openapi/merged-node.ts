import { ComposedNode } from '../../document/composed-node.js';
import type { Node } from '../../document/node.js';
import { membersOf } from '../reader-context.js';

/**
 * The definition that `written` refers to, overridden by the fields beside each `$ref` on the way.
 */
export function withSiblings(written: Node, definition: Node): Node {
  let link: Node | undefined = written;
  while (link?.reference !== undefined && Object.keys(link.value as object).length === 1) {
    link = link.resolve(link.reference);
  }
  return link?.reference === undefined
    ? definition
    : new ComposedNode(written, new Map(membersOf(written)));
}
