/** The three answers of a search for a value. */
import type { Json } from '../document/json/value.js';
export type SearchResult = {
    readonly kind: 'found';
    readonly value: Json;
}
/** A proof that no value exists. */
 | {
    readonly kind: 'none';
} | {
    readonly kind: 'unknown';
    readonly reason: string;
};
export declare const NONE: SearchResult;
export declare function found(value: Json): SearchResult;
export declare function unknown(reason: string): SearchResult;
/** The first `found`; else the first `unknown`; `none` only if every attempt gave `none`. */
export declare function firstFound<T>(options: Iterable<T>, attempt: (option: T) => SearchResult): SearchResult;
