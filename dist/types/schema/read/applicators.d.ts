/**
 * Reads the in-place applicators of one schema object: `$ref`, `allOf`, `oneOf`, `if` and so on.
 */
import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { Schema } from '../formula/schema.js';
import type { SchemaContext } from '../input.js';
import type { VariantReader } from './discriminator/inheritance.js';
/**
 * How a subschema is applied: `reference` by `$ref`; `conjunct` by `allOf`, `then`, `else` or
 * `dependentSchemas`; `option` by `anyOf` or `oneOf`; `test` by `not` or `if`.
 */
export type MemberRelation = 'reference' | 'conjunct' | 'option' | 'test';
export interface MemberReader {
    /** `overruled` has the owners of the discriminators that must not apply inside the member. */
    at(node: Node, relation: MemberRelation, overruled?: readonly Json[]): Schema;
    readonly isSettled: (owner: Json) => boolean;
    /** The enclosing schemas that extend the current one, as `Cat` does `Pet` by `allOf`. */
    extenders(): Node[];
    /** A reader of the new spec with the same view, for what replaced a dangling reference. */
    readerFor(context: SchemaContext): VariantReader;
}
export declare class ApplicatorReader {
    private readonly node;
    private readonly reader;
    private readonly members;
    constructor(node: Node, reader: VariantReader, members: MemberReader);
    /** `own` is the object's facets, if it has any. */
    read(keywords: readonly string[], own: readonly Schema[]): Schema[];
    private provenance;
    private formula;
    private readKeyword;
    private dangling;
    /**
     * What the new spec has in place of an option whose `$ref` dangles: empty if it was deleted.
     * Undefined if the option does not dangle, or no repair was found.
     */
    private repairedOption;
    private dynamicReference;
    private union;
    private dependency;
    private unevaluated;
}
