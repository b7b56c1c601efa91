/**
 * The engine's results: what differs (`Difference`), and whether that refuses a value (`Effect`).
 * compare/schemas turns them into words.
 */
import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { Schema } from '../formula/schema.js';
import type { ByRole, Role } from '../roles.js';
export type LimitKeyword = 'minimum' | 'maximum' | 'multipleOf' | 'minLength' | 'maxLength' | 'pattern' | 'format' | 'minItems' | 'maxItems' | 'uniqueItems' | 'minProperties' | 'maxProperties';
/** How an object treats unlisted properties: allows any, allows none, or has a schema for them. */
export type AdditionalPolicy = 'open' | 'closed' | 'map';
/** Properties that only one role lists, and that the other role evidently has elsewhere. */
export type PropertyMove = 
/** `reasons` say what the two have in common, such as "the same description". */
{
    readonly kind: 'rename';
    readonly names: ByRole<string>;
    readonly reasons: readonly string[];
}
/** The role `only` has the other role's properties `names` inside its property `name`. */
 | {
    readonly kind: 'envelope';
    readonly only: Role;
    readonly name: string;
    readonly names: readonly string[];
};
interface PropertyDifference {
    readonly name: string;
    /** The role that lists the property, if only one does. */
    readonly only: Role | undefined;
    /** The other role has the property too, but as `readOnly` or `writeOnly`. */
    readonly isHidden: boolean;
    /** The other role has in its place a map or a pattern that takes the name. */
    readonly isKey?: boolean;
    /** A discriminator requires it. */
    readonly isTag?: boolean;
    /** A property with an equivalent schema that only the other role lists. */
    readonly renameCandidate: string | undefined;
    /** The same object in all the findings that make up one move. */
    readonly move?: PropertyMove | undefined;
}
/**
 * The `kind` of an undecided finding goes into its change id, so renaming one changes stored ids.
 */
export type Difference = {
    readonly kind: 'type';
    readonly types: ByRole<number>;
} | {
    readonly kind: 'null';
    readonly only: Role;
}
/** Both roles have an enum, and `values` are only in that of `only`. */
 | {
    readonly kind: 'values';
    readonly only: Role;
    readonly values: readonly Json[];
    readonly lists: ByRole<Json[]>;
}
/** Names of an enum that stand for other values than before. */
 | {
    readonly kind: 'renumbered';
    readonly members: readonly (ByRole<Json> & {
        readonly name: string;
    })[];
}
/** Only one role has an enum. */
 | {
    readonly kind: 'enum';
    readonly only: Role;
    readonly values: readonly Json[];
} | {
    readonly kind: 'limit';
    readonly keyword: LimitKeyword;
    readonly limits: ByRole<Json | undefined>;
} | ({
    readonly kind: 'required';
    readonly by: Role;
} & PropertyDifference) | ({
    readonly kind: 'property';
} & PropertyDifference)
/** `additionalProperties` or `unevaluatedProperties` differs, which also refuses the listed `names`. */
 | {
    readonly kind: 'others';
    readonly others: ByRole<AdditionalPolicy>;
    readonly names?: readonly string[];
}
/** The sender's object could hold anything, and the receiver has schemas for these names. */
 | {
    readonly kind: 'typed';
    readonly names: readonly string[];
} | {
    readonly kind: 'variant';
    readonly only: Role;
    readonly variant: Node | undefined;
    /** Set if the other role still lists the variant: the types that it allows for each role. */
    readonly editedTypes?: ByRole<number> | undefined;
    /** The other role has a single shape, and no tag tells this variant from it. */
    readonly replacesOnlyShape?: boolean;
    /** The witness's tag, if the receiver has no variant for it. */
    readonly tag?: {
        readonly name: string;
        readonly value: Json;
    } | undefined;
}
/** A sent value matches two branches of the receiver's `oneOf`. */
 | {
    readonly kind: 'overlap';
}
/** A keyword whose value is a schema or a condition, such as `not` or `contains`. */
 | {
    readonly kind: 'clause';
    readonly keyword: string;
    readonly values: ByRole<Json | undefined>;
} | {
    readonly kind: 'annotation';
    readonly key: string;
    readonly values: ByRole<Json | undefined>;
}
/** The fallback when no single keyword accounts for the refused value. */
 | {
    readonly kind: 'unexplained';
};
interface Violation {
    /** What marks the values that this difference affects, whether or not they are otherwise valid. */
    readonly violation?: readonly Schema[];
}
export type Effect = 
/** Every value that satisfies `goal` is sent and refused; `value` is one. */
({
    readonly kind: 'refused';
    readonly goal: readonly Schema[];
    readonly value: Json;
} & Violation) | {
    readonly kind: 'undecided';
    readonly reason: string;
}
/** The practical model refuses nothing here, but a strict validator might. */
 | ({
    readonly kind: 'tolerated';
    readonly value?: Json;
} & Violation) | {
    readonly kind: 'safe';
};
export declare const SAFE: Effect;
export declare const TOLERATED: Effect;
/**
 * Why a difference breaks no message, read literally: another variant accepts the value by ignoring
 * the property, or describes it too (`overlap`); a catch-all accepts it; or the schema contradicts
 * itself and allows no value at all.
 */
export type HarmlessReason = 'other variant' | 'overlap' | 'catch-all' | 'contradiction';
export interface SchemaFinding {
    readonly difference: Difference;
    readonly effect: Effect;
    /** The node of the keyword or property, for each role that has it. */
    readonly at: ByRole<Node | undefined>;
    /** The nearest schema object, which each role has even if it lacks the keyword. */
    readonly near: ByRole<Node>;
    readonly harmlessReason?: HarmlessReason;
}
export {};
