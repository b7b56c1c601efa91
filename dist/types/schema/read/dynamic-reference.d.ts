/** Resolves `$dynamicRef` and `$recursiveRef` statically. Most have only one possible target. */
import type { Node } from '../../document/node.js';
/** Every schema that the reference may lead to; none if it dangles. */
export declare function dynamicTargets(reference: Node, entry: Node): Node[];
