/** Finds what holds a finding: the properties, variants and messages on the ways down to it. */
import type { Node } from '../../document/node.js';
import type { Role } from '../roles.js';
import type { SchemaPair } from './pair.js';
export interface MarkFinders<Mark> {
    /** The mark on the schema of a property, a map's values or a variant. */
    onSchema(node: Node): Mark | undefined;
    onMessage(message: number): Mark | undefined;
}
/**
 * The innermost mark on each way from a message to the pair, or to its property `name`. Undefined
 * if some way has none.
 */
export declare function marksAbove<Mark>(start: SchemaPair, name: string | undefined, role: Role, { onSchema, onMessage }: MarkFinders<Mark>): Mark[] | undefined;
