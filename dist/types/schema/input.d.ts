/** The engine's inputs: a schema, the document that it belongs to, and how its values are sent. */
import type { Document } from '../document/document.js';
import type { Node } from '../document/node.js';
export type Dialect = 'draft-04' | 'draft-06' | 'draft-07' | '2019-09' | '2020-12' | 'swagger-2.0' | 'openapi-3.0' | 'openapi-3.1';
/** Shared by all the schemas of one side. */
export interface SchemaContext {
    readonly document: Document;
    /** OpenAPI 3.2 has the dialect of 3.1. */
    readonly dialect: Dialect;
    /** The map of named schemas, where a discriminator finds its subtypes. */
    readonly components: Node | undefined;
    /** Set for a schema in a file of its own, whose closed objects and `oneOf` are enforced to the letter. */
    readonly isForValidators?: true;
}
export interface Field {
    readonly name: string;
    readonly required: boolean;
    readonly schema: SchemaInput;
}
export type SchemaInput = 
/** A schema as written, `$ref` not yet followed. */
{
    readonly kind: 'schema';
    readonly node: Node;
}
/** A Swagger 2.0 parameter or header, whose schema keywords sit beside `name` and `in`. */
 | {
    readonly kind: 'inline';
    readonly node: Node;
}
/** An object that is written as separate fields, such as Swagger 2.0's `formData`. */
 | {
    readonly kind: 'fields';
    readonly node: Node;
    readonly fields: readonly Field[];
}
/** A value that satisfies several schemas at once. */
 | {
    readonly kind: 'all';
    readonly node: Node;
    readonly members: readonly SchemaInput[];
}
/** A value that satisfies at least one of several schemas. */
 | {
    readonly kind: 'some';
    readonly node: Node;
    readonly members: readonly SchemaInput[];
}
/** Any string, for a serialization that can carry nothing else. */
 | {
    readonly kind: 'string';
    readonly node: Node;
    readonly minLength?: number;
}
/** No schema was given at `node`, so any value may be sent. */
 | {
    readonly kind: 'any';
    readonly node: Node;
};
/**
 * How values are serialized. In `text`, such as a query string, 1 and "1" are the same at any
 * depth, null cannot be sent, and a single value equals a list of one. `multipart` is text for an
 * object's fields and JSON inside them.
 */
export type Wire = 'json' | 'text' | 'multipart';
