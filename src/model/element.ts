import type { Node } from '../document/node.js';
import type { Place } from './subject.js';

export interface Part {
  /** The definition, with any `$ref` followed. */
  readonly node: Node;
  readonly place: Place;
}
