/**
 * The types of the pair graph. A *pair* is the sender's and the receiver's schema for one value. An
 * *edge* leads from a pair to that of a property, an item or a branch.
 */
import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { Schema } from '../formula/schema.js';
import type { Wire } from '../input.js';
import type { ByRole } from '../roles.js';
import type { HarmlessReason, SchemaFinding } from './finding.js';
/** `part` is one part of a multipart body: text, unless it is an object. */
export type ValueEncoding = Wire | 'part';
export type ValueStep = {
    readonly kind: 'property';
    readonly name: string;
}
/** `isEach`: this index and all after it. */
 | {
    readonly kind: 'item';
    readonly index: number;
    readonly isEach: boolean;
}
/** Any property whose name matches the schema. */
 | {
    readonly kind: 'key';
    readonly name: Schema;
};
/**
 * A `$ref` that now points to another definition, say from `Cat` to `Dog`. Differences between the
 * two are reported at the reference, since neither definition was edited.
 */
export interface Redirection {
    readonly references: ByRole<Node>;
    readonly definitions: ByRole<Node>;
    /** The JSONPath from the references down to the pair. */
    readonly path: string;
    readonly key: string;
}
export interface SchemaPair extends ByRole<Schema> {
    readonly index: number;
    readonly encoding: ValueEncoding;
    /** Each schema's source node, or the nearest enclosing one if the engine built the schema. */
    readonly near: ByRole<Node>;
    readonly redirection: Redirection | undefined;
    readonly findings: SchemaFinding[];
    readonly inbound: Edge[];
    /** The numbers of the messages whose whole value this pair describes. */
    readonly messages: number[];
}
/** What the other branches of a union make of a value that its own variant refuses. */
export interface Rivals {
    /** Whether they accept it only by a tolerance, which holds for a value's own variant alone. */
    onlyTolerate(value: Json): boolean;
    /**
     * Why the edit is harmless. Undefined if it is no edit to the variant: the value just moved to
     * another branch. `name` is the property that holds the refused part.
     */
    reasonFor(value: Json | undefined, name?: string): HarmlessReason | undefined;
}
export interface Edge {
    readonly parent: SchemaPair;
    readonly child: SchemaPair;
    /** Undefined on an edge from a union to its branch, since both describe the same value. */
    readonly step: ValueStep | undefined;
    /** The step as a piece of a JSONPath. */
    readonly text: string;
    /** The branch of the parent's sender that leads here. */
    readonly branch: Schema;
    /**
     * A break in the child may be none in the parent, which may never send the value or may accept it
     * through another branch. Tracing has to check.
     */
    readonly isGuarded: boolean;
    /**
     * The parent's conditions or patterns may declare names that the child pair does not see, so the
     * parent is searched as a whole even if the child has no finding.
     */
    readonly needsParentSearch: boolean;
    /** The child is the parent without its catch-all branches, so nothing in it breaks the parent. */
    readonly skipsCatchAll: boolean;
    /**
     * Selects child findings to drop: the parent has reported them, or they are only a respelling.
     */
    readonly suppresses?: ((finding: SchemaFinding) => boolean) | undefined;
    /** Set where the child is a variant that overlaps others of the receiver's union. */
    readonly rivals?: Rivals | undefined;
}
export declare function stepText(step: ValueStep | undefined): string;
export declare function isText(encoding: ValueEncoding): encoding is 'text' | 'part';
export declare function encodingAfter(encoding: ValueEncoding, step: ValueStep | undefined): ValueEncoding;
