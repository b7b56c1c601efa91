/**
 * Finds the variant for each option of a union with a discriminator. By the standard, only a `$ref`
 * is one, so dereferencing a spec would take away all its tags. An inline option is therefore a
 * variant too if, in this order:
 *
 * 1. it is a copy of a named schema;
 * 2. it lists the values of the tag property itself;
 * 3. it is the only option left, and one mapping is left too.
 */
import type { Node } from '../../../document/node.js';
import type { Definitions } from './definitions.js';
import type { Discriminator } from './discriminator.js';
import type { Variant } from './variant.js';
export interface UnionOption {
    readonly option: Node;
    readonly variant: Variant | undefined;
}
export declare function unionKeyword(node: Node): 'oneOf' | 'anyOf' | undefined;
/** The options of one `oneOf` or `anyOf`. Without a discriminator, none has a variant. */
export declare class UnionOptions {
    private readonly definitions;
    readonly all: readonly UnionOption[];
    private byTarget;
    constructor(options: readonly Node[], discriminator: Discriminator | undefined, definitions: Definitions);
    /** The first option that is this schema, refers to it, or is a copy of the same definition. */
    for(schema: Node): UnionOption | undefined;
    private indexByTarget;
}
