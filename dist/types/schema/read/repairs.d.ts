/**
 * Finds what the new spec did about each dangling `$ref` of the old one, by walking both together.
 * The old reference is then read as whatever took its place, or as absent if it was deleted. So the
 * repair makes no difference, and everything around it is compared as usual.
 */
import type { Node } from '../../document/node.js';
import type { SchemaContext } from '../input.js';
/** The node of the new spec that took the reference's place. */
export type Repair = Node | 'deleted';
export declare function isDangling(node: Node): boolean;
/** The search runs on first use, which most comparisons never come to. */
export declare class Repairs {
    private readonly old;
    readonly newContext: SchemaContext;
    private found;
    constructor(old: SchemaContext, newContext: SchemaContext);
    /** Undefined if the new spec has nothing that corresponds to the schema around the reference. */
    of(reference: Node): Repair | undefined;
}
