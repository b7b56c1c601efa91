/**
 * A value too large to build, such as the string that violates `maxLength: 2147483647`. It takes
 * that value's place in a witness, and the validator checks it from its description. It never
 * leaves the engine as JSON: see `largestMemberOf`.
 */
import { type Json, type JsonObject } from '../../document/json/value.js';
import type { RepeatedText } from '../regex/repeated-text.js';
export interface LongString extends RepeatedText {
    readonly type: 'string';
    readonly size: number;
}
export interface LongArray {
    readonly type: 'array';
    readonly size: number;
    /** The first items. Unless `satisfies` is set, the rest are copies of the last of them. */
    readonly sample: readonly Json[];
    /** Set if the items all differ: the facets that the array was built to satisfy. */
    readonly satisfies?: ReadonlySet<object>;
}
export interface LargeObject {
    readonly type: 'object';
    readonly size: number;
    /** Some of the properties. The names of the rest match `namePattern`. */
    readonly sample: JsonObject;
    readonly namePattern: string;
    /** The facets that the object was built to satisfy. */
    readonly satisfies: ReadonlySet<object>;
}
export type OversizedDescription = LongString | LongArray | LargeObject;
export declare class Oversized {
    #private;
    /** The only enumerable field, so that `valueKey` distinguishes two instances. */
    readonly $oversized: number;
    constructor(description: OversizedDescription);
    get description(): OversizedDescription;
}
export declare function oversized(description: OversizedDescription): Json;
export declare function holdsOversized(value: Json): boolean;
/** Whether the value's JSON text would have more than about this many characters. */
export declare function isLargerThan(value: Json, characters: number): boolean;
export interface Extent {
    readonly type: OversizedDescription['type'];
    /** In characters, items or properties. */
    readonly size: number;
    /** Whether it is a member of the value, at any depth, and not the value itself. */
    readonly isNested: boolean;
}
/** The longest string, array or object in a value, by which a large witness is described. */
export declare function largestMemberOf(value: Json): Extent;
