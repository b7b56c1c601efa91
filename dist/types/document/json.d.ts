/**
 * A number that a double would round, such as 9223372036854775807. Every other number is a plain
 * `number`, and means the decimal that it prints as: 0.1 is one tenth.
 */
export declare class ExactNumber {
    readonly text: string;
    constructor(text: string);
    toString(): string;
    /** Exact where the runtime has `JSON.rawJSON`; `stringify` below is exact everywhere. */
    toJSON(): unknown;
}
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
/** A decimal as `digits` times ten to the `exponent`, with no leading or trailing zeros. */
export declare function decimalParts(literal: string): {
    digits: string;
    exponent: number;
};
/** The value of a number written in JSON's syntax, with no digit lost. */
export declare function parseNumber(literal: string): number | ExactNumber;
/** Text that is equal exactly when the values are: key order and number spelling do not count. */
export declare function canonical(value: Json): string;
export declare function jsonEqual(a: Json | undefined, b: Json | undefined): boolean;
/** `JSON.stringify` that keeps every digit of an `ExactNumber`. */
export declare function stringify(value: unknown, indent?: number): string;
