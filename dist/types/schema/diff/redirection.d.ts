/**
 * Distinguishes a `$ref` that was pointed elsewhere from a definition that was edited or renamed.
 * It was pointed elsewhere if it replaces a schema, or if one of the two targets exists on both sides.
 */
import type { Node } from '../../document/node.js';
import type { SchemaContext } from '../input.js';
import type { ByRole, Role } from '../roles.js';
/** The definition of the same name, or else in the same place, on the other side. */
export declare function counterpartIn(other: SchemaContext, node: Node, own: SchemaContext): Node | undefined;
export declare class Redirections {
    private readonly contexts;
    private readonly newRole;
    constructor(contexts: ByRole<SchemaContext>, newRole: Role);
    /** Whether they are one definition, by place or by name. */
    isSame({ sender, receiver }: ByRole<Node>): boolean;
    /** `definitions` has each role's `$ref` target, or the schema itself where it is no reference. */
    isRedirected(definitions: ByRole<Node>, isReference: ByRole<boolean>): boolean;
}
/** Whether the other side's definition of the same name is an enum of several values. */
export declare function isListElsewhere(definition: Node, contexts: ByRole<SchemaContext>): boolean;
