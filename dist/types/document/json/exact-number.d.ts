/**
 * A number that a double would round, such as 9223372036854775807. Every other number is a plain
 * `number`, and means the decimal that it prints as: 0.1 is one tenth.
 */
export declare class ExactNumber {
    readonly text: string;
    constructor(text: string);
    toString(): string;
    /** Exact where the runtime has `JSON.rawJSON`; `stringify` is exact everywhere. */
    toJSON(): unknown;
}
/**
 * Runs `serialize`, a call of `JSON.stringify`, with a placeholder string for each exact number, and
 * then puts the digits back. A replacer function would be simpler, and slow for large reports.
 */
export declare function withExactNumbers(serialize: () => string): string;
/** A decimal as `digits` times ten to the `exponent`, with no leading or trailing zeros. */
export declare function decimalParts(literal: string): {
    digits: string;
    exponent: number;
};
export declare function decimalKey(literal: string): string;
/** The value of a number written in JSON's syntax, with no digit lost. */
export declare function parseNumber(literal: string): number | ExactNumber;
