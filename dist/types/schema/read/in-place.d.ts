/**
 * Facts about a schema that depend on its in-place applicators (`$ref`, `allOf`, `oneOf`, `if` and
 * so on): which properties are hidden, and whether a discriminator can be reached, or a cycle closes.
 */
import type { Node } from '../../document/node.js';
export type HidingKeyword = 'readOnly' | 'writeOnly';
/** The `readOnly` or `writeOnly` properties that are left out of a message, by name. */
export type Hidden = ReadonlyMap<string, Node> | undefined;
/**
 * The members of `allOf`, `anyOf` or `oneOf`. The list may be a reference: in a dereferenced
 * recursive schema it is a YAML alias inside its own anchor, which is parsed as one.
 */
export declare function membersUnder(node: Node, keyword: string): Node[];
/** The target of `$ref` and the members of `allOf`. */
export declare function conjunctsOf(node: Node): Node[];
/** The schema and its conjuncts at any depth, nearest first. */
export declare function withConjuncts(node: Node): Generator<Node>;
export declare function isHidden(property: Node, keyword: HidingKeyword): boolean;
export declare function mergeHidden(a: Hidden, b: Hidden): Hidden;
export declare class InPlace {
    private readonly hides;
    private readonly hasDiscriminator;
    private readonly cycles;
    private readonly discriminators;
    private readonly hidden;
    constructor(hides: HidingKeyword | undefined, hasDiscriminator: (node: Node) => boolean);
    /** Whether a member leads back to the schema that applies it, with no property or item between. */
    leadsBack(member: Node, node: Node): boolean;
    /** False only if no schema applied in place from here has or inherits a discriminator. */
    leadsToDiscriminator(node: Node): boolean;
    hiddenIn(node: Node): Hidden;
    private ownHidden;
}
