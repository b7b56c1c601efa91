/**
 * A *scope* is what the enclosing schemas of the same value change about how a member is read. In
 * `allOf: [A, B]`, if A marks `id` as `readOnly`, then B's `required: [id]` does not apply to a
 * request.
 */
import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { Schema } from '../formula/schema.js';
import type { MemberRelation } from './applicators.js';
import type { Hidden } from './in-place.js';
/** An enclosing schema of the same value. Tracked only along a cycle. */
export interface Ancestor {
    readonly node: Node;
    /** How this schema applies the next one on the path inwards. */
    readonly relation: MemberRelation;
    readonly outer: Ancestor | undefined;
}
export interface Scope {
    readonly hidden: Hidden;
    /** Whether a discriminator's parent means only its own keywords, not "any of its subtypes". */
    readonly isBase: boolean;
    readonly settled: SettledDiscriminators;
    readonly ancestors: Ancestor | undefined;
    /** The formulas already read in this scope, by schema object. */
    readonly known: Map<Json, Schema>;
}
/**
 * The discriminators that must not be applied to this value again, each identified by its *owner*,
 * the schema object that holds it. Once `Pet` has selected `Cat`, the `allOf: [Pet]` inside `Cat`
 * must not select a second time. An overruled discriminator is settled too.
 */
export declare class SettledDiscriminators {
    readonly owners: readonly Json[];
    readonly plain: Scope;
    readonly base: Scope;
    private readonly next;
    constructor(owners?: readonly Json[]);
    readonly includes: (owner: Json) => boolean;
    /**
     * Returns the same instance for the same owners, so that its scopes and their caches are shared.
     */
    with(owners: readonly Json[]): SettledDiscriminators;
    private withOne;
    scope(hidden: Hidden, isBase: boolean, ancestors?: Ancestor): Scope;
}
/** The relations on the path from here out to the ancestor `value`; undefined if it is none. */
export declare function cycleTo(value: Json, ancestors: Scope['ancestors']): MemberRelation[] | undefined;
/** The ancestors that extend the current schema: their path to it includes a conjunct. */
export declare function extendersOf(ancestors: Scope['ancestors']): Node[];
