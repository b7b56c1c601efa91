/** Exact decimal arithmetic: 0.3 is a multiple of 0.1, and 2^63 - 1 is not 2^63. */
import { type ExactNumber } from '../../document/json/exact-number.js';
/** `units` times ten to the `exponent`. */
export interface Decimal {
    readonly units: bigint;
    readonly exponent: number;
}
export declare const ONE: Decimal;
export declare function decimal(value: number | ExactNumber | string): Decimal;
/** The number in positional notation. */
export declare function decimalText({ units, exponent }: Decimal): string;
export declare function toJson(value: Decimal): number | ExactNumber;
export declare function compareDecimals(a: Decimal, b: Decimal): number;
export declare function isMultiple(value: Decimal, step: Decimal): boolean;
export declare function leastCommonMultiple(a: Decimal, b: Decimal): Decimal;
export declare function times(value: Decimal, factor: bigint): Decimal;
export interface Bound {
    readonly limit: Decimal;
    readonly exclusive: boolean;
}
/** 1 for a lower bound, -1 for an upper one. */
export type BoundSign = 1 | -1;
export declare function isWithin(value: Decimal, bound: Bound | undefined, sign: BoundSign): boolean;
export declare function tighter(a: Bound | undefined, b: Bound | undefined, sign: BoundSign): Bound | undefined;
/**
 * The smallest (lower bound) or largest (upper bound) k for which k × `step` is within the bound.
 */
export declare function stepsTo(bound: Bound, step: Decimal, sign: BoundSign): bigint;
