import { ComposedNode } from '../document/composed-node.js';
import type { Node } from '../document/node.js';
import { membersOf } from './reading.js';

/** The definition that `written` leads to, with any fields beside the reference laid over it. */
export function withSiblings(written: Node, definition: Node): Node {
  const hasSiblings = written !== definition && Object.keys(written.value as object).length > 1;
  return hasSiblings ? new ComposedNode(written, new Map(membersOf(written))) : definition;
}
