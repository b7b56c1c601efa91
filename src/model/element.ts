import type { Node } from '../document/node.js';
import type { Subject } from './subject.js';

export interface Element {
  /** The definition, with any `$ref` followed. */
  readonly node: Node;
  readonly subject: Subject;
}
