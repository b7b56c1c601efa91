import type { Node } from '../document/node.js';
import type { Subject } from './subject.js';

/** Something in an API, such as a parameter or a response: its node and its name. */
export interface Element {
  /** The definition, with any `$ref` followed. */
  readonly node: Node;
  readonly subject: Subject;
}
