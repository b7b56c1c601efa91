/** A Discriminator Object: the property that holds the tag, and the tags of each variant. */
import type { Node } from '../../../document/node.js';
import type { Definitions } from './definitions.js';
import type { Variant } from './variant.js';
export declare class Discriminator {
    /** The schema object that has the `discriminator` keyword. */
    readonly owner: Node;
    readonly nameNode: Node | undefined;
    /** By the variant's id, or by the text of a mapping that leads nowhere. */
    private readonly mapped;
    private readonly fallback;
    /** The ids of the variants that are mapped only by the last name in a dangling reference. */
    private readonly foundByName;
    constructor(node: Node, definitions: Definitions);
    /** The variants that `mapping` and `defaultMapping` name. */
    get targets(): Variant[];
    get property(): string | undefined;
    get mappedTags(): string[];
    /** The tags in `mapping`, grouped by what they lead to. */
    get tagGroups(): string[][];
    isMapped({ id }: Variant): boolean;
    isMappedByName({ id }: Variant): boolean;
    isFallback({ id }: Variant): boolean;
    isTarget(variant: Variant): boolean;
    tagsFor({ node, id, name, tags }: Variant): readonly string[];
}
