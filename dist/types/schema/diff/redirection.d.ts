/**
 * Distinguishes a `$ref` that was pointed elsewhere from a definition that was edited, renamed or
 * extracted. It was pointed elsewhere if one of the two targets exists on both sides.
 */
import type { Node } from '../../document/node.js';
import type { SchemaContext } from '../input.js';
import type { ByRole, Role } from '../roles.js';
interface RedirectionInput {
    readonly definitions: ByRole<Node>;
    readonly isReference: ByRole<boolean>;
    readonly contexts: ByRole<SchemaContext>;
    readonly newRole: Role;
}
/** The definition of the same name, or else in the same place, on the other side. */
export declare function counterpartIn(other: SchemaContext, node: Node, own: SchemaContext): Node | undefined;
export declare function isRedirected({ definitions, isReference, contexts, newRole, }: RedirectionInput): boolean;
/** Whether the other side's definition of the same name is an enum of several values. */
export declare function isListElsewhere(definition: Node, contexts: ByRole<SchemaContext>): boolean;
export {};
