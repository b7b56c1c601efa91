/**
 * Finds the strongly connected components of a graph of schemas, by Tarjan's algorithm. It uses an
 * explicit stack, because a chain of references may be very long.
 */

import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';

interface Vertex {
  readonly index: number;
  /** The lowest index known to be on a cycle with this vertex. */
  lowLink: number;
  /** The index of its component's first vertex, once the component is complete. */
  component: number | undefined;
}

export class Cycles {
  private readonly vertices = new Map<Json, Vertex>();

  constructor(private readonly successorsOf: (node: Node) => Node[]) {}

  /** Whether a successor of the node leads back to it. */
  leadsBack(successor: Node, node: Node): boolean {
    if (!this.vertices.has(successor.value)) this.explore(successor);
    // All that the successor leads to is explored now, so an unknown node is not among it.
    const component = this.vertices.get(node.value)?.component;
    return component === this.vertices.get(successor.value)?.component;
  }

  private explore(start: Node): void {
    const path: { vertex: Vertex; successors: Node[] }[] = [];
    const open: Vertex[] = [];
    const enter = (node: Node): void => {
      const index = this.vertices.size;
      const vertex = { index, lowLink: index, component: undefined };
      this.vertices.set(node.value, vertex);
      open.push(vertex);
      path.push({ vertex, successors: this.successorsOf(node) });
    };
    enter(start);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const { vertex, successors } = top;
      const next = successors.at(-1);
      const known = next && this.vertices.get(next.value);
      if (known) {
        if (known.component === undefined) vertex.lowLink = Math.min(vertex.lowLink, known.lowLink);
        successors.pop();
      } else if (next) enter(next);
      else {
        path.pop();
        if (vertex.lowLink < vertex.index) continue;
        for (const member of open.splice(open.lastIndexOf(vertex))) member.component = vertex.index;
      }
    }
  }
}
