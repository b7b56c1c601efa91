/**
 * Inheritance in OpenAPI: a parent has a discriminator and no union, and subtypes extend it by
 * `allOf`. A reference to `Pet` then means "`Pet`, `Cat` or `Dog`", and so does a copy of `Pet`.
 */
import { type Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import type { SchemaContext } from '../../input.js';
import type { SchemaReaderContext } from '../context.js';
import { Discriminator } from './discriminator.js';
import { UnionOptions } from './union-variants.js';
import type { Variant } from './variant.js';
/** The schemas that a reference to one type of a hierarchy allows: itself and its descendants. */
export interface Family {
    readonly discriminator: Discriminator;
    readonly variants: readonly Variant[];
}
/** A reader that also knows the discriminators of its document. */
export interface VariantReader extends SchemaReaderContext {
    readonly inheritance: Inheritance;
}
export declare class Inheritance {
    private readonly hasDiscriminators;
    private readonly definitions;
    /** By the id of a variant. */
    private readonly families;
    private readonly discriminators;
    private readonly unions;
    private children;
    /** In plain JSON Schema, `discriminator` is not a keyword. */
    constructor(context: SchemaContext, hasDiscriminators: boolean);
    discriminatorOf(owner: Node): Discriminator | undefined;
    optionsOf(union: Node, keyword: 'oneOf' | 'anyOf'): UnionOptions;
    /** Whether the union has a discriminator, and the node is one of its variants or a copy of one. */
    hasVariant(union: Node, node: Node): boolean;
    familyOf(node: Node): Family | undefined;
    /** Whether the node has a family only because it is a copy of a named schema. */
    isCopyInFamily(node: Node): boolean;
    /**
     * A key that two nodes share if they mean the same. That is their value, except for two subtypes
     * of which one is a YAML alias of the other: their tags differ.
     */
    meaningOf(node: Node): Json;
    /** The id of the node's original if it is a copy of a parent or a subtype, and else its own. */
    private originalId;
    /** The discriminator of a parent: on the schema itself, or on an inline member of its `allOf`. */
    private ownDiscriminator;
    private register;
    private withDescendants;
    private findChildren;
}
