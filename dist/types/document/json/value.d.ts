import { ExactNumber } from './exact-number.js';
export type Json = null | boolean | number | ExactNumber | string | Json[] | JsonObject;
export interface JsonObject {
    [key: string]: Json;
}
export declare function isObject(value: unknown): value is JsonObject;
export declare function isNumber(value: unknown): value is number | ExactNumber;
/** A key from a spec may be `constructor` or `__proto__`, so plain indexing is not safe. */
export declare function own(object: JsonObject, key: string): Json | undefined;
/** Plain assignment to `__proto__` would set the prototype. */
export declare function setMember(object: JsonObject, key: string, value: Json): void;
