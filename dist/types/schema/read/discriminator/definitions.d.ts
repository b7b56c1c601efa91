/**
 * The named schemas of a document, since a schema's name is its implicit tag. Tools move names
 * around without meaning to change a tag:
 *
 * - Splitting turns `components/schemas/Cat` into `Cat.yaml`.
 * - Dereferencing replaces each `$ref` to `Cat` with a *copy*, and leaves the original in place.
 * - A YAML writer turns one of two equal schemas into an alias, so that they share a parsed value.
 */
import { type Json } from '../../../document/json/value.js';
import { type Node } from '../../../document/node.js';
import type { SchemaContext } from '../../input.js';
import type { Variant } from './variant.js';
export declare class Definitions {
    /** The map of named schemas. */
    readonly components: Node | undefined;
    readonly all: Variant[];
    private readonly byId;
    /** For a value that several definitions share: the id of each after the first, by location. */
    private readonly aliases;
    private readonly originals;
    private readonly equality;
    private byName;
    private byKeywords;
    constructor(context: SchemaContext);
    private add;
    /** The node's value, except that a definition written as a YAML alias has an id of its own. */
    idOf(node: Node): Json;
    /** The definition that the node is, or else the node as a variant without a name. */
    variantAt(node: Node): Variant;
    /** Undefined unless exactly one definition has the name. */
    named(name: string): Variant | undefined;
    /** The variant that a `$ref` names. Undefined for a `$ref` into another schema, or none. */
    referencedBy(option: Node): Variant | undefined;
    /** The definitions of which the node may be a copy, likeliest first. */
    originalsOf(node: Node): readonly Variant[];
    private findOriginals;
    isExactCopy(node: Node, original: Variant): boolean;
    private haveSameKeywords;
    private haveSameValue;
}
